// Package topologyfile writes a topology as Protocol Buffers.
package topologyfile

import (
	"fmt"
	"net/netip"
	"regexp"

	"google.golang.org/protobuf/encoding/prototext"
	"google.golang.org/protobuf/proto"

	"github.com/exodus/exodus/internal/grammar/topologypb"
	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/topology"
)

const textHeader = `# proto-file: topology.proto
# proto-message: exodus.topology.Topology
#
# A readable copy of topology.pb, which is the file that exodus loads.

`

// fieldGap finds the spaces after a field's name, whose number prototext varies between builds on purpose.
var fieldGap = regexp.MustCompile(`(?m)^( *\w+:) +`)

// Encode gives the contents of topology.pb and topology.txtpb. Equal topologies give equal bytes.
func Encode(t *topology.Topology) (binary, text []byte, err error) {
	message, err := toMessage(t)
	if err == nil {
		binary, err = proto.MarshalOptions{Deterministic: true}.Marshal(message)
	}
	if err == nil {
		text, err = prototext.MarshalOptions{Multiline: true, Indent: "  "}.Marshal(message)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("cannot encode the topology: %w", err)
	}
	return binary, append([]byte(textHeader), fieldGap.ReplaceAll(text, []byte("$1 "))...), nil
}

var roles = map[topology.Role]topologypb.Role{
	topology.Device: topologypb.Role_ROLE_DEVICE,
	topology.Root:   topologypb.Role_ROLE_ROOT,
	topology.Edge:   topologypb.Role_ROLE_EDGE,
}

func toMessage(t *topology.Topology) (*topologypb.Topology, error) {
	message := &topologypb.Topology{Format: topologypb.Format, Complete: true}
	for _, sw := range t.Switches {
		role, ok := roles[sw.Role]
		if !ok {
			return nil, fmt.Errorf("switch %q has the unknown role %d", sw.Name, sw.Role)
		}
		ports := make([]*topologypb.Port, len(sw.Ports))
		for i, p := range sw.Ports {
			ports[i] = &topologypb.Port{Id: uint32(p.ID), Name: p.Name, Mac: macText(p.MAC), Addresses: prefixTexts(p.Addresses), Subnet: p.Subnet}
		}
		message.Switches = append(message.Switches, &topologypb.Switch{Id: uint64(sw.ID), Name: sw.Name, Role: role, Ports: ports})
	}
	for _, s := range t.Subnets {
		message.Subnets = append(message.Subnets, &topologypb.Subnet{
			Name: s.Name, Prefixes: prefixTexts(s.Prefixes), Root: uint64(s.Root), Edge: uint64(s.Edge),
		})
	}
	for _, link := range t.Links {
		message.Links = append(message.Links, &topologypb.Link{A: endpoint(link.A), B: endpoint(link.B)})
	}
	for _, h := range t.Hosts {
		message.Hosts = append(message.Hosts, &topologypb.Host{
			Name: h.Name, Mac: macText(h.MAC), Address: h.Address.String(), Gateway: h.Gateway.String(), At: endpoint(h.At),
		})
	}
	return message, nil
}

func endpoint(e topology.Endpoint) *topologypb.Endpoint {
	return &topologypb.Endpoint{SwitchId: uint64(e.Switch), PortId: uint32(e.Port)}
}

func macText(mac flow.MAC) string {
	if mac == 0 {
		return ""
	}
	return mac.String()
}

func prefixTexts(prefixes []netip.Prefix) []string {
	texts := make([]string, len(prefixes))
	for i, prefix := range prefixes {
		texts[i] = prefix.String()
	}
	return texts
}
