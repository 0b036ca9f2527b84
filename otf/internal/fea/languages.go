package fea

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
)

// DefaultSystems returns those of a rule that follows no script or language statement.
func (f *File) DefaultSystems() []layout.System {
	if f.Systems == nil {
		return []layout.System{{Script: layout.DefaultScript, Language: layout.DefaultLanguage}}
	}
	return f.Systems
}

func (p *parser) scriptTag() string {
	t := p.tag("a script's tag")
	if t.Text == layout.DefaultLanguage {
		p.fail(t, "the default script is DFLT, in capitals")
	}
	return t.Text
}

func (p *parser) languageTag() string {
	t := p.tag("a language's tag")
	if t.Text == layout.DefaultScript {
		p.fail(t, "the default language is dflt, in small letters")
	}
	return t.Text
}

func (p *parser) languageSystem() {
	at := p.peek()
	s := layout.System{Script: p.scriptTag(), Language: p.languageTag()}
	p.expect(";")
	if p.spend(at, len(p.file.Systems)); slices.Contains(p.file.Systems, s) {
		return // Each of several files may declare what it needs.
	}
	if len(p.layout.Features)+len(p.continued) > 0 {
		p.warn(at, "this languagesystem comes after some features, which do not apply in it")
	}
	p.file.Systems, p.file.NamesScripts = append(p.file.Systems, s), true
}

// scriptOrLanguage sends the rules that follow to one language system.
func (p *parser) scriptOrLanguage(b *block, at token) {
	if b.tag == "" || b.tag == layout.AllAlternates {
		p.fail(at, "%s cannot stand in the feature aalt, nor in a lookup outside a feature", at.Text)
	}
	if b.inLookup && b.open.holds != "" {
		p.fail(at, "in a lookup, %s must come before the rules", at.Text)
	}
	s, inherits, required := layout.System{Script: b.script, Language: layout.DefaultLanguage}, true, false
	if at.Text == "script" {
		s.Script = p.scriptTag()
		if b.script = s.Script; slices.Equal(b.systems, []layout.System{s}) {
			return // Nothing changes, so the lookup at hand and its flags go on.
		}
		b.flags = layout.Flags{}
	} else {
		s.Language = p.languageTag()
		if inherits = !p.accept("exclude_dflt", "excludeDFLT"); inherits {
			p.accept("include_dflt", "includeDFLT")
		}
		required = p.accept("required")
	}
	if s.Language != layout.DefaultLanguage {
		if b.own[s] {
			p.warn(at, "naming %s again starts it afresh, without the lookups that this block gave it above; put them all under one statement", s.Language)
		}
		if b.lookups[s], b.own[s] = nil, false; inherits {
			b.lookups[s] = slices.Clone(b.lookups[layout.System{Script: s.Script, Language: layout.DefaultLanguage}])
			p.spend(at, len(b.lookups[s]))
		}
	}
	if b.systems, b.named, p.file.NamesScripts = []layout.System{s}, true, true; !b.inLookup {
		b.open = nil
	}
	if _, seen := p.undeclared[s]; !seen {
		p.undeclared[s] = at
	}
	if other := p.layout.Required[s]; required && other != "" && other != b.tag {
		p.fail(at, "%s %s already has the required feature %s, and can have only one", s.Script, s.Language, other)
	} else if required {
		p.layout.Required[s] = b.tag
	}
}

// checkSystems warns of a system that some feature names, and so takes out of the reach of the others.
func (p *parser) checkSystems() {
	standard := p.layout.Features[p.file.DefaultSystems()[0]]
	tags := slices.Sorted(maps.Keys(standard))
	for _, s := range slices.SortedFunc(maps.Keys(p.undeclared), layout.System.Compare) {
		own := p.layout.Features[s]
		i := slices.IndexFunc(tags, func(tag string) bool { _, has := own[tag]; return !has })
		if own != nil && i >= 0 && !slices.Contains(p.file.DefaultSystems(), s) {
			p.warn(p.undeclared[s], `%s %s gets only the features that name it, and so not %s; add "languagesystem %[1]s %[2]s;" at the top`, s.Script, s.Language, tags[i])
		}
	}
}
