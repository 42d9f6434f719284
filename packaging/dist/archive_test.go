package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"testing"
)

// The system tests unpack only the host's archive, which is no zip.
func TestZipHoldsItsMembersUnderOneFolder(t *testing.T) {
	archive, err := zipped("top", []member{{"docs/a.md", 0o644, []byte("manual")}, {"exodus.exe", 0o755, []byte("program")}})
	if err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{"top/docs/a.md": "manual", "top/exodus.exe": "program"} {
		if got, err := fs.ReadFile(files, path); string(got) != want {
			t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
		}
	}
}
