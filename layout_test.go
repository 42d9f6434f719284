package exodus_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// allowedImports reads the table of packages in docs/architecture.md: for each folder, those that it may import.
func allowedImports(t *testing.T) map[string][]string {
	t.Helper()
	page, err := os.ReadFile("docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	folders := func(cell string) (names []string) {
		for _, quoted := range regexp.MustCompile("`([a-z/]+)`").FindAllStringSubmatch(cell, -1) {
			names = append(names, quoted[1])
		}
		return names
	}
	allowed := map[string][]string{}
	for line := range strings.Lines(string(page)) {
		if cells := strings.Split(line, "|"); len(cells) == 5 {
			for _, folder := range folders(cells[1]) {
				allowed[folder] = append(folders(cells[3]), folder, "ir", "parallel", "slots")
			}
		}
	}
	return allowed
}

func TestImportsFollowTheArchitecture(t *testing.T) {
	allowed, checked := allowedImports(t), 0
	err := fs.WalkDir(os.DirFS("internal"), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		folder := path.Dir(name)
		for allowed[folder] == nil && folder != "." {
			folder = path.Dir(folder)
		}
		if folder == "." {
			t.Errorf("docs/architecture.md does not list internal/%s", path.Dir(name))
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), "internal/"+name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "github.com/exodus/exodus/internal/")
			if checked++; ours && !slices.ContainsFunc(allowed[folder], func(may string) bool { return strings.HasPrefix(imported+"/", may+"/") }) {
				t.Errorf("internal/%s imports %s, which docs/architecture.md does not allow", name, imported)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("%d imports were checked: %v", checked, err)
	}
}
