package compile

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/lower/routes"
	"github.com/exodus/exodus/internal/verify/lint"
)

// Check gives the diagnostics of reading the inputs and, unless one is an error, what lint finds. They name files by their paths.
func Check(inputs []Input, options lint.Options) (found source.Findings) {
	c, diagnostics := Model(inputs)
	if c == nil {
		return AsFindings(diagnostics)
	}
	var routing source.Diagnostics
	for _, d := range c.Devices {
		_, more := routes.Paths(d)
		routing = append(routing, more...)
		for _, policy := range d.Policies {
			for _, clause := range policy.Clauses {
				_, more := routes.Targets(d, clause)
				routing = append(routing, more...)
			}
		}
	}
	if found = AsFindings(routing.Sorted()); !routing.HasErrors() {
		found = slices.Concat(found, lint.Devices(c.Devices, c.Topology, options), lint.Network(c.Devices, c.Topology, options))
	}
	paths := map[string]string{}
	for i, name := range shortNames(inputs) {
		paths[name] = inputs[i].Path
	}
	for i := range found {
		f := &found[i]
		f.Pos.File = paths[f.Pos.File]
		for j := range f.Related {
			f.Related[j].File = paths[f.Related[j].File]
		}
	}
	return append(AsFindings(diagnostics), found...).Sorted()
}

// AsFindings gives diagnostics as findings without evidence.
func AsFindings(diagnostics source.Diagnostics) (found source.Findings) {
	for _, d := range diagnostics {
		found = append(found, source.Finding{Diagnostic: d})
	}
	return found
}
