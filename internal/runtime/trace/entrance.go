package trace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/rules"
)

// entrance finds the interface at which a packet arrives.
func (s *Session) entrance(r *Request) (attachment, error) {
	if r.At == "" {
		return s.infer(flow.IPValue(r.Src), flow.IPValue(r.Dst))
	}
	devices := s.topology.Devices()
	var names []string
	var device *topology.Switch
	for i, d := range devices {
		// A name may itself hold a colon, as Serial0/0:1 does.
		if strings.HasPrefix(r.At, d.Name+":") && (device == nil || len(d.Name) > len(device.Name)) {
			device = &devices[i]
		}
		names = append(names, d.Name)
	}
	if device == nil {
		return attachment{}, fmt.Errorf("%q is not DEVICE:INTERFACE; the devices are %s", r.At, brief(names))
	}
	name := r.At[len(device.Name)+1:]
	if port := device.PortNamed(name); port != nil {
		return attachment{device, port}, nil
	}
	names = nil
	for i, port := range device.Ports {
		if strings.EqualFold(port.Name, name) {
			return attachment{device, &device.Ports[i]}, nil
		}
		names = append(names, port.Name)
	}
	return attachment{}, fmt.Errorf("%s has no interface %q; it has %s", device.Name, name, brief(names))
}

func brief(names []string) string {
	const most = 20
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

// infer picks an interface on the source's subnet, or else one by which its device routes to the source
// and out of the compiled network. Of several it prefers one whose device would not send the packet back.
func (s *Session) infer(src, dst uint64) (attachment, error) {
	var direct, edges []attachment
	for _, d := range s.topology.Devices() {
		back, nextHop := s.routeOf(d.ID, src)
		for _, port := range d.Ports {
			switch a := s.ports[topology.Endpoint{Switch: d.ID, Port: port.ID}]; {
			case a.Linked() && a.holds(src):
				direct = append(direct, a)
			case port.ID == back && !s.owned(a.Subnet, nextHop):
				edges = append(edges, a)
			}
		}
	}
	if len(direct) == 0 {
		direct = edges
	}
	if len(direct) == 0 {
		return attachment{}, fmt.Errorf("no interface leads to %s; say where the packet arrives, as DEVICE:INTERFACE", flow.IPOf(src))
	}
	onward := slices.IndexFunc(direct, func(a attachment) bool {
		port, _ := s.routeOf(a.device.ID, dst)
		return port != 0 && port != a.ID
	})
	return direct[max(onward, 0)], nil
}

func (s *Session) owned(subnet string, address uint64) bool {
	for _, a := range s.subnets[subnet] {
		for _, own := range a.Addresses {
			if own.Addr() == flow.IPOf(address) {
				return true
			}
		}
	}
	return false
}

// routeOf reads the library's route table, where the program has it. Port 0 means that there is no way.
func (s *Session) routeOf(device topology.SwitchID, address uint64) (port topology.PortID, nextHop uint64) {
	t := s.Engine.Program.Table("route")
	if t == nil || len(t.Columns) < 4 || t.Key != 2 || t.Columns[1].Type != rules.Prefix {
		return 0, 0
	}
	for length := 32; length >= 0; length-- {
		if row := s.Engine.State.WithKey(t, []uint64{uint64(device), rules.PrefixValue(address, length)}); row != nil {
			return topology.PortID(row.Values[2]), row.Values[3]
		}
	}
	return 0, 0
}
