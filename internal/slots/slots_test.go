package slots

import (
	"math/rand/v2"
	"testing"
)

func TestATableHoldsWhatWasAddedAndNotRemoved(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	// Few hashes, around the end of the table, make long runs that wrap.
	hashOf := func(number uint32) uint64 { return uint64(number%24 - 12) }
	var table Table
	held := map[uint32]bool{}
	for step := range 20000 {
		number := random.Uint32N(uint32(min(4+step/50, 200)))
		c := table.Seek(hashOf(number))
		for c.Found && c.Number() != number {
			c.Next()
		}
		if c.Found != held[number] || table.Len() != len(held) {
			t.Fatalf("step %d: %d found: %v, among %d; want %v, %d", step, number, c.Found, table.Len(), held[number], len(held))
		}
		if c.Found {
			c.Remove()
			delete(held, number)
		} else {
			table.Add(hashOf(number), number)
			held[number] = true
		}
	}
}
