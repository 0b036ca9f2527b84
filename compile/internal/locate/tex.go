package locate

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// An installation is where TeX keeps what we can read.
type installation struct{ sources, metaPost, encodings []place }

func (tex installation) sourceTrees() []place   { return tex.sources }
func (tex installation) encodingTrees() []place { return tex.encodings }
func (tex installation) metaPostTrees() []place { return slices.Concat(tex.metaPost, tex.sources) }

func findInstallation() installation {
	var tex installation
	for _, root := range texmfTrees() {
		root = filepath.ToSlash(root)
		tex.sources = append(tex.sources, newTree(host{}, root+"/metafont", ""), newTree(host{}, root+"/fonts/source", ""))
		tex.metaPost = append(tex.metaPost, newTree(host{}, root+"/metapost", ""))
		tex.encodings = append(tex.encodings, newTree(host{}, root+"/fonts/enc", ""))
	}
	return tex
}

// texmfTrees returns the installation's trees, the most personal first.
// Running kpsewhich would take a good part of a whole build's time, so its
// place on the PATH tells where they are, if the layout is a usual one.
func texmfTrees() []string {
	var trees []string
	for _, variable := range []string{"TEXMFHOME", "TEXMFLOCAL", "TEXMFDIST"} {
		for _, tree := range filepath.SplitList(os.Getenv(variable)) {
			trees = append(trees, expandHome(tree))
		}
	}
	program, err := exec.LookPath("kpsewhich")
	if err != nil {
		return existing(trees)
	}
	resolved, _ := filepath.EvalSymlinks(program)
	above := filepath.Dir(filepath.Dir(cmp.Or(resolved, program)))
	// Above the program's folder is a package's prefix, or the bin folder of TeX Live itself.
	distributed := existing([]string{
		filepath.Join(above, "share/texlive/texmf-dist"),
		filepath.Join(above, "share/texmf-dist"),
		filepath.Join(above, "../texmf-dist"),
	})
	if len(distributed) == 0 {
		return existing(append(trees, filepath.SplitList(askKpsewhich(program, "-expand-path=$TEXMF"))...))
	}
	if os.Getenv("TEXMFHOME") == "" {
		trees = slices.Insert(trees, 0, expandHome("~/texmf"), expandHome("~/Library/texmf"))
	}
	for _, local := range []string{"../../texmf-local", "local/share/texmf", "share/texmf"} {
		trees = append(trees, filepath.Join(above, local))
	}
	return existing(append(trees, distributed...))
}

func existing(dirs []string) []string {
	return slices.DeleteFunc(dirs, func(dir string) bool {
		info, err := os.Stat(dir)
		return err != nil || !info.IsDir()
	})
}
