package docs_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/glyphc/glyphc/"

// productFiles parses the module's Go files, but for tests. The keys are paths from its root.
func productFiles(t *testing.T) map[string]*ast.File {
	t.Helper()
	files := map[string]*ast.File{}
	err := fs.WalkDir(os.DirFS(".."), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "testdata" || entry.Name() == ".git"):
			return fs.SkipDir
		case strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go"):
			files[name], err = parser.ParseFile(token.NewFileSet(), "../"+name, nil, parser.SkipObjectResolution)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// ownImports returns the packages of this module that a file imports, by the names that it calls them.
func ownImports(file *ast.File) map[string]string {
	imports := map[string]string{}
	for _, spec := range file.Imports {
		full, _ := strconv.Unquote(spec.Path.Value)
		if pkg, ours := strings.CutPrefix(full, module); ours && spec.Name != nil {
			imports[spec.Name.Name] = pkg
		} else if ours {
			imports[path.Base(pkg)] = pkg
		}
	}
	return imports
}

func within(name, folder string) bool { return strings.HasPrefix(name+"/", folder+"/") }

func isInternal(name string) bool { return slices.Contains(strings.Split(name, "/"), "internal") }

// importTable returns the last column of the architecture page's table of folders, by the first.
func importTable(t *testing.T) map[string][]string {
	table := map[string][]string{}
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z/]+)/` \\|.*\\|(.*)\\|$").FindAllStringSubmatch(read(t, "architecture.md"), -1) {
		table[row[1]] = nil
		for _, quoted := range regexp.MustCompile("`(.*?)`").FindAllStringSubmatch(row[2], -1) {
			table[row[1]] = append(table[row[1]], quoted[1])
		}
	}
	return table
}

// TestImportTable holds the table to the code both ways: it lists every import, and nothing else.
func TestImportTable(t *testing.T) {
	table, files := importTable(t), productFiles(t)
	for folder, listed := range table {
		used := map[string]bool{}
		for name, file := range files {
			if !within(name, folder) {
				continue
			}
			delete(files, name)
			for _, pkg := range ownImports(file) {
				if i := slices.IndexFunc(listed, func(other string) bool { return within(pkg, other) }); i >= 0 {
					used[listed[i]] = true
				} else if !within(pkg, folder) {
					t.Errorf("%s imports %s, which the table does not list for %s", name, pkg, folder)
				}
				if folder == "internal" && (within(pkg, "compile") || within(pkg, "proof")) {
					t.Errorf("%s imports %s, which lies above it", name, pkg)
				}
			}
		}
		for _, other := range listed {
			if !used[other] {
				t.Errorf("the table says that %s imports %s, and it does not", folder, other)
			}
		}
	}
	for name := range files {
		t.Errorf("%s is in no folder of the table", name)
	}
}

// TestStartingPointsExist holds the table of where things happen to the code.
func TestStartingPointsExist(t *testing.T) {
	functions := map[string]bool{}
	for name, file := range productFiles(t) {
		for _, decl := range file.Decls {
			if f, ok := decl.(*ast.FuncDecl); ok {
				receiver := ""
				if f.Recv != nil {
					receiver = strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*") + "."
				}
				functions[path.Dir(name)+" "+receiver+f.Name.Name] = true
			}
		}
	}
	rows := regexp.MustCompile("(?m)^\\| [A-Z].* \\| `([a-z/]+)` \\| `([\\w.]+)` \\|$").FindAllStringSubmatch(read(t, "architecture.md"), -1)
	if rows == nil {
		t.Fatal("the table is missing")
	}
	for _, row := range rows {
		if !functions[row[1]+" "+row[2]] {
			t.Errorf("%s has no function %s", row[1], row[2])
		}
	}
}

// TestPublicTypesCanBeNamed looks for an internal or unexported type in what the public packages export.
func TestPublicTypesCanBeNamed(t *testing.T) {
	for name, file := range productFiles(t) {
		if isInternal(name) || within(name, "tools") || file.Name.Name == "main" {
			continue
		}
		imports := ownImports(file)
		eachExportedType(file, func(owner string, pkg, typ string) {
			if isInternal(imports[pkg]) || pkg == "" && !token.IsExported(typ) && types.Universe.Lookup(typ) == nil {
				t.Errorf("%s: %s uses %s, which a caller cannot name", name, owner, strings.TrimPrefix(pkg+"."+typ, "."))
			}
		})
	}
}

// eachExportedType calls found for every type named in a file's exported signatures, types and fields.
func eachExportedType(file *ast.File, found func(owner, pkg, typ string)) {
	var walk func(owner string, root ast.Node)
	walk = func(owner string, root ast.Node) {
		ast.Inspect(root, func(node ast.Node) bool {
			switch node := node.(type) {
			case *ast.StructType:
				for _, field := range node.Fields.List {
					if field.Names == nil || slices.ContainsFunc(field.Names, (*ast.Ident).IsExported) {
						walk(owner, field.Type)
					}
				}
			case *ast.Field:
				walk(owner, node.Type)
			case *ast.ArrayType:
				walk(owner, node.Elt)
			case *ast.SelectorExpr:
				found(owner, types.ExprString(node.X), node.Sel.Name)
			case *ast.Ident:
				found(owner, "", node.Name)
			default:
				return true
			}
			return false
		})
	}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Name.IsExported() && (decl.Recv == nil || token.IsExported(strings.TrimPrefix(types.ExprString(decl.Recv.List[0].Type), "*"))) {
				walk(decl.Name.Name, decl.Type)
			}
		case *ast.GenDecl:
			for _, spec := range decl.Specs {
				if spec, ok := spec.(*ast.TypeSpec); ok && spec.Name.IsExported() {
					walk(spec.Name.Name, spec.Type)
				}
			}
		}
	}
}
