// Package layout infers how devices are wired from the addresses of their interfaces.
package layout

import (
	"cmp"
	"fmt"
	"net/netip"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
)

const (
	// subnetSwitchBase lies below the id of every root and edge switch, and above that of every device.
	subnetSwitchBase topology.SwitchID = 1_000_000
	// maxPorts is the highest port number that Open vSwitch gives out.
	maxPorts = 0xfeff
	// uplink is the port by which a root switch and its edge switch reach each other.
	uplink topology.PortID = 1

	// Both blocks are locally administered and unicast.
	deviceMACs flow.MAC = 0x02 << 40
	hostMACs   flow.MAC = 0x06 << 40
)

// Infer gives the topology of the devices, whose names must differ. Their order does not matter.
//
// Each subnet is a tree (devices on a root switch, hosts on an edge switch, one link between the two) and
// devices do not bridge, so there is no layer-2 loop.
func Infer(devices []*model.Device) (*topology.Topology, source.Diagnostics) {
	devices = slices.SortedFunc(slices.Values(devices), func(a, b *model.Device) int {
		return cmp.Or(model.CompareNames(a.Name, b.Name), cmp.Compare(a.Origin.File, b.Origin.File))
	})
	b := builder{switchNames: namespace{}, subnetNames: namespace{}, plan: newAddressPlan(devices)}
	for _, d := range devices {
		b.addDevice(d)
	}
	warnOfDuplicates(devices, &b.diagnostics)
	for i, members := range broadcastDomains(b.attachments, &b.diagnostics) {
		b.addSubnet(i+1, members)
	}
	b.checkPortCounts(devices)
	return &b.topology, b.diagnostics.Sorted()
}

// attachment is an interface that is plugged into some subnet.
type attachment struct {
	device *model.Device
	iface  *model.Interface
	at     topology.Endpoint
}

func (a *attachment) String() string { return a.device.Name + ":" + a.iface.Name }

type builder struct {
	topology    topology.Topology
	diagnostics source.Diagnostics
	// attachments are in order of device name, then interface name.
	attachments []*attachment
	// switchNames holds the names of hosts too: a lab has one set of names for both.
	switchNames, subnetNames namespace
	plan                     *addressPlan
}

func (b *builder) addDevice(d *model.Device) {
	b.switchNames.reserve(d.Name)
	sw := topology.Switch{ID: topology.SwitchID(len(b.topology.Switches) + 1), Name: d.Name, Role: topology.Device}
	for i, iface := range portOrder(d) {
		port := topology.Port{ID: topology.PortID(i + 1), Name: iface.Name}
		port.MAC = deviceMACs | flow.MAC(sw.ID)<<16 | flow.MAC(port.ID)
		for _, address := range iface.Addresses {
			port.Addresses = append(port.Addresses, address.Prefix)
		}
		sw.Ports = append(sw.Ports, port)
		if iface.Up() {
			b.attachments = append(b.attachments, &attachment{d, iface, topology.Endpoint{Switch: sw.ID, Port: port.ID}})
		}
	}
	b.topology.Switches = append(b.topology.Switches, sw)
}

// portOrder puts the interfaces that are up first, so that unused ones do not shift their numbers.
func portOrder(d *model.Device) []*model.Interface {
	var up, down []*model.Interface
	for _, iface := range interfacesByName(d) {
		switch {
		case iface.Loopback:
		case iface.Up():
			up = append(up, iface)
		default:
			down = append(down, iface)
		}
	}
	return append(up, down...)
}

func interfacesByName(d *model.Device) []*model.Interface {
	interfaces := make([]*model.Interface, len(d.Interfaces))
	for i := range interfaces {
		interfaces[i] = &d.Interfaces[i]
	}
	slices.SortFunc(interfaces, func(a, b *model.Interface) int { return model.CompareNames(a.Name, b.Name) })
	return interfaces
}

func (b *builder) addSubnet(number int, members domain) {
	prefixes := members.prefixes()
	root := topology.Switch{
		ID:   subnetSwitchBase + topology.SwitchID(2*number-1),
		Name: b.switchNames.claim(fmt.Sprint("root", number)),
		Role: topology.Root,
	}
	edge := topology.Switch{ID: root.ID + 1, Name: b.switchNames.claim(fmt.Sprint("edge", number)), Role: topology.Edge}
	subnet := topology.Subnet{Name: b.subnetNames.claim(prefixes[0].String()), Prefixes: prefixes, Root: root.ID, Edge: edge.ID}

	t := &b.topology
	t.Links = append(t.Links, topology.Link{A: addPort(&root, subnet.Name), B: addPort(&edge, subnet.Name)})
	for _, member := range members {
		t.Switches[member.at.Switch-1].Ports[member.at.Port-1].Subnet = subnet.Name
		t.Links = append(t.Links, topology.Link{A: member.at, B: addPort(&root, subnet.Name)})
	}
	gateways := b.plan.gateways(members)
	for _, prefix := range prefixes {
		for _, address := range b.plan.takeHostAddresses(prefix) {
			t.Hosts = append(t.Hosts, topology.Host{
				Name:    b.switchNames.claim(fmt.Sprint("h", len(t.Hosts)+1)),
				MAC:     hostMACs | flow.MAC(flow.IPValue(address)),
				Address: netip.PrefixFrom(address, prefix.Bits()),
				Gateway: gateways[prefix],
				At:      addPort(&edge, subnet.Name),
			})
		}
	}
	t.Switches = append(t.Switches, root, edge)
	t.Subnets = append(t.Subnets, subnet)
}

// addPort gives a root or edge switch its next port.
func addPort(sw *topology.Switch, subnet string) topology.Endpoint {
	id := uplink + topology.PortID(len(sw.Ports))
	sw.Ports = append(sw.Ports, topology.Port{ID: id, Name: fmt.Sprint("p", id), Subnet: subnet})
	return topology.Endpoint{Switch: sw.ID, Port: id}
}

func (b *builder) checkPortCounts(devices []*model.Device) {
	for i, sw := range b.topology.Switches {
		if len(sw.Ports) <= maxPorts {
			continue
		}
		var pos source.Pos
		if sw.Role == topology.Device {
			pos = devices[i].Origin.Pos()
		}
		b.diagnostics.Errorf(pos, source.Limit, "%s needs %d ports, and a switch has at most %d", sw.Name, len(sw.Ports), maxPorts)
	}
}
