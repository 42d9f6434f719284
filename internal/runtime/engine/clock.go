package engine

import (
	"container/heap"
	"time"

	"github.com/exodus/exodus/internal/lower/facts"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/tables"
)

// alarm rings when its lease runs out. Using a lease does not move the alarm; it is put off when it comes due.
type alarm struct {
	due   time.Time
	lease *facts.Lease
	ring  func()
	place int
}

// alarms is a heap, earliest first.
type alarms struct {
	queue   []*alarm
	byLease map[*facts.Lease]*alarm
}

func (a *alarms) Len() int           { return len(a.queue) }
func (a *alarms) Less(i, j int) bool { return a.queue[i].due.Before(a.queue[j].due) }

func (a *alarms) Swap(i, j int) {
	a.queue[i], a.queue[j] = a.queue[j], a.queue[i]
	a.queue[i].place, a.queue[j].place = i, j
}

func (a *alarms) Push(x any) {
	if added, ok := x.(*alarm); ok {
		added.place, a.queue = len(a.queue), append(a.queue, added)
	}
}

func (a *alarms) Pop() any {
	last := a.queue[len(a.queue)-1]
	a.queue[len(a.queue)-1], a.queue = nil, a.queue[:len(a.queue)-1]
	return last
}

func (a *alarms) set(lease *facts.Lease, ring func()) {
	if a.byLease == nil {
		a.byLease = map[*facts.Lease]*alarm{}
	}
	a.byLease[lease] = &alarm{due: lease.Deadline(), lease: lease, ring: ring}
	heap.Push(a, a.byLease[lease])
}

func (a *alarms) cancel(lease *facts.Lease) {
	if set := a.byLease[lease]; set != nil {
		heap.Remove(a, set.place)
		delete(a.byLease, lease)
	}
}

// due gives the earliest alarm whose lease has run out by a time, or nil.
func (a *alarms) due(by time.Time) *alarm {
	for a.Len() > 0 && !a.queue[0].due.After(by) {
		next := a.queue[0]
		if !next.lease.Deadline().After(next.due) {
			return next
		}
		next.due = next.lease.Deadline()
		heap.Fix(a, 0)
	}
	return nil
}

// Advance moves the clock on, and ends in turn whatever runs out by then. Used has reported every use
// of a flow up to counted, so nothing is found idle beyond that.
func (e *Engine) Advance(to, counted time.Time) {
	minute := e.now.Truncate(time.Minute)
	for {
		next := e.alarms.due(to)
		if idle := e.idlers.due(counted); next == nil || idle != nil && idle.due.Before(next.due) {
			next = idle
		}
		if next == nil {
			break
		}
		e.cancel(next.lease)
		if next.due.After(e.now) {
			e.now = next.due
		}
		next.ring()
		e.catchUp()
	}
	if to.After(e.now) {
		e.now = to
	}
	if !e.now.Truncate(time.Minute).Equal(minute) {
		e.setClocks()
	}
}

// IdleBy reports whether something idles out by a time, unless Used tells of a packet first.
func (e *Engine) IdleBy(t time.Time) bool { return e.idlers.due(t) != nil }

func (e *Engine) cancel(lease *facts.Lease) {
	e.alarms.cancel(lease)
	e.idlers.cancel(lease)
}

func (e *Engine) watchRow(row *facts.Row) {
	switch expire := func() { e.remove(row) }; {
	case row.Lease == nil:
	case row.Lease.Idle:
		e.idlers.set(row.Lease, expire)
	default:
		e.alarms.set(row.Lease, expire)
	}
}

// watchFlow raises flow_removed when a forward's flows have been idle for its TIMEOUT.
// They stay in the switch for as long as the state still calls for them.
func (e *Engine) watchFlow(timer *tables.Timer) {
	e.idlers.set(&timer.Lease, func() {
		fields := []uint64{uint64(timer.Switch), e.Program.Symbols.Number("IdleTimeout")}
		for _, f := range rules.RemovedFields {
			fields = append(fields, timer.Match.Value.Get(f))
		}
		e.handle(e.Program.Events[rules.FlowRemoved], fields)
		e.syncTables()
	})
}
