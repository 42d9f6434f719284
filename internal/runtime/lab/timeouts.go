package lab

import (
	"strings"
	"time"

	"github.com/exodus/exodus/internal/emit/flowfile"
	"github.com/exodus/exodus/internal/lower/solve"
	"github.com/exodus/exodus/internal/runtime/engine"
	"github.com/exodus/exodus/internal/runtime/load"
)

// timeoutsOf derives the timeout policies from the program, which the operator may have edited since flows/ was written.
func timeoutsOf(n *load.Network) (zones [][]string) {
	if n.Program.TrackerTimeouts() == nil {
		return nil
	}
	devices := n.Topology.Devices()
	started := engine.New(n.Program, devices, time.Unix(0, 0))
	for i := range devices {
		for line := range strings.Lines(string(flowfile.Timeouts(solve.Timeouts(n.Program, started.State, devices[i].ID)))) {
			zones = append(zones, strings.Fields(line))
		}
	}
	return zones
}
