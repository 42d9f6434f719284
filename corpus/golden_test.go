package corpus

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const goldenDir = "golden"

// hasGolden picks the output that a person reads and that depends on the network.
func hasGolden(name string) bool {
	return name == "controller.flg" || name == "report.json" || strings.HasSuffix(name, ".flows")
}

func TestGoldenNetworks(t *testing.T) {
	entries, err := os.ReadDir(goldenDir)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		t.Run(entry.Name(), func(t *testing.T) {
			dir := filepath.Join(goldenDir, entry.Name())
			files := mustCompile(t, inputsIn(t, entry.Name())...).Files
			for name, text := range files {
				if hasGolden(name) {
					checkGolden(t, filepath.Join(dir, name), string(text))
				}
			}
			checkNoStaleGolden(t, dir, files)
		})
	}
}

func checkGolden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(strings.Split(readFile(t, path), "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("%s (-golden +got); if the change is meant, run `go test ./corpus -run Golden -update`:\n%s", path, diff)
	}
}

func checkNoStaleGolden(t *testing.T, dir string, files map[string][]byte) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || entry.IsDir() || files[name] != nil:
			return err
		case *update:
			return os.Remove(filepath.Join(dir, name))
		}
		t.Errorf("%s has %s, which the compile no longer writes", dir, name)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
