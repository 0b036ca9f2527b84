package glyphsrc_test

import (
	"context"
	"os"

	"github.com/glyphc/glyphc/glyphsrc"
)

func ExampleRun() {
	source := glyphsrc.File{Path: "crossing.glyph", Data: []byte(`
		z1 = whatever[(0,0), (4,4)] = whatever[(0,6), (6,0)];
		show z1;
	`)}
	glyphsrc.Run(context.Background(), source, glyphsrc.Options{Output: os.Stdout})
	// Output: >> (3,3)
}
