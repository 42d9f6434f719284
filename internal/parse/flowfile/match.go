package flowfile

import (
	"fmt"
	"net"
	"net/netip"
	"slices"
	"strings"

	"github.com/exodus/exodus/internal/ir/flow"
)

// field is what a name stands for. One that is spelt for one protocol can be set only in that.
type field struct {
	flow.Field
	protocol uint64
}

var fields = map[string]field{
	"in_port": {Field: flow.InPort}, "metadata": {Field: flow.Metadata},
	"dl_src": {Field: flow.EthSrc}, "eth_src": {Field: flow.EthSrc}, "dl_dst": {Field: flow.EthDst}, "eth_dst": {Field: flow.EthDst},
	"dl_type": {Field: flow.EthType}, "eth_type": {Field: flow.EthType}, "vlan_tci": {Field: flow.VLAN},
	"nw_proto": {Field: flow.IPProto}, "ip_proto": {Field: flow.IPProto}, "ip_dscp": {Field: flow.DSCP}, "nw_ttl": {Field: flow.TTL},
	"nw_src": {Field: flow.IPSrc}, "ip_src": {Field: flow.IPSrc}, "nw_dst": {Field: flow.IPDst}, "ip_dst": {Field: flow.IPDst},
	"tp_src": {Field: flow.SrcPort}, "tp_dst": {Field: flow.DstPort},
	"tcp_src": {flow.SrcPort, flow.ProtoTCP}, "tcp_dst": {flow.DstPort, flow.ProtoTCP},
	"udp_src": {flow.SrcPort, flow.ProtoUDP}, "udp_dst": {flow.DstPort, flow.ProtoUDP},
	"sctp_src": {flow.SrcPort, flow.ProtoSCTP}, "sctp_dst": {flow.DstPort, flow.ProtoSCTP},
	"tcp_flags": {Field: flow.TCPFlags}, "icmp_type": {Field: flow.ICMPType}, "icmp_code": {Field: flow.ICMPCode},
	"arp_op": {Field: flow.ARPOp}, "arp_spa": {Field: flow.ARPSenderIP}, "arp_tpa": {Field: flow.ARPTargetIP},
	"arp_sha": {Field: flow.ARPSenderMAC}, "arp_tha": {Field: flow.ARPTargetMAC},
	"ct_state": {Field: flow.CtState}, "ct_zone": {Field: flow.CtZone}, "ct_mark": {Field: flow.CtMark},
}

var protocols = map[string]uint64{"icmp": flow.ProtoICMP, "tcp": flow.ProtoTCP, "udp": flow.ProtoUDP, "sctp": flow.ProtoSCTP}

var fragments = map[string]flow.Match{
	"no":        flow.Match{}.With(flow.Fragment, 0),
	"yes":       flow.Match{}.With(flow.Fragment, 1),
	"first":     flow.Match{}.With(flow.Fragment, 1).With(flow.LaterFragment, 0),
	"later":     flow.Match{}.With(flow.LaterFragment, 1),
	"not_later": flow.Match{}.With(flow.LaterFragment, 0),
}

// test is a field that the match names, and where.
type test struct {
	field
	name  string
	start int
}

func (r *reader) readTest(name, text string) (t test, err error) {
	t = test{name: name, start: r.start}
	var m flow.Match
	switch f, isField := fields[name]; {
	case text == "" && protocols[name] != 0:
		m = m.With(flow.EthType, flow.EthTypeIP).With(flow.IPProto, protocols[name])
	case text == "" && name == "ip":
		m = m.With(flow.EthType, flow.EthTypeIP)
	case text == "" && name == "arp":
		m = m.With(flow.EthType, flow.EthTypeARP)
	case name == "nw_frag":
		if m, t.Field = fragments[text], flow.Fragment; m == (flow.Match{}) {
			return t, fmt.Errorf("expected no, yes, first, later or not_later, not %q", text)
		}
	case !isField:
		return t, fmt.Errorf("%q is not a field that exodus reads", name)
	default:
		value, mask, err := pattern(f.Field, text)
		if err != nil {
			return t, err
		}
		m, t.field = m.WithMasked(f.Field, value, mask), f
	}
	for i := range m.Mask {
		if both := m.Mask[i] & r.Match.Mask[i]; both != 0 && (text != "" || (m.Value[i]^r.Match.Value[i])&both != 0) || text != "" && r.Match.Mask.Get(t.Field) != 0 {
			return t, fmt.Errorf("%s tests what the flow has tested already", name)
		}
	}
	r.Match, _ = r.Match.Intersect(&m)
	return t, nil
}

// checkPrerequisites refuses a test that ovs-ofctl would silently leave out.
func (r *reader) checkPrerequisites(tests []test) error {
	for _, t := range tests {
		if !r.suits(t.field) {
			r.start = t.start
			return fmt.Errorf("%s needs the flow to name a protocol that has it, such as ip or tcp; without one a switch ignores it", t.name)
		}
	}
	return nil
}

func (r *reader) suits(f field) bool {
	return r.carries(f.Field) && (f.protocol == 0 || r.Match.Value.Get(flow.IPProto) == f.protocol)
}

func pattern(f flow.Field, text string) (value, mask uint64, err error) {
	if names := flagNames[f]; names != nil && text != "" && (text[0] == '+' || text[0] == '-') {
		return flags(names, text)
	}
	valueText, maskText, masked := strings.Cut(text, "/")
	if value, err = valueOf(f, valueText); err != nil {
		return 0, 0, err
	}
	switch {
	case !masked && (f == flow.VLAN || f == flow.TCPFlags):
		return 0, 0, fmt.Errorf("give %q a mask: without one it also tests bits that exodus does not model", text)
	case !masked:
		return value, f.Span().Max(), nil
	case f.Matching() != flow.Maskable:
		return 0, 0, fmt.Errorf("this field takes no mask, but has %q", maskText)
	case f.Span().Bits == 32 && f != flow.CtMark && !strings.Contains(maskText, "."):
		length, err := number(maskText, 32)
		return value, flow.PrefixMask(int(length)), err
	}
	mask, err = valueOf(f, maskText)
	return value, mask, err
}

func valueOf(f flow.Field, text string) (uint64, error) {
	switch bits := f.Span().Bits; {
	case bits == 32 && f != flow.CtMark:
		if address, err := netip.ParseAddr(text); err == nil && address.Is4() {
			return flow.IPValue(address), nil
		}
		return 0, fmt.Errorf("expected an IPv4 address, not %q", text)
	case bits == 48:
		if mac, err := net.ParseMAC(text); err == nil && len(mac) == 6 && strings.Contains(text, ":") {
			return uint64(flow.MACOf(mac)), nil
		}
		return 0, fmt.Errorf("expected a MAC address, not %q", text)
	}
	return number(text, f.Span().Max())
}

// flagNames start at the lowest bit.
var flagNames = map[flow.Field][]string{
	flow.TCPFlags: {"fin", "syn", "rst", "psh", "ack", "urg", "ece", "cwr"},
	flow.CtState:  {"new", "est", "rel", "rpl", "inv", "trk", "snat", "dnat"},
}

// flags reads a text that starts with a sign.
func flags(names []string, text string) (value, mask uint64, err error) {
	for rest := text; rest != ""; {
		end := 1 + strings.IndexAny(rest[1:]+"+", "+-")
		bit := slices.Index(names, rest[1:end])
		if bit < 0 || mask>>bit&1 != 0 {
			return 0, 0, fmt.Errorf("expected flags like +%s-%s, each once, not %q", names[1], names[4], text)
		}
		if mask |= 1 << bit; rest[0] == '+' {
			value |= 1 << bit
		}
		rest = rest[end:]
	}
	return value, mask, nil
}
