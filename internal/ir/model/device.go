// Package model is the vendor-neutral network model: devices whose rules are first-order formulas over
// packet fields and state relations. A front end has settled every quirk, and every name resolves.
package model

import (
	"net/netip"
	"time"

	"github.com/exodus/exodus/internal/ir/source"
)

// Device is one router or firewall. Interfaces, lists and policies are sorted by name (see CompareNames),
// so that the order of stanzas in the input does not show in the output.
type Device struct {
	Name string
	// Origin is the line that named the device, else line 1 of its file.
	Origin     source.Origin
	Interfaces []Interface
	Lists      []List
	// Policies are those that some interface uses.
	Policies []Policy
	Routes   []StaticRoute
	// Translations are tried in order on packets that go from an inside to an outside interface.
	Translations []Translation
	NATTimeouts  NATTimeouts
	// Lines holds the fate of each line of the file: Lines[0] is line 1.
	Lines []Fate
}

// Fate is what became of one input line.
type Fate uint8

// The fates. Blank lines and comments are irrelevant.
const (
	Irrelevant Fate = iota
	Translated
	Untranslated
)

// Interface is a place where a device meets a subnet.
type Interface struct {
	Name   string
	Origin source.Origin
	// Addresses has the primary address first, then the secondaries in ascending order.
	Addresses []Address
	Shutdown  bool
	// Loopback interfaces own addresses but carry no packets.
	Loopback bool
	// FilterIn, FilterOut and Policy name a List or a Policy of the device; empty means none.
	FilterIn, FilterOut string
	Policy              string
	NAT                 NATSide
	// ProxyARP answers ARP for addresses that the device routes out of another interface.
	ProxyARP bool
	// Unreachables sends ICMP unreachables about packets that came in here.
	Unreachables bool
}

// Up reports whether the interface takes part in IPv4 forwarding.
func (i *Interface) Up() bool { return !i.Shutdown && len(i.Addresses) > 0 }

// Address is an interface's own address with the length of its subnet; host bits are kept.
type Address struct {
	Prefix netip.Prefix
	Origin source.Origin
}

// NATSide is an interface's role in address translation.
type NATSide uint8

// The sides.
const (
	NoNAT NATSide = iota
	Inside
	Outside
)

// List is an ordered access list: the first entry that matches decides. Its last entry matches every packet.
type List struct {
	Name    string
	Origin  source.Origin
	Entries []Entry
}

// Entry is one rule of a List.
type Entry struct {
	Origin source.Origin
	// Remarks are the comments written above the entry.
	Remarks []string
	When    Formula
	Permit  bool
	Log     bool
	// Reflect, on a permit, adds the packet's mirror image to a reflexive list.
	Reflect *Reflect
}

// Reflect names a reflexive list and says how long an idle entry stays in it.
type Reflect struct {
	Name    string
	Timeout time.Duration
}

// Policy routes the packets that arrive on an interface. The first clause that matches decides;
// when none does, or its targets are all unusable, the routing table does.
type Policy struct {
	Name    string
	Origin  source.Origin
	Clauses []Clause
}

// Clause is one rule of a Policy.
type Clause struct {
	Origin source.Origin
	When   Formula
	// Targets are in order of preference; the first that is usable is taken.
	Targets []Target
}

// Target is a way out that a Clause asks for.
type Target struct {
	Origin source.Origin
	// Via has one of its fields set. A next hop must lie on a connected subnet.
	Via Via
	// Fallback targets yield to every route but the default one.
	Fallback bool
}

// Via is where a route or a policy sends a packet: to a next hop, out of an interface, both, or nowhere.
type Via struct {
	NextHop   netip.Addr
	Interface string
	Discard   bool
}

// StaticRoute is a configured route, before resolution.
type StaticRoute struct {
	Origin source.Origin
	Prefix netip.Prefix
	Via    Via
	// Distance ranks routes to one prefix, lowest first. Connected routes have 0.
	Distance uint8
}

// NeverInstalled is the Distance of a route that is never used.
const NeverInstalled = 255

// Route is a resolved route: either Via.Discard, or an interface with a next hop unless the destination
// is the neighbour itself.
type Route struct {
	Origin source.Origin
	Prefix netip.Prefix
	Via    Via
}

// Translation hides the sources that match behind one address, telling connections apart by port.
type Translation struct {
	Origin source.Origin
	When   Formula
	// Address is invalid when the rule has none to give; what matches is then dropped.
	Address netip.Addr
}

// NATTimeouts are the idle times after which a translation is forgotten.
type NATTimeouts struct {
	TCP, TCPOpening, TCPClosing, UDP, DNS, ICMP time.Duration
}
