// Package facts stores the rows of a program's tables, indexed by whichever columns the rules look up.
package facts

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/exodus/exodus/internal/lower/rules"
)

// Row is one row of a table.
type Row struct {
	Table  *rules.Table
	Values []uint64
	Cause  *rules.Cause
	// Lease is nil for a row that lasts until it is deleted.
	Lease *Lease
	// places holds the row's position in its bucket of each index, so that removal takes no search.
	places []int32
	// alone is the bucket of a row that shares it with no other.
	alone [1]*Row
}

// Lease is a timer that runs out a while after Since.
type Lease struct {
	Since time.Time
	For   time.Duration
	// Idle leases start again whenever a packet uses them.
	Idle bool
}

// Deadline is when the lease runs out.
func (l *Lease) Deadline() time.Time { return l.Since.Add(l.For) }

// Use restarts an idle lease.
func (l *Lease) Use(at time.Time) {
	if l != nil && l.Idle && at.After(l.Since) {
		l.Since = at
	}
}

// Columns is a set of columns; bit i stands for column i.
type Columns uint32

// KeyOf gives the columns that identify a row of the table.
func KeyOf(t *rules.Table) Columns { return Columns(uint64(1)<<t.Key - 1) }

// State is the rows of every table. While none changes, several goroutines may call Find.
type State struct{ relations []relation }

// relation is one table. Its first index, on no column, holds every row.
type relation struct {
	indexes atomic.Pointer[[]*index]
	// indexing is held while Find makes an index.
	indexing sync.Mutex
	pools    []*pool
}

// New gives the state that the program's facts describe. Of two facts with one key the later stays.
func New(p *rules.Program) *State {
	s := &State{relations: make([]relation, len(p.Tables))}
	for i := range s.relations {
		s.relations[i].indexes.Store(&[]*index{newIndex(0)})
	}
	for i := range p.Facts {
		f := &p.Facts[i]
		if old := s.WithKey(f.Table, f.Values); old != nil {
			s.Remove(old)
		}
		s.Add(&Row{Table: f.Table, Values: f.Values, Cause: &f.Cause})
	}
	return s
}

// Add stores a row whose key is not yet in its table.
func (s *State) Add(row *Row) {
	r := &s.relations[row.Table.ID]
	indexes := *r.indexes.Load()
	row.places, row.alone[0] = make([]int32, 0, max(len(indexes), 4)), row
	for _, ix := range indexes {
		ix.add(row)
	}
	for _, p := range r.pools {
		p.mark(row.Values, true)
	}
}

// Remove takes a stored row out.
func (s *State) Remove(row *Row) {
	r := &s.relations[row.Table.ID]
	for i, ix := range *r.indexes.Load() {
		ix.remove(row, i)
	}
	for _, p := range r.pools {
		p.mark(row.Values, len(s.Find(row.Table, p.within|1<<p.column, row.Values)) > 0)
	}
}

// Find gives the rows that agree with values on the columns. The result is valid until the table changes.
func (s *State) Find(t *rules.Table, columns Columns, values []uint64) []*Row {
	r := &s.relations[t.ID]
	ix := r.index(columns)
	if ix == nil {
		ix = r.makeIndex(columns)
	}
	return ix.find(values)
}

func (r *relation) index(columns Columns) *index {
	for _, ix := range *r.indexes.Load() {
		if ix.columns == columns {
			return ix
		}
	}
	return nil
}

func (r *relation) makeIndex(columns Columns) *index {
	r.indexing.Lock()
	defer r.indexing.Unlock()
	ix := r.index(columns)
	if ix == nil {
		ix = newIndex(columns)
		for _, row := range r.index(0).find(nil) {
			ix.add(row)
		}
		r.indexes.Store(new(append(slices.Clip(*r.indexes.Load()), ix)))
	}
	return ix
}

// WithKey gives the row that has the same key as values, or nil.
func (s *State) WithKey(t *rules.Table, values []uint64) *Row {
	if rows := s.Find(t, KeyOf(t), values); len(rows) > 0 {
		return rows[0]
	}
	return nil
}

// Count gives the number of rows in a table.
func (s *State) Count(t *rules.Table) int { return len(s.Find(t, 0, nil)) }

// Sorted gives a table's rows in order of their values.
func (s *State) Sorted(t *rules.Table) []*Row {
	return slices.SortedFunc(slices.Values(s.Find(t, 0, nil)), func(a, b *Row) int {
		return slices.Compare(a.Values, b.Values)
	})
}
