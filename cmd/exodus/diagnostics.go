package main

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/exodus/exodus/internal/ir/source"
)

// manyWarnings is where a list of warnings stops being read.
const manyWarnings = 40

// report prints diagnostics. Of very many warnings it prints the first of each kind and counts the rest.
func (t terminal) report(diagnostics source.Diagnostics, verbose bool) {
	kind := func(d source.Diagnostic) string { return cmp.Or(d.Feature, string(d.Code)) }
	counts, warnings := map[string]int{}, 0
	for _, d := range diagnostics {
		if d.Severity == source.Warning {
			counts[kind(d)]++
			warnings++
		}
	}
	brief := !verbose && warnings > manyWarnings
	for _, d := range diagnostics {
		if brief {
			d.Excerpt = ""
		}
		switch n := counts[kind(d)]; {
		case d.Severity == source.Error:
		case !brief || n == 1:
			t.print(d)
		case n > 1:
			t.print(d)
			fmt.Fprintf(t.stderr, "    and %d more of this kind: %s\n", n-1, kind(d))
			counts[kind(d)] = 0
		}
	}
	if brief {
		fmt.Fprintf(t.stderr, "%d warnings in all; --verbose prints each, and report.json lists them.\n", warnings)
	}
	// Errors come last, where they stay on the screen.
	for _, d := range diagnostics {
		if d.Severity == source.Error {
			t.print(d)
		}
	}
}

func (t terminal) print(d source.Diagnostic) {
	fmt.Fprintln(t.stderr, source.OneLine(d.String()))
	if d.Excerpt == "" {
		return
	}
	const widest = 200
	line, column := source.OneLine(d.Excerpt), d.Pos.Column
	if length := utf8.RuneCountInString(line); length > widest {
		start := min(max(column-widest/2, 0), length-widest)
		line, column = string([]rune(line)[start:start+widest]), column-start
	}
	fmt.Fprintf(t.stderr, "    %s\n", line)
	if column > 0 {
		fmt.Fprintf(t.stderr, "    %s^\n", strings.Repeat(" ", min(column-1, widest)))
	}
}
