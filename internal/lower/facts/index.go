package facts

import "encoding/binary"

// index groups rows by their values in some columns. No bucket is empty.
type index struct {
	columns Columns
	buckets map[string][]*Row
}

func newIndex(columns Columns) *index { return &index{columns: columns, buckets: map[string][]*Row{}} }

// keySpace is room on the stack for most keys.
type keySpace [64]byte

// AppendKey appends bytes that are equal exactly when the values in the columns are.
func (c Columns) AppendKey(key []byte, values []uint64) []byte {
	for i := 0; c>>i != 0; i++ {
		if c>>i&1 != 0 {
			key = binary.AppendUvarint(key, values[i])
		}
	}
	return key
}

func (ix *index) find(values []uint64) []*Row {
	var space keySpace
	return ix.buckets[string(ix.columns.AppendKey(space[:0], values))]
}

func (ix *index) add(row *Row) {
	var space keySpace
	key := string(ix.columns.AppendKey(space[:0], row.Values))
	bucket := ix.buckets[key]
	row.places = append(row.places, int32(len(bucket)))
	ix.buckets[key] = append(bucket, row)
}

// remove takes a row out of the index, which is number n of its table.
func (ix *index) remove(row *Row, n int) {
	var space keySpace
	key := string(ix.columns.AppendKey(space[:0], row.Values))
	bucket := ix.buckets[key]
	last := len(bucket) - 1
	if last == 0 {
		delete(ix.buckets, key)
		return
	}
	place := row.places[n]
	bucket[place], bucket[last].places[n] = bucket[last], place
	bucket[last] = nil
	ix.buckets[key] = bucket[:last]
}
