package diff

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/readback"
)

// A probe is something for both fonts to shape: a text, or if that is empty, glyphs.
type probe struct {
	text     string
	glyphs   []match
	switches []readback.Switch
	readback.LanguageSystem
}

// setting says what a probe needs beside its text, as ", with smcp, in TRK".
func (p probe) setting() (text string) {
	for i, s := range p.switches {
		if i == 0 {
			text += ", with"
		}
		text += " " + s.String()
	}
	if where := strings.TrimSpace(p.Script + " " + p.Language); where != "" {
		text += ", in " + where
	}
	return text
}

// A prober turns the samples of one font into probes.
type prober struct {
	*shaping
	font *readback.Font
	// matches give the font's glyphs in both fonts, by ID.
	matches []match
}

func (p *prober) probeAll(ctx context.Context) error {
	var intruders []int
	seen := map[[2]string]bool{}
	for id, m := range p.matches {
		if m.old != absent && m.new != absent && p.font.Spellings()[id].Text != "" {
			if class := [2]string{p.old.GlyphClass(m.old), p.new.GlyphClass(m.new)}; !seen[class] {
				seen[class], intruders = true, append(intruders, id)
			}
		}
	}
	all := p.font.Lookups()
	for _, lookups := range [][]readback.Lookup{all.Substitution, all.Positioning} {
		sampler := newSampler(p.font, lookups, intruders)
		for i, lookup := range lookups {
			for _, use := range p.telling(lookup.Uses) {
				for sample := range sampler.samples(i) {
					if err := ctx.Err(); err != nil {
						return err
					}
					p.probeSample(sample, use)
				}
			}
		}
	}
	return nil
}

// telling returns the uses in which to try a lookup: for each of its features, the default language
// and each language that departs from it, whether by having the lookup or by lacking it.
func (p *prober) telling(uses []readback.Use) (telling []readback.Use) {
	add := func(use readback.Use) {
		i := slices.IndexFunc(telling, func(u readback.Use) bool { return u.Feature == use.Feature && u.Language == use.Language })
		if i < 0 {
			telling = append(telling, use)
		} else if telling[i].Script == "DFLT" {
			telling[i] = use
		}
	}
	systems := p.font.LanguageSystems()
	in := func(use readback.Use, language string) readback.Use {
		use.Language = language
		return use
	}
	for _, use := range uses {
		if use.Language == "" || !slices.Contains(uses, in(use, "")) {
			add(use)
		}
		for _, system := range systems {
			if use.Language == "" && system.Script == use.Script && !slices.Contains(uses, in(use, system.Language)) {
				add(in(use, system.Language))
			}
		}
	}
	return telling
}

// probeSample tries a sample as text. If that shows nothing, and may not have reached the glyphs, it tries those.
func (p *prober) probeSample(s sample, use readback.Use) {
	var spelling readback.Spelling
	var glyphs []match
	spelt, direct := true, !use.Positional()
	for _, id := range s.glyphs {
		part := p.font.Spellings()[id]
		spelling, glyphs = spelling.Then(part), append(glyphs, p.matches[id])
		spelt, direct = spelt && part.Text != "", direct && len(p.font.Glyphs[id].Runes) > 0
	}
	own := readback.Switch{Tag: use.Feature, Value: 1}
	if spelling = spelling.Switched(s.also...); !use.Automatic() {
		spelling = spelling.Switched(own)
	}
	// What compareKerning and compareMarks do not see must be shaped at every location.
	places := p.places
	if s.action <= readback.Choose || s.action == readback.AttachMark || s.action == readback.Kern && use.Feature == "kern" && use.Language == "" {
		places = p.regions
	}
	differs := false
	if spelt {
		for _, text := range p.texts(s, spelling, use) {
			scripts := []string{""}
			if readback.ScriptOf([]rune(text)...) == 0 {
				scripts = p.scripts
			}
			for _, script := range scripts {
				system := readback.LanguageSystem{Script: script, Language: cmp.Or(use.Language, spelling.Language)}
				differs = p.try(probe{text: text, switches: spelling.Switches, LanguageSystem: system}, places) || differs
			}
		}
	}
	if !differs && !direct && !slices.ContainsFunc(glyphs, func(m match) bool { return m.old == absent || m.new == absent }) {
		switches := s.also
		if !use.Automatic() || use.Positional() {
			switches = append(slices.Clip(switches), own)
		}
		p.try(probe{glyphs: glyphs, switches: switches, LanguageSystem: use.LanguageSystem}, places)
	}
}

// texts returns the ways to type a sample, of those that both fonts have the characters for.
func (p *prober) texts(s sample, spelling readback.Spelling, use readback.Use) []string {
	texts := []string{spelling.String()}
	if use.Positional() {
		texts = append(texts, spelling.Joined(use).String())
	}
	// A mark goes on the part of a ligature that it follows.
	if s.action == readback.AttachToLigature && len(s.glyphs) == 2 {
		ligature, mark := p.font.Spellings()[s.glyphs[0]], p.font.Spellings()[s.glyphs[1]]
		for i := range ligature.Text {
			if i > 0 {
				texts = append(texts, ligature.Before+ligature.Text[:i]+mark.Text+ligature.Text[i:]+ligature.After)
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool {
		return strings.ContainsFunc(text, func(r rune) bool {
			old, had := p.old.Lookup(r)
			new, has := p.new.Lookup(r)
			return had != has || had && p.newID[old] != new
		})
	})
}

// subject returns a probe's text, or its glyphs as font editors spell them.
func (c *comparison) subject(p probe) (subject string) {
	if p.text != "" {
		return fmt.Sprintf("%q", p.text)
	}
	for _, glyph := range p.glyphs {
		subject += "/" + c.new.Glyphs[glyph.new].Name
	}
	return subject
}
