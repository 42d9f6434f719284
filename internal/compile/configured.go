package compile

import (
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/layout"
	"github.com/exodus/exodus/internal/lower/protocols"
)

// Configured is a network as its inputs describe it, before any program is written.
type Configured struct {
	// Devices are in name order, with their computed routes.
	Devices  []*model.Device
	Topology *topology.Topology
}

// Model runs the passes up to the model. It gives nil when any diagnostic is an error. They name files by their paths.
func Model(inputs []Input) (c *Configured, diagnostics source.Diagnostics) {
	names := shortNames(inputs)
	_, devices, wiring, diagnostics := parseInputs(inputs, names)
	if !diagnostics.HasErrors() {
		topo, more := layout.Infer(devices, wiring...)
		if diagnostics = append(diagnostics, more...); !more.HasErrors() {
			devices, more = protocols.Learn(devices, topo)
			c, diagnostics = &Configured{devices, topo}, append(diagnostics, more...)
		}
	}
	return c, byPaths(diagnostics, inputs, names)
}
