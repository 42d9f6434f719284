package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

const versionUsage = `Usage:
  exodus version

Example:
  exodus --version
`

// version is set by the linker for a release. Other builds have the one that Go records.
var version string

func versionCommand(t terminal, arguments []string) int {
	flags := newFlags(t, "exodus version", versionUsage)
	if code, proceed := flags.parse(arguments); !proceed {
		return code
	}
	if flags.NArg() > 0 {
		return flags.misuse("version takes no arguments")
	}
	recorded := ""
	if build, ok := debug.ReadBuildInfo(); ok {
		recorded = build.Main.Version
	}
	fmt.Fprintf(t.stdout, "exodus %s %s/%s %s\n", cmp.Or(version, recorded, "(devel)"), runtime.GOOS, runtime.GOARCH, runtime.Version())
	return exitDone
}
