//go:build system && linux

package system

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// patience bounds every wait. No test passes or fails by being quicker than this.
const patience = 3 * time.Minute

// exodus is the command under test.
var exodus string

func TestMain(m *testing.M) {
	code, err := buildAndRun(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(code)
}

func buildAndRun(m *testing.M) (int, error) {
	dir, err := os.MkdirTemp("", "exodus-system-")
	if err != nil {
		return 1, err
	}
	defer os.RemoveAll(dir)
	exodus = filepath.Join(dir, "exodus")
	build := exec.Command("go", "build", "-o", exodus, "../../cmd/exodus")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return 1, fmt.Errorf("cannot build exodus: %w\n%s", err, output)
	}
	return m.Run(), nil
}

// succeed runs exodus in a folder, and gives what it printed.
func succeed(t testing.TB, dir string, arguments ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), exodus, arguments...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("exodus %q: %v\n%s", arguments, err, output)
	}
	return string(output)
}

// compile gives a new folder with the network in its net/.
func compile(t testing.TB, inputs ...string) (dir string) {
	t.Helper()
	dir = t.TempDir()
	succeed(t, dir, append(inputs, "-o", "net")...)
	return dir
}

// example gives the path of one of the project's own networks.
func example(t testing.TB, name string) string {
	t.Helper()
	return must(filepath.Abs(filepath.Join("..", name)))(t)
}

// must gives a value, or ends the test with the error that came in its place.
func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		check(t, err)
		return value
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t testing.TB, what string, condition func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !condition(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}
