package tables

import (
	"cmp"
	"maps"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
)

// Several solutions may claim one flow. The one with the least variables is installed.

// seed keeps senders from choosing connections whose flows collide.
var seed = rand.Uint64()

func hashOf(key *flow.Key) uint64 {
	h := seed ^ uint64(key.Table)<<16 ^ uint64(key.Priority)
	for i, mask := range key.Match.Mask {
		if mask != 0 {
			high, low := bits.Mul64(h^key.Match.Value[i]^seed*uint64(i), 0x9e3779b97f4a7c15^mask<<1)
			h = high ^ low + mask
		}
	}
	return h
}

// installed gives the entry that has the flow with a key, or nil.
func (sw *switchFlows) installed(key *flow.Key) *Entry { return least(sw.claims[hashOf(key)], key) }

func least(chain *Entry, key *flow.Key) (best *Entry) {
	for e := chain; e != nil; e = e.next {
		if e.Key == *key && (best == nil || cmp.Or(slices.Compare(e.vars, best.vars), int(e.order-best.order)) <= 0) {
			best = e
		}
	}
	return best
}

func (sw *switchFlows) entries() []*Entry {
	entries := make([]*Entry, 0, len(sw.claims))
	for _, chain := range sw.claims {
		for e := chain; e != nil; e = e.next {
			if chain.next == nil || least(chain, &e.Key) == e {
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func (sw *switchFlows) changes() []flow.Change {
	var added, removed []flow.Change
	for _, key := range slices.SortedFunc(maps.Keys(sw.before), func(a, b flow.Key) int { return a.Compare(&b) }) {
		switch old, now := sw.before[key], sw.installed(&key); {
		case now != nil && (old == nil || !old.Equal(&now.Instructions)):
			added = append(added, flow.Change{Flow: now.Flow})
		case now == nil && old != nil:
			removed = append(removed, flow.Change{Flow: old.Flow, Remove: true})
		}
	}
	sw.before = map[flow.Key]*Entry{}
	return append(added, removed...)
}

func (sw *switchFlows) touch(key *flow.Key) {
	if sw.before == nil {
		return
	}
	if len(sw.before) == 0 {
		sw.changed = append(sw.changed, sw)
	}
	if _, touched := sw.before[*key]; !touched {
		sw.before[*key] = sw.installed(key)
	}
}

func (sw *switchFlows) claim(e *Entry) {
	sw.touch(&e.Key)
	hash := hashOf(&e.Key)
	if e.next = sw.claims[hash]; least(e.next, &e.Key) == nil {
		sw.count++
	}
	sw.claims[hash] = e
}

// release withdraws a claim, or else the one that the same rows made on the same flow.
func (sw *switchFlows) release(e *Entry) {
	sw.touch(&e.Key)
	hash := hashOf(&e.Key)
	chain := sw.claims[hash]
	for link := &chain; *link != nil; link = &(*link).next {
		if c := *link; c == e || e.rows != nil && c.Key == e.Key && slices.Equal(c.rows, e.rows) {
			if *link = c.next; least(chain, &e.Key) == nil {
				sw.count--
			}
			break
		}
	}
	if sw.claims[hash] = chain; chain == nil {
		delete(sw.claims, hash)
	}
}
