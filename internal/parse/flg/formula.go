package flg

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/exodus/exodus/internal/grammar/flowlog"
	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
)

// formula is nil for an optional formula that is absent.
func (b *builder) formula(c grammar.IFormulaContext) flowlog.Formula {
	if c == nil {
		return nil
	}
	if parts := c.GetParts(); len(parts) > 1 {
		return flowlog.Or(each(parts, b.exclusion))
	}
	return b.exclusion(c.GetParts()[0])
}

func (b *builder) exclusion(c grammar.IExclusionContext) flowlog.Formula {
	formula := b.conjunction(c.GetParts()[0])
	for _, part := range c.GetParts()[1:] {
		formula = flowlog.Xor{Left: formula, Right: b.conjunction(part)}
	}
	return formula
}

func (b *builder) conjunction(c grammar.IConjunctionContext) flowlog.Formula {
	if parts := c.GetParts(); len(parts) > 1 {
		return flowlog.And(each(parts, b.operand))
	}
	return b.operand(c.GetParts()[0])
}

func (b *builder) operand(c grammar.IOperandContext) flowlog.Formula {
	switch {
	case c.GetCompared() != nil:
		return b.comparison(b.term(c.GetSubject()), c.GetCompared())
	case c.GetWithin() != nil:
		return b.membership(b.term(c.GetSubject()), c.GetWithin())
	case c.GetNegated() != nil:
		return flowlog.Not{Formula: b.operand(c.GetNegated())}
	case c.GetGrouped() != nil:
		return b.formula(c.GetGrouped())
	case c.GetTruth() != nil:
		return flowlog.Truth(c.GetTruth().GetTokenType() == grammar.FlowlogLexerTRUE)
	case c.GetList() != nil:
		return flowlog.Permits{List: b.text(c.GetList())}
	case c.GetTaken() != nil:
		return b.take(c.GetTaken())
	case c.GetCounted() != nil:
		return flowlog.Count{Variable: b.name(c.GetCount()), Formula: b.formula(c.GetCounted())}
	case c.GetLookup() != nil:
		return b.atom(c.GetLookup())
	}
	return flowlog.Flag{Field: b.term(c.GetSubject())}
}

func (b *builder) comparison(subject flowlog.Term, c grammar.IComparisonContext) flowlog.Formula {
	if c.GetMask() != nil {
		return flowlog.Masked{Term: subject, Value: b.term(c.GetValue()), Mask: b.term(c.GetMask())}
	}
	operator := flowlog.Operator(strings.ToUpper(c.GetSign().GetText()))
	return flowlog.Compare{Left: subject, Operator: operator, Right: b.term(c.GetValue())}
}

func (b *builder) membership(subject flowlog.Term, c grammar.IMembershipContext) flowlog.Formula {
	if c.GetLast() != nil {
		return flowlog.InRange{Term: subject, Low: b.term(c.GetFirst()), High: b.term(c.GetLast())}
	}
	return flowlog.InPrefix{Term: subject, Prefix: b.term(c.GetFirst()), Length: b.term(c.GetLength()), Longest: c.GetLongest() != nil}
}

func (b *builder) take(c grammar.ITakingContext) flowlog.Take {
	return flowlog.Take{
		Variable: b.name(c.GetVariable()),
		Low:      b.term(c.GetLow()),
		High:     b.term(c.GetHigh()),
		Prefer:   b.term(c.GetPrefer()),
		UnusedIn: b.atom(c.GetLookup()),
	}
}

func (b *builder) atom(c grammar.IAtomContext) *flowlog.Atom {
	arguments := c.GetArguments()
	atom := &flowlog.Atom{Table: b.name(c.GetTable())}
	for _, argument := range arguments {
		named := argument.GetName() != nil
		if named != (arguments[0].GetName() != nil) {
			b.report.errorf(b.report.start(argument.GetStart()), source.Syntax,
				"either every argument of %s names its column, or none does", atom.Table.Text)
			break
		}
		if named {
			atom.Columns = append(atom.Columns, b.name(argument.GetName()))
		}
		atom.Arguments = append(atom.Arguments, b.term(argument.GetValue()))
	}
	return atom
}

func (b *builder) tuple(c grammar.ITupleContext) []flowlog.Term { return each(c.GetValues(), b.term) }

// term is nil for an optional term that is absent.
func (b *builder) term(c grammar.ITermContext) flowlog.Term {
	switch {
	case c == nil:
		return nil
	case c.GetMember() != nil:
		return flowlog.Member{Variable: b.name(c.GetName()), Field: b.word(c.GetMember().GetStart())}
	case c.GetName() != nil:
		return b.name(c.GetName())
	}
	return b.literals[c.GetStart().GetTokenIndex()]
}

// name is empty for an optional name that is absent.
func (b *builder) name(c grammar.IIdentifierContext) flowlog.Name {
	if c == nil {
		return flowlog.Name{}
	}
	return b.word(c.GetStart())
}

func (b *builder) word(t antlr.Token) flowlog.Name {
	return flowlog.Name{Pos: b.report.start(t), Text: t.GetText()}
}

// text is empty for an optional string that is absent.
func (b *builder) text(t antlr.Token) flowlog.String {
	if t == nil {
		return flowlog.String{}
	}
	return b.literals[t.GetTokenIndex()].(flowlog.String)
}

func (b *builder) number(t antlr.Token) uint64 {
	return b.literals[t.GetTokenIndex()].(flowlog.Number).Value
}
