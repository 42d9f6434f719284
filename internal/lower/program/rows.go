package program

import (
	"net/netip"
	"slices"
	"time"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/lower/routes"
)

var natSides = map[model.NATSide]string{model.NoNAT: "none", model.Inside: "inside", model.Outside: "outside"}

// table gathers the rows of one table.
type table struct{ flowlog.Rows }

func newTable(tableName string, headings ...string) *table {
	return &table{flowlog.Rows{Table: name(tableName), Headings: headings}}
}

func (t *table) add(origin source.Origin, values ...flowlog.Term) {
	t.Rows.Rows = append(t.Rows.Rows, flowlog.Row{Node: flowlog.Node{Origin: origin}, Values: values})
}

func (s *section) addRows(tables ...*table) {
	for _, t := range tables {
		if len(t.Rows.Rows) > 0 {
			s.add(&t.Rows)
		}
	}
}

func orNone(value string) flowlog.Term {
	if value == "" {
		return name("none")
	}
	return text(value)
}

func (s *section) addTables() {
	interfaces := newTable("interface", "name", "MAC", "filter in", "filter out", "policy", "NAT")
	addresses := newTable("address", "interface", "address", "subnet")
	broadcasts, noProxy := newTable("broadcast"), newTable("noProxyArp")
	for i := range s.Interfaces {
		in := &s.Interfaces[i]
		if !in.Up() {
			continue
		}
		port := flowlog.Term(name("none"))
		if !in.Loopback {
			port = text(in.Name)
			interfaces.add(in.Origin, port, flowlog.MAC{Value: s.sw.PortNamed(in.Name).MAC},
				orNone(in.FilterIn), orNone(in.FilterOut), orNone(in.Policy), name(natSides[in.NAT]))
			if !in.ProxyARP {
				noProxy.add(in.Origin, port)
			}
		}
		for _, a := range in.Addresses {
			addresses.add(a.Origin, port, flowlog.Address{Value: a.Prefix.Addr()}, flowlog.Prefix{Value: a.Prefix.Masked()})
			if last, ok := broadcastOf(a.Prefix); ok {
				broadcasts.add(a.Origin, flowlog.Address{Value: last})
			}
		}
	}
	s.addRows(interfaces, addresses, broadcasts, s.routeRows(), noProxy, s.reflexiveRows())
}

// broadcastOf gives none for /31 and /32, whose every address is a host's (RFC 3021).
func broadcastOf(p netip.Prefix) (netip.Addr, bool) {
	return flow.IPOf(flow.IPValue(p.Addr()) | ^flow.PrefixMask(p.Bits())), p.Bits() <= 30
}

func (s *section) routeRows() *table {
	rows := newTable("route", "destination", "interface", "next hop")
	resolved, diagnostics := routes.Resolve(s.Device)
	s.diagnostics = append(s.diagnostics, diagnostics...)
	for _, r := range resolved {
		port, nextHop := way(r.Via)
		rows.add(r.Origin, flowlog.Prefix{Value: r.Prefix}, port, nextHop)
	}
	return rows
}

func way(via model.Via) (port, nextHop flowlog.Term) {
	switch {
	case via.Discard:
		return name("discard"), name("direct")
	case via.NextHop.IsValid():
		return text(via.Interface), flowlog.Address{Value: via.NextHop}
	default:
		return text(via.Interface), name("direct")
	}
}

func (s *section) reflexiveRows() *table {
	rows := newTable("reflexiveList")
	var seen []string
	for _, l := range s.Lists {
		for _, e := range l.Entries {
			if e.Reflect != nil && !slices.Contains(seen, e.Reflect.Name) {
				seen = append(seen, e.Reflect.Name)
				rows.add(e.Origin, text(e.Reflect.Name))
			}
		}
	}
	return rows
}

func seconds(d time.Duration) flowlog.Term { return number(uint64(d / time.Second)) }

func (s *section) addNAT() {
	if len(s.Translations) == 0 {
		return
	}
	timeouts, t := newTable("natTimeout", "timer", "idle seconds"), s.NATTimeouts
	for _, timer := range []struct {
		name string
		idle time.Duration
	}{
		{"tcp-opening", t.TCPOpening}, {"tcp", t.TCP}, {"tcp-closing", t.TCPClosing},
		{"udp", t.UDP}, {"dns", t.DNS}, {"icmp", t.ICMP},
	} {
		timeouts.add(source.Origin{}, text(timer.name), seconds(timer.idle))
	}
	s.addRows(timeouts)

	chain := &flowlog.Chain{Name: name("natRules")}
	chain.Notes = []string{"New connections from an inside to an outside interface. One that no rule matches is not translated."}
	for _, rule := range s.Translations {
		action := flowlog.Action(flowlog.Drop{Reason: "the NAT rule has no address to translate to"})
		if rule.Address.IsValid() {
			action = call("overload", flowlog.Address{Value: rule.Address})
		}
		chain.Body.Rules = append(chain.Body.Rules, s.rule(rule.Origin, action, rule.When))
	}
	s.add(chain)
}
