package locate

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
)

func TestFontsOfAnySize(t *testing.T) {
	files := treeOf("tex/b-cmr.mf tex/cmr10.mf tex/ecrm.mf tex/grmn.mf tex/lacodes.mf tex/cscode.mf tex/part.mf")
	for name, want := range map[string]string{
		"cmr10":       "tex/cmr10.mf",
		"cmr11":       "design_size := 10.95; input b-cmr",
		"cmr13.mf":    "design_size := 13; input b-cmr",
		"ecrm0650":    "gensize := 06.50; generate ecrm",
		"grmn1100":    "input cbgreek",
		"larm1000":    "input fikparm",
		"csr12":       "input cscode",
		"cmr":         "",
		"cmr0":        "",
		"cmbx11":      "",
		"lbrm1000":    "",
		"label2":      "",
		"part2":       "",
		"x/larm1000":  "",
		"ecrm1000.mp": "",
	} {
		search := Within(files, []string{"tex"}, roomy).NewSearch()
		input, inputErr := search.Input(name, "main.glyph")
		main, err := search.Main(name)
		if !strings.Contains(string(main.Data), want) || errors.Is(err, fs.ErrNotExist) != (want == "") {
			t.Errorf("%s is %q (%v), want %q", name, main.Data, err, want)
		}
		if string(input.Data) != string(main.Data) || (inputErr == nil) != (err == nil) {
			t.Errorf("input %s is %q (%v), want %q", name, input.Data, inputErr, main.Data)
		}
	}
}
