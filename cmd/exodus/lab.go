package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/exodus/exodus/internal/runtime/lab"
	"github.com/exodus/exodus/internal/runtime/load"
)

const labUsage = `Usage:
  exodus lab net/ [--host NAME=ADDRESS]... [--script FILE] [--serve]

Runs the network on Open vSwitch and Mininet, in namespaces with no link to the outside. It needs Linux and root.

Example:
  sudo exodus lab net/ --host pc=192.168.1.5 --host web=10.200.3.3 --serve
  mininet> pc curl web
  mininet> sh exodus show net/ nat
`

func labCommand(t terminal, arguments []string) int {
	flags := newFlags(t, "exodus lab", labUsage)
	var wishes lab.Wishes
	hosts := flags.StringArray("host", nil, "add the host `NAME=ADDRESS`, on its subnet or behind the edge that routes to it")
	script := flags.String("script", "", "run the Mininet command lines in `FILE` (- for standard input) in place of the prompt")
	serve := flags.Bool("serve", false, "start a web and an SSH server on each host")
	flags.StringArrayVar(&wishes.Subnets, "subnet", nil,
		fmt.Sprintf("in a network of over %d subnets, also build the subnet `NAME` and its sample hosts", lab.MaxSubnets))
	flags.BoolVar(&wishes.AllSubnets, "all-subnets", false, "build every subnet, however slow that makes the lab")
	if code, proceed := flags.parse(arguments); !proceed {
		return code
	}
	if flags.NArg() != 1 {
		return flags.misuse("expected one folder, as in: exodus lab net/")
	}
	for _, text := range *hosts {
		wanted, err := lab.ParseWanted(text)
		if err != nil {
			return flags.misuse("%v", err)
		}
		wishes.Hosts = append(wishes.Hosts, wanted)
	}

	options := lab.Options{Dir: flags.Arg(0), Serve: *serve, Stdin: t.stdin, Stdout: t.stdout, Stderr: t.stderr}
	network, diagnostics := load.Folder(options.Dir)
	if t.report(diagnostics, true); network == nil {
		return exitFailed
	}
	var err error
	if options.Plan, err = lab.NewPlan(network, wishes); err != nil {
		return flags.misuse("%v", err)
	}
	if *script == "-" {
		options.Script = os.Stdin
	} else if *script != "" {
		if options.Script, err = os.Open(*script); err != nil {
			return t.fail(err)
		}
		defer options.Script.Close()
	}
	if err := lab.Check(*serve); err != nil {
		return t.fail(err)
	}
	for _, note := range options.Plan.Notes {
		fmt.Fprintln(t.stderr, note)
	}
	return t.labExit(lab.Run(options))
}

func labInsideCommand(t terminal, arguments []string) int { return t.labExit(lab.Inside(arguments)) }

func (t terminal) labExit(err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, lab.ErrReported):
		return exitFailed
	default:
		return t.fail(err)
	}
}
