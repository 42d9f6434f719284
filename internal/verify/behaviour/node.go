package behaviour

import (
	"cmp"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/verify/bdd"
	"github.com/exodus/exodus/internal/verify/packets"
)

// Node is a decision or an outcome. It covers every input, whether or not that can reach it, so nodes can be shared.
type Node struct {
	outcome *Outcome
	// next has a node for each label of choice, in ascending order.
	choice bdd.Map
	next   []*Node
	why    Why
}

// Step is a decision with the line that made it.
type Step struct {
	Action string
	// Origin is a line of a configuration, or else of a program. Rule is a line of a program or of a flow file.
	Origin, Rule source.Origin
}

// Why names a decision. The zero Step is one that needs no mention.
type Why func(label bdd.Label, input *flow.Header) Step

// nodeCost is a Node and what is kept to find it again, counted in the nodes of diagrams.
const nodeCost = 16

// End is the outcome of a packet that is not forwarded.
func (t *Transit) End(fate Fate, reason string) *Node {
	return &Node{outcome: &Outcome{Fate: fate, Reason: reason, Opens: t.Opens}}
}

// Leave is the outcome of a packet that is sent on.
func (t *Transit) Leave(exits ...Exit) *Node {
	if len(exits) == 0 {
		return t.End(Dropped, "it is sent to no port")
	}
	for i := range exits {
		exits[i].Packet.Clear(flow.Metadata, flow.InPort)
	}
	slices.SortStableFunc(exits, func(a, b Exit) int { return cmp.Compare(a.Port, b.Port) })
	return &Node{outcome: &Outcome{Fate: Forwarded, Exits: exits, Opens: t.Opens, State: t.State}}
}

// Choose decides by the labels of a diagram. why may be nil.
func Choose(s *packets.Space, choice bdd.Map, next func(bdd.Label) *Node, why Why) *Node {
	labels := s.Labels(choice)
	if !s.Spend(nodeCost + len(labels)/4) {
		return &Node{outcome: &Outcome{Fate: Unknown, Reason: s.Err().Error()}}
	}
	if len(labels) == 1 && why == nil {
		return next(labels[0])
	}
	n := &Node{choice: choice, next: make([]*Node, len(labels)), why: why}
	for i, label := range labels {
		n.next[i] = next(label)
	}
	return n
}

// If decides by a set.
func If(s *packets.Space, set packets.Set, then, otherwise func() *Node) *Node {
	return Choose(s, bdd.Map(set), func(label bdd.Label) *Node {
		if label != 0 {
			return then()
		}
		return otherwise()
	}, nil)
}

// Noted puts a step before a node.
func Noted(step Step, next *Node) *Node {
	return &Node{next: []*Node{next}, why: func(bdd.Label, *flow.Header) Step { return step }}
}

// Explain follows one input, and gives its outcome with the responsible lines.
func (n *Node) Explain(s *packets.Space, input *flow.Header) (*Outcome, []Step) {
	var steps []Step
	for n.outcome == nil {
		label := s.At(n.choice, input)
		if n.why != nil {
			if step := n.why(label, input); step != (Step{}) {
				steps = append(steps, step)
			}
		}
		i, _ := slices.BinarySearch(s.Labels(n.choice), label)
		n = n.next[min(i, len(n.next)-1)]
	}
	return n.outcome, steps
}

// EachPort decides by the port that a packet came in by.
func EachPort(s *packets.Space, sw *topology.Switch, t *Transit, next func(topology.PortID) *Node) *Node {
	layers := make([]bdd.Map, len(sw.Ports))
	for i, port := range sw.Ports {
		layers[i] = s.If(s.Equal(t.Packet.Get(flow.InPort), packets.Const(uint64(port.ID))), bdd.Leaf(bdd.Label(port.ID)), 0)
	}
	return Choose(s, s.First(layers...), func(port bdd.Label) *Node {
		if port == 0 {
			return t.End(Dropped, "the switch has no such port")
		}
		return next(topology.PortID(port))
	}, nil)
}
