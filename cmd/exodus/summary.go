package main

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"text/tabwriter"

	"github.com/exodus/exodus/internal/compile"
	"github.com/exodus/exodus/internal/emit/report"
	"github.com/exodus/exodus/internal/ir/source"
)

// manyDevices is where a row for each gives way to their sum.
const manyDevices = 8

// summarise says what a compile made, and ends with the command to try next.
func (t terminal) summarise(n *compile.Network, dir string, verbose bool) {
	table := tabwriter.NewWriter(t.stdout, 0, 0, 2, ' ', 0)
	row := func(name string, lines report.ByFate[int], flows int) {
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\t%d\n", name, lines.Translated, lines.Irrelevant, lines.Untranslated, flows)
	}
	fmt.Fprintln(table, "device\ttranslated\tirrelevant\tuntranslated\tflows")
	devices := n.Report.Devices
	var lines report.ByFate[int]
	allFlows := 0
	for _, d := range devices {
		flows := 0
		for _, count := range d.Flows {
			flows += count
		}
		if verbose || len(devices) <= manyDevices {
			row(source.OneLine(d.Name), d.Lines, flows)
		}
		lines.Translated += d.Lines.Translated
		lines.Irrelevant += d.Lines.Irrelevant
		lines.Untranslated += d.Lines.Untranslated
		allFlows += flows
	}
	if len(devices) > manyDevices {
		row("all "+counted(len(devices), "device"), lines, allFlows)
	}
	table.Flush()
	if len(n.Report.Differences) > 0 {
		fmt.Fprintln(t.stdout, "\nUnlike the old network:")
	}
	for _, difference := range n.Report.Differences {
		fmt.Fprint(t.stdout, wrapped("- ", source.OneLine(difference)))
	}

	colours := coloursOf(t.stdout)
	outcome := colours.paint(green, "No line is untranslated")
	if lines.Untranslated > 0 {
		outcome = colours.paint(yellow, "The network loses "+counted(lines.Untranslated, "untranslated line"))
	}
	fmt.Fprintf(t.stdout, "\nWrote %s. %s; %s has the whole account.\n", dir, outcome, filepath.Join(dir, "report.html"))
	next := "exodus trace --help"
	if from, to := n.Sample.From, n.Sample.To; from.IsValid() {
		next = fmt.Sprintf("exodus trace %s tcp %s:%d %s:80 --reply", shellWord(dir), from, defaultSourcePort, to)
	}
	fmt.Fprintf(t.stdout, "Next, follow a packet:\n  %s\n", colours.paint(bold, next))
}

// shellWord writes a path so that a shell hands it on whole, and no command takes it for a flag.
func shellWord(path string) string {
	if strings.HasPrefix(path, "-") {
		path = "./" + path
	}
	switch {
	case runtime.GOOS == "windows" && strings.ContainsAny(path, " &()^;,'"):
		return `"` + strings.TrimRight(path, `\`) + `"`
	case runtime.GOOS != "windows" && strings.ContainsAny(path, " \t\n!\"#$&'()*;<>?[\\]^`{|}~"):
		return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
	}
	return path
}
