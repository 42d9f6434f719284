// Package topology describes the switches, links and sample hosts of a compiled network.
package topology

import (
	"net/netip"

	"github.com/exodus/exodus/internal/ir/flow"
)

// File is the name of the topology in a compiled network.
const File = "topology.pb"

// SwitchID is an OpenFlow datapath id.
type SwitchID uint64

// PortID is an OpenFlow port number, from 1.
type PortID uint32

// Topology is a whole network. Switches has the devices first, in name order.
type Topology struct {
	Switches []Switch
	Subnets  []Subnet
	Links    []Link
	Hosts    []Host
}

// Role says what a switch stands for.
type Role uint8

// The roles. Each subnet has a root switch, which the devices attach to, and an edge switch for its hosts.
const (
	Device Role = iota
	Root
	Edge
)

// Switch is one OpenFlow switch.
type Switch struct {
	ID    SwitchID
	Name  string
	Role  Role
	Ports []Port
}

// Port is a port of a switch. On a device it stands for the interface of the same name.
type Port struct {
	ID   PortID
	Name string
	// MAC and Addresses are set on devices only; the primary address comes first, host bits kept.
	MAC       flow.MAC
	Addresses []netip.Prefix
	// Subnet names the subnet that the port is on. It is empty for an interface that is shut down or has no address.
	Subnet string
}

// Subnet is one broadcast domain. Secondary addresses give it several prefixes.
type Subnet struct {
	Name       string
	Prefixes   []netip.Prefix
	Root, Edge SwitchID
}

// Endpoint is a port of a switch.
type Endpoint struct {
	Switch SwitchID
	Port   PortID
}

// Link joins two switches.
type Link struct{ A, B Endpoint }

// Host is a sample host on an edge switch.
type Host struct {
	Name    string
	MAC     flow.MAC
	Address netip.Prefix
	Gateway netip.Addr
	At      Endpoint
}

// Devices gives the switches that stand for devices.
func (t *Topology) Devices() []Switch {
	n := 0
	for n < len(t.Switches) && t.Switches[n].Role == Device {
		n++
	}
	return t.Switches[:n]
}

// Device finds a device by name, or gives nil.
func (t *Topology) Device(name string) *Switch {
	for i := range t.Switches {
		if s := &t.Switches[i]; s.Role == Device && s.Name == name {
			return s
		}
	}
	return nil
}

// PortNamed finds a port by name, or gives nil.
func (s *Switch) PortNamed(name string) *Port {
	for i := range s.Ports {
		if s.Ports[i].Name == name {
			return &s.Ports[i]
		}
	}
	return nil
}

// Port finds a port by number, or gives nil.
func (s *Switch) Port(id PortID) *Port {
	for i := range s.Ports {
		if s.Ports[i].ID == id {
			return &s.Ports[i]
		}
	}
	return nil
}

// Linked reports whether something is plugged into the port.
func (p *Port) Linked() bool { return p.Subnet != "" }
