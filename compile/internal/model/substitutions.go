package model

import (
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/otf"
)

// addSubstitutions lets the later of two ligatures of the same glyphs win, as the later kern does.
func (a *assembler) addSubstitutions() {
	place := map[string]int{}
	var positions []diag.Position
	for _, s := range a.design.Substitutions {
		statement := "ligature"
		if len(s.From) == 1 {
			statement = "alternate"
		}
		names, all := a.names(append(slices.Clip(s.From), s.To), statement, s.Position)
		if !all {
			continue
		}
		last := len(names) - 1
		substitution := otf.Substitution{Feature: s.Feature, From: names[:last], To: names[last], Languages: s.Languages}
		if last > 1 {
			names = names[:last]
		}
		identity := strings.Join(slices.Concat([]string{s.Feature}, s.Languages, []string{statement}, names), " ")
		if i, ok := place[identity]; ok {
			a.Font.Substitutions[i], positions[i] = substitution, s.Position
			continue
		}
		place[identity] = len(positions)
		a.Font.Substitutions, positions = append(a.Font.Substitutions, substitution), append(positions, s.Position)
	}
	a.checkSubstitutions(positions)
}

// alwaysApplies reports whether a substitution is made in any text, with nothing asked for.
func alwaysApplies(s otf.Substitution) bool {
	return s.Languages == nil && slices.Contains([]string{"ccmp", "locl", "rlig", "liga", "clig", "calt", "rclt"}, s.Feature)
}

// checkSubstitutions warns of those that no order of the lookups can make work as they are meant to.
func (a *assembler) checkSubstitutions(positions []diag.Position) {
	type form struct{ glyph, feature string }
	certain, forms := map[string]otf.Substitution{}, map[form]string{}
	for i, s := range a.Font.Substitutions {
		if s.Feature == "locl" && s.Languages == nil {
			a.warningf(positions[i], `"locl" with no language replaces %s in every language; add a tag, as in: language "TRK"`, s.From[0])
		}
		if len(s.From) == 1 {
			forms[form{s.From[0], s.Feature}] = s.To
		}
		if glyphs := strings.Join(s.From, " "); alwaysApplies(s) {
			if rival, ok := certain[glyphs]; !ok {
				certain[glyphs] = s
			} else if rival.Feature != s.Feature && rival.To != s.To {
				a.warningf(positions[i], "%q also replaces %s, by %s; both features are always on, so only one of the two ever applies", rival.Feature, glyphs, rival.To)
			}
		}
	}
	for i, s := range a.Font.Substitutions {
		afterJoining := !slices.Contains([]string{"ccmp", "locl", "isol", "fina", "medi", "init"}, s.Feature)
		for j := 0; j < len(s.From) && len(s.From) > 1; j++ {
			if rival, ok := certain[s.From[j]]; ok {
				a.warningf(positions[i], "this ligature never forms, since %q first replaces %s by %s", rival.Feature, s.From[j], rival.To)
				break
			}
			if j == 0 || !afterJoining {
				continue
			}
			if initial, final := forms[form{s.From[j-1], "init"}], forms[form{s.From[j], "fina"}]; initial != "" && final != "" {
				a.warningf(positions[i], "this ligature comes after the letters take their joining forms, so it must name those, such as %s and %s", initial, final)
				break
			}
		}
	}
}
