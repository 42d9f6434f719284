package sharedcorpus

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// recorder notes a skip or a failure without ending the test.
type recorder struct {
	testing.TB
	skipped, failed string
}

func (r *recorder) Skipf(format string, args ...any)  { r.skipped = fmt.Sprintf(format, args...) }
func (r *recorder) Fatalf(format string, args ...any) { r.failed = fmt.Sprintf(format, args...) }

func TestDirJoinsToTheCorpus(t *testing.T) {
	corpus := t.TempDir()
	want := filepath.Join(corpus, "stanford", "configs")
	if err := os.MkdirAll(want, 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("EXODUS_CORPUS", corpus)
	if got := Dir(&recorder{TB: t}, "stanford", "configs"); got != want {
		t.Errorf("Dir = %q, want %q", got, want)
	}
}

func TestRelativeCorpusStartsAtTheModuleRoot(t *testing.T) {
	want, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	t.Setenv("EXODUS_CORPUS", "internal")
	if got := Dir(&recorder{TB: t}, "sharedcorpus"); got != want {
		t.Errorf("Dir = %q, want %q", got, want)
	}
}

func TestAbsentCorpus(t *testing.T) {
	t.Setenv("EXODUS_CORPUS", t.TempDir())
	const source = "github.com/eastzone/atpg"

	t.Setenv("EXODUS_REQUIRE_CORPUS", "")
	optional := &recorder{TB: t}
	Dir(optional, "stanford")
	if !strings.Contains(optional.skipped, source) || optional.failed != "" {
		t.Errorf("optional: skipped %q, failed %q", optional.skipped, optional.failed)
	}

	t.Setenv("EXODUS_REQUIRE_CORPUS", "1")
	required := &recorder{TB: t}
	Dir(required, "stanford")
	if !strings.Contains(required.failed, source) || required.skipped != "" {
		t.Errorf("required: skipped %q, failed %q", required.skipped, required.failed)
	}
}
