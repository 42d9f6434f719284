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
	tokens *antlr.CommonTokenStream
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
	s.tokens = antlr.NewCommonTokenStream(s.lexer, antlr.TokenDefaultChannel)
	s.parser.SetTokenStream(s.tokens)
	s.parser.SetError(nil)
	s.errors.found, s.errors.explain, s.errors.expected = nil, explain, nil
	return s.parser
}

// parse reads the current line with one rule of the grammar, and writes out the keywords that it finds shortened.
// On a syntax error it reports it and the tree is unusable.
func parse[Tree any](r *reader, rule func(*grammar.IOSParser) Tree) (tree Tree, ok bool) {
	recurs := r.stanza.iface != nil
	if recurs {
		if tree, ok = r.syntax.trees[r.line.text].(Tree); ok {
			r.line.parsed = true
			return tree, true
		}
	}
	expectedAt := func(t antlr.Token) *expectation {
		// Working out what was expected is slow, so it takes a run of its own.
		rule(r.syntax.start(r.line, t))
		return r.syntax.errors.expected
	}
	var found antlr.Token
	for budget, again := mostDoubts, true; again; {
		tree = rule(r.syntax.start(r.line, nil))
		found, again = r.syntax.errors.found, false
		for _, t := range r.syntax.doubtfulWords() {
			if budget--; budget < 0 {
				break
			}
			e, at := expectedAt(t), r.line.wordAt(t)
			if e == nil || at < 0 {
				continue
			}
			if full := e.complete(keyword(t), r.line); len(full) > 1 {
				r.fail(t, source.Syntax, "%s", ambiguity(t.GetText(), full))
				return tree, false
			} else if again = len(full) == 1; again {
				r.line.spell(at, full[0])
				break
			}
		}
	}
	if found != nil {
		r.fail(found, source.Syntax, "%s", expectedAt(found).explain(found))
		return tree, false
	}
	if r.line.parsed = true; recurs {
		r.syntax.trees[r.line.text] = tree
	}
	return tree, true
}

// mostDoubts bounds the runs of the grammar over one line.
const mostDoubts = 64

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
