package frames

import (
	"encoding/binary"
	"errors"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"

	"github.com/exodus/exodus/internal/ir/flow"
)

// The builders give a frame its shape and right checksums. patch then fills in the fields.

// maxError bounds the IP packet of an ICMP error (RFC 1812, 4.3.2.3).
const maxError = 576

// ErrNoAnswer says that the packet to be answered is of a kind that must get none.
var ErrNoAnswer = errors.New("the packet is malformed or is itself a reset, so it is not answered")

func serialize(h *flow.Header, payload ...gopacket.SerializableLayer) ([]byte, error) {
	zero := flow.MAC(0).Bytes()
	ethernet := &layers.Ethernet{SrcMAC: zero, DstMAC: zero, EthernetType: layers.EthernetType(h.Get(flow.EthType))}
	buffer := gopacket.NewSerializeBuffer()
	err := gopacket.SerializeLayers(buffer, gopacket.SerializeOptions{FixLengths: true, ComputeChecksums: true},
		append([]gopacket.SerializableLayer{ethernet}, payload...)...)
	return buffer.Bytes(), err
}

func ipLayer(h *flow.Header) *layers.IPv4 {
	ip := &layers.IPv4{
		Version: 4, Protocol: layers.IPProtocol(h.Get(flow.IPProto)), FragOffset: uint16(h.Get(flow.FragmentOffset)),
		SrcIP: flow.IPOf(h.Get(flow.IPSrc)).AsSlice(), DstIP: flow.IPOf(h.Get(flow.IPDst)).AsSlice(),
	}
	if h.Get(flow.LaterFragment) == 1 {
		ip.FragOffset = max(ip.FragOffset, 1)
	} else if h.Get(flow.Fragment) == 1 {
		ip.Flags = layers.IPv4MoreFragments
	}
	return ip
}

// build makes the least frame that has the header.
func build(h *flow.Header) ([]byte, error) {
	switch {
	case h.Has(flow.ARPOp):
		mac, ip := make([]byte, 6), make([]byte, 4)
		return serialize(h, &layers.ARP{
			AddrType: layers.LinkTypeEthernet, Protocol: layers.EthernetTypeIPv4,
			SourceHwAddress: mac, SourceProtAddress: ip, DstHwAddress: mac, DstProtAddress: ip,
		})
	case h.Has(flow.TCPFlags):
		return buildTCP(h, &layers.TCP{})
	case h.Has(flow.SrcPort) && h.Get(flow.IPProto) == flow.ProtoSCTP:
		return serialize(h, ipLayer(h), &layers.SCTP{})
	case h.Has(flow.SrcPort):
		ip, udp := ipLayer(h), &layers.UDP{}
		if err := udp.SetNetworkLayerForChecksum(ip); err != nil {
			return nil, err
		}
		return serialize(h, ip, udp)
	case h.Has(flow.ICMPType) && flow.IsICMPError(h.Get(flow.ICMPType)):
		return buildError(h, &layout{})
	case h.Has(flow.ICMPType):
		return buildICMP(h, nil)
	case h.Has(flow.IPSrc):
		return serialize(h, ipLayer(h))
	default:
		return serialize(h)
	}
}

func buildTCP(h *flow.Header, tcp *layers.TCP) ([]byte, error) {
	ip := ipLayer(h)
	if err := tcp.SetNetworkLayerForChecksum(ip); err != nil {
		return nil, err
	}
	return serialize(h, ip, tcp)
}

func buildICMP(h *flow.Header, payload []byte) ([]byte, error) {
	kind := layers.CreateICMPv4TypeCode(uint8(h.Get(flow.ICMPType)), uint8(h.Get(flow.ICMPCode)))
	return serialize(h, ipLayer(h), &layers.ICMPv4{TypeCode: kind}, gopacket.Payload(payload))
}

// buildError quotes as much of a packet as fits. Given none, it makes one up from the quoted fields.
func buildError(h *flow.Header, about *layout) ([]byte, error) {
	if about.frame == nil {
		var quoted flow.Header
		quoted.Set(flow.EthType, flow.EthTypeIP)
		quoted.Set(flow.IPProto, h.Get(flow.QuotedProto))
		quoted.Set(flow.ICMPType, flow.ICMPEchoRequest)
		frame, err := build(&quoted)
		if err != nil {
			return nil, err
		}
		about.walk(frame)
	}
	if about.ip == 0 {
		return nil, ErrNoAnswer
	}
	return buildICMP(h, about.frame[about.ip:min(about.end, about.ip+maxError-ipLength-icmpLength)])
}

// buildReset answers a segment as a closed port does (RFC 793, 3.4), and puts the flags that it chose in h.
func buildReset(h *flow.Header, about *layout) ([]byte, error) {
	if about.transport == 0 || about.fixed.Get(flow.IPProto) != flow.ProtoTCP {
		return nil, ErrNoAnswer
	}
	segment := about.frame[about.transport:about.end]
	var tcp layers.TCP
	switch flags := segment[13]; {
	case flags&flow.FlagRST != 0:
		return nil, ErrNoAnswer
	case flags&flow.FlagACK != 0:
		tcp.Seq = binary.BigEndian.Uint32(segment[8:])
		h.Set(flow.TCPFlags, flow.FlagRST)
	default:
		tcp.Ack = binary.BigEndian.Uint32(segment[4:]) + uint32(len(segment)-int(segment[12]>>4)*4)
		for _, counted := range []byte{flow.FlagSYN, flow.FlagFIN} {
			if flags&counted != 0 {
				tcp.Ack++
			}
		}
		h.Set(flow.TCPFlags, flow.FlagRST|flow.FlagACK)
	}
	return buildTCP(h, &tcp)
}
