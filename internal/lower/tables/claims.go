package tables

import (
	"cmp"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/slots"
)

// Several solutions may claim one flow. The one with the least variables is installed, and of equals the oldest.

// Hash tells keys apart, within one process.
func Hash(key *flow.Key) uint64 {
	h := slots.Mix(slots.Seed, uint64(key.Conjunction)<<32|uint64(key.Table)<<16|uint64(key.Priority))
	for i, mask := range &key.Match.Mask {
		if mask != 0 {
			h = slots.Mix(slots.Mix(h+uint64(i), mask), key.Match.Value[i])
		}
	}
	return h
}

func beats(older, newer *Entry) bool {
	return newer == nil || cmp.Or(slices.Compare(older.vars, newer.vars), int(older.order-newer.order)) <= 0
}

// installed gives the entry that has the flow with a key, or nil.
func (sw *switchFlows) installed(hash uint64, key *flow.Key) *Entry {
	best := least(sw.claims[hash], key)
	if c := sw.packed.seek(hash); c.Found {
		if e := sw.packed.Items[c.Number()].entry(); e.Key == *key && beats(e, best) {
			return e
		}
	}
	return best
}

// least searches a chain, which has the newest first.
func least(chain *Entry, key *flow.Key) (best *Entry) {
	for e := chain; e != nil; e = e.next {
		if e.Key == *key && beats(e, best) {
			best = e
		}
	}
	return best
}

// chained gives the installed entry of each key whose hash has a chain.
func (sw *switchFlows) chained() []*Entry {
	entries := make([]*Entry, 0, len(sw.claims))
	for hash, chain := range sw.claims {
		first := len(entries)
		note := func(key *flow.Key) {
			if !slices.ContainsFunc(entries[first:], func(e *Entry) bool { return e.Key == *key }) {
				entries = append(entries, sw.installed(hash, key))
			}
		}
		c := sw.packed.seek(hash)
		if chain.next == nil && !c.Found {
			entries = append(entries, chain)
			continue
		}
		for e := chain; e != nil; e = e.next {
			note(&e.Key)
		}
		if c.Found {
			note(&sw.packed.Items[c.Number()].entry().Key)
		}
	}
	return entries
}

func (sw *switchFlows) claim(e *Entry) {
	hash := Hash(&e.Key)
	old := sw.installed(hash, &e.Key)
	if e.next, sw.claims[hash] = sw.claims[hash], e; old == nil || !beats(old, e) {
		sw.replace(hash, old, e)
	}
}

// release withdraws a claim, or else the one that the same rows made on the same flow.
func (sw *switchFlows) release(e *Entry) {
	hash := Hash(&e.Key)
	old, chain := sw.installed(hash, &e.Key), sw.claims[hash]
	for link := &chain; *link != nil; link = &(*link).next {
		if c := *link; c == e || e.rows != nil && c.Key == e.Key && slices.Equal(c.rows, e.rows) {
			*link = c.next
			if sw.claims[hash] = chain; chain == nil {
				delete(sw.claims, hash)
			}
			if c == old {
				sw.replace(hash, old, sw.installed(hash, &e.Key))
			}
			return
		}
	}
}
