package controller

import (
	"log/slog"
	"time"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/runtime/engine"
	"github.com/exodus/exodus/internal/runtime/frames"
	"github.com/exodus/exodus/internal/runtime/openflow"
)

const (
	// noisyFor is how long a sender that asked too often stays on flow.NoisyMeter.
	noisyFor   = 10 * time.Second
	maxSenders = 1 << 16
)

func (c *Controller) packetIn(n *node, m *openflow.PacketIn) {
	// Flows of another program may have let the packet past a list, and meant something else by its metadata.
	if n.phase != reconciled || m.Stray {
		c.metrics.ignored.Inc()
		return
	}
	p := engine.Packet{Header: frames.Decode(m.Frame), Frame: m.Frame}
	p.Header.Set(flow.InPort, uint64(m.InPort))
	p.Header.Set(flow.Metadata, m.Metadata)
	isCopy := m.Cookie&flow.CopyCookie != 0
	if isCopy {
		c.metrics.copies.Inc()
	} else {
		c.metrics.asks.Inc()
		c.countAsk(n, &p.Header)
	}
	c.engine.PacketIn(n.ID, m.Table, isCopy, p)
}

// senders counts the packets that each sender has brought to the controller in the second from since.
type senders struct {
	since time.Time
	asks  map[origin]int
}

type origin struct {
	sw           topology.SwitchID
	mac, address uint64
}

func (c *Controller) countAsk(n *node, h *flow.Header) {
	s := &c.senders
	if now := c.engine.Now(); now.Sub(s.since) >= time.Second || len(s.asks) >= maxSenders {
		s.since, s.asks = now, map[origin]int{}
	}
	from := origin{n.ID, h.Get(flow.EthSrc), h.Get(flow.IPSrc)}
	if s.asks[from]++; c.options.AskLimit == 0 || s.asks[from] != c.options.AskLimit+1 {
		return
	}
	c.engine.MarkNoisy(n.ID, h, noisyFor)
	c.metrics.throttled.Inc()
	mac, address := flow.MAC(from.mac).String(), flow.IPOf(from.address).String()
	c.complain(n.Name+mac+address, "sender throttled", slog.String("switch", n.Name),
		slog.String("mac", mac), slog.String("address", address), slog.Int("limit", c.options.AskLimit))
}
