package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/exodus/exodus/internal/compile"
	"github.com/exodus/exodus/internal/emit/folder"
	"github.com/exodus/exodus/internal/emit/report"
	"github.com/exodus/exodus/internal/ir/source"
)

const compileUsage = `Usage:
  exodus INPUT... [-o net/]   compile Cisco IOS configurations into an OpenFlow network
  exodus trace net/ ...       follow a packet through it
  exodus lab net/             try it on real hosts, in Mininet
  exodus run net/             control OpenFlow switches with it
  exodus show net/ TABLE      print the state of that controller

An INPUT is a file, a folder of files, NAME=FILE to name the device, or - for standard input.

Example:
  exodus natfw.txt outerfw.txt -o net/
  exodus trace net/ tcp 192.168.1.5:40000 10.200.3.3:80 --reply
`

func compileCommand(t terminal, arguments []string) int {
	flags := newFlags(t, "exodus", compileUsage)
	dir := flags.StringP("output", "o", "net/", "the `folder` to write")
	strict := flags.Bool("strict", false, "make an untranslated line an error")
	force := flags.Bool("force", false, "overwrite edited files, and files that exodus did not write")
	target := flags.String("target", "openflow13", "the `kind` of switch")
	verbose := flags.BoolP("verbose", "v", false, "print every warning, not only the first few of a kind")
	if code, proceed := flags.parse(arguments); !proceed {
		return code
	}
	switch {
	case flags.NArg() == 0:
		return flags.misuse("name the configurations to compile, as in: exodus natfw.txt outerfw.txt -o net/")
	case *target != "openflow13":
		return flags.misuse("this version has no target %q; expected openflow13", *target)
	case *dir == "":
		return flags.misuse("-o needs a folder")
	}

	collectLazily()
	inputs, diagnostics := compile.Read(flags.Args(), t.stdin)
	var network *compile.Network
	if len(inputs) > 0 || len(diagnostics) == 0 {
		var more source.Diagnostics
		network, more = compile.Compile(inputs, compile.Options{Strict: *strict})
		diagnostics = append(diagnostics, more...)
	}
	if t.report(diagnostics, *verbose); diagnostics.HasErrors() {
		fmt.Fprintln(t.stderr, "exodus: nothing was written")
		return exitFailed
	}
	if err := folder.Write(*dir, network.Files, *force); err != nil {
		return t.fail(err)
	}
	t.summarise(&network.Report, *dir)
	return exitDone
}

func (t terminal) summarise(r *report.Report, dir string) {
	table := tabwriter.NewWriter(t.stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "device\ttranslated\tirrelevant\tuntranslated\tflows")
	for _, d := range r.Devices {
		flows := 0
		for _, n := range d.Flows {
			flows += n
		}
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\t%d\n", source.OneLine(d.Name), d.Lines.Translated, d.Lines.Irrelevant, d.Lines.Untranslated, flows)
	}
	table.Flush()
	if len(r.Differences) > 0 {
		fmt.Fprintln(t.stdout, "\nUnlike the old network:")
	}
	for _, difference := range r.Differences {
		fmt.Fprintf(t.stdout, "- %s\n", difference)
	}
	fmt.Fprintf(t.stdout, "\nWrote %s. Follow a packet with: exodus trace %[1]s tcp SOURCE:PORT DESTINATION:PORT\n", dir)
}
