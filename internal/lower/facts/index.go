package facts

import (
	"encoding/binary"
	"math/bits"
	"math/rand/v2"
)

// index groups rows by their values in some columns. No bucket is empty.
type index struct {
	columns Columns
	// buckets is keyed by a hash of the values. A bucket whose hash is taken by other values goes into spill.
	buckets map[uint64][]*Row
	spill   map[string][]*Row
}

func newIndex(columns Columns) *index {
	return &index{columns: columns, buckets: map[uint64][]*Row{}}
}

// AppendKey appends bytes that are equal exactly when the values in the columns are.
func (c Columns) AppendKey(key []byte, values []uint64) []byte {
	for ; c != 0; c &= c - 1 {
		key = binary.AppendUvarint(key, values[bits.TrailingZeros32(uint32(c))])
	}
	return key
}

// seed keeps senders from choosing rows that collide. Nothing depends on the order of buckets.
var seed = rand.Uint64()

func (c Columns) hash(values []uint64) uint64 {
	h := seed
	for ; c != 0; c &= c - 1 {
		high, low := bits.Mul64(h^values[bits.TrailingZeros32(uint32(c))], 0x9e3779b97f4a7c15)
		h = high ^ low + seed
	}
	return h
}

func (c Columns) agree(a, b []uint64) bool {
	for ; c != 0; c &= c - 1 {
		if i := bits.TrailingZeros32(uint32(c)); a[i] != b[i] {
			return false
		}
	}
	return true
}

// locate gives the bucket for values, and whether it belongs in spill.
func (ix *index) locate(hash uint64, values []uint64) (bucket []*Row, spilt bool) {
	bucket = ix.buckets[hash]
	if len(bucket) > 0 && ix.columns.agree(bucket[0].Values, values) {
		return bucket, false
	}
	if len(ix.spill) > 0 {
		if rows := ix.spill[string(ix.columns.AppendKey(nil, values))]; rows != nil {
			return rows, true
		}
	}
	return nil, len(bucket) > 0
}

func (ix *index) find(values []uint64) []*Row {
	bucket, _ := ix.locate(ix.columns.hash(values), values)
	return bucket
}

func (ix *index) store(hash uint64, values []uint64, bucket []*Row, spilt bool) {
	switch {
	case !spilt && len(bucket) > 0:
		ix.buckets[hash] = bucket
	case !spilt:
		delete(ix.buckets, hash)
	case len(bucket) == 0:
		delete(ix.spill, string(ix.columns.AppendKey(nil, values)))
	default:
		if ix.spill == nil {
			ix.spill = map[string][]*Row{}
		}
		ix.spill[string(ix.columns.AppendKey(nil, values))] = bucket
	}
}

func (ix *index) add(row *Row) {
	hash := ix.columns.hash(row.Values)
	bucket, spilt := ix.locate(hash, row.Values)
	if row.places = append(row.places, int32(len(bucket))); bucket == nil {
		bucket = row.alone[:]
	} else {
		bucket = append(bucket, row)
	}
	ix.store(hash, row.Values, bucket, spilt)
}

// remove takes a row out of the index, which is number n of its table.
func (ix *index) remove(row *Row, n int) {
	hash := ix.columns.hash(row.Values)
	bucket, spilt := ix.locate(hash, row.Values)
	last := len(bucket) - 1
	if last > 0 {
		place := row.places[n]
		bucket[place], bucket[last].places[n] = bucket[last], place
		bucket[last] = nil
	}
	ix.store(hash, row.Values, bucket[:last], spilt)
}
