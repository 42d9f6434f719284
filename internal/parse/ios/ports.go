package ios

import (
	"math"
	"slices"

	grammar "github.com/exodus/exodus/internal/grammar/ios"
	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/model"
)

// portTest reads eq, neq, lt, gt or range. It is nil when there is no test, or none that is translated.
func (r *reader) portTest(d *draft, field flow.Field, c grammar.IPortsContext) model.Formula {
	switch {
	case c == nil:
		return nil
	case c.PORTGROUP() != nil:
		d.lose(c.GetStart())
		return nil
	case d.protocol == protocols["sctp"]:
		d.lost = append(d.lost, "a test of SCTP ports")
		return nil
	case d.protocol != flow.ProtoTCP && d.protocol != flow.ProtoUDP:
		r.fail(c.GetStart(), conflict, `found %q, which tests a port; expected it only with protocol "tcp" or "udp"`, c.GetStart().GetText())
		return nil
	}
	var ports []uint16
	for _, port := range c.AllPort() {
		ports = append(ports, r.port(d.protocol, port))
	}
	switch c.GetOperator().GetTokenType() {
	case grammar.IOSParserEQ:
		return anyOf(runsOf(field, ports)...)
	case grammar.IOSParserNEQ:
		tests := runsOf(field, ports)
		for i, test := range tests {
			tests[i] = model.Not{Formula: test}
		}
		return allOf(tests...)
	case grammar.IOSParserLT:
		return portRange(field, 0, int(ports[0])-1)
	case grammar.IOSParserGT:
		return portRange(field, int(ports[0])+1, math.MaxUint16)
	}
	if ports[0] > ports[1] && !r.failed {
		r.fail(c.Port(0).GetStart(), invalidValue, "found the range %d to %d, expected the lower port first", ports[0], ports[1])
	}
	return portRange(field, int(ports[0]), int(ports[1]))
}

func (r *reader) port(protocol uint16, c grammar.IPortContext) uint16 {
	t := c.GetStart()
	if protocol == flow.ProtoUDP {
		return r.namedNumber(t, "a UDP port", math.MaxUint16, udpPorts, qualifierKeywords...)
	}
	if n, ok := colloquialTCPPorts[keyword(t)]; ok {
		r.warn(r.line, nonstandard, "IOS has no port named %q; it is read as %d", keyword(t), n)
		return n
	}
	return r.namedNumber(t, "a TCP port", math.MaxUint16, tcpPorts, qualifierKeywords...)
}

func portRange(field flow.Field, low, high int) model.Formula {
	if low > high {
		return model.Truth(false)
	}
	return model.Between{Field: field, Low: uint16(low), High: uint16(high)}
}

// runsOf gives the fewest ranges that hold the ports, in ascending order.
func runsOf(field flow.Field, ports []uint16) (runs []model.Formula) {
	slices.Sort(ports)
	run := model.Equals(field, ports[0])
	for _, port := range ports[1:] {
		if port-run.High > 1 {
			runs = append(runs, run)
			run.Low = port
		}
		run.High = port
	}
	return append(runs, run)
}
