package ios

import (
	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/exodus/exodus/internal/grammar/ios"
	"github.com/exodus/exodus/internal/ir/source"
)

// syntax runs the grammar on one line after another.
type syntax struct {
	lexer  *grammar.IOSLexer
	parser *grammar.IOSParser
	errors *firstError
	// trees holds what the lines below "interface" parsed to, since most of them recur.
	trees map[string]any
}

func newSyntax() *syntax {
	s := &syntax{
		lexer:  grammar.NewIOSLexer(nil),
		parser: grammar.NewIOSParser(nil),
		trees:  map[string]any{},
		errors: &firstError{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy()},
	}
	s.lexer.RemoveErrorListeners()
	s.parser.RemoveErrorListeners()
	s.parser.SetErrorHandler(s.errors)
	s.parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	return s
}

// start points the parser at a line. Given a token, it also collects what could have stood in its place.
func (s *syntax) start(l *line, explain antlr.Token) *grammar.IOSParser {
	s.lexer.SetInputStream(antlr.NewInputStream(l.text))
	s.parser.SetTokenStream(antlr.NewCommonTokenStream(s.lexer, antlr.TokenDefaultChannel))
	s.parser.SetError(nil)
	s.errors.found, s.errors.explain, s.errors.expected = nil, explain, nil
	return s.parser
}

// parse reads the current line with one rule of the grammar. On a syntax error it reports it and the tree is unusable.
func parse[Tree any](r *reader, rule func(*grammar.IOSParser) Tree) (tree Tree, ok bool) {
	recurs := r.stanza.iface != nil
	if recurs {
		if tree, ok = r.syntax.trees[r.line.text].(Tree); ok {
			return tree, true
		}
	}
	tree = rule(r.syntax.start(r.line, nil))
	found := r.syntax.errors.found
	if found == nil {
		if recurs {
			r.syntax.trees[r.line.text] = tree
		}
		return tree, true
	}
	// Working out what was expected is slow, so only a second run over a bad line does it.
	rule(r.syntax.start(r.line, found))
	r.failAt(found.GetColumn()+1, source.Syntax, "%s", r.syntax.errors.expected.explain(found))
	return tree, false
}

// firstError is an error strategy that notes the first token that does not fit and gives the line up.
type firstError struct {
	*antlr.DefaultErrorStrategy
	found    antlr.Token
	explain  antlr.Token
	expected *expectation
}

// Sync is called before each decision. The first one made at a token sees all that could stand there.
func (e *firstError) Sync(p antlr.Parser) {
	if e.explain != nil && e.expected == nil && p.GetCurrentToken().GetTokenIndex() == e.explain.GetTokenIndex() {
		e.expected = expectationOf(p)
	}
}

// ReportError notes the token.
func (e *firstError) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	if e.found == nil {
		e.Sync(p)
		e.found = p.GetCurrentToken()
	}
}

// RecoverInline refuses to guess at a missing or extra word.
func (e *firstError) RecoverInline(p antlr.Parser) antlr.Token {
	mismatch := antlr.NewInputMisMatchException(p)
	e.ReportError(p, mismatch)
	p.SetError(mismatch)
	return nil
}

// Recover skips the rest of the line.
func (e *firstError) Recover(p antlr.Parser, _ antlr.RecognitionException) {
	for p.GetTokenStream().LA(1) != antlr.TokenEOF {
		p.GetTokenStream().Consume()
	}
}
