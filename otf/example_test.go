package otf_test

import (
	"fmt"
	"log"

	"golang.org/x/image/font/sfnt"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

func Example() {
	triangle := outline.Contour{
		{To: outline.GridPoint{X: 550, Y: 0}},
		{To: outline.GridPoint{X: 300, Y: 700}},
		{To: outline.GridPoint{X: 50, Y: 0}},
	}
	data, err := otf.EncodeOTF(&otf.Font{
		Em:   1000,
		Info: otf.Info{Family: "Peak Sans", Style: "Bold"},
		Glyphs: []otf.Glyph{{
			Name:    "A",
			Runes:   []rune{'A', 'a'},
			Drawing: otf.Drawing{Advance: 600, Outline: otf.Outline{Cubic: []outline.Contour{triangle}}},
		}},
		Kerns: []otf.Kern{{Left: []string{"A"}, Right: []string{"A"}, Amount: otf.Value{Default: 20}}},
	})
	if err != nil {
		log.Fatal(err)
	}

	font, err := sfnt.Parse(data)
	if err != nil {
		log.Fatal(err)
	}
	name, _ := font.Name(nil, sfnt.NameIDPostScript)
	fmt.Println(name, "has", font.NumGlyphs(), "glyphs")
	// Output: PeakSans-Bold has 2 glyphs
}
