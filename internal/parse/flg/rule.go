package flg

import (
	grammar "github.com/exodus/exodus/internal/grammar/flowlog"
	"github.com/exodus/exodus/internal/ir/flowlog"
)

func (b *builder) statement(context grammar.IStatementContext) flowlog.Statement {
	node := b.lineNode(context)
	switch c := context.(type) {
	case *grammar.InsertStatementContext:
		return &flowlog.Insert{
			Node:     node,
			Values:   b.tuple(c.GetValues()),
			Table:    b.name(c.GetTable()),
			Idle:     b.term(c.GetIdle()),
			Lifetime: b.term(c.GetLifetime()),
			Where:    b.formula(c.GetWhere()),
		}
	case *grammar.DeleteStatementContext:
		return &flowlog.Delete{Node: node, Values: b.tuple(c.GetValues()), Table: b.name(c.GetTable()), Where: b.formula(c.GetWhere())}
	case *grammar.IncrementStatementContext:
		return &flowlog.Increment{Node: node, Var: b.name(c.GetVariable()), Where: b.formula(c.GetWhere())}
	}
	c := context.(*grammar.DoStatementContext)
	return &flowlog.Do{
		Node:     node,
		Action:   b.name(c.GetVerb()),
		Variable: b.name(c.GetVariable()),
		Timeout:  b.term(c.GetTimeout()),
		Where:    b.formula(c.GetWhere()),
	}
}

func (b *builder) block(c grammar.IBlockContext) flowlog.Block {
	return flowlog.Block{Effects: each(c.GetEffects(), b.effect), Rules: each(c.GetRules(), b.rule)}
}

func (b *builder) effect(context grammar.IEffectContext) flowlog.Effect {
	node := b.lineNode(context)
	switch c := context.(type) {
	case *grammar.SetEffectContext:
		return &flowlog.Set{Node: node, Assignments: each(c.GetAssignments(), b.assignment)}
	case *grammar.DecrementEffectContext:
		return &flowlog.Decrement{Node: node, Field: b.name(c.GetName())}
	case *grammar.WatchEffectContext:
		return &flowlog.Watch{Node: node}
	case *grammar.WatchedEffectContext:
		return &flowlog.Watched{Node: node, Statement: b.statement(c.GetItem())}
	}
	return b.statement(context.(*grammar.StatementEffectContext).GetItem())
}

func (b *builder) assignment(c grammar.IAssignmentContext) flowlog.Assignment {
	return flowlog.Assignment{Field: b.name(c.GetName()), Value: b.term(c.GetValue())}
}

func (b *builder) rule(c grammar.IOrderedRuleContext) flowlog.Rule {
	rule := flowlog.Rule{
		Node:  b.lineNode(c),
		Label: b.text(c.GetLabel()).Value,
		Log:   c.GetLog() != nil,
		Where: b.formula(c.GetWhere()),
	}
	if c.GetBody() == nil {
		rule.Action = b.verdict(c.GetDoes())
	} else {
		controller := c.GetStart().GetTokenType() == grammar.FlowlogLexerCONTROLLER
		rule.Action = flowlog.Nested{Controller: controller, Body: b.block(c.GetBody())}
	}
	return rule
}

func (b *builder) verdict(c grammar.IVerdictContext) flowlog.Action {
	switch c.GetStart().GetTokenType() {
	case grammar.FlowlogLexerPERMIT:
		return flowlog.Permit{}
	case grammar.FlowlogLexerDENY:
		return flowlog.Deny{}
	case grammar.FlowlogLexerNEXT:
		return flowlog.Next{}
	case grammar.FlowlogLexerACCEPT:
		return flowlog.Accept{}
	case grammar.FlowlogLexerFLOOD:
		return flowlog.Flood{Members: b.name(c.GetName())}
	case grammar.FlowlogLexerGOTO:
		return flowlog.Goto{Stage: b.name(c.GetName())}
	case grammar.FlowlogLexerOUTPUT:
		return flowlog.Output{Port: b.term(c.GetValue())}
	case grammar.FlowlogLexerHOLD:
		return flowlog.Hold{Until: b.atom(c.GetUntil())}
	case grammar.FlowlogLexerCALL:
		return flowlog.Call{Chain: b.name(c.GetName()), Arguments: b.tuple(c.GetArguments())}
	case grammar.FlowlogLexerAPPLY:
		return flowlog.Apply{List: b.term(c.GetValue()), Denying: b.name(c.GetName())}
	}
	return flowlog.Drop{Reason: b.text(c.GetReason()).Value}
}
