// Package trace sends packets through the devices' flow tables, and says what became of them and why.
// Each subnet is an ideal wire on which every neighbour answers ARP.
package trace

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/runtime/engine"
	"github.com/exodus/exodus/internal/runtime/network"
)

// Session traces packets one after another. State lasts from one to the next.
type Session struct {
	*network.Network
	topology *topology.Topology
	ports    map[topology.Endpoint]attachment
	subnets  map[string][]attachment
	clock    time.Duration

	// unanswered holds the ARP requests that no device has answered.
	unanswered []engine.Send
}

// attachment is an interface of a device.
type attachment struct {
	device *topology.Switch
	*topology.Port
}

func (a attachment) endpoint() topology.Endpoint {
	return topology.Endpoint{Switch: a.device.ID, Port: a.ID}
}

func (a attachment) String() string { return a.device.Name + ":" + a.Name }

// New starts the program on the devices of a topology.
func New(program *rules.Program, topo *topology.Topology) *Session {
	devices := topo.Devices()
	s := &Session{
		Network: network.New(program, devices), topology: topo,
		ports: map[topology.Endpoint]attachment{}, subnets: map[string][]attachment{},
	}
	for i := range devices {
		for j := range devices[i].Ports {
			a := attachment{&devices[i], &devices[i].Ports[j]}
			if s.ports[a.endpoint()] = a; a.Linked() {
				s.subnets[a.Subnet] = append(s.subnets[a.Subnet], a)
			}
		}
	}
	s.Wire = s.carry
	return s
}

// Trace sends one packet. An error means that the request is faulty, and that nothing has changed.
func (s *Session) Trace(r *Request) (Result, error) {
	h, err := r.header(0)
	if err != nil {
		return Result{}, err
	}
	at, err := s.entrance(r)
	if err != nil {
		return Result{}, err
	}
	if r.DstMAC == "" {
		h.Set(flow.EthDst, uint64(at.MAC))
	}
	if r.Time != nil {
		if err := s.setClock(*r.Time); err != nil {
			return Result{}, err
		}
	}
	j := &journey{}
	s.enter(at, engine.Packet{Header: h, Tracer: &trail{journey: j}})
	if err := s.settle(); errors.Is(err, network.ErrLoop) {
		j.looped = true
	}
	return s.result(j, &h), nil
}

func (s *Session) setClock(seconds float64) error {
	// Times are compared as durations, since converting one back to seconds may round it up.
	to := time.Duration(math.Round(seconds * float64(time.Second)))
	if seconds < 0 || seconds > math.MaxInt32 || to < s.clock {
		return fmt.Errorf(`"time" is %g, but the clock is at %.15g; it only goes forward, up to %d`, seconds, s.clock.Seconds(), math.MaxInt32)
	}
	s.clock = to
	return s.Advance(s.clock)
}

// settle lets the packets run, and stands in for the hosts that the devices ask for.
func (s *Session) settle() error {
	const maxRounds = 1000
	defer func() { s.unanswered = nil }()
	for range maxRounds {
		if err := s.Settle(); err != nil || len(s.unanswered) == 0 {
			return err
		}
		for _, request := range s.unanswered {
			s.Arrive(request.From, engine.Packet{Header: hostAnswer(&request.Header)})
		}
		s.unanswered = nil
	}
	return network.ErrLoop
}

// hostMACs is the base of the addresses of hosts, which end in the host's IP address.
const hostMACs = 0x02ed_0000_0000

func hostAnswer(request *flow.Header) (reply flow.Header) {
	mac := hostMACs | request.Get(flow.ARPTargetIP)
	for f, value := range map[flow.Field]uint64{
		flow.EthType: flow.EthTypeARP, flow.ARPOp: flow.ARPReply,
		flow.EthSrc: mac, flow.ARPSenderMAC: mac, flow.ARPSenderIP: request.Get(flow.ARPTargetIP),
		flow.EthDst: request.Get(flow.ARPSenderMAC), flow.ARPTargetMAC: request.Get(flow.ARPSenderMAC),
		flow.ARPTargetIP: request.Get(flow.ARPSenderIP),
	} {
		reply.Set(f, value)
	}
	return reply
}

func (s *Session) enter(at attachment, p engine.Packet) {
	if t, ok := p.Tracer.(*trail); ok {
		p.Tracer = t.extend(trail{in: &at, header: p.Header})
	}
	s.Arrive(at.endpoint(), p)
}

// carry takes a frame across the subnet of the port that it leaves.
func (s *Session) carry(from topology.Endpoint, p engine.Packet) {
	out, exists := s.ports[from]
	if !exists || !out.Linked() {
		return
	}
	h := &p.Header
	t, traced := p.Tracer.(*trail)
	if traced {
		t = t.extend(trail{out: &out, header: *h})
		p.Tracer = t
	} else {
		s.noteARP(out, p)
	}
	// A device that bridges leaves the frame addressed to itself, and its neighbours may take it further.
	bridged := traced && t.bridged() && !out.holds(h.Get(flow.IPDst))
	for _, other := range s.subnets[out.Subnet] {
		mac := flow.MAC(h.Get(flow.EthDst))
		if other != out && (mac == other.MAC || mac == flow.Broadcast || bridged) {
			s.enter(other, p)
		}
	}
}

func (s *Session) noteARP(out attachment, p engine.Packet) {
	h := &p.Header
	switch h.Get(flow.ARPOp) {
	case flow.ARPRequest:
		s.unanswered = append(s.unanswered, engine.Send{From: out.endpoint(), Packet: p})
	case flow.ARPReply:
		s.unanswered = slices.DeleteFunc(s.unanswered, func(request engine.Send) bool {
			return request.Header.Get(flow.ARPSenderMAC) == h.Get(flow.ARPTargetMAC) &&
				request.Header.Get(flow.ARPTargetIP) == h.Get(flow.ARPSenderIP)
		})
	}
}

// holds reports whether an address lies in one of an interface's subnets.
func (a attachment) holds(address uint64) bool {
	for _, prefix := range a.Addresses {
		if prefix.Contains(flow.IPOf(address)) {
			return true
		}
	}
	return false
}
