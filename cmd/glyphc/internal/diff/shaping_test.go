package diff

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/readback/readbacktest"
)

func parsed(t *testing.T, data []byte) *load.Font {
	t.Helper()
	font, err := readback.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	return &load.Font{Data: data, Font: font}
}

// emptied returns a font in which one lookup has no subtables.
func emptied(t *testing.T, font *load.Font, table string, lookup int) *load.Font {
	data := slices.Clone(font.Data)
	start := int(binary.BigEndian.Uint32(data[strings.Index(string(data), table)+8:]))
	word := func(at int) int { return int(binary.BigEndian.Uint16(data[at:])) }
	list := start + word(start+8)
	clear(data[list+word(list+2+2*lookup)+4:][:2])
	return parsed(t, data)
}

func TestLostRulesOfRealFonts(t *testing.T) {
	for _, c := range []struct {
		font, table string
		action      readback.Action
	}{
		{"NotoSansArabic-Regular.ttf", "GPOS", readback.CallLookups},
		{"NotoSansArabic-Regular.ttf", "GPOS", readback.AttachToLigature},
		{"NotoSansDevanagari-Regular.ttf", "GSUB", readback.CallLookups},
	} {
		font := parsed(t, readbacktest.Data(t, c.font))
		lookups := map[string][]readback.Lookup{"GSUB": font.Lookups().Substitution, "GPOS": font.Lookups().Positioning}[c.table]
		lookup := slices.IndexFunc(lookups, func(l readback.Lookup) bool { return len(l.Uses) > 0 && l.Rules[0].Action == c.action })
		report, _ := compare(t, font, emptied(t, font, c.table, lookup), 0)
		if len(report.Counts) != 1 || report.Counts[Shaping] == 0 {
			t.Errorf("%s without lookup %d of %s: %s", c.font, lookup, c.table, report.Summary())
		}
	}
}

func TestChangedInstance(t *testing.T) {
	variable := `axis wght from 100 to 900 default 400; instance "Light" at wght=200; instance "Bold" at wght=700;` + source
	_, got := compare(t, loadtest.Source(t, variable), loadtest.Source(t, strings.Replace(variable, "wght=700", "wght=750", 1)), 0)
	if want := "font instances Light (wght=200), Bold (wght=700) → Light (wght=200), Bold (wght=750); 1 font"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestMovedSwitchOfForm(t *testing.T) {
	const switching = `axis wght from 100 to 900 default 400; glyph "A" advance 600; fill unitsquare scaled 300;
		if wght > 600: fill unitsquare scaled 100 shifted (400,0); fi endglyph;`
	report, got := compare(t, loadtest.Source(t, switching), loadtest.Source(t, strings.Replace(switching, "> 600", "> 620", 1)), 0)
	if report.Counts[Changed] == 0 || !strings.Contains(got, "at wght=600") {
		t.Errorf("got %s", got)
	}
}
