package readback

import (
	"math"
	"slices"
	"testing"

	"github.com/go-fonts/latin-modern/lmroman10regular"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/glyphc/glyphc/internal/measure"
)

func parse(t *testing.T, data []byte) *Face {
	t.Helper()
	font, err := Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	return font.At(nil)
}

func TestAgreesWithAnotherReader(t *testing.T) {
	for _, data := range [][]byte{goregular.TTF, lmroman10regular.TTF} {
		face := parse(t, data)
		other, err := sfnt.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range "AgO&é" {
			id, _ := face.Lookup(r)
			index, _ := other.GlyphIndex(nil, r)
			// At this size sfnt's 26.6 numbers are font units.
			bounds, advance, _ := other.GlyphBounds(nil, index, fixed.Int26_6(face.Em), 0)
			box := measure.Bounds(face.Outline(id))
			if id != int(index) || face.Advance(id) != float64(advance) || math.Abs(box.Max.Y+float64(bounds.Min.Y)) > 1 {
				t.Errorf("%s %c: glyph %d, advance %g, box %v; want %d, %d, %v", face.Family, r, id, face.Advance(id), box, index, advance, bounds)
			}
		}
	}
}

func TestKerningIsWhatTheShaperApplies(t *testing.T) {
	face := parse(t, lmroman10regular.TTF)
	kerning, kerned := face.Kerning(), 0
	const letters = "AFLTVWYaeovwy.,"
	for _, left := range letters {
		for _, right := range letters {
			shaped := face.Shape([]rune{left, right}, Setting{})
			if len(shaped) != 2 {
				continue
			}
			want := shaped[0].Advance - face.Advance(shaped[0].ID)
			if got := kerning.After(shaped[0].ID)[shaped[1].ID]; got != want {
				t.Errorf("%c%c: got %g, want %g", left, right, got, want)
			} else if got != 0 {
				kerned++
			}
		}
	}
	if kerned < 20 {
		t.Errorf("only %d pairs were kerned", kerned)
	}
}

func TestSubstitutions(t *testing.T) {
	face := parse(t, lmroman10regular.TTF)
	f, _ := face.Lookup('f')
	i, _ := face.Lookup('i')
	ligature := face.Shape([]rune("fi"), Setting{})[0].ID
	if !slices.ContainsFunc(face.Substitutions(), func(s Substitution) bool {
		return s.Feature == "liga" && slices.Equal(s.From, []int{f, i}) && slices.Equal(s.To, []int{ligature})
	}) {
		t.Error("the fi ligature is not listed")
	}
}

func TestDamagedFontsAreErrors(t *testing.T) {
	const firstLength = 24
	boastful := slices.Concat(goregular.TTF[:firstLength], []byte{0xFF}, goregular.TTF[firstLength+1:])
	for _, data := range [][]byte{nil, []byte("wOF2 and no more"), []byte("not a font at all"), goregular.TTF[:300], boastful} {
		if _, err := Parse(data); err == nil {
			t.Errorf("%.20q was read", data)
		}
	}
}
