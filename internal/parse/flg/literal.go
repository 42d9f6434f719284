package flg

import (
	"errors"
	"fmt"
	"net"
	"net/netip"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/exodus/exodus/internal/grammar/flowlog"
	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
)

// readLiterals gives the value of each literal token by token index, and the sorted indexes of
// the bad ones. It works on tokens so that a bad value is reported even where the parser skips.
func readLiterals(tokens []antlr.Token, report *reporter) (literals []flowlog.Term, bad []int) {
	literals = make([]flowlog.Term, len(tokens))
	for i, t := range tokens {
		var err error
		if literals[i], err = literal(t, report.start(t), report.file.Lines); err == nil {
			continue
		}
		if bad = append(bad, i); len(bad) <= MaxErrors+1 {
			report.errorf(report.start(t), source.Syntax, "%s %v", describeToken(t), err)
		}
	}
	return literals, bad
}

// literal is nil for a token that is no literal. An error reads on from the token's text.
func literal(t antlr.Token, pos source.Pos, lines []string) (flowlog.Term, error) {
	switch t.GetTokenType() {
	case grammar.FlowlogLexerANY:
		return flowlog.Any{Pos: pos}, nil
	case grammar.FlowlogLexerNUMBER:
		value, err := parseNumber(t.GetText())
		return flowlog.Number{Pos: pos, Value: value}, err
	case grammar.FlowlogLexerADDRESS:
		value, err := parseAddress(t.GetText())
		return flowlog.Address{Pos: pos, Value: value}, err
	case grammar.FlowlogLexerPREFIX:
		value, err := parsePrefix(t.GetText())
		return flowlog.Prefix{Pos: pos, Value: value}, err
	case grammar.FlowlogLexerMAC:
		value, err := parseMAC(t.GetText())
		return flowlog.MAC{Pos: pos, Value: value}, err
	case grammar.FlowlogLexerSTRING:
		value, err := parseString(t.GetText(), lines[pos.Line-1])
		return flowlog.String{Pos: pos, Value: value}, err
	}
	return nil, nil
}

func parseNumber(text string) (uint64, error) {
	base := 10
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X") {
		text, base = text[len("0x"):], 16
	}
	value, err := strconv.ParseUint(text, base, 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return 0, errors.New("does not fit in 64 bits")
	case err != nil:
		return 0, errors.New("is not a number: expected decimal digits, or hexadecimal digits after 0x")
	}
	return value, nil
}

func parseAddress(text string) (netip.Addr, error) {
	address, err := netip.ParseAddr(text)
	if err != nil {
		return address, errors.New("is not a valid address: expected four numbers from 0 to 255, without leading zeros")
	}
	return address, nil
}

func parsePrefix(text string) (netip.Prefix, error) {
	addressText, lengthText, _ := strings.Cut(text, "/")
	address, err := parseAddress(addressText)
	if err != nil {
		return netip.Prefix{}, err
	}
	length, err := strconv.Atoi(lengthText)
	if err != nil || length > address.BitLen() {
		return netip.Prefix{}, errors.New("is not a valid prefix: expected a length from 0 to 32")
	}
	prefix := netip.PrefixFrom(address, length)
	if prefix != prefix.Masked() {
		return netip.Prefix{}, fmt.Errorf("has host bits set; did you mean %s?", prefix.Masked())
	}
	return prefix, nil
}

func parseMAC(text string) (flow.MAC, error) {
	octets, err := net.ParseMAC(text)
	if err != nil {
		return 0, errors.New("is not a MAC address: expected six pairs of hexadecimal digits joined by colons")
	}
	return flow.MACOf(octets), nil
}

// parseString needs the line because the lexer has already turned invalid bytes into U+FFFD.
func parseString(text, line string) (string, error) {
	if strings.ContainsRune(text, utf8.RuneError) && !strings.Contains(line, text) {
		return "", errors.New(`is not valid UTF-8; write other bytes as \xNN`)
	}
	value, err := strconv.Unquote(text)
	if err != nil {
		return "", errors.New(`has an unknown escape; write a backslash as \\`)
	}
	return value, nil
}
