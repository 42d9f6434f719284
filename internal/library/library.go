// Package library holds the Flowlog files that every generated program includes.
package library

import (
	"embed"
	"slices"
	"sync"

	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parse/flg"
)

// Files holds the library.
//
//go:embed *.flg
var Files embed.FS

// Names lists the files in the order that a program includes them.
var Names = []string{
	"router.flg", "routing.flg", "switching.flg", "arp.flg", "icmp.flg", "nat.flg", "overload.flg", "reflexive.flg",
	"inspection.flg", "redundancy.flg", "relay.flg", "time.flg", "learning.flg",
}

// Holds reports whether a file of a program is one of the library's.
func Holds(name string) bool { return slices.Contains(Names, name) }

// Parsed gives the files' syntax trees, which callers share and must not change.
var Parsed = sync.OnceValues(func() (files []*flowlog.File, diagnostics source.Diagnostics) {
	for _, name := range Names {
		program, more := flg.Load(Files, name)
		if diagnostics = append(diagnostics, more...); !more.HasErrors() {
			files = append(files, program.Files...)
		}
	}
	return files, diagnostics
})
