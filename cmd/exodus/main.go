// Command exodus moves a network from Cisco IOS to OpenFlow.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/pflag"

	"github.com/exodus/exodus/internal/runtime/lab"
)

// The exit codes.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// terminal is where a command reads and writes.
type terminal struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

var commands = map[string]func(terminal, []string) int{
	"run":       runCommand,
	"show":      showCommand,
	"trace":     traceCommand,
	"lab":       labCommand,
	lab.Command: labInsideCommand,
}

func main() { os.Exit(run(terminal{os.Stdin, os.Stdout, os.Stderr}, os.Args[1:])) }

func run(t terminal, arguments []string) int {
	if len(arguments) > 0 {
		if command := commands[arguments[0]]; command != nil {
			return command(t, arguments[1:])
		}
	}
	return compileCommand(t, arguments)
}

// flagSet is the flags of one command.
type flagSet struct {
	*pflag.FlagSet
	terminal
	usage string
}

func newFlags(t terminal, command, usage string) *flagSet {
	f := &flagSet{pflag.NewFlagSet(command, pflag.ContinueOnError), t, usage}
	f.SortFlags, f.Usage = false, func() {}
	f.SetOutput(io.Discard)
	return f
}

// parse reports whether the command should go on, and otherwise its exit code.
func (f *flagSet) parse(arguments []string) (code int, proceed bool) {
	err := f.Parse(arguments)
	if errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintf(f.stdout, "%s\nFlags:\n%s", f.usage, f.FlagUsages())
		return exitDone, false
	}
	if err != nil {
		return f.misuse("%v", err), false
	}
	return exitDone, true
}

func (f *flagSet) misuse(format string, args ...any) int {
	fmt.Fprintf(f.stderr, "exodus: %s\nRun `%s --help` for its usage.\n", fmt.Sprintf(format, args...), f.Name())
	return exitUsage
}

func (t terminal) fail(err error) int {
	fmt.Fprintf(t.stderr, "exodus: %v\n", err)
	return exitFailed
}
