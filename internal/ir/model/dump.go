package model

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/source"
)

// Dump is a routing table as the device printed it. It overrules the device's other routes to its prefixes.
// No two dumps of a VRF share a prefix.
type Dump struct {
	Origin source.Origin
	VRF    string
	// Whole is set unless the dump was filtered. Protocols names those that it shows routes of, where it says.
	Whole     bool
	Protocols []string
	// Routes has an element for each path, in the dump's VRF. An interface that one names is up.
	Routes []DumpedRoute
	// Yielded holds the entries that show another router answering for a virtual address of the device's groups.
	Yielded []DumpedRoute
}

// DumpedRoute is one path of a Dump. Its Distance is 1 where the dump shows none.
type DumpedRoute struct {
	StaticRoute
	// Protocol is empty for a connected or static route, and where the dump does not say.
	Protocol string
}

// Dumped reports whether a dump holds all that a protocol has taught a VRF.
func (d *Device) Dumped(vrf, protocol string) bool {
	return slices.ContainsFunc(d.Dumps, func(dump Dump) bool {
		return dump.VRF == vrf && (dump.Whole || slices.Contains(dump.Protocols, protocol))
	})
}

// Protocol is a routing protocol whose routes only a Dump can supply, in one VRF.
type Protocol struct {
	Origin    source.Origin
	Name, VRF string
	// Lines are those of the configuration that set it up. They count as translated until it proves to have no dump.
	Lines []int
}
