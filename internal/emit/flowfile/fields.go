package flowfile

import "github.com/exodus/exodus/internal/ir/flow"

// notation is how a field's values are written.
type notation uint8

const (
	decimal notation = iota
	hex
	// hex16 has four digits, as EtherTypes and VLAN tags are usually shown.
	hex16
	ipv4
	ethernet
)

// spellings has every field but the two fragment bits, which ovs-ofctl knows as one.
var spellings = [flow.FieldCount]struct {
	name     string
	notation notation
}{
	flow.InPort:       {"in_port", decimal},
	flow.Metadata:     {"metadata", hex},
	flow.EthSrc:       {"dl_src", ethernet},
	flow.EthDst:       {"dl_dst", ethernet},
	flow.EthType:      {"dl_type", hex16},
	flow.VLAN:         {"vlan_tci", hex16},
	flow.IPProto:      {"nw_proto", decimal},
	flow.IPSrc:        {"nw_src", ipv4},
	flow.IPDst:        {"nw_dst", ipv4},
	flow.DSCP:         {"ip_dscp", decimal},
	flow.TTL:          {"nw_ttl", decimal},
	flow.SrcPort:      {"tp_src", decimal},
	flow.DstPort:      {"tp_dst", decimal},
	flow.TCPFlags:     {"tcp_flags", hex},
	flow.ICMPType:     {"icmp_type", decimal},
	flow.ICMPCode:     {"icmp_code", decimal},
	flow.ICMPID:       {"icmp_id", decimal},
	flow.ARPOp:        {"arp_op", decimal},
	flow.ARPSenderIP:  {"arp_spa", ipv4},
	flow.ARPTargetIP:  {"arp_tpa", ipv4},
	flow.ARPSenderMAC: {"arp_sha", ethernet},
	flow.ARPTargetMAC: {"arp_tha", ethernet},
	flow.CtZone:       {"ct_zone", decimal},
	flow.CtMark:       {"ct_mark", hex},
}

const hexDigits = "0123456789abcdef"

func (n notation) append(b []byte, value uint64) []byte {
	switch n {
	case hex:
		return appendHex(b, value)
	case hex16:
		return append(b, '0', 'x', hexDigits[value>>12&15], hexDigits[value>>8&15], hexDigits[value>>4&15], hexDigits[value&15])
	case ipv4:
		return flow.IPOf(value).AppendTo(b)
	case ethernet:
		for shift := 40; shift >= 0; shift -= 8 {
			b = append(b, hexDigits[value>>(shift+4)&15], hexDigits[value>>shift&15], ':')
		}
		return b[:len(b)-1]
	default:
		return appendDecimal(b, value)
	}
}
