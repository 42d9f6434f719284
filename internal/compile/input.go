package compile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/exodus/exodus/internal/emit/folder"
	"github.com/exodus/exodus/internal/ir/source"
)

// Input is one file to compile.
type Input struct {
	Path string
	// Device overrides the name that the file gives its device.
	Device string
	Text   []byte
	// Found marks a file that was met in a folder, and may be a stray.
	Found bool
}

// Read reads what the arguments name: files, folders, NAME=FILE, or - for stdin.
func Read(arguments []string, stdin io.Reader) (inputs []Input, diagnostics source.Diagnostics) {
	fail := func(path string, err error) {
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		diagnostics.Errorf(source.Pos{File: path}, source.Unreadable, "cannot read it: %v", err)
	}
	for _, argument := range arguments {
		in := Input{Path: argument}
		if _, err := os.Stat(argument); err != nil {
			if device, path, named := strings.Cut(argument, "="); named && device != "" && path != "" {
				in.Device, in.Path = device, path
			}
		}
		info, err := os.Stat(in.Path)
		switch {
		case in.Path == "-":
			in.Path = "stdin"
			in.Text, err = io.ReadAll(stdin)
		case err != nil:
		case info.IsDir() && in.Device != "":
			err = errors.New("NAME= names one device, so it takes a file, not a folder")
		case info.IsDir():
			inputs = append(inputs, readFolder(in.Path, fail)...)
			continue
		default:
			in.Text, err = os.ReadFile(in.Path)
		}
		if err != nil {
			fail(in.Path, err)
		} else {
			inputs = append(inputs, in)
		}
	}
	return inputs, diagnostics
}

// readFolder passes over hidden files and the output of an earlier compile. It follows links to files only.
func readFolder(dir string, fail func(string, error)) (inputs []Input) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		fail(dir, err)
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		if entry.IsDir() {
			if _, err := os.Stat(filepath.Join(path, folder.ManifestName)); err != nil {
				inputs = append(inputs, readFolder(path, fail)...)
			}
			continue
		}
		in := Input{Path: path, Found: true}
		info, err := os.Stat(path)
		if err == nil && info.Mode().IsRegular() {
			in.Text, err = os.ReadFile(path)
		}
		if err != nil {
			fail(path, err)
		} else {
			inputs = append(inputs, in)
		}
	}
	return inputs
}

// shortNames gives each input its file's name, with as many folders as it takes to tell it from the others.
// The output then does not depend on where the files lay.
func shortNames(inputs []Input) []string {
	parts := make([][]string, len(inputs))
	depths := slices.Repeat([]int{1}, len(inputs))
	for i, in := range inputs {
		parts[i] = strings.Split(filepath.ToSlash(filepath.Clean(in.Path)), "/")
	}
	names := make([]string, len(inputs))
	for grew := true; grew; {
		users := map[string][]int{}
		for i, p := range parts {
			names[i] = strings.Join(p[len(p)-depths[i]:], "/")
			users[names[i]] = append(users[names[i]], i)
		}
		grew = false
		for _, same := range users {
			for _, i := range same {
				differs := slices.ContainsFunc(same, func(j int) bool { return !slices.Equal(parts[i], parts[j]) })
				if differs && depths[i] < len(parts[i]) {
					depths[i]++
					grew = true
				}
			}
		}
	}
	return names
}

// nameFromFile names a device that has no hostname.
func nameFromFile(path string) string {
	base := filepath.Base(path)
	name := strings.TrimSuffix(base, filepath.Ext(base))
	for _, suffix := range []string{"_config", "-confg"} {
		name = strings.TrimSuffix(name, suffix)
	}
	if name == "" {
		return base
	}
	return name
}
