package compile_test

import (
	"context"
	"errors"
	"fmt"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
)

func Example() {
	sources := fstest.MapFS{"dot.glyph": {Data: []byte(`
		font_family "Dot";
		parameter size default 100;
		glyph "." advance 300;
		  fill fullcircle scaled size shifted (w/2, size/2);
		endglyph;`)}}

	result, err := compile.Build(context.Background(), "dot.glyph", compile.Options{
		FS:      sources,
		Formats: []compile.Format{compile.OTF, compile.WOFF2},
		Set:     map[string]float64{"size": 140},
	})
	if err != nil {
		fmt.Println(err)
	}
	for _, file := range result.Files {
		fmt.Printf("%s starts with %s\n", file.Name, file.Data[:4])
	}
	// Output:
	// dot.otf starts with OTTO
	// dot.woff2 starts with wOF2
}

func ExampleDiagnostics() {
	sources := fstest.MapFS{"slip.glyph": {Data: []byte(`glyph "period" advance 300; endglyph;
kern "period" before "preiod" by 20;`)}}

	_, err := compile.Build(context.Background(), "slip.glyph", compile.Options{FS: sources})
	if faults, ok := errors.AsType[compile.Diagnostics](err); ok {
		fmt.Printf("line %d: %s\n", faults[0].Line, faults[0].Message)
	}
	// Output:
	// line 2: this kern names the glyph "preiod", which the font does not have; did you mean "period"?
}
