package type1

import (
	"encoding/hex"
	"fmt"
	"testing"

	"github.com/glyphc/glyphc/otf/internal/cff"
	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/outline"
)

// The block letter C of the specification's sections 6.6 and 7.3.
const (
	exampleOutline   = "8B16F95006EF07FCEC06F88807F8EC06EF07FD5006090E"
	examplePlain     = "BDF9B40D" + "8BEF03" + "8BEF01F8ECEF01" + exampleOutline
	exampleEncrypted = "10BF31704FAB5B1F03F9B68B1F39A66521B1841F1481697F8E12B7F7DDD6E3D7248D965B1CD45E2114"
)

func TestTheSpecificationsExample(t *testing.T) {
	var c shape.Contour
	for _, p := range [][2]int{{50, 0}, {750, 0}, {750, 100}, {150, 100}, {150, 600}, {750, 600}, {750, 700}, {50, 700}} {
		c = append(c, shape.Point{GridPoint: outline.GridPoint{X: p[0], Y: p[1]}, OnCurve: true})
	}
	stems := hint.Stems{Horizontal: []hint.Stem{{Edge: 0, Width: 100}, {Edge: 600, Width: 100}}, Vertical: []hint.Stem{{Edge: 50, Width: 100}}}
	code, err := charstring(cff.Glyph{Advance: 800, Contours: []shape.Contour{c}}, stems)
	// We write the horizontal stems first.
	if got, want := fmt.Sprintf("%X", code), "BDF9B40D"+"8BEF01F8ECEF01"+"8BEF03"+exampleOutline; err != nil || got != want {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
	plain, _ := hex.DecodeString(examplePlain)
	if got := fmt.Sprintf("%X", encrypt(plain, charstringKey)); got != exampleEncrypted {
		t.Errorf("got %s, want %s", got, exampleEncrypted)
	}
}
