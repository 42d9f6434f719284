// Code generated from Flowlog.g4 by antlr-ng. DO NOT EDIT.

package flowlog

import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type FlowlogParser struct {
	*antlr.BaseParser
}

var FlowlogParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func flowlogParserInit() {
	staticData := &FlowlogParserStaticData
	staticData.LiteralNames = []string{
		"", "'ACCEPT'", "'AND'", "'ANY'", "'APPLY'", "'AS'", "'BITS'", "'CALL'",
		"'CHAIN'", "'CONST'", "'CONTROLLER'", "'DECREMENT'", "'DELETE'", "'DENY'",
		"'DENYING'", "'DEVICE'", "'DEVICES'", "'DO'", "'DROP'", "'EVENT'", "'FALSE'",
		"'FLOOD'", "'FLOWLOG'", "'FOR'", "'FROM'", "'GOTO'", "'HAS'", "'HOLD'",
		"'IDLE'", "'IN'", "'INCLUDE'", "'INCREMENT'", "'INSERT'", "'INTO'",
		"'LACKS'", "'LIFETIME'", "'LIST'", "'LOG'", "'LONGEST'", "'MASK'", "'METADATA'",
		"'NEXT'", "'NOT'", "'OF'", "'ON'", "'OR'", "'OTHERWISE'", "'OUTPUT'",
		"'PERMIT'", "'PERMITS'", "'PIPELINE'", "'POLICY'", "'PREFER'", "'ROWS'",
		"'SET'", "'STAGE'", "'SUBNETS'", "'TABLE'", "'TAKE'", "'TIMEOUT'", "'TRUE'",
		"'UNTIL'", "'UNUSED'", "'VAR'", "'WATCH'", "'WATCHED'", "'WHEN'", "'WHERE'",
		"'XOR'", "','", "'.'", "'..'", "'->'", "'/'", "'='", "'!='", "'<'",
		"'<='", "'>'", "'>='", "'('", "')'", "'{'", "'}'", "':'", "';'",
	}
	staticData.SymbolicNames = []string{
		"", "ACCEPT", "AND", "ANY", "APPLY", "AS", "BITS", "CALL", "CHAIN",
		"CONST", "CONTROLLER", "DECREMENT", "DELETE", "DENY", "DENYING", "DEVICE",
		"DEVICES", "DO", "DROP", "EVENT", "FALSE", "FLOOD", "FLOWLOG", "FOR",
		"FROM", "GOTO", "HAS", "HOLD", "IDLE", "IN", "INCLUDE", "INCREMENT",
		"INSERT", "INTO", "LACKS", "LIFETIME", "LIST", "LOG", "LONGEST", "MASK",
		"METADATA", "NEXT", "NOT", "OF", "ON", "OR", "OTHERWISE", "OUTPUT",
		"PERMIT", "PERMITS", "PIPELINE", "POLICY", "PREFER", "ROWS", "SET",
		"STAGE", "SUBNETS", "TABLE", "TAKE", "TIMEOUT", "TRUE", "UNTIL", "UNUSED",
		"VAR", "WATCH", "WATCHED", "WHEN", "WHERE", "XOR", "COMMA", "DOT", "DOTS",
		"ARROW", "SLASH", "EQUAL", "NOT_EQUAL", "LESS", "LESS_EQUAL", "GREATER",
		"GREATER_EQUAL", "LPAREN", "RPAREN", "LBRACE", "RBRACE", "COLON", "SEMICOLON",
		"MAC", "PREFIX", "ADDRESS", "NUMBER", "STRING", "ID", "LINE_COMMENT",
		"BLOCK_COMMENT", "SPACE", "UNCLOSED_STRING", "STRAY",
	}
	staticData.RuleNames = []string{
		"file", "declaration", "section", "column", "field", "pipelineStage",
		"deviceBlock", "rowBlock", "row", "statements", "statement", "block",
		"effect", "assignment", "orderedRule", "verdict", "formula", "exclusion",
		"conjunction", "operand", "comparison", "membership", "taking", "atom",
		"argument", "tuple", "term", "identifier", "word",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 96, 576, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 1, 0, 5, 0, 60, 8, 0, 10, 0, 12, 0,
		63, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 5, 1, 79, 8, 1, 10, 1, 12, 1, 82, 9, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 5, 1, 88, 8, 1, 10, 1, 12, 1, 91, 9, 1, 3, 1, 93, 8, 1, 3,
		1, 95, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1,
		106, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 122, 8, 1, 10, 1, 12, 1, 125, 9, 1, 3, 1,
		127, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 134, 8, 1, 10, 1, 12, 1,
		137, 9, 1, 3, 1, 139, 8, 1, 1, 1, 3, 1, 142, 8, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 152, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 5, 1, 163, 8, 1, 10, 1, 12, 1, 166, 9, 1, 3,
		1, 168, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 186, 8, 1, 1, 1, 1, 1, 1,
		1, 1, 1, 3, 1, 192, 8, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1,
		2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 5, 2, 207, 8, 2, 10, 2, 12, 2, 210, 9,
		2, 3, 2, 212, 8, 2, 1, 2, 1, 2, 1, 2, 3, 2, 217, 8, 2, 1, 3, 1, 3, 1, 3,
		3, 3, 222, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 3, 5, 231, 8,
		5, 1, 6, 1, 6, 5, 6, 235, 8, 6, 10, 6, 12, 6, 238, 9, 6, 1, 6, 1, 6, 1,
		7, 1, 7, 5, 7, 244, 8, 7, 10, 7, 12, 7, 247, 9, 7, 1, 7, 1, 7, 1, 8, 1,
		8, 1, 8, 5, 8, 254, 8, 8, 10, 8, 12, 8, 257, 9, 8, 1, 8, 1, 8, 1, 9, 4,
		9, 262, 8, 9, 11, 9, 12, 9, 263, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1,
		10, 1, 10, 1, 10, 3, 10, 274, 8, 10, 1, 10, 1, 10, 3, 10, 278, 8, 10, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 288, 8, 10,
		1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 296, 8, 10, 1, 10, 1,
		10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3, 10, 306, 8, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 3, 10, 312, 8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 3,
		10, 318, 8, 10, 3, 10, 320, 8, 10, 1, 10, 1, 10, 3, 10, 324, 8, 10, 1,
		11, 1, 11, 5, 11, 328, 8, 11, 10, 11, 12, 11, 331, 9, 11, 1, 11, 5, 11,
		334, 8, 11, 10, 11, 12, 11, 337, 9, 11, 1, 11, 1, 11, 1, 12, 1, 12, 1,
		12, 1, 12, 5, 12, 345, 8, 12, 10, 12, 12, 12, 348, 9, 12, 1, 12, 1, 12,
		1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 3, 12, 361,
		8, 12, 1, 13, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 14, 1, 14, 1, 14, 1,
		14, 1, 14, 1, 14, 1, 14, 3, 14, 376, 8, 14, 1, 14, 1, 14, 1, 14, 1, 14,
		3, 14, 382, 8, 14, 1, 14, 3, 14, 385, 8, 14, 1, 14, 1, 14, 3, 14, 389,
		8, 14, 1, 14, 1, 14, 3, 14, 393, 8, 14, 1, 15, 1, 15, 1, 15, 1, 15, 1,
		15, 1, 15, 1, 15, 3, 15, 402, 8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15,
		1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 3,
		15, 419, 8, 15, 3, 15, 421, 8, 15, 1, 16, 1, 16, 1, 16, 5, 16, 426, 8,
		16, 10, 16, 12, 16, 429, 9, 16, 1, 17, 1, 17, 1, 17, 5, 17, 434, 8, 17,
		10, 17, 12, 17, 437, 9, 17, 1, 18, 1, 18, 1, 18, 5, 18, 442, 8, 18, 10,
		18, 12, 18, 445, 9, 18, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19,
		1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 3, 19, 461, 8, 19, 3,
		19, 463, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 469, 8, 20, 1, 20, 1,
		20, 3, 20, 473, 8, 20, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 480, 8,
		21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 487, 8, 21, 3, 21, 489, 8,
		21, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 499,
		8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 23, 1, 23, 1, 23, 1, 23, 1, 23, 5,
		23, 510, 8, 23, 10, 23, 12, 23, 513, 9, 23, 3, 23, 515, 8, 23, 1, 23, 1,
		23, 1, 24, 1, 24, 1, 24, 3, 24, 522, 8, 24, 1, 24, 1, 24, 1, 25, 1, 25,
		1, 25, 1, 25, 5, 25, 530, 8, 25, 10, 25, 12, 25, 533, 9, 25, 3, 25, 535,
		8, 25, 1, 25, 1, 25, 1, 26, 1, 26, 1, 26, 3, 26, 542, 8, 26, 1, 26, 1,
		26, 1, 26, 1, 26, 1, 26, 1, 26, 3, 26, 550, 8, 26, 1, 27, 1, 27, 1, 28,
		1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1,
		28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 3, 28, 574,
		8, 28, 1, 28, 0, 0, 29, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24,
		26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 0, 5, 2,
		0, 16, 16, 56, 56, 2, 0, 36, 36, 51, 51, 2, 0, 20, 20, 60, 60, 3, 0, 26,
		26, 34, 34, 75, 79, 14, 0, 1, 1, 4, 11, 13, 16, 18, 18, 21, 23, 25, 28,
		31, 31, 34, 41, 43, 43, 46, 56, 58, 59, 61, 62, 64, 66, 91, 91, 670, 0,
		61, 1, 0, 0, 0, 2, 191, 1, 0, 0, 0, 4, 216, 1, 0, 0, 0, 6, 218, 1, 0, 0,
		0, 8, 223, 1, 0, 0, 0, 10, 227, 1, 0, 0, 0, 12, 232, 1, 0, 0, 0, 14, 241,
		1, 0, 0, 0, 16, 250, 1, 0, 0, 0, 18, 261, 1, 0, 0, 0, 20, 323, 1, 0, 0,
		0, 22, 325, 1, 0, 0, 0, 24, 360, 1, 0, 0, 0, 26, 362, 1, 0, 0, 0, 28, 392,
		1, 0, 0, 0, 30, 420, 1, 0, 0, 0, 32, 422, 1, 0, 0, 0, 34, 430, 1, 0, 0,
		0, 36, 438, 1, 0, 0, 0, 38, 462, 1, 0, 0, 0, 40, 472, 1, 0, 0, 0, 42, 474,
		1, 0, 0, 0, 44, 490, 1, 0, 0, 0, 46, 504, 1, 0, 0, 0, 48, 521, 1, 0, 0,
		0, 50, 525, 1, 0, 0, 0, 52, 549, 1, 0, 0, 0, 54, 551, 1, 0, 0, 0, 56, 573,
		1, 0, 0, 0, 58, 60, 3, 2, 1, 0, 59, 58, 1, 0, 0, 0, 60, 63, 1, 0, 0, 0,
		61, 59, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0, 62, 64, 1, 0, 0, 0, 63, 61, 1,
		0, 0, 0, 64, 65, 5, 0, 0, 1, 65, 1, 1, 0, 0, 0, 66, 67, 5, 22, 0, 0, 67,
		68, 5, 89, 0, 0, 68, 192, 5, 85, 0, 0, 69, 70, 5, 30, 0, 0, 70, 71, 5,
		90, 0, 0, 71, 192, 5, 85, 0, 0, 72, 73, 5, 57, 0, 0, 73, 74, 3, 54, 27,
		0, 74, 94, 5, 80, 0, 0, 75, 80, 3, 6, 3, 0, 76, 77, 5, 69, 0, 0, 77, 79,
		3, 6, 3, 0, 78, 76, 1, 0, 0, 0, 79, 82, 1, 0, 0, 0, 80, 78, 1, 0, 0, 0,
		80, 81, 1, 0, 0, 0, 81, 92, 1, 0, 0, 0, 82, 80, 1, 0, 0, 0, 83, 84, 5,
		72, 0, 0, 84, 89, 3, 6, 3, 0, 85, 86, 5, 69, 0, 0, 86, 88, 3, 6, 3, 0,
		87, 85, 1, 0, 0, 0, 88, 91, 1, 0, 0, 0, 89, 87, 1, 0, 0, 0, 89, 90, 1,
		0, 0, 0, 90, 93, 1, 0, 0, 0, 91, 89, 1, 0, 0, 0, 92, 83, 1, 0, 0, 0, 92,
		93, 1, 0, 0, 0, 93, 95, 1, 0, 0, 0, 94, 75, 1, 0, 0, 0, 94, 95, 1, 0, 0,
		0, 95, 96, 1, 0, 0, 0, 96, 97, 5, 81, 0, 0, 97, 98, 5, 85, 0, 0, 98, 192,
		1, 0, 0, 0, 99, 100, 5, 63, 0, 0, 100, 101, 3, 54, 27, 0, 101, 102, 5,
		84, 0, 0, 102, 105, 3, 54, 27, 0, 103, 104, 5, 74, 0, 0, 104, 106, 3, 52,
		26, 0, 105, 103, 1, 0, 0, 0, 105, 106, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0,
		107, 108, 5, 85, 0, 0, 108, 192, 1, 0, 0, 0, 109, 110, 5, 9, 0, 0, 110,
		111, 3, 54, 27, 0, 111, 112, 5, 74, 0, 0, 112, 113, 3, 52, 26, 0, 113,
		114, 5, 85, 0, 0, 114, 192, 1, 0, 0, 0, 115, 116, 5, 19, 0, 0, 116, 141,
		3, 54, 27, 0, 117, 126, 5, 82, 0, 0, 118, 123, 3, 8, 4, 0, 119, 120, 5,
		69, 0, 0, 120, 122, 3, 8, 4, 0, 121, 119, 1, 0, 0, 0, 122, 125, 1, 0, 0,
		0, 123, 121, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0, 124, 127, 1, 0, 0, 0, 125,
		123, 1, 0, 0, 0, 126, 118, 1, 0, 0, 0, 126, 127, 1, 0, 0, 0, 127, 128,
		1, 0, 0, 0, 128, 142, 5, 83, 0, 0, 129, 138, 5, 80, 0, 0, 130, 135, 3,
		8, 4, 0, 131, 132, 5, 69, 0, 0, 132, 134, 3, 8, 4, 0, 133, 131, 1, 0, 0,
		0, 134, 137, 1, 0, 0, 0, 135, 133, 1, 0, 0, 0, 135, 136, 1, 0, 0, 0, 136,
		139, 1, 0, 0, 0, 137, 135, 1, 0, 0, 0, 138, 130, 1, 0, 0, 0, 138, 139,
		1, 0, 0, 0, 139, 140, 1, 0, 0, 0, 140, 142, 5, 81, 0, 0, 141, 117, 1, 0,
		0, 0, 141, 129, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 144, 5, 85, 0, 0,
		144, 192, 1, 0, 0, 0, 145, 146, 5, 40, 0, 0, 146, 147, 3, 54, 27, 0, 147,
		148, 5, 84, 0, 0, 148, 151, 3, 54, 27, 0, 149, 150, 5, 6, 0, 0, 150, 152,
		5, 89, 0, 0, 151, 149, 1, 0, 0, 0, 151, 152, 1, 0, 0, 0, 152, 153, 1, 0,
		0, 0, 153, 154, 5, 85, 0, 0, 154, 192, 1, 0, 0, 0, 155, 156, 5, 50, 0,
		0, 156, 157, 5, 23, 0, 0, 157, 158, 7, 0, 0, 0, 158, 167, 5, 80, 0, 0,
		159, 164, 3, 10, 5, 0, 160, 161, 5, 69, 0, 0, 161, 163, 3, 10, 5, 0, 162,
		160, 1, 0, 0, 0, 163, 166, 1, 0, 0, 0, 164, 162, 1, 0, 0, 0, 164, 165,
		1, 0, 0, 0, 165, 168, 1, 0, 0, 0, 166, 164, 1, 0, 0, 0, 167, 159, 1, 0,
		0, 0, 167, 168, 1, 0, 0, 0, 168, 169, 1, 0, 0, 0, 169, 170, 5, 81, 0, 0,
		170, 192, 5, 85, 0, 0, 171, 172, 5, 55, 0, 0, 172, 173, 3, 54, 27, 0, 173,
		174, 3, 22, 11, 0, 174, 192, 1, 0, 0, 0, 175, 176, 5, 15, 0, 0, 176, 177,
		5, 90, 0, 0, 177, 192, 3, 12, 6, 0, 178, 179, 5, 44, 0, 0, 179, 180, 3,
		54, 27, 0, 180, 181, 5, 80, 0, 0, 181, 182, 3, 54, 27, 0, 182, 185, 5,
		81, 0, 0, 183, 184, 5, 67, 0, 0, 184, 186, 3, 32, 16, 0, 185, 183, 1, 0,
		0, 0, 185, 186, 1, 0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 188, 5, 84, 0, 0,
		188, 189, 3, 18, 9, 0, 189, 192, 1, 0, 0, 0, 190, 192, 3, 4, 2, 0, 191,
		66, 1, 0, 0, 0, 191, 69, 1, 0, 0, 0, 191, 72, 1, 0, 0, 0, 191, 99, 1, 0,
		0, 0, 191, 109, 1, 0, 0, 0, 191, 115, 1, 0, 0, 0, 191, 145, 1, 0, 0, 0,
		191, 155, 1, 0, 0, 0, 191, 171, 1, 0, 0, 0, 191, 175, 1, 0, 0, 0, 191,
		178, 1, 0, 0, 0, 191, 190, 1, 0, 0, 0, 192, 3, 1, 0, 0, 0, 193, 194, 5,
		53, 0, 0, 194, 195, 3, 54, 27, 0, 195, 196, 3, 14, 7, 0, 196, 217, 1, 0,
		0, 0, 197, 198, 7, 1, 0, 0, 198, 199, 5, 90, 0, 0, 199, 217, 3, 22, 11,
		0, 200, 201, 5, 8, 0, 0, 201, 202, 3, 54, 27, 0, 202, 211, 5, 80, 0, 0,
		203, 208, 3, 54, 27, 0, 204, 205, 5, 69, 0, 0, 205, 207, 3, 54, 27, 0,
		206, 204, 1, 0, 0, 0, 207, 210, 1, 0, 0, 0, 208, 206, 1, 0, 0, 0, 208,
		209, 1, 0, 0, 0, 209, 212, 1, 0, 0, 0, 210, 208, 1, 0, 0, 0, 211, 203,
		1, 0, 0, 0, 211, 212, 1, 0, 0, 0, 212, 213, 1, 0, 0, 0, 213, 214, 5, 81,
		0, 0, 214, 215, 3, 22, 11, 0, 215, 217, 1, 0, 0, 0, 216, 193, 1, 0, 0,
		0, 216, 197, 1, 0, 0, 0, 216, 200, 1, 0, 0, 0, 217, 5, 1, 0, 0, 0, 218,
		221, 3, 54, 27, 0, 219, 220, 5, 84, 0, 0, 220, 222, 3, 54, 27, 0, 221,
		219, 1, 0, 0, 0, 221, 222, 1, 0, 0, 0, 222, 7, 1, 0, 0, 0, 223, 224, 3,
		54, 27, 0, 224, 225, 5, 84, 0, 0, 225, 226, 3, 54, 27, 0, 226, 9, 1, 0,
		0, 0, 227, 230, 3, 54, 27, 0, 228, 229, 5, 43, 0, 0, 229, 231, 3, 54, 27,
		0, 230, 228, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231, 11, 1, 0, 0, 0, 232,
		236, 5, 82, 0, 0, 233, 235, 3, 4, 2, 0, 234, 233, 1, 0, 0, 0, 235, 238,
		1, 0, 0, 0, 236, 234, 1, 0, 0, 0, 236, 237, 1, 0, 0, 0, 237, 239, 1, 0,
		0, 0, 238, 236, 1, 0, 0, 0, 239, 240, 5, 83, 0, 0, 240, 13, 1, 0, 0, 0,
		241, 245, 5, 82, 0, 0, 242, 244, 3, 16, 8, 0, 243, 242, 1, 0, 0, 0, 244,
		247, 1, 0, 0, 0, 245, 243, 1, 0, 0, 0, 245, 246, 1, 0, 0, 0, 246, 248,
		1, 0, 0, 0, 247, 245, 1, 0, 0, 0, 248, 249, 5, 83, 0, 0, 249, 15, 1, 0,
		0, 0, 250, 255, 3, 52, 26, 0, 251, 252, 5, 69, 0, 0, 252, 254, 3, 52, 26,
		0, 253, 251, 1, 0, 0, 0, 254, 257, 1, 0, 0, 0, 255, 253, 1, 0, 0, 0, 255,
		256, 1, 0, 0, 0, 256, 258, 1, 0, 0, 0, 257, 255, 1, 0, 0, 0, 258, 259,
		5, 85, 0, 0, 259, 17, 1, 0, 0, 0, 260, 262, 3, 20, 10, 0, 261, 260, 1,
		0, 0, 0, 262, 263, 1, 0, 0, 0, 263, 261, 1, 0, 0, 0, 263, 264, 1, 0, 0,
		0, 264, 19, 1, 0, 0, 0, 265, 266, 5, 32, 0, 0, 266, 267, 3, 50, 25, 0,
		267, 268, 5, 33, 0, 0, 268, 273, 3, 54, 27, 0, 269, 270, 5, 28, 0, 0, 270,
		274, 3, 52, 26, 0, 271, 272, 5, 35, 0, 0, 272, 274, 3, 52, 26, 0, 273,
		269, 1, 0, 0, 0, 273, 271, 1, 0, 0, 0, 273, 274, 1, 0, 0, 0, 274, 277,
		1, 0, 0, 0, 275, 276, 5, 67, 0, 0, 276, 278, 3, 32, 16, 0, 277, 275, 1,
		0, 0, 0, 277, 278, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279, 280, 5, 85, 0,
		0, 280, 324, 1, 0, 0, 0, 281, 282, 5, 12, 0, 0, 282, 283, 3, 50, 25, 0,
		283, 284, 5, 24, 0, 0, 284, 287, 3, 54, 27, 0, 285, 286, 5, 67, 0, 0, 286,
		288, 3, 32, 16, 0, 287, 285, 1, 0, 0, 0, 287, 288, 1, 0, 0, 0, 288, 289,
		1, 0, 0, 0, 289, 290, 5, 85, 0, 0, 290, 324, 1, 0, 0, 0, 291, 292, 5, 31,
		0, 0, 292, 295, 3, 54, 27, 0, 293, 294, 5, 67, 0, 0, 294, 296, 3, 32, 16,
		0, 295, 293, 1, 0, 0, 0, 295, 296, 1, 0, 0, 0, 296, 297, 1, 0, 0, 0, 297,
		298, 5, 85, 0, 0, 298, 324, 1, 0, 0, 0, 299, 300, 5, 17, 0, 0, 300, 305,
		3, 54, 27, 0, 301, 302, 5, 80, 0, 0, 302, 303, 3, 54, 27, 0, 303, 304,
		5, 81, 0, 0, 304, 306, 1, 0, 0, 0, 305, 301, 1, 0, 0, 0, 305, 306, 1, 0,
		0, 0, 306, 319, 1, 0, 0, 0, 307, 308, 5, 59, 0, 0, 308, 311, 3, 52, 26,
		0, 309, 310, 5, 67, 0, 0, 310, 312, 3, 32, 16, 0, 311, 309, 1, 0, 0, 0,
		311, 312, 1, 0, 0, 0, 312, 320, 1, 0, 0, 0, 313, 314, 5, 67, 0, 0, 314,
		317, 3, 32, 16, 0, 315, 316, 5, 59, 0, 0, 316, 318, 3, 52, 26, 0, 317,
		315, 1, 0, 0, 0, 317, 318, 1, 0, 0, 0, 318, 320, 1, 0, 0, 0, 319, 307,
		1, 0, 0, 0, 319, 313, 1, 0, 0, 0, 319, 320, 1, 0, 0, 0, 320, 321, 1, 0,
		0, 0, 321, 322, 5, 85, 0, 0, 322, 324, 1, 0, 0, 0, 323, 265, 1, 0, 0, 0,
		323, 281, 1, 0, 0, 0, 323, 291, 1, 0, 0, 0, 323, 299, 1, 0, 0, 0, 324,
		21, 1, 0, 0, 0, 325, 329, 5, 82, 0, 0, 326, 328, 3, 24, 12, 0, 327, 326,
		1, 0, 0, 0, 328, 331, 1, 0, 0, 0, 329, 327, 1, 0, 0, 0, 329, 330, 1, 0,
		0, 0, 330, 335, 1, 0, 0, 0, 331, 329, 1, 0, 0, 0, 332, 334, 3, 28, 14,
		0, 333, 332, 1, 0, 0, 0, 334, 337, 1, 0, 0, 0, 335, 333, 1, 0, 0, 0, 335,
		336, 1, 0, 0, 0, 336, 338, 1, 0, 0, 0, 337, 335, 1, 0, 0, 0, 338, 339,
		5, 83, 0, 0, 339, 23, 1, 0, 0, 0, 340, 341, 5, 54, 0, 0, 341, 346, 3, 26,
		13, 0, 342, 343, 5, 69, 0, 0, 343, 345, 3, 26, 13, 0, 344, 342, 1, 0, 0,
		0, 345, 348, 1, 0, 0, 0, 346, 344, 1, 0, 0, 0, 346, 347, 1, 0, 0, 0, 347,
		349, 1, 0, 0, 0, 348, 346, 1, 0, 0, 0, 349, 350, 5, 85, 0, 0, 350, 361,
		1, 0, 0, 0, 351, 352, 5, 11, 0, 0, 352, 353, 3, 54, 27, 0, 353, 354, 5,
		85, 0, 0, 354, 361, 1, 0, 0, 0, 355, 356, 5, 64, 0, 0, 356, 361, 5, 85,
		0, 0, 357, 358, 5, 65, 0, 0, 358, 361, 3, 20, 10, 0, 359, 361, 3, 20, 10,
		0, 360, 340, 1, 0, 0, 0, 360, 351, 1, 0, 0, 0, 360, 355, 1, 0, 0, 0, 360,
		357, 1, 0, 0, 0, 360, 359, 1, 0, 0, 0, 361, 25, 1, 0, 0, 0, 362, 363, 3,
		54, 27, 0, 363, 364, 5, 74, 0, 0, 364, 365, 3, 52, 26, 0, 365, 27, 1, 0,
		0, 0, 366, 367, 5, 66, 0, 0, 367, 368, 3, 32, 16, 0, 368, 369, 3, 22, 11,
		0, 369, 393, 1, 0, 0, 0, 370, 371, 5, 46, 0, 0, 371, 393, 3, 22, 11, 0,
		372, 375, 5, 10, 0, 0, 373, 374, 5, 67, 0, 0, 374, 376, 3, 32, 16, 0, 375,
		373, 1, 0, 0, 0, 375, 376, 1, 0, 0, 0, 376, 377, 1, 0, 0, 0, 377, 393,
		3, 22, 11, 0, 378, 381, 3, 30, 15, 0, 379, 380, 5, 5, 0, 0, 380, 382, 5,
		90, 0, 0, 381, 379, 1, 0, 0, 0, 381, 382, 1, 0, 0, 0, 382, 384, 1, 0, 0,
		0, 383, 385, 5, 37, 0, 0, 384, 383, 1, 0, 0, 0, 384, 385, 1, 0, 0, 0, 385,
		388, 1, 0, 0, 0, 386, 387, 5, 67, 0, 0, 387, 389, 3, 32, 16, 0, 388, 386,
		1, 0, 0, 0, 388, 389, 1, 0, 0, 0, 389, 390, 1, 0, 0, 0, 390, 391, 5, 85,
		0, 0, 391, 393, 1, 0, 0, 0, 392, 366, 1, 0, 0, 0, 392, 370, 1, 0, 0, 0,
		392, 372, 1, 0, 0, 0, 392, 378, 1, 0, 0, 0, 393, 29, 1, 0, 0, 0, 394, 421,
		5, 48, 0, 0, 395, 421, 5, 13, 0, 0, 396, 421, 5, 41, 0, 0, 397, 421, 5,
		1, 0, 0, 398, 421, 5, 21, 0, 0, 399, 401, 5, 18, 0, 0, 400, 402, 5, 90,
		0, 0, 401, 400, 1, 0, 0, 0, 401, 402, 1, 0, 0, 0, 402, 421, 1, 0, 0, 0,
		403, 404, 5, 25, 0, 0, 404, 421, 3, 54, 27, 0, 405, 406, 5, 47, 0, 0, 406,
		421, 3, 52, 26, 0, 407, 408, 5, 27, 0, 0, 408, 409, 5, 61, 0, 0, 409, 421,
		3, 46, 23, 0, 410, 411, 5, 7, 0, 0, 411, 412, 3, 54, 27, 0, 412, 413, 3,
		50, 25, 0, 413, 421, 1, 0, 0, 0, 414, 415, 5, 4, 0, 0, 415, 418, 3, 52,
		26, 0, 416, 417, 5, 14, 0, 0, 417, 419, 3, 54, 27, 0, 418, 416, 1, 0, 0,
		0, 418, 419, 1, 0, 0, 0, 419, 421, 1, 0, 0, 0, 420, 394, 1, 0, 0, 0, 420,
		395, 1, 0, 0, 0, 420, 396, 1, 0, 0, 0, 420, 397, 1, 0, 0, 0, 420, 398,
		1, 0, 0, 0, 420, 399, 1, 0, 0, 0, 420, 403, 1, 0, 0, 0, 420, 405, 1, 0,
		0, 0, 420, 407, 1, 0, 0, 0, 420, 410, 1, 0, 0, 0, 420, 414, 1, 0, 0, 0,
		421, 31, 1, 0, 0, 0, 422, 427, 3, 34, 17, 0, 423, 424, 5, 45, 0, 0, 424,
		426, 3, 34, 17, 0, 425, 423, 1, 0, 0, 0, 426, 429, 1, 0, 0, 0, 427, 425,
		1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428, 33, 1, 0, 0, 0, 429, 427, 1, 0,
		0, 0, 430, 435, 3, 36, 18, 0, 431, 432, 5, 68, 0, 0, 432, 434, 3, 36, 18,
		0, 433, 431, 1, 0, 0, 0, 434, 437, 1, 0, 0, 0, 435, 433, 1, 0, 0, 0, 435,
		436, 1, 0, 0, 0, 436, 35, 1, 0, 0, 0, 437, 435, 1, 0, 0, 0, 438, 443, 3,
		38, 19, 0, 439, 440, 5, 2, 0, 0, 440, 442, 3, 38, 19, 0, 441, 439, 1, 0,
		0, 0, 442, 445, 1, 0, 0, 0, 443, 441, 1, 0, 0, 0, 443, 444, 1, 0, 0, 0,
		444, 37, 1, 0, 0, 0, 445, 443, 1, 0, 0, 0, 446, 447, 5, 42, 0, 0, 447,
		463, 3, 38, 19, 0, 448, 449, 5, 80, 0, 0, 449, 450, 3, 32, 16, 0, 450,
		451, 5, 81, 0, 0, 451, 463, 1, 0, 0, 0, 452, 463, 7, 2, 0, 0, 453, 454,
		5, 49, 0, 0, 454, 463, 5, 90, 0, 0, 455, 463, 3, 44, 22, 0, 456, 463, 3,
		46, 23, 0, 457, 460, 3, 52, 26, 0, 458, 461, 3, 40, 20, 0, 459, 461, 3,
		42, 21, 0, 460, 458, 1, 0, 0, 0, 460, 459, 1, 0, 0, 0, 460, 461, 1, 0,
		0, 0, 461, 463, 1, 0, 0, 0, 462, 446, 1, 0, 0, 0, 462, 448, 1, 0, 0, 0,
		462, 452, 1, 0, 0, 0, 462, 453, 1, 0, 0, 0, 462, 455, 1, 0, 0, 0, 462,
		456, 1, 0, 0, 0, 462, 457, 1, 0, 0, 0, 463, 39, 1, 0, 0, 0, 464, 465, 5,
		74, 0, 0, 465, 468, 3, 52, 26, 0, 466, 467, 5, 39, 0, 0, 467, 469, 3, 52,
		26, 0, 468, 466, 1, 0, 0, 0, 468, 469, 1, 0, 0, 0, 469, 473, 1, 0, 0, 0,
		470, 471, 7, 3, 0, 0, 471, 473, 3, 52, 26, 0, 472, 464, 1, 0, 0, 0, 472,
		470, 1, 0, 0, 0, 473, 41, 1, 0, 0, 0, 474, 488, 5, 29, 0, 0, 475, 476,
		5, 38, 0, 0, 476, 479, 3, 52, 26, 0, 477, 478, 5, 73, 0, 0, 478, 480, 3,
		52, 26, 0, 479, 477, 1, 0, 0, 0, 479, 480, 1, 0, 0, 0, 480, 489, 1, 0,
		0, 0, 481, 486, 3, 52, 26, 0, 482, 483, 5, 73, 0, 0, 483, 487, 3, 52, 26,
		0, 484, 485, 5, 71, 0, 0, 485, 487, 3, 52, 26, 0, 486, 482, 1, 0, 0, 0,
		486, 484, 1, 0, 0, 0, 486, 487, 1, 0, 0, 0, 487, 489, 1, 0, 0, 0, 488,
		475, 1, 0, 0, 0, 488, 481, 1, 0, 0, 0, 489, 43, 1, 0, 0, 0, 490, 491, 5,
		58, 0, 0, 491, 492, 3, 54, 27, 0, 492, 493, 5, 24, 0, 0, 493, 494, 3, 52,
		26, 0, 494, 495, 5, 71, 0, 0, 495, 498, 3, 52, 26, 0, 496, 497, 5, 52,
		0, 0, 497, 499, 3, 52, 26, 0, 498, 496, 1, 0, 0, 0, 498, 499, 1, 0, 0,
		0, 499, 500, 1, 0, 0, 0, 500, 501, 5, 62, 0, 0, 501, 502, 5, 29, 0, 0,
		502, 503, 3, 46, 23, 0, 503, 45, 1, 0, 0, 0, 504, 505, 3, 54, 27, 0, 505,
		514, 5, 80, 0, 0, 506, 511, 3, 48, 24, 0, 507, 508, 5, 69, 0, 0, 508, 510,
		3, 48, 24, 0, 509, 507, 1, 0, 0, 0, 510, 513, 1, 0, 0, 0, 511, 509, 1,
		0, 0, 0, 511, 512, 1, 0, 0, 0, 512, 515, 1, 0, 0, 0, 513, 511, 1, 0, 0,
		0, 514, 506, 1, 0, 0, 0, 514, 515, 1, 0, 0, 0, 515, 516, 1, 0, 0, 0, 516,
		517, 5, 81, 0, 0, 517, 47, 1, 0, 0, 0, 518, 519, 3, 54, 27, 0, 519, 520,
		5, 84, 0, 0, 520, 522, 1, 0, 0, 0, 521, 518, 1, 0, 0, 0, 521, 522, 1, 0,
		0, 0, 522, 523, 1, 0, 0, 0, 523, 524, 3, 52, 26, 0, 524, 49, 1, 0, 0, 0,
		525, 534, 5, 80, 0, 0, 526, 531, 3, 52, 26, 0, 527, 528, 5, 69, 0, 0, 528,
		530, 3, 52, 26, 0, 529, 527, 1, 0, 0, 0, 530, 533, 1, 0, 0, 0, 531, 529,
		1, 0, 0, 0, 531, 532, 1, 0, 0, 0, 532, 535, 1, 0, 0, 0, 533, 531, 1, 0,
		0, 0, 534, 526, 1, 0, 0, 0, 534, 535, 1, 0, 0, 0, 535, 536, 1, 0, 0, 0,
		536, 537, 5, 81, 0, 0, 537, 51, 1, 0, 0, 0, 538, 541, 3, 54, 27, 0, 539,
		540, 5, 70, 0, 0, 540, 542, 3, 56, 28, 0, 541, 539, 1, 0, 0, 0, 541, 542,
		1, 0, 0, 0, 542, 550, 1, 0, 0, 0, 543, 550, 5, 3, 0, 0, 544, 550, 5, 89,
		0, 0, 545, 550, 5, 88, 0, 0, 546, 550, 5, 87, 0, 0, 547, 550, 5, 86, 0,
		0, 548, 550, 5, 90, 0, 0, 549, 538, 1, 0, 0, 0, 549, 543, 1, 0, 0, 0, 549,
		544, 1, 0, 0, 0, 549, 545, 1, 0, 0, 0, 549, 546, 1, 0, 0, 0, 549, 547,
		1, 0, 0, 0, 549, 548, 1, 0, 0, 0, 550, 53, 1, 0, 0, 0, 551, 552, 7, 4,
		0, 0, 552, 55, 1, 0, 0, 0, 553, 574, 3, 54, 27, 0, 554, 574, 5, 2, 0, 0,
		555, 574, 5, 3, 0, 0, 556, 574, 5, 12, 0, 0, 557, 574, 5, 17, 0, 0, 558,
		574, 5, 19, 0, 0, 559, 574, 5, 20, 0, 0, 560, 574, 5, 24, 0, 0, 561, 574,
		5, 29, 0, 0, 562, 574, 5, 30, 0, 0, 563, 574, 5, 32, 0, 0, 564, 574, 5,
		33, 0, 0, 565, 574, 5, 42, 0, 0, 566, 574, 5, 44, 0, 0, 567, 574, 5, 45,
		0, 0, 568, 574, 5, 57, 0, 0, 569, 574, 5, 60, 0, 0, 570, 574, 5, 63, 0,
		0, 571, 574, 5, 67, 0, 0, 572, 574, 5, 68, 0, 0, 573, 553, 1, 0, 0, 0,
		573, 554, 1, 0, 0, 0, 573, 555, 1, 0, 0, 0, 573, 556, 1, 0, 0, 0, 573,
		557, 1, 0, 0, 0, 573, 558, 1, 0, 0, 0, 573, 559, 1, 0, 0, 0, 573, 560,
		1, 0, 0, 0, 573, 561, 1, 0, 0, 0, 573, 562, 1, 0, 0, 0, 573, 563, 1, 0,
		0, 0, 573, 564, 1, 0, 0, 0, 573, 565, 1, 0, 0, 0, 573, 566, 1, 0, 0, 0,
		573, 567, 1, 0, 0, 0, 573, 568, 1, 0, 0, 0, 573, 569, 1, 0, 0, 0, 573,
		570, 1, 0, 0, 0, 573, 571, 1, 0, 0, 0, 573, 572, 1, 0, 0, 0, 574, 57, 1,
		0, 0, 0, 65, 61, 80, 89, 92, 94, 105, 123, 126, 135, 138, 141, 151, 164,
		167, 185, 191, 208, 211, 216, 221, 230, 236, 245, 255, 263, 273, 277, 287,
		295, 305, 311, 317, 319, 323, 329, 335, 346, 360, 375, 381, 384, 388, 392,
		401, 418, 420, 427, 435, 443, 460, 462, 468, 472, 479, 486, 488, 498, 511,
		514, 521, 531, 534, 541, 549, 573,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// FlowlogParserInit initializes any static state used to implement FlowlogParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewFlowlogParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func FlowlogParserInit() {
	staticData := &FlowlogParserStaticData
	staticData.once.Do(flowlogParserInit)
}

// NewFlowlogParser produces a new parser instance for the optional input antlr.TokenStream.
func NewFlowlogParser(input antlr.TokenStream) *FlowlogParser {
	FlowlogParserInit()
	this := new(FlowlogParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &FlowlogParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Flowlog.g4"

	return this
}

// FlowlogParser tokens.
const (
	FlowlogParserEOF             = antlr.TokenEOF
	FlowlogParserACCEPT          = 1
	FlowlogParserAND             = 2
	FlowlogParserANY             = 3
	FlowlogParserAPPLY           = 4
	FlowlogParserAS              = 5
	FlowlogParserBITS            = 6
	FlowlogParserCALL            = 7
	FlowlogParserCHAIN           = 8
	FlowlogParserCONST           = 9
	FlowlogParserCONTROLLER      = 10
	FlowlogParserDECREMENT       = 11
	FlowlogParserDELETE          = 12
	FlowlogParserDENY            = 13
	FlowlogParserDENYING         = 14
	FlowlogParserDEVICE          = 15
	FlowlogParserDEVICES         = 16
	FlowlogParserDO              = 17
	FlowlogParserDROP            = 18
	FlowlogParserEVENT           = 19
	FlowlogParserFALSE           = 20
	FlowlogParserFLOOD           = 21
	FlowlogParserFLOWLOG         = 22
	FlowlogParserFOR             = 23
	FlowlogParserFROM            = 24
	FlowlogParserGOTO            = 25
	FlowlogParserHAS             = 26
	FlowlogParserHOLD            = 27
	FlowlogParserIDLE            = 28
	FlowlogParserIN              = 29
	FlowlogParserINCLUDE         = 30
	FlowlogParserINCREMENT       = 31
	FlowlogParserINSERT          = 32
	FlowlogParserINTO            = 33
	FlowlogParserLACKS           = 34
	FlowlogParserLIFETIME        = 35
	FlowlogParserLIST            = 36
	FlowlogParserLOG             = 37
	FlowlogParserLONGEST         = 38
	FlowlogParserMASK            = 39
	FlowlogParserMETADATA        = 40
	FlowlogParserNEXT            = 41
	FlowlogParserNOT             = 42
	FlowlogParserOF              = 43
	FlowlogParserON              = 44
	FlowlogParserOR              = 45
	FlowlogParserOTHERWISE       = 46
	FlowlogParserOUTPUT          = 47
	FlowlogParserPERMIT          = 48
	FlowlogParserPERMITS         = 49
	FlowlogParserPIPELINE        = 50
	FlowlogParserPOLICY          = 51
	FlowlogParserPREFER          = 52
	FlowlogParserROWS            = 53
	FlowlogParserSET             = 54
	FlowlogParserSTAGE           = 55
	FlowlogParserSUBNETS         = 56
	FlowlogParserTABLE           = 57
	FlowlogParserTAKE            = 58
	FlowlogParserTIMEOUT         = 59
	FlowlogParserTRUE            = 60
	FlowlogParserUNTIL           = 61
	FlowlogParserUNUSED          = 62
	FlowlogParserVAR             = 63
	FlowlogParserWATCH           = 64
	FlowlogParserWATCHED         = 65
	FlowlogParserWHEN            = 66
	FlowlogParserWHERE           = 67
	FlowlogParserXOR             = 68
	FlowlogParserCOMMA           = 69
	FlowlogParserDOT             = 70
	FlowlogParserDOTS            = 71
	FlowlogParserARROW           = 72
	FlowlogParserSLASH           = 73
	FlowlogParserEQUAL           = 74
	FlowlogParserNOT_EQUAL       = 75
	FlowlogParserLESS            = 76
	FlowlogParserLESS_EQUAL      = 77
	FlowlogParserGREATER         = 78
	FlowlogParserGREATER_EQUAL   = 79
	FlowlogParserLPAREN          = 80
	FlowlogParserRPAREN          = 81
	FlowlogParserLBRACE          = 82
	FlowlogParserRBRACE          = 83
	FlowlogParserCOLON           = 84
	FlowlogParserSEMICOLON       = 85
	FlowlogParserMAC             = 86
	FlowlogParserPREFIX          = 87
	FlowlogParserADDRESS         = 88
	FlowlogParserNUMBER          = 89
	FlowlogParserSTRING          = 90
	FlowlogParserID              = 91
	FlowlogParserLINE_COMMENT    = 92
	FlowlogParserBLOCK_COMMENT   = 93
	FlowlogParserSPACE           = 94
	FlowlogParserUNCLOSED_STRING = 95
	FlowlogParserSTRAY           = 96
)

// FlowlogParser rules.
const (
	FlowlogParserRULE_file          = 0
	FlowlogParserRULE_declaration   = 1
	FlowlogParserRULE_section       = 2
	FlowlogParserRULE_column        = 3
	FlowlogParserRULE_field         = 4
	FlowlogParserRULE_pipelineStage = 5
	FlowlogParserRULE_deviceBlock   = 6
	FlowlogParserRULE_rowBlock      = 7
	FlowlogParserRULE_row           = 8
	FlowlogParserRULE_statements    = 9
	FlowlogParserRULE_statement     = 10
	FlowlogParserRULE_block         = 11
	FlowlogParserRULE_effect        = 12
	FlowlogParserRULE_assignment    = 13
	FlowlogParserRULE_orderedRule   = 14
	FlowlogParserRULE_verdict       = 15
	FlowlogParserRULE_formula       = 16
	FlowlogParserRULE_exclusion     = 17
	FlowlogParserRULE_conjunction   = 18
	FlowlogParserRULE_operand       = 19
	FlowlogParserRULE_comparison    = 20
	FlowlogParserRULE_membership    = 21
	FlowlogParserRULE_taking        = 22
	FlowlogParserRULE_atom          = 23
	FlowlogParserRULE_argument      = 24
	FlowlogParserRULE_tuple         = 25
	FlowlogParserRULE_term          = 26
	FlowlogParserRULE_identifier    = 27
	FlowlogParserRULE_word          = 28
)

// IFileContext is an interface to support dynamic dispatch.
type IFileContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_declaration returns the _declaration rule contexts.
	Get_declaration() IDeclarationContext

	// Set_declaration sets the _declaration rule contexts.
	Set_declaration(IDeclarationContext)

	// GetItems returns the items rule context list.
	GetItems() []IDeclarationContext

	// SetItems sets the items rule context list.
	SetItems([]IDeclarationContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	AllDeclaration() []IDeclarationContext
	Declaration(i int) IDeclarationContext

	// IsFileContext differentiates from other interfaces.
	IsFileContext()
}

type FileContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_declaration IDeclarationContext
	items        []IDeclarationContext
}

func NewEmptyFileContext() *FileContext {
	var p = new(FileContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_file
	return p
}

func InitEmptyFileContext(p *FileContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_file
}

func (*FileContext) IsFileContext() {}

func NewFileContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FileContext {
	var p = new(FileContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_file

	return p
}

func (s *FileContext) GetParser() antlr.Parser { return s.parser }

func (s *FileContext) Get_declaration() IDeclarationContext { return s._declaration }

func (s *FileContext) Set_declaration(v IDeclarationContext) { s._declaration = v }

func (s *FileContext) GetItems() []IDeclarationContext { return s.items }

func (s *FileContext) SetItems(v []IDeclarationContext) { s.items = v }

func (s *FileContext) EOF() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEOF, 0)
}

func (s *FileContext) AllDeclaration() []IDeclarationContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IDeclarationContext); ok {
			len++
		}
	}

	tst := make([]IDeclarationContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IDeclarationContext); ok {
			tst[i] = t.(IDeclarationContext)
			i++
		}
	}

	return tst
}

func (s *FileContext) Declaration(i int) IDeclarationContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

func (s *FileContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FileContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) File() (localctx IFileContext) {
	localctx = NewFileContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, FlowlogParserRULE_file)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(61)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9030824391289044224) != 0 {
		{
			p.SetState(58)

			var _x = p.Declaration()

			localctx.(*FileContext)._declaration = _x
		}
		localctx.(*FileContext).items = append(localctx.(*FileContext).items, localctx.(*FileContext)._declaration)

		p.SetState(63)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(64)
		p.Match(FlowlogParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CopyAll(ctx *DeclarationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type FormatDeclarationContext struct {
	DeclarationContext
	version antlr.Token
}

func NewFormatDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FormatDeclarationContext {
	var p = new(FormatDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *FormatDeclarationContext) GetVersion() antlr.Token { return s.version }

func (s *FormatDeclarationContext) SetVersion(v antlr.Token) { s.version = v }

func (s *FormatDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormatDeclarationContext) FLOWLOG() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFLOWLOG, 0)
}

func (s *FormatDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *FormatDeclarationContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNUMBER, 0)
}

type IncludeDeclarationContext struct {
	DeclarationContext
	path antlr.Token
}

func NewIncludeDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IncludeDeclarationContext {
	var p = new(IncludeDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *IncludeDeclarationContext) GetPath() antlr.Token { return s.path }

func (s *IncludeDeclarationContext) SetPath(v antlr.Token) { s.path = v }

func (s *IncludeDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncludeDeclarationContext) INCLUDE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINCLUDE, 0)
}

func (s *IncludeDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *IncludeDeclarationContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

type TableDeclarationContext struct {
	DeclarationContext
	name       IIdentifierContext
	_column    IColumnContext
	columns    []IColumnContext
	dependents []IColumnContext
}

func NewTableDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *TableDeclarationContext {
	var p = new(TableDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *TableDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *TableDeclarationContext) Get_column() IColumnContext { return s._column }

func (s *TableDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *TableDeclarationContext) Set_column(v IColumnContext) { s._column = v }

func (s *TableDeclarationContext) GetColumns() []IColumnContext { return s.columns }

func (s *TableDeclarationContext) GetDependents() []IColumnContext { return s.dependents }

func (s *TableDeclarationContext) SetColumns(v []IColumnContext) { s.columns = v }

func (s *TableDeclarationContext) SetDependents(v []IColumnContext) { s.dependents = v }

func (s *TableDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TableDeclarationContext) TABLE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTABLE, 0)
}

func (s *TableDeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *TableDeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *TableDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *TableDeclarationContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *TableDeclarationContext) AllColumn() []IColumnContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IColumnContext); ok {
			len++
		}
	}

	tst := make([]IColumnContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IColumnContext); ok {
			tst[i] = t.(IColumnContext)
			i++
		}
	}

	return tst
}

func (s *TableDeclarationContext) Column(i int) IColumnContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IColumnContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IColumnContext)
}

func (s *TableDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *TableDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

func (s *TableDeclarationContext) ARROW() antlr.TerminalNode {
	return s.GetToken(FlowlogParserARROW, 0)
}

type VarDeclarationContext struct {
	DeclarationContext
	name     IIdentifierContext
	typeName IIdentifierContext
	initial  ITermContext
}

func NewVarDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *VarDeclarationContext {
	var p = new(VarDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *VarDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *VarDeclarationContext) GetTypeName() IIdentifierContext { return s.typeName }

func (s *VarDeclarationContext) GetInitial() ITermContext { return s.initial }

func (s *VarDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *VarDeclarationContext) SetTypeName(v IIdentifierContext) { s.typeName = v }

func (s *VarDeclarationContext) SetInitial(v ITermContext) { s.initial = v }

func (s *VarDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VarDeclarationContext) VAR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserVAR, 0)
}

func (s *VarDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *VarDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *VarDeclarationContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *VarDeclarationContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *VarDeclarationContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEQUAL, 0)
}

func (s *VarDeclarationContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

type ConstDeclarationContext struct {
	DeclarationContext
	name  IIdentifierContext
	value ITermContext
}

func NewConstDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ConstDeclarationContext {
	var p = new(ConstDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *ConstDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *ConstDeclarationContext) GetValue() ITermContext { return s.value }

func (s *ConstDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *ConstDeclarationContext) SetValue(v ITermContext) { s.value = v }

func (s *ConstDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConstDeclarationContext) CONST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCONST, 0)
}

func (s *ConstDeclarationContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEQUAL, 0)
}

func (s *ConstDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *ConstDeclarationContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *ConstDeclarationContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

type EventDeclarationContext struct {
	DeclarationContext
	name   IIdentifierContext
	_field IFieldContext
	fields []IFieldContext
}

func NewEventDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EventDeclarationContext {
	var p = new(EventDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *EventDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *EventDeclarationContext) Get_field() IFieldContext { return s._field }

func (s *EventDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *EventDeclarationContext) Set_field(v IFieldContext) { s._field = v }

func (s *EventDeclarationContext) GetFields() []IFieldContext { return s.fields }

func (s *EventDeclarationContext) SetFields(v []IFieldContext) { s.fields = v }

func (s *EventDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EventDeclarationContext) EVENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEVENT, 0)
}

func (s *EventDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *EventDeclarationContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *EventDeclarationContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLBRACE, 0)
}

func (s *EventDeclarationContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRBRACE, 0)
}

func (s *EventDeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *EventDeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *EventDeclarationContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *EventDeclarationContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldContext)
}

func (s *EventDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *EventDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

type MetadataDeclarationContext struct {
	DeclarationContext
	name     IIdentifierContext
	typeName IIdentifierContext
	bits     antlr.Token
}

func NewMetadataDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MetadataDeclarationContext {
	var p = new(MetadataDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *MetadataDeclarationContext) GetBits() antlr.Token { return s.bits }

func (s *MetadataDeclarationContext) SetBits(v antlr.Token) { s.bits = v }

func (s *MetadataDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *MetadataDeclarationContext) GetTypeName() IIdentifierContext { return s.typeName }

func (s *MetadataDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *MetadataDeclarationContext) SetTypeName(v IIdentifierContext) { s.typeName = v }

func (s *MetadataDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MetadataDeclarationContext) METADATA() antlr.TerminalNode {
	return s.GetToken(FlowlogParserMETADATA, 0)
}

func (s *MetadataDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *MetadataDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *MetadataDeclarationContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *MetadataDeclarationContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *MetadataDeclarationContext) BITS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserBITS, 0)
}

func (s *MetadataDeclarationContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNUMBER, 0)
}

type PipelineDeclarationContext struct {
	DeclarationContext
	scope          antlr.Token
	_pipelineStage IPipelineStageContext
	stages         []IPipelineStageContext
}

func NewPipelineDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PipelineDeclarationContext {
	var p = new(PipelineDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *PipelineDeclarationContext) GetScope() antlr.Token { return s.scope }

func (s *PipelineDeclarationContext) SetScope(v antlr.Token) { s.scope = v }

func (s *PipelineDeclarationContext) Get_pipelineStage() IPipelineStageContext {
	return s._pipelineStage
}

func (s *PipelineDeclarationContext) Set_pipelineStage(v IPipelineStageContext) { s._pipelineStage = v }

func (s *PipelineDeclarationContext) GetStages() []IPipelineStageContext { return s.stages }

func (s *PipelineDeclarationContext) SetStages(v []IPipelineStageContext) { s.stages = v }

func (s *PipelineDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PipelineDeclarationContext) PIPELINE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPIPELINE, 0)
}

func (s *PipelineDeclarationContext) FOR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFOR, 0)
}

func (s *PipelineDeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *PipelineDeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *PipelineDeclarationContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *PipelineDeclarationContext) DEVICES() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDEVICES, 0)
}

func (s *PipelineDeclarationContext) SUBNETS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSUBNETS, 0)
}

func (s *PipelineDeclarationContext) AllPipelineStage() []IPipelineStageContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPipelineStageContext); ok {
			len++
		}
	}

	tst := make([]IPipelineStageContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPipelineStageContext); ok {
			tst[i] = t.(IPipelineStageContext)
			i++
		}
	}

	return tst
}

func (s *PipelineDeclarationContext) PipelineStage(i int) IPipelineStageContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPipelineStageContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPipelineStageContext)
}

func (s *PipelineDeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *PipelineDeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

type StageDeclarationContext struct {
	DeclarationContext
	name IIdentifierContext
	body IBlockContext
}

func NewStageDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StageDeclarationContext {
	var p = new(StageDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *StageDeclarationContext) GetName() IIdentifierContext { return s.name }

func (s *StageDeclarationContext) GetBody() IBlockContext { return s.body }

func (s *StageDeclarationContext) SetName(v IIdentifierContext) { s.name = v }

func (s *StageDeclarationContext) SetBody(v IBlockContext) { s.body = v }

func (s *StageDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StageDeclarationContext) STAGE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTAGE, 0)
}

func (s *StageDeclarationContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *StageDeclarationContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

type DeviceDeclarationContext struct {
	DeclarationContext
	name antlr.Token
	body IDeviceBlockContext
}

func NewDeviceDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DeviceDeclarationContext {
	var p = new(DeviceDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *DeviceDeclarationContext) GetName() antlr.Token { return s.name }

func (s *DeviceDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *DeviceDeclarationContext) GetBody() IDeviceBlockContext { return s.body }

func (s *DeviceDeclarationContext) SetBody(v IDeviceBlockContext) { s.body = v }

func (s *DeviceDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeviceDeclarationContext) DEVICE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDEVICE, 0)
}

func (s *DeviceDeclarationContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *DeviceDeclarationContext) DeviceBlock() IDeviceBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeviceBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeviceBlockContext)
}

type HandlerDeclarationContext struct {
	DeclarationContext
	event    IIdentifierContext
	variable IIdentifierContext
	where    IFormulaContext
	body     IStatementsContext
}

func NewHandlerDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *HandlerDeclarationContext {
	var p = new(HandlerDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *HandlerDeclarationContext) GetEvent() IIdentifierContext { return s.event }

func (s *HandlerDeclarationContext) GetVariable() IIdentifierContext { return s.variable }

func (s *HandlerDeclarationContext) GetWhere() IFormulaContext { return s.where }

func (s *HandlerDeclarationContext) GetBody() IStatementsContext { return s.body }

func (s *HandlerDeclarationContext) SetEvent(v IIdentifierContext) { s.event = v }

func (s *HandlerDeclarationContext) SetVariable(v IIdentifierContext) { s.variable = v }

func (s *HandlerDeclarationContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *HandlerDeclarationContext) SetBody(v IStatementsContext) { s.body = v }

func (s *HandlerDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HandlerDeclarationContext) ON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserON, 0)
}

func (s *HandlerDeclarationContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *HandlerDeclarationContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *HandlerDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *HandlerDeclarationContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *HandlerDeclarationContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *HandlerDeclarationContext) Statements() IStatementsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementsContext)
}

func (s *HandlerDeclarationContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *HandlerDeclarationContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type SectionDeclarationContext struct {
	DeclarationContext
	item ISectionContext
}

func NewSectionDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SectionDeclarationContext {
	var p = new(SectionDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *SectionDeclarationContext) GetItem() ISectionContext { return s.item }

func (s *SectionDeclarationContext) SetItem(v ISectionContext) { s.item = v }

func (s *SectionDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SectionDeclarationContext) Section() ISectionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISectionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISectionContext)
}

func (p *FlowlogParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, FlowlogParserRULE_declaration)
	var _la int

	p.SetState(191)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserFLOWLOG:
		localctx = NewFormatDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(66)
			p.Match(FlowlogParserFLOWLOG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(67)

			var _m = p.Match(FlowlogParserNUMBER)

			localctx.(*FormatDeclarationContext).version = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(68)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserINCLUDE:
		localctx = NewIncludeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(69)
			p.Match(FlowlogParserINCLUDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(70)

			var _m = p.Match(FlowlogParserSTRING)

			localctx.(*IncludeDeclarationContext).path = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(71)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserTABLE:
		localctx = NewTableDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(72)
			p.Match(FlowlogParserTABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(73)

			var _x = p.Identifier()

			localctx.(*TableDeclarationContext).name = _x
		}
		{
			p.SetState(74)
			p.Match(FlowlogParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(94)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0) {
			{
				p.SetState(75)

				var _x = p.Column()

				localctx.(*TableDeclarationContext)._column = _x
			}
			localctx.(*TableDeclarationContext).columns = append(localctx.(*TableDeclarationContext).columns, localctx.(*TableDeclarationContext)._column)
			p.SetState(80)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FlowlogParserCOMMA {
				{
					p.SetState(76)
					p.Match(FlowlogParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(77)

					var _x = p.Column()

					localctx.(*TableDeclarationContext)._column = _x
				}
				localctx.(*TableDeclarationContext).columns = append(localctx.(*TableDeclarationContext).columns, localctx.(*TableDeclarationContext)._column)

				p.SetState(82)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(92)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FlowlogParserARROW {
				{
					p.SetState(83)
					p.Match(FlowlogParserARROW)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(84)

					var _x = p.Column()

					localctx.(*TableDeclarationContext)._column = _x
				}
				localctx.(*TableDeclarationContext).dependents = append(localctx.(*TableDeclarationContext).dependents, localctx.(*TableDeclarationContext)._column)
				p.SetState(89)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == FlowlogParserCOMMA {
					{
						p.SetState(85)
						p.Match(FlowlogParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(86)

						var _x = p.Column()

						localctx.(*TableDeclarationContext)._column = _x
					}
					localctx.(*TableDeclarationContext).dependents = append(localctx.(*TableDeclarationContext).dependents, localctx.(*TableDeclarationContext)._column)

					p.SetState(91)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}

		}
		{
			p.SetState(96)
			p.Match(FlowlogParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserVAR:
		localctx = NewVarDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(99)
			p.Match(FlowlogParserVAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(100)

			var _x = p.Identifier()

			localctx.(*VarDeclarationContext).name = _x
		}
		{
			p.SetState(101)
			p.Match(FlowlogParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(102)

			var _x = p.Identifier()

			localctx.(*VarDeclarationContext).typeName = _x
		}
		p.SetState(105)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserEQUAL {
			{
				p.SetState(103)
				p.Match(FlowlogParserEQUAL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(104)

				var _x = p.Term()

				localctx.(*VarDeclarationContext).initial = _x
			}

		}
		{
			p.SetState(107)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserCONST:
		localctx = NewConstDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(109)
			p.Match(FlowlogParserCONST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(110)

			var _x = p.Identifier()

			localctx.(*ConstDeclarationContext).name = _x
		}
		{
			p.SetState(111)
			p.Match(FlowlogParserEQUAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(112)

			var _x = p.Term()

			localctx.(*ConstDeclarationContext).value = _x
		}
		{
			p.SetState(113)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserEVENT:
		localctx = NewEventDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(115)
			p.Match(FlowlogParserEVENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(116)

			var _x = p.Identifier()

			localctx.(*EventDeclarationContext).name = _x
		}
		p.SetState(141)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case FlowlogParserLBRACE:
			{
				p.SetState(117)
				p.Match(FlowlogParserLBRACE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(126)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0) {
				{
					p.SetState(118)

					var _x = p.Field()

					localctx.(*EventDeclarationContext)._field = _x
				}
				localctx.(*EventDeclarationContext).fields = append(localctx.(*EventDeclarationContext).fields, localctx.(*EventDeclarationContext)._field)
				p.SetState(123)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == FlowlogParserCOMMA {
					{
						p.SetState(119)
						p.Match(FlowlogParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(120)

						var _x = p.Field()

						localctx.(*EventDeclarationContext)._field = _x
					}
					localctx.(*EventDeclarationContext).fields = append(localctx.(*EventDeclarationContext).fields, localctx.(*EventDeclarationContext)._field)

					p.SetState(125)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(128)
				p.Match(FlowlogParserRBRACE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case FlowlogParserLPAREN:
			{
				p.SetState(129)
				p.Match(FlowlogParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(138)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0) {
				{
					p.SetState(130)

					var _x = p.Field()

					localctx.(*EventDeclarationContext)._field = _x
				}
				localctx.(*EventDeclarationContext).fields = append(localctx.(*EventDeclarationContext).fields, localctx.(*EventDeclarationContext)._field)
				p.SetState(135)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for _la == FlowlogParserCOMMA {
					{
						p.SetState(131)
						p.Match(FlowlogParserCOMMA)
						if p.HasError() {
							// Recognition error - abort rule
							goto errorExit
						}
					}
					{
						p.SetState(132)

						var _x = p.Field()

						localctx.(*EventDeclarationContext)._field = _x
					}
					localctx.(*EventDeclarationContext).fields = append(localctx.(*EventDeclarationContext).fields, localctx.(*EventDeclarationContext)._field)

					p.SetState(137)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			}
			{
				p.SetState(140)
				p.Match(FlowlogParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(143)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserMETADATA:
		localctx = NewMetadataDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(145)
			p.Match(FlowlogParserMETADATA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(146)

			var _x = p.Identifier()

			localctx.(*MetadataDeclarationContext).name = _x
		}
		{
			p.SetState(147)
			p.Match(FlowlogParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(148)

			var _x = p.Identifier()

			localctx.(*MetadataDeclarationContext).typeName = _x
		}
		p.SetState(151)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserBITS {
			{
				p.SetState(149)
				p.Match(FlowlogParserBITS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(150)

				var _m = p.Match(FlowlogParserNUMBER)

				localctx.(*MetadataDeclarationContext).bits = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(153)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserPIPELINE:
		localctx = NewPipelineDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(155)
			p.Match(FlowlogParserPIPELINE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(156)
			p.Match(FlowlogParserFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(157)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PipelineDeclarationContext).scope = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FlowlogParserDEVICES || _la == FlowlogParserSUBNETS) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PipelineDeclarationContext).scope = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(158)
			p.Match(FlowlogParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(167)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0) {
			{
				p.SetState(159)

				var _x = p.PipelineStage()

				localctx.(*PipelineDeclarationContext)._pipelineStage = _x
			}
			localctx.(*PipelineDeclarationContext).stages = append(localctx.(*PipelineDeclarationContext).stages, localctx.(*PipelineDeclarationContext)._pipelineStage)
			p.SetState(164)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FlowlogParserCOMMA {
				{
					p.SetState(160)
					p.Match(FlowlogParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(161)

					var _x = p.PipelineStage()

					localctx.(*PipelineDeclarationContext)._pipelineStage = _x
				}
				localctx.(*PipelineDeclarationContext).stages = append(localctx.(*PipelineDeclarationContext).stages, localctx.(*PipelineDeclarationContext)._pipelineStage)

				p.SetState(166)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(169)
			p.Match(FlowlogParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(170)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserSTAGE:
		localctx = NewStageDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(171)
			p.Match(FlowlogParserSTAGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(172)

			var _x = p.Identifier()

			localctx.(*StageDeclarationContext).name = _x
		}
		{
			p.SetState(173)

			var _x = p.Block()

			localctx.(*StageDeclarationContext).body = _x
		}

	case FlowlogParserDEVICE:
		localctx = NewDeviceDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(175)
			p.Match(FlowlogParserDEVICE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(176)

			var _m = p.Match(FlowlogParserSTRING)

			localctx.(*DeviceDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)

			var _x = p.DeviceBlock()

			localctx.(*DeviceDeclarationContext).body = _x
		}

	case FlowlogParserON:
		localctx = NewHandlerDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(178)
			p.Match(FlowlogParserON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(179)

			var _x = p.Identifier()

			localctx.(*HandlerDeclarationContext).event = _x
		}
		{
			p.SetState(180)
			p.Match(FlowlogParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(181)

			var _x = p.Identifier()

			localctx.(*HandlerDeclarationContext).variable = _x
		}
		{
			p.SetState(182)
			p.Match(FlowlogParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(185)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(183)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(184)

				var _x = p.Formula()

				localctx.(*HandlerDeclarationContext).where = _x
			}

		}
		{
			p.SetState(187)
			p.Match(FlowlogParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(188)

			var _x = p.Statements()

			localctx.(*HandlerDeclarationContext).body = _x
		}

	case FlowlogParserCHAIN, FlowlogParserLIST, FlowlogParserPOLICY, FlowlogParserROWS:
		localctx = NewSectionDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(190)

			var _x = p.Section()

			localctx.(*SectionDeclarationContext).item = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISectionContext is an interface to support dynamic dispatch.
type ISectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsSectionContext differentiates from other interfaces.
	IsSectionContext()
}

type SectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySectionContext() *SectionContext {
	var p = new(SectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_section
	return p
}

func InitEmptySectionContext(p *SectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_section
}

func (*SectionContext) IsSectionContext() {}

func NewSectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SectionContext {
	var p = new(SectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_section

	return p
}

func (s *SectionContext) GetParser() antlr.Parser { return s.parser }

func (s *SectionContext) CopyAll(ctx *SectionContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *SectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type RowsSectionContext struct {
	SectionContext
	table IIdentifierContext
	body  IRowBlockContext
}

func NewRowsSectionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RowsSectionContext {
	var p = new(RowsSectionContext)

	InitEmptySectionContext(&p.SectionContext)
	p.parser = parser
	p.CopyAll(ctx.(*SectionContext))

	return p
}

func (s *RowsSectionContext) GetTable() IIdentifierContext { return s.table }

func (s *RowsSectionContext) GetBody() IRowBlockContext { return s.body }

func (s *RowsSectionContext) SetTable(v IIdentifierContext) { s.table = v }

func (s *RowsSectionContext) SetBody(v IRowBlockContext) { s.body = v }

func (s *RowsSectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RowsSectionContext) ROWS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserROWS, 0)
}

func (s *RowsSectionContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *RowsSectionContext) RowBlock() IRowBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRowBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRowBlockContext)
}

type ListSectionContext struct {
	SectionContext
	kind antlr.Token
	name antlr.Token
	body IBlockContext
}

func NewListSectionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListSectionContext {
	var p = new(ListSectionContext)

	InitEmptySectionContext(&p.SectionContext)
	p.parser = parser
	p.CopyAll(ctx.(*SectionContext))

	return p
}

func (s *ListSectionContext) GetKind() antlr.Token { return s.kind }

func (s *ListSectionContext) GetName() antlr.Token { return s.name }

func (s *ListSectionContext) SetKind(v antlr.Token) { s.kind = v }

func (s *ListSectionContext) SetName(v antlr.Token) { s.name = v }

func (s *ListSectionContext) GetBody() IBlockContext { return s.body }

func (s *ListSectionContext) SetBody(v IBlockContext) { s.body = v }

func (s *ListSectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListSectionContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *ListSectionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ListSectionContext) LIST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLIST, 0)
}

func (s *ListSectionContext) POLICY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPOLICY, 0)
}

type ChainSectionContext struct {
	SectionContext
	name        IIdentifierContext
	_identifier IIdentifierContext
	parameters  []IIdentifierContext
	body        IBlockContext
}

func NewChainSectionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ChainSectionContext {
	var p = new(ChainSectionContext)

	InitEmptySectionContext(&p.SectionContext)
	p.parser = parser
	p.CopyAll(ctx.(*SectionContext))

	return p
}

func (s *ChainSectionContext) GetName() IIdentifierContext { return s.name }

func (s *ChainSectionContext) Get_identifier() IIdentifierContext { return s._identifier }

func (s *ChainSectionContext) GetBody() IBlockContext { return s.body }

func (s *ChainSectionContext) SetName(v IIdentifierContext) { s.name = v }

func (s *ChainSectionContext) Set_identifier(v IIdentifierContext) { s._identifier = v }

func (s *ChainSectionContext) SetBody(v IBlockContext) { s.body = v }

func (s *ChainSectionContext) GetParameters() []IIdentifierContext { return s.parameters }

func (s *ChainSectionContext) SetParameters(v []IIdentifierContext) { s.parameters = v }

func (s *ChainSectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ChainSectionContext) CHAIN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCHAIN, 0)
}

func (s *ChainSectionContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *ChainSectionContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *ChainSectionContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *ChainSectionContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *ChainSectionContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *ChainSectionContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *ChainSectionContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

func (p *FlowlogParser) Section() (localctx ISectionContext) {
	localctx = NewSectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, FlowlogParserRULE_section)
	var _la int

	p.SetState(216)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserROWS:
		localctx = NewRowsSectionContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(193)
			p.Match(FlowlogParserROWS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(194)

			var _x = p.Identifier()

			localctx.(*RowsSectionContext).table = _x
		}
		{
			p.SetState(195)

			var _x = p.RowBlock()

			localctx.(*RowsSectionContext).body = _x
		}

	case FlowlogParserLIST, FlowlogParserPOLICY:
		localctx = NewListSectionContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(197)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ListSectionContext).kind = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FlowlogParserLIST || _la == FlowlogParserPOLICY) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ListSectionContext).kind = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(198)

			var _m = p.Match(FlowlogParserSTRING)

			localctx.(*ListSectionContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(199)

			var _x = p.Block()

			localctx.(*ListSectionContext).body = _x
		}

	case FlowlogParserCHAIN:
		localctx = NewChainSectionContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(200)
			p.Match(FlowlogParserCHAIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(201)

			var _x = p.Identifier()

			localctx.(*ChainSectionContext).name = _x
		}
		{
			p.SetState(202)
			p.Match(FlowlogParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(211)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0) {
			{
				p.SetState(203)

				var _x = p.Identifier()

				localctx.(*ChainSectionContext)._identifier = _x
			}
			localctx.(*ChainSectionContext).parameters = append(localctx.(*ChainSectionContext).parameters, localctx.(*ChainSectionContext)._identifier)
			p.SetState(208)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == FlowlogParserCOMMA {
				{
					p.SetState(204)
					p.Match(FlowlogParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(205)

					var _x = p.Identifier()

					localctx.(*ChainSectionContext)._identifier = _x
				}
				localctx.(*ChainSectionContext).parameters = append(localctx.(*ChainSectionContext).parameters, localctx.(*ChainSectionContext)._identifier)

				p.SetState(210)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(213)
			p.Match(FlowlogParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(214)

			var _x = p.Block()

			localctx.(*ChainSectionContext).body = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IColumnContext is an interface to support dynamic dispatch.
type IColumnContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IIdentifierContext

	// GetSecond returns the second rule contexts.
	GetSecond() IIdentifierContext

	// SetFirst sets the first rule contexts.
	SetFirst(IIdentifierContext)

	// SetSecond sets the second rule contexts.
	SetSecond(IIdentifierContext)

	// Getter signatures
	AllIdentifier() []IIdentifierContext
	Identifier(i int) IIdentifierContext
	COLON() antlr.TerminalNode

	// IsColumnContext differentiates from other interfaces.
	IsColumnContext()
}

type ColumnContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IIdentifierContext
	second IIdentifierContext
}

func NewEmptyColumnContext() *ColumnContext {
	var p = new(ColumnContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_column
	return p
}

func InitEmptyColumnContext(p *ColumnContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_column
}

func (*ColumnContext) IsColumnContext() {}

func NewColumnContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ColumnContext {
	var p = new(ColumnContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_column

	return p
}

func (s *ColumnContext) GetParser() antlr.Parser { return s.parser }

func (s *ColumnContext) GetFirst() IIdentifierContext { return s.first }

func (s *ColumnContext) GetSecond() IIdentifierContext { return s.second }

func (s *ColumnContext) SetFirst(v IIdentifierContext) { s.first = v }

func (s *ColumnContext) SetSecond(v IIdentifierContext) { s.second = v }

func (s *ColumnContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *ColumnContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *ColumnContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *ColumnContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ColumnContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Column() (localctx IColumnContext) {
	localctx = NewColumnContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, FlowlogParserRULE_column)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(218)

		var _x = p.Identifier()

		localctx.(*ColumnContext).first = _x
	}
	p.SetState(221)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FlowlogParserCOLON {
		{
			p.SetState(219)
			p.Match(FlowlogParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(220)

			var _x = p.Identifier()

			localctx.(*ColumnContext).second = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetTypeName returns the typeName rule contexts.
	GetTypeName() IIdentifierContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetTypeName sets the typeName rule contexts.
	SetTypeName(IIdentifierContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	AllIdentifier() []IIdentifierContext
	Identifier(i int) IIdentifierContext

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	name     IIdentifierContext
	typeName IIdentifierContext
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) GetName() IIdentifierContext { return s.name }

func (s *FieldContext) GetTypeName() IIdentifierContext { return s.typeName }

func (s *FieldContext) SetName(v IIdentifierContext) { s.name = v }

func (s *FieldContext) SetTypeName(v IIdentifierContext) { s.typeName = v }

func (s *FieldContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *FieldContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *FieldContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, FlowlogParserRULE_field)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(223)

		var _x = p.Identifier()

		localctx.(*FieldContext).name = _x
	}
	{
		p.SetState(224)
		p.Match(FlowlogParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(225)

		var _x = p.Identifier()

		localctx.(*FieldContext).typeName = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPipelineStageContext is an interface to support dynamic dispatch.
type IPipelineStageContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetOwner returns the owner rule contexts.
	GetOwner() IIdentifierContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetOwner sets the owner rule contexts.
	SetOwner(IIdentifierContext)

	// Getter signatures
	AllIdentifier() []IIdentifierContext
	Identifier(i int) IIdentifierContext
	OF() antlr.TerminalNode

	// IsPipelineStageContext differentiates from other interfaces.
	IsPipelineStageContext()
}

type PipelineStageContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   IIdentifierContext
	owner  IIdentifierContext
}

func NewEmptyPipelineStageContext() *PipelineStageContext {
	var p = new(PipelineStageContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_pipelineStage
	return p
}

func InitEmptyPipelineStageContext(p *PipelineStageContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_pipelineStage
}

func (*PipelineStageContext) IsPipelineStageContext() {}

func NewPipelineStageContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PipelineStageContext {
	var p = new(PipelineStageContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_pipelineStage

	return p
}

func (s *PipelineStageContext) GetParser() antlr.Parser { return s.parser }

func (s *PipelineStageContext) GetName() IIdentifierContext { return s.name }

func (s *PipelineStageContext) GetOwner() IIdentifierContext { return s.owner }

func (s *PipelineStageContext) SetName(v IIdentifierContext) { s.name = v }

func (s *PipelineStageContext) SetOwner(v IIdentifierContext) { s.owner = v }

func (s *PipelineStageContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *PipelineStageContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *PipelineStageContext) OF() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOF, 0)
}

func (s *PipelineStageContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PipelineStageContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) PipelineStage() (localctx IPipelineStageContext) {
	localctx = NewPipelineStageContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, FlowlogParserRULE_pipelineStage)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(227)

		var _x = p.Identifier()

		localctx.(*PipelineStageContext).name = _x
	}
	p.SetState(230)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FlowlogParserOF {
		{
			p.SetState(228)
			p.Match(FlowlogParserOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(229)

			var _x = p.Identifier()

			localctx.(*PipelineStageContext).owner = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeviceBlockContext is an interface to support dynamic dispatch.
type IDeviceBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_section returns the _section rule contexts.
	Get_section() ISectionContext

	// Set_section sets the _section rule contexts.
	Set_section(ISectionContext)

	// GetItems returns the items rule context list.
	GetItems() []ISectionContext

	// SetItems sets the items rule context list.
	SetItems([]ISectionContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllSection() []ISectionContext
	Section(i int) ISectionContext

	// IsDeviceBlockContext differentiates from other interfaces.
	IsDeviceBlockContext()
}

type DeviceBlockContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_section ISectionContext
	items    []ISectionContext
}

func NewEmptyDeviceBlockContext() *DeviceBlockContext {
	var p = new(DeviceBlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_deviceBlock
	return p
}

func InitEmptyDeviceBlockContext(p *DeviceBlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_deviceBlock
}

func (*DeviceBlockContext) IsDeviceBlockContext() {}

func NewDeviceBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeviceBlockContext {
	var p = new(DeviceBlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_deviceBlock

	return p
}

func (s *DeviceBlockContext) GetParser() antlr.Parser { return s.parser }

func (s *DeviceBlockContext) Get_section() ISectionContext { return s._section }

func (s *DeviceBlockContext) Set_section(v ISectionContext) { s._section = v }

func (s *DeviceBlockContext) GetItems() []ISectionContext { return s.items }

func (s *DeviceBlockContext) SetItems(v []ISectionContext) { s.items = v }

func (s *DeviceBlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLBRACE, 0)
}

func (s *DeviceBlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRBRACE, 0)
}

func (s *DeviceBlockContext) AllSection() []ISectionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ISectionContext); ok {
			len++
		}
	}

	tst := make([]ISectionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ISectionContext); ok {
			tst[i] = t.(ISectionContext)
			i++
		}
	}

	return tst
}

func (s *DeviceBlockContext) Section(i int) ISectionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISectionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISectionContext)
}

func (s *DeviceBlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeviceBlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) DeviceBlock() (localctx IDeviceBlockContext) {
	localctx = NewDeviceBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, FlowlogParserRULE_deviceBlock)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(232)
		p.Match(FlowlogParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(236)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&11259067787903232) != 0 {
		{
			p.SetState(233)

			var _x = p.Section()

			localctx.(*DeviceBlockContext)._section = _x
		}
		localctx.(*DeviceBlockContext).items = append(localctx.(*DeviceBlockContext).items, localctx.(*DeviceBlockContext)._section)

		p.SetState(238)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(239)
		p.Match(FlowlogParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRowBlockContext is an interface to support dynamic dispatch.
type IRowBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_row returns the _row rule contexts.
	Get_row() IRowContext

	// Set_row sets the _row rule contexts.
	Set_row(IRowContext)

	// GetItems returns the items rule context list.
	GetItems() []IRowContext

	// SetItems sets the items rule context list.
	SetItems([]IRowContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllRow() []IRowContext
	Row(i int) IRowContext

	// IsRowBlockContext differentiates from other interfaces.
	IsRowBlockContext()
}

type RowBlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_row   IRowContext
	items  []IRowContext
}

func NewEmptyRowBlockContext() *RowBlockContext {
	var p = new(RowBlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_rowBlock
	return p
}

func InitEmptyRowBlockContext(p *RowBlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_rowBlock
}

func (*RowBlockContext) IsRowBlockContext() {}

func NewRowBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RowBlockContext {
	var p = new(RowBlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_rowBlock

	return p
}

func (s *RowBlockContext) GetParser() antlr.Parser { return s.parser }

func (s *RowBlockContext) Get_row() IRowContext { return s._row }

func (s *RowBlockContext) Set_row(v IRowContext) { s._row = v }

func (s *RowBlockContext) GetItems() []IRowContext { return s.items }

func (s *RowBlockContext) SetItems(v []IRowContext) { s.items = v }

func (s *RowBlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLBRACE, 0)
}

func (s *RowBlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRBRACE, 0)
}

func (s *RowBlockContext) AllRow() []IRowContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRowContext); ok {
			len++
		}
	}

	tst := make([]IRowContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRowContext); ok {
			tst[i] = t.(IRowContext)
			i++
		}
	}

	return tst
}

func (s *RowBlockContext) Row(i int) IRowContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRowContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRowContext)
}

func (s *RowBlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RowBlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) RowBlock() (localctx IRowBlockContext) {
	localctx = NewRowBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, FlowlogParserRULE_rowBlock)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(241)
		p.Match(FlowlogParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(245)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428730) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&264241159) != 0) {
		{
			p.SetState(242)

			var _x = p.Row()

			localctx.(*RowBlockContext)._row = _x
		}
		localctx.(*RowBlockContext).items = append(localctx.(*RowBlockContext).items, localctx.(*RowBlockContext)._row)

		p.SetState(247)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(248)
		p.Match(FlowlogParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IRowContext is an interface to support dynamic dispatch.
type IRowContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetValues returns the values rule context list.
	GetValues() []ITermContext

	// SetValues sets the values rule context list.
	SetValues([]ITermContext)

	// Getter signatures
	SEMICOLON() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsRowContext differentiates from other interfaces.
	IsRowContext()
}

type RowContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_term  ITermContext
	values []ITermContext
}

func NewEmptyRowContext() *RowContext {
	var p = new(RowContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_row
	return p
}

func InitEmptyRowContext(p *RowContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_row
}

func (*RowContext) IsRowContext() {}

func NewRowContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RowContext {
	var p = new(RowContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_row

	return p
}

func (s *RowContext) GetParser() antlr.Parser { return s.parser }

func (s *RowContext) Get_term() ITermContext { return s._term }

func (s *RowContext) Set_term(v ITermContext) { s._term = v }

func (s *RowContext) GetValues() []ITermContext { return s.values }

func (s *RowContext) SetValues(v []ITermContext) { s.values = v }

func (s *RowContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *RowContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *RowContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *RowContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *RowContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

func (s *RowContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RowContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Row() (localctx IRowContext) {
	localctx = NewRowContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, FlowlogParserRULE_row)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(250)

		var _x = p.Term()

		localctx.(*RowContext)._term = _x
	}
	localctx.(*RowContext).values = append(localctx.(*RowContext).values, localctx.(*RowContext)._term)
	p.SetState(255)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FlowlogParserCOMMA {
		{
			p.SetState(251)
			p.Match(FlowlogParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(252)

			var _x = p.Term()

			localctx.(*RowContext)._term = _x
		}
		localctx.(*RowContext).values = append(localctx.(*RowContext).values, localctx.(*RowContext)._term)

		p.SetState(257)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(258)
		p.Match(FlowlogParserSEMICOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementsContext is an interface to support dynamic dispatch.
type IStatementsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_statement returns the _statement rule contexts.
	Get_statement() IStatementContext

	// Set_statement sets the _statement rule contexts.
	Set_statement(IStatementContext)

	// GetItems returns the items rule context list.
	GetItems() []IStatementContext

	// SetItems sets the items rule context list.
	SetItems([]IStatementContext)

	// Getter signatures
	AllStatement() []IStatementContext
	Statement(i int) IStatementContext

	// IsStatementsContext differentiates from other interfaces.
	IsStatementsContext()
}

type StatementsContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_statement IStatementContext
	items      []IStatementContext
}

func NewEmptyStatementsContext() *StatementsContext {
	var p = new(StatementsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_statements
	return p
}

func InitEmptyStatementsContext(p *StatementsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_statements
}

func (*StatementsContext) IsStatementsContext() {}

func NewStatementsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementsContext {
	var p = new(StatementsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_statements

	return p
}

func (s *StatementsContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementsContext) Get_statement() IStatementContext { return s._statement }

func (s *StatementsContext) Set_statement(v IStatementContext) { s._statement = v }

func (s *StatementsContext) GetItems() []IStatementContext { return s.items }

func (s *StatementsContext) SetItems(v []IStatementContext) { s.items = v }

func (s *StatementsContext) AllStatement() []IStatementContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStatementContext); ok {
			len++
		}
	}

	tst := make([]IStatementContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStatementContext); ok {
			tst[i] = t.(IStatementContext)
			i++
		}
	}

	return tst
}

func (s *StatementsContext) Statement(i int) IStatementContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (s *StatementsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Statements() (localctx IStatementsContext) {
	localctx = NewStatementsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, FlowlogParserRULE_statements)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(261)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&6442586112) != 0) {
		{
			p.SetState(260)

			var _x = p.Statement()

			localctx.(*StatementsContext)._statement = _x
		}
		localctx.(*StatementsContext).items = append(localctx.(*StatementsContext).items, localctx.(*StatementsContext)._statement)

		p.SetState(263)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) CopyAll(ctx *StatementContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type InsertStatementContext struct {
	StatementContext
	values   ITupleContext
	table    IIdentifierContext
	idle     ITermContext
	lifetime ITermContext
	where    IFormulaContext
}

func NewInsertStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *InsertStatementContext {
	var p = new(InsertStatementContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *InsertStatementContext) GetValues() ITupleContext { return s.values }

func (s *InsertStatementContext) GetTable() IIdentifierContext { return s.table }

func (s *InsertStatementContext) GetIdle() ITermContext { return s.idle }

func (s *InsertStatementContext) GetLifetime() ITermContext { return s.lifetime }

func (s *InsertStatementContext) GetWhere() IFormulaContext { return s.where }

func (s *InsertStatementContext) SetValues(v ITupleContext) { s.values = v }

func (s *InsertStatementContext) SetTable(v IIdentifierContext) { s.table = v }

func (s *InsertStatementContext) SetIdle(v ITermContext) { s.idle = v }

func (s *InsertStatementContext) SetLifetime(v ITermContext) { s.lifetime = v }

func (s *InsertStatementContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *InsertStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InsertStatementContext) INSERT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINSERT, 0)
}

func (s *InsertStatementContext) INTO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINTO, 0)
}

func (s *InsertStatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *InsertStatementContext) Tuple() ITupleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITupleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITupleContext)
}

func (s *InsertStatementContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *InsertStatementContext) IDLE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserIDLE, 0)
}

func (s *InsertStatementContext) LIFETIME() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLIFETIME, 0)
}

func (s *InsertStatementContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *InsertStatementContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *InsertStatementContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type DeleteStatementContext struct {
	StatementContext
	values ITupleContext
	table  IIdentifierContext
	where  IFormulaContext
}

func NewDeleteStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DeleteStatementContext {
	var p = new(DeleteStatementContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DeleteStatementContext) GetValues() ITupleContext { return s.values }

func (s *DeleteStatementContext) GetTable() IIdentifierContext { return s.table }

func (s *DeleteStatementContext) GetWhere() IFormulaContext { return s.where }

func (s *DeleteStatementContext) SetValues(v ITupleContext) { s.values = v }

func (s *DeleteStatementContext) SetTable(v IIdentifierContext) { s.table = v }

func (s *DeleteStatementContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *DeleteStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeleteStatementContext) DELETE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDELETE, 0)
}

func (s *DeleteStatementContext) FROM() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFROM, 0)
}

func (s *DeleteStatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *DeleteStatementContext) Tuple() ITupleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITupleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITupleContext)
}

func (s *DeleteStatementContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *DeleteStatementContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *DeleteStatementContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type IncrementStatementContext struct {
	StatementContext
	variable IIdentifierContext
	where    IFormulaContext
}

func NewIncrementStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IncrementStatementContext {
	var p = new(IncrementStatementContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *IncrementStatementContext) GetVariable() IIdentifierContext { return s.variable }

func (s *IncrementStatementContext) GetWhere() IFormulaContext { return s.where }

func (s *IncrementStatementContext) SetVariable(v IIdentifierContext) { s.variable = v }

func (s *IncrementStatementContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *IncrementStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IncrementStatementContext) INCREMENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINCREMENT, 0)
}

func (s *IncrementStatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *IncrementStatementContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *IncrementStatementContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *IncrementStatementContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

type DoStatementContext struct {
	StatementContext
	verb     IIdentifierContext
	variable IIdentifierContext
	timeout  ITermContext
	where    IFormulaContext
}

func NewDoStatementContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DoStatementContext {
	var p = new(DoStatementContext)

	InitEmptyStatementContext(&p.StatementContext)
	p.parser = parser
	p.CopyAll(ctx.(*StatementContext))

	return p
}

func (s *DoStatementContext) GetVerb() IIdentifierContext { return s.verb }

func (s *DoStatementContext) GetVariable() IIdentifierContext { return s.variable }

func (s *DoStatementContext) GetTimeout() ITermContext { return s.timeout }

func (s *DoStatementContext) GetWhere() IFormulaContext { return s.where }

func (s *DoStatementContext) SetVerb(v IIdentifierContext) { s.verb = v }

func (s *DoStatementContext) SetVariable(v IIdentifierContext) { s.variable = v }

func (s *DoStatementContext) SetTimeout(v ITermContext) { s.timeout = v }

func (s *DoStatementContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *DoStatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DoStatementContext) DO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDO, 0)
}

func (s *DoStatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *DoStatementContext) AllIdentifier() []IIdentifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IIdentifierContext); ok {
			len++
		}
	}

	tst := make([]IIdentifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IIdentifierContext); ok {
			tst[i] = t.(IIdentifierContext)
			i++
		}
	}

	return tst
}

func (s *DoStatementContext) Identifier(i int) IIdentifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *DoStatementContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *DoStatementContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *DoStatementContext) TIMEOUT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTIMEOUT, 0)
}

func (s *DoStatementContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *DoStatementContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *DoStatementContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (p *FlowlogParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, FlowlogParserRULE_statement)
	var _la int

	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserINSERT:
		localctx = NewInsertStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(265)
			p.Match(FlowlogParserINSERT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(266)

			var _x = p.Tuple()

			localctx.(*InsertStatementContext).values = _x
		}
		{
			p.SetState(267)
			p.Match(FlowlogParserINTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(268)

			var _x = p.Identifier()

			localctx.(*InsertStatementContext).table = _x
		}
		p.SetState(273)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FlowlogParserIDLE:
			{
				p.SetState(269)
				p.Match(FlowlogParserIDLE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(270)

				var _x = p.Term()

				localctx.(*InsertStatementContext).idle = _x
			}

		case FlowlogParserLIFETIME:
			{
				p.SetState(271)
				p.Match(FlowlogParserLIFETIME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(272)

				var _x = p.Term()

				localctx.(*InsertStatementContext).lifetime = _x
			}

		case FlowlogParserWHERE, FlowlogParserSEMICOLON:

		default:
		}
		p.SetState(277)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(275)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(276)

				var _x = p.Formula()

				localctx.(*InsertStatementContext).where = _x
			}

		}
		{
			p.SetState(279)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDELETE:
		localctx = NewDeleteStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(281)
			p.Match(FlowlogParserDELETE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(282)

			var _x = p.Tuple()

			localctx.(*DeleteStatementContext).values = _x
		}
		{
			p.SetState(283)
			p.Match(FlowlogParserFROM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(284)

			var _x = p.Identifier()

			localctx.(*DeleteStatementContext).table = _x
		}
		p.SetState(287)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(285)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(286)

				var _x = p.Formula()

				localctx.(*DeleteStatementContext).where = _x
			}

		}
		{
			p.SetState(289)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserINCREMENT:
		localctx = NewIncrementStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(291)
			p.Match(FlowlogParserINCREMENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(292)

			var _x = p.Identifier()

			localctx.(*IncrementStatementContext).variable = _x
		}
		p.SetState(295)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(293)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(294)

				var _x = p.Formula()

				localctx.(*IncrementStatementContext).where = _x
			}

		}
		{
			p.SetState(297)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDO:
		localctx = NewDoStatementContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(299)
			p.Match(FlowlogParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(300)

			var _x = p.Identifier()

			localctx.(*DoStatementContext).verb = _x
		}
		p.SetState(305)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserLPAREN {
			{
				p.SetState(301)
				p.Match(FlowlogParserLPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(302)

				var _x = p.Identifier()

				localctx.(*DoStatementContext).variable = _x
			}
			{
				p.SetState(303)
				p.Match(FlowlogParserRPAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(319)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FlowlogParserTIMEOUT:
			{
				p.SetState(307)
				p.Match(FlowlogParserTIMEOUT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(308)

				var _x = p.Term()

				localctx.(*DoStatementContext).timeout = _x
			}
			p.SetState(311)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FlowlogParserWHERE {
				{
					p.SetState(309)
					p.Match(FlowlogParserWHERE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(310)

					var _x = p.Formula()

					localctx.(*DoStatementContext).where = _x
				}

			}

		case FlowlogParserWHERE:
			{
				p.SetState(313)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(314)

				var _x = p.Formula()

				localctx.(*DoStatementContext).where = _x
			}
			p.SetState(317)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == FlowlogParserTIMEOUT {
				{
					p.SetState(315)
					p.Match(FlowlogParserTIMEOUT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(316)

					var _x = p.Term()

					localctx.(*DoStatementContext).timeout = _x
				}

			}

		case FlowlogParserSEMICOLON:

		default:
		}
		{
			p.SetState(321)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_effect returns the _effect rule contexts.
	Get_effect() IEffectContext

	// Get_orderedRule returns the _orderedRule rule contexts.
	Get_orderedRule() IOrderedRuleContext

	// Set_effect sets the _effect rule contexts.
	Set_effect(IEffectContext)

	// Set_orderedRule sets the _orderedRule rule contexts.
	Set_orderedRule(IOrderedRuleContext)

	// GetEffects returns the effects rule context list.
	GetEffects() []IEffectContext

	// GetRules returns the rules rule context list.
	GetRules() []IOrderedRuleContext

	// SetEffects sets the effects rule context list.
	SetEffects([]IEffectContext)

	// SetRules sets the rules rule context list.
	SetRules([]IOrderedRuleContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllEffect() []IEffectContext
	Effect(i int) IEffectContext
	AllOrderedRule() []IOrderedRuleContext
	OrderedRule(i int) IOrderedRuleContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_effect      IEffectContext
	effects      []IEffectContext
	_orderedRule IOrderedRuleContext
	rules        []IOrderedRuleContext
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) Get_effect() IEffectContext { return s._effect }

func (s *BlockContext) Get_orderedRule() IOrderedRuleContext { return s._orderedRule }

func (s *BlockContext) Set_effect(v IEffectContext) { s._effect = v }

func (s *BlockContext) Set_orderedRule(v IOrderedRuleContext) { s._orderedRule = v }

func (s *BlockContext) GetEffects() []IEffectContext { return s.effects }

func (s *BlockContext) GetRules() []IOrderedRuleContext { return s.rules }

func (s *BlockContext) SetEffects(v []IEffectContext) { s.effects = v }

func (s *BlockContext) SetRules(v []IOrderedRuleContext) { s.rules = v }

func (s *BlockContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLBRACE, 0)
}

func (s *BlockContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRBRACE, 0)
}

func (s *BlockContext) AllEffect() []IEffectContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEffectContext); ok {
			len++
		}
	}

	tst := make([]IEffectContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEffectContext); ok {
			tst[i] = t.(IEffectContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Effect(i int) IEffectContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEffectContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEffectContext)
}

func (s *BlockContext) AllOrderedRule() []IOrderedRuleContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOrderedRuleContext); ok {
			len++
		}
	}

	tst := make([]IOrderedRuleContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOrderedRuleContext); ok {
			tst[i] = t.(IOrderedRuleContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) OrderedRule(i int) IOrderedRuleContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOrderedRuleContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOrderedRuleContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, FlowlogParserRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(325)
		p.Match(FlowlogParserLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(329)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64((_la-11)) & ^0x3f) == 0 && ((int64(1)<<(_la-11))&27030393860390979) != 0 {
		{
			p.SetState(326)

			var _x = p.Effect()

			localctx.(*BlockContext)._effect = _x
		}
		localctx.(*BlockContext).effects = append(localctx.(*BlockContext).effects, localctx.(*BlockContext)._effect)

		p.SetState(331)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(335)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&494780402640018) != 0) || _la == FlowlogParserWHEN {
		{
			p.SetState(332)

			var _x = p.OrderedRule()

			localctx.(*BlockContext)._orderedRule = _x
		}
		localctx.(*BlockContext).rules = append(localctx.(*BlockContext).rules, localctx.(*BlockContext)._orderedRule)

		p.SetState(337)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(338)
		p.Match(FlowlogParserRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IEffectContext is an interface to support dynamic dispatch.
type IEffectContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsEffectContext differentiates from other interfaces.
	IsEffectContext()
}

type EffectContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyEffectContext() *EffectContext {
	var p = new(EffectContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_effect
	return p
}

func InitEmptyEffectContext(p *EffectContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_effect
}

func (*EffectContext) IsEffectContext() {}

func NewEffectContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EffectContext {
	var p = new(EffectContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_effect

	return p
}

func (s *EffectContext) GetParser() antlr.Parser { return s.parser }

func (s *EffectContext) CopyAll(ctx *EffectContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *EffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EffectContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type SetEffectContext struct {
	EffectContext
	_assignment IAssignmentContext
	assignments []IAssignmentContext
}

func NewSetEffectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SetEffectContext {
	var p = new(SetEffectContext)

	InitEmptyEffectContext(&p.EffectContext)
	p.parser = parser
	p.CopyAll(ctx.(*EffectContext))

	return p
}

func (s *SetEffectContext) Get_assignment() IAssignmentContext { return s._assignment }

func (s *SetEffectContext) Set_assignment(v IAssignmentContext) { s._assignment = v }

func (s *SetEffectContext) GetAssignments() []IAssignmentContext { return s.assignments }

func (s *SetEffectContext) SetAssignments(v []IAssignmentContext) { s.assignments = v }

func (s *SetEffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetEffectContext) SET() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSET, 0)
}

func (s *SetEffectContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *SetEffectContext) AllAssignment() []IAssignmentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAssignmentContext); ok {
			len++
		}
	}

	tst := make([]IAssignmentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAssignmentContext); ok {
			tst[i] = t.(IAssignmentContext)
			i++
		}
	}

	return tst
}

func (s *SetEffectContext) Assignment(i int) IAssignmentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAssignmentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAssignmentContext)
}

func (s *SetEffectContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *SetEffectContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

type DecrementEffectContext struct {
	EffectContext
	name IIdentifierContext
}

func NewDecrementEffectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DecrementEffectContext {
	var p = new(DecrementEffectContext)

	InitEmptyEffectContext(&p.EffectContext)
	p.parser = parser
	p.CopyAll(ctx.(*EffectContext))

	return p
}

func (s *DecrementEffectContext) GetName() IIdentifierContext { return s.name }

func (s *DecrementEffectContext) SetName(v IIdentifierContext) { s.name = v }

func (s *DecrementEffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DecrementEffectContext) DECREMENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDECREMENT, 0)
}

func (s *DecrementEffectContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *DecrementEffectContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

type WatchEffectContext struct {
	EffectContext
}

func NewWatchEffectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *WatchEffectContext {
	var p = new(WatchEffectContext)

	InitEmptyEffectContext(&p.EffectContext)
	p.parser = parser
	p.CopyAll(ctx.(*EffectContext))

	return p
}

func (s *WatchEffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WatchEffectContext) WATCH() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWATCH, 0)
}

func (s *WatchEffectContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

type WatchedEffectContext struct {
	EffectContext
	item IStatementContext
}

func NewWatchedEffectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *WatchedEffectContext {
	var p = new(WatchedEffectContext)

	InitEmptyEffectContext(&p.EffectContext)
	p.parser = parser
	p.CopyAll(ctx.(*EffectContext))

	return p
}

func (s *WatchedEffectContext) GetItem() IStatementContext { return s.item }

func (s *WatchedEffectContext) SetItem(v IStatementContext) { s.item = v }

func (s *WatchedEffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WatchedEffectContext) WATCHED() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWATCHED, 0)
}

func (s *WatchedEffectContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

type StatementEffectContext struct {
	EffectContext
	item IStatementContext
}

func NewStatementEffectContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StatementEffectContext {
	var p = new(StatementEffectContext)

	InitEmptyEffectContext(&p.EffectContext)
	p.parser = parser
	p.CopyAll(ctx.(*EffectContext))

	return p
}

func (s *StatementEffectContext) GetItem() IStatementContext { return s.item }

func (s *StatementEffectContext) SetItem(v IStatementContext) { s.item = v }

func (s *StatementEffectContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementEffectContext) Statement() IStatementContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStatementContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStatementContext)
}

func (p *FlowlogParser) Effect() (localctx IEffectContext) {
	localctx = NewEffectContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, FlowlogParserRULE_effect)
	var _la int

	p.SetState(360)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserSET:
		localctx = NewSetEffectContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(340)
			p.Match(FlowlogParserSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(341)

			var _x = p.Assignment()

			localctx.(*SetEffectContext)._assignment = _x
		}
		localctx.(*SetEffectContext).assignments = append(localctx.(*SetEffectContext).assignments, localctx.(*SetEffectContext)._assignment)
		p.SetState(346)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FlowlogParserCOMMA {
			{
				p.SetState(342)
				p.Match(FlowlogParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(343)

				var _x = p.Assignment()

				localctx.(*SetEffectContext)._assignment = _x
			}
			localctx.(*SetEffectContext).assignments = append(localctx.(*SetEffectContext).assignments, localctx.(*SetEffectContext)._assignment)

			p.SetState(348)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(349)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDECREMENT:
		localctx = NewDecrementEffectContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(351)
			p.Match(FlowlogParserDECREMENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(352)

			var _x = p.Identifier()

			localctx.(*DecrementEffectContext).name = _x
		}
		{
			p.SetState(353)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserWATCH:
		localctx = NewWatchEffectContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(355)
			p.Match(FlowlogParserWATCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(356)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserWATCHED:
		localctx = NewWatchedEffectContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(357)
			p.Match(FlowlogParserWATCHED)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(358)

			var _x = p.Statement()

			localctx.(*WatchedEffectContext).item = _x
		}

	case FlowlogParserDELETE, FlowlogParserDO, FlowlogParserINCREMENT, FlowlogParserINSERT:
		localctx = NewStatementEffectContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(359)

			var _x = p.Statement()

			localctx.(*StatementEffectContext).item = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAssignmentContext is an interface to support dynamic dispatch.
type IAssignmentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// Getter signatures
	EQUAL() antlr.TerminalNode
	Identifier() IIdentifierContext
	Term() ITermContext

	// IsAssignmentContext differentiates from other interfaces.
	IsAssignmentContext()
}

type AssignmentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   IIdentifierContext
	value  ITermContext
}

func NewEmptyAssignmentContext() *AssignmentContext {
	var p = new(AssignmentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_assignment
	return p
}

func InitEmptyAssignmentContext(p *AssignmentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_assignment
}

func (*AssignmentContext) IsAssignmentContext() {}

func NewAssignmentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AssignmentContext {
	var p = new(AssignmentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_assignment

	return p
}

func (s *AssignmentContext) GetParser() antlr.Parser { return s.parser }

func (s *AssignmentContext) GetName() IIdentifierContext { return s.name }

func (s *AssignmentContext) GetValue() ITermContext { return s.value }

func (s *AssignmentContext) SetName(v IIdentifierContext) { s.name = v }

func (s *AssignmentContext) SetValue(v ITermContext) { s.value = v }

func (s *AssignmentContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEQUAL, 0)
}

func (s *AssignmentContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *AssignmentContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *AssignmentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssignmentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Assignment() (localctx IAssignmentContext) {
	localctx = NewAssignmentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, FlowlogParserRULE_assignment)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(362)

		var _x = p.Identifier()

		localctx.(*AssignmentContext).name = _x
	}
	{
		p.SetState(363)
		p.Match(FlowlogParserEQUAL)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(364)

		var _x = p.Term()

		localctx.(*AssignmentContext).value = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOrderedRuleContext is an interface to support dynamic dispatch.
type IOrderedRuleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLabel returns the label token.
	GetLabel() antlr.Token

	// GetLog returns the log token.
	GetLog() antlr.Token

	// SetLabel sets the label token.
	SetLabel(antlr.Token)

	// SetLog sets the log token.
	SetLog(antlr.Token)

	// GetWhere returns the where rule contexts.
	GetWhere() IFormulaContext

	// GetBody returns the body rule contexts.
	GetBody() IBlockContext

	// GetDoes returns the does rule contexts.
	GetDoes() IVerdictContext

	// SetWhere sets the where rule contexts.
	SetWhere(IFormulaContext)

	// SetBody sets the body rule contexts.
	SetBody(IBlockContext)

	// SetDoes sets the does rule contexts.
	SetDoes(IVerdictContext)

	// Getter signatures
	WHEN() antlr.TerminalNode
	Formula() IFormulaContext
	Block() IBlockContext
	OTHERWISE() antlr.TerminalNode
	CONTROLLER() antlr.TerminalNode
	WHERE() antlr.TerminalNode
	SEMICOLON() antlr.TerminalNode
	Verdict() IVerdictContext
	AS() antlr.TerminalNode
	STRING() antlr.TerminalNode
	LOG() antlr.TerminalNode

	// IsOrderedRuleContext differentiates from other interfaces.
	IsOrderedRuleContext()
}

type OrderedRuleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	where  IFormulaContext
	body   IBlockContext
	does   IVerdictContext
	label  antlr.Token
	log    antlr.Token
}

func NewEmptyOrderedRuleContext() *OrderedRuleContext {
	var p = new(OrderedRuleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_orderedRule
	return p
}

func InitEmptyOrderedRuleContext(p *OrderedRuleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_orderedRule
}

func (*OrderedRuleContext) IsOrderedRuleContext() {}

func NewOrderedRuleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OrderedRuleContext {
	var p = new(OrderedRuleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_orderedRule

	return p
}

func (s *OrderedRuleContext) GetParser() antlr.Parser { return s.parser }

func (s *OrderedRuleContext) GetLabel() antlr.Token { return s.label }

func (s *OrderedRuleContext) GetLog() antlr.Token { return s.log }

func (s *OrderedRuleContext) SetLabel(v antlr.Token) { s.label = v }

func (s *OrderedRuleContext) SetLog(v antlr.Token) { s.log = v }

func (s *OrderedRuleContext) GetWhere() IFormulaContext { return s.where }

func (s *OrderedRuleContext) GetBody() IBlockContext { return s.body }

func (s *OrderedRuleContext) GetDoes() IVerdictContext { return s.does }

func (s *OrderedRuleContext) SetWhere(v IFormulaContext) { s.where = v }

func (s *OrderedRuleContext) SetBody(v IBlockContext) { s.body = v }

func (s *OrderedRuleContext) SetDoes(v IVerdictContext) { s.does = v }

func (s *OrderedRuleContext) WHEN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHEN, 0)
}

func (s *OrderedRuleContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *OrderedRuleContext) Block() IBlockContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBlockContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBlockContext)
}

func (s *OrderedRuleContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOTHERWISE, 0)
}

func (s *OrderedRuleContext) CONTROLLER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCONTROLLER, 0)
}

func (s *OrderedRuleContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *OrderedRuleContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSEMICOLON, 0)
}

func (s *OrderedRuleContext) Verdict() IVerdictContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVerdictContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVerdictContext)
}

func (s *OrderedRuleContext) AS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserAS, 0)
}

func (s *OrderedRuleContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *OrderedRuleContext) LOG() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLOG, 0)
}

func (s *OrderedRuleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OrderedRuleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) OrderedRule() (localctx IOrderedRuleContext) {
	localctx = NewOrderedRuleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, FlowlogParserRULE_orderedRule)
	var _la int

	p.SetState(392)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserWHEN:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(366)
			p.Match(FlowlogParserWHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(367)

			var _x = p.Formula()

			localctx.(*OrderedRuleContext).where = _x
		}
		{
			p.SetState(368)

			var _x = p.Block()

			localctx.(*OrderedRuleContext).body = _x
		}

	case FlowlogParserOTHERWISE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(370)
			p.Match(FlowlogParserOTHERWISE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(371)

			var _x = p.Block()

			localctx.(*OrderedRuleContext).body = _x
		}

	case FlowlogParserCONTROLLER:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(372)
			p.Match(FlowlogParserCONTROLLER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(375)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(373)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(374)

				var _x = p.Formula()

				localctx.(*OrderedRuleContext).where = _x
			}

		}
		{
			p.SetState(377)

			var _x = p.Block()

			localctx.(*OrderedRuleContext).body = _x
		}

	case FlowlogParserACCEPT, FlowlogParserAPPLY, FlowlogParserCALL, FlowlogParserDENY, FlowlogParserDROP, FlowlogParserFLOOD, FlowlogParserGOTO, FlowlogParserHOLD, FlowlogParserNEXT, FlowlogParserOUTPUT, FlowlogParserPERMIT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(378)

			var _x = p.Verdict()

			localctx.(*OrderedRuleContext).does = _x
		}
		p.SetState(381)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserAS {
			{
				p.SetState(379)
				p.Match(FlowlogParserAS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(380)

				var _m = p.Match(FlowlogParserSTRING)

				localctx.(*OrderedRuleContext).label = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(384)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserLOG {
			{
				p.SetState(383)

				var _m = p.Match(FlowlogParserLOG)

				localctx.(*OrderedRuleContext).log = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserWHERE {
			{
				p.SetState(386)
				p.Match(FlowlogParserWHERE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(387)

				var _x = p.Formula()

				localctx.(*OrderedRuleContext).where = _x
			}

		}
		{
			p.SetState(390)
			p.Match(FlowlogParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVerdictContext is an interface to support dynamic dispatch.
type IVerdictContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetReason returns the reason token.
	GetReason() antlr.Token

	// SetReason sets the reason token.
	SetReason(antlr.Token)

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// GetUntil returns the until rule contexts.
	GetUntil() IAtomContext

	// GetArguments returns the arguments rule contexts.
	GetArguments() ITupleContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// SetUntil sets the until rule contexts.
	SetUntil(IAtomContext)

	// SetArguments sets the arguments rule contexts.
	SetArguments(ITupleContext)

	// Getter signatures
	PERMIT() antlr.TerminalNode
	DENY() antlr.TerminalNode
	NEXT() antlr.TerminalNode
	ACCEPT() antlr.TerminalNode
	FLOOD() antlr.TerminalNode
	DROP() antlr.TerminalNode
	STRING() antlr.TerminalNode
	GOTO() antlr.TerminalNode
	Identifier() IIdentifierContext
	OUTPUT() antlr.TerminalNode
	Term() ITermContext
	HOLD() antlr.TerminalNode
	UNTIL() antlr.TerminalNode
	Atom() IAtomContext
	CALL() antlr.TerminalNode
	Tuple() ITupleContext
	APPLY() antlr.TerminalNode
	DENYING() antlr.TerminalNode

	// IsVerdictContext differentiates from other interfaces.
	IsVerdictContext()
}

type VerdictContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	reason    antlr.Token
	name      IIdentifierContext
	value     ITermContext
	until     IAtomContext
	arguments ITupleContext
}

func NewEmptyVerdictContext() *VerdictContext {
	var p = new(VerdictContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_verdict
	return p
}

func InitEmptyVerdictContext(p *VerdictContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_verdict
}

func (*VerdictContext) IsVerdictContext() {}

func NewVerdictContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VerdictContext {
	var p = new(VerdictContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_verdict

	return p
}

func (s *VerdictContext) GetParser() antlr.Parser { return s.parser }

func (s *VerdictContext) GetReason() antlr.Token { return s.reason }

func (s *VerdictContext) SetReason(v antlr.Token) { s.reason = v }

func (s *VerdictContext) GetName() IIdentifierContext { return s.name }

func (s *VerdictContext) GetValue() ITermContext { return s.value }

func (s *VerdictContext) GetUntil() IAtomContext { return s.until }

func (s *VerdictContext) GetArguments() ITupleContext { return s.arguments }

func (s *VerdictContext) SetName(v IIdentifierContext) { s.name = v }

func (s *VerdictContext) SetValue(v ITermContext) { s.value = v }

func (s *VerdictContext) SetUntil(v IAtomContext) { s.until = v }

func (s *VerdictContext) SetArguments(v ITupleContext) { s.arguments = v }

func (s *VerdictContext) PERMIT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPERMIT, 0)
}

func (s *VerdictContext) DENY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDENY, 0)
}

func (s *VerdictContext) NEXT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNEXT, 0)
}

func (s *VerdictContext) ACCEPT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserACCEPT, 0)
}

func (s *VerdictContext) FLOOD() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFLOOD, 0)
}

func (s *VerdictContext) DROP() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDROP, 0)
}

func (s *VerdictContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *VerdictContext) GOTO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserGOTO, 0)
}

func (s *VerdictContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *VerdictContext) OUTPUT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOUTPUT, 0)
}

func (s *VerdictContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *VerdictContext) HOLD() antlr.TerminalNode {
	return s.GetToken(FlowlogParserHOLD, 0)
}

func (s *VerdictContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserUNTIL, 0)
}

func (s *VerdictContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *VerdictContext) CALL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCALL, 0)
}

func (s *VerdictContext) Tuple() ITupleContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITupleContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITupleContext)
}

func (s *VerdictContext) APPLY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserAPPLY, 0)
}

func (s *VerdictContext) DENYING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDENYING, 0)
}

func (s *VerdictContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VerdictContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Verdict() (localctx IVerdictContext) {
	localctx = NewVerdictContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, FlowlogParserRULE_verdict)
	var _la int

	p.SetState(420)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserPERMIT:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(394)
			p.Match(FlowlogParserPERMIT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDENY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(395)
			p.Match(FlowlogParserDENY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserNEXT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(396)
			p.Match(FlowlogParserNEXT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserACCEPT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(397)
			p.Match(FlowlogParserACCEPT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserFLOOD:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(398)
			p.Match(FlowlogParserFLOOD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDROP:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(399)
			p.Match(FlowlogParserDROP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(401)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserSTRING {
			{
				p.SetState(400)

				var _m = p.Match(FlowlogParserSTRING)

				localctx.(*VerdictContext).reason = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case FlowlogParserGOTO:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(403)
			p.Match(FlowlogParserGOTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(404)

			var _x = p.Identifier()

			localctx.(*VerdictContext).name = _x
		}

	case FlowlogParserOUTPUT:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(405)
			p.Match(FlowlogParserOUTPUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(406)

			var _x = p.Term()

			localctx.(*VerdictContext).value = _x
		}

	case FlowlogParserHOLD:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(407)
			p.Match(FlowlogParserHOLD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(408)
			p.Match(FlowlogParserUNTIL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(409)

			var _x = p.Atom()

			localctx.(*VerdictContext).until = _x
		}

	case FlowlogParserCALL:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(410)
			p.Match(FlowlogParserCALL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(411)

			var _x = p.Identifier()

			localctx.(*VerdictContext).name = _x
		}
		{
			p.SetState(412)

			var _x = p.Tuple()

			localctx.(*VerdictContext).arguments = _x
		}

	case FlowlogParserAPPLY:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(414)
			p.Match(FlowlogParserAPPLY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(415)

			var _x = p.Term()

			localctx.(*VerdictContext).value = _x
		}
		p.SetState(418)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserDENYING {
			{
				p.SetState(416)
				p.Match(FlowlogParserDENYING)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(417)

				var _x = p.Identifier()

				localctx.(*VerdictContext).name = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFormulaContext is an interface to support dynamic dispatch.
type IFormulaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_exclusion returns the _exclusion rule contexts.
	Get_exclusion() IExclusionContext

	// Set_exclusion sets the _exclusion rule contexts.
	Set_exclusion(IExclusionContext)

	// GetParts returns the parts rule context list.
	GetParts() []IExclusionContext

	// SetParts sets the parts rule context list.
	SetParts([]IExclusionContext)

	// Getter signatures
	AllExclusion() []IExclusionContext
	Exclusion(i int) IExclusionContext
	AllOR() []antlr.TerminalNode
	OR(i int) antlr.TerminalNode

	// IsFormulaContext differentiates from other interfaces.
	IsFormulaContext()
}

type FormulaContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_exclusion IExclusionContext
	parts      []IExclusionContext
}

func NewEmptyFormulaContext() *FormulaContext {
	var p = new(FormulaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_formula
	return p
}

func InitEmptyFormulaContext(p *FormulaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_formula
}

func (*FormulaContext) IsFormulaContext() {}

func NewFormulaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormulaContext {
	var p = new(FormulaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_formula

	return p
}

func (s *FormulaContext) GetParser() antlr.Parser { return s.parser }

func (s *FormulaContext) Get_exclusion() IExclusionContext { return s._exclusion }

func (s *FormulaContext) Set_exclusion(v IExclusionContext) { s._exclusion = v }

func (s *FormulaContext) GetParts() []IExclusionContext { return s.parts }

func (s *FormulaContext) SetParts(v []IExclusionContext) { s.parts = v }

func (s *FormulaContext) AllExclusion() []IExclusionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExclusionContext); ok {
			len++
		}
	}

	tst := make([]IExclusionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExclusionContext); ok {
			tst[i] = t.(IExclusionContext)
			i++
		}
	}

	return tst
}

func (s *FormulaContext) Exclusion(i int) IExclusionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExclusionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExclusionContext)
}

func (s *FormulaContext) AllOR() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserOR)
}

func (s *FormulaContext) OR(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserOR, i)
}

func (s *FormulaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormulaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Formula() (localctx IFormulaContext) {
	localctx = NewFormulaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, FlowlogParserRULE_formula)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(422)

		var _x = p.Exclusion()

		localctx.(*FormulaContext)._exclusion = _x
	}
	localctx.(*FormulaContext).parts = append(localctx.(*FormulaContext).parts, localctx.(*FormulaContext)._exclusion)
	p.SetState(427)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FlowlogParserOR {
		{
			p.SetState(423)
			p.Match(FlowlogParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(424)

			var _x = p.Exclusion()

			localctx.(*FormulaContext)._exclusion = _x
		}
		localctx.(*FormulaContext).parts = append(localctx.(*FormulaContext).parts, localctx.(*FormulaContext)._exclusion)

		p.SetState(429)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExclusionContext is an interface to support dynamic dispatch.
type IExclusionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_conjunction returns the _conjunction rule contexts.
	Get_conjunction() IConjunctionContext

	// Set_conjunction sets the _conjunction rule contexts.
	Set_conjunction(IConjunctionContext)

	// GetParts returns the parts rule context list.
	GetParts() []IConjunctionContext

	// SetParts sets the parts rule context list.
	SetParts([]IConjunctionContext)

	// Getter signatures
	AllConjunction() []IConjunctionContext
	Conjunction(i int) IConjunctionContext
	AllXOR() []antlr.TerminalNode
	XOR(i int) antlr.TerminalNode

	// IsExclusionContext differentiates from other interfaces.
	IsExclusionContext()
}

type ExclusionContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	_conjunction IConjunctionContext
	parts        []IConjunctionContext
}

func NewEmptyExclusionContext() *ExclusionContext {
	var p = new(ExclusionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_exclusion
	return p
}

func InitEmptyExclusionContext(p *ExclusionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_exclusion
}

func (*ExclusionContext) IsExclusionContext() {}

func NewExclusionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExclusionContext {
	var p = new(ExclusionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_exclusion

	return p
}

func (s *ExclusionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExclusionContext) Get_conjunction() IConjunctionContext { return s._conjunction }

func (s *ExclusionContext) Set_conjunction(v IConjunctionContext) { s._conjunction = v }

func (s *ExclusionContext) GetParts() []IConjunctionContext { return s.parts }

func (s *ExclusionContext) SetParts(v []IConjunctionContext) { s.parts = v }

func (s *ExclusionContext) AllConjunction() []IConjunctionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IConjunctionContext); ok {
			len++
		}
	}

	tst := make([]IConjunctionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IConjunctionContext); ok {
			tst[i] = t.(IConjunctionContext)
			i++
		}
	}

	return tst
}

func (s *ExclusionContext) Conjunction(i int) IConjunctionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IConjunctionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IConjunctionContext)
}

func (s *ExclusionContext) AllXOR() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserXOR)
}

func (s *ExclusionContext) XOR(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserXOR, i)
}

func (s *ExclusionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExclusionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Exclusion() (localctx IExclusionContext) {
	localctx = NewExclusionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, FlowlogParserRULE_exclusion)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(430)

		var _x = p.Conjunction()

		localctx.(*ExclusionContext)._conjunction = _x
	}
	localctx.(*ExclusionContext).parts = append(localctx.(*ExclusionContext).parts, localctx.(*ExclusionContext)._conjunction)
	p.SetState(435)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FlowlogParserXOR {
		{
			p.SetState(431)
			p.Match(FlowlogParserXOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(432)

			var _x = p.Conjunction()

			localctx.(*ExclusionContext)._conjunction = _x
		}
		localctx.(*ExclusionContext).parts = append(localctx.(*ExclusionContext).parts, localctx.(*ExclusionContext)._conjunction)

		p.SetState(437)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IConjunctionContext is an interface to support dynamic dispatch.
type IConjunctionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_operand returns the _operand rule contexts.
	Get_operand() IOperandContext

	// Set_operand sets the _operand rule contexts.
	Set_operand(IOperandContext)

	// GetParts returns the parts rule context list.
	GetParts() []IOperandContext

	// SetParts sets the parts rule context list.
	SetParts([]IOperandContext)

	// Getter signatures
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsConjunctionContext differentiates from other interfaces.
	IsConjunctionContext()
}

type ConjunctionContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_operand IOperandContext
	parts    []IOperandContext
}

func NewEmptyConjunctionContext() *ConjunctionContext {
	var p = new(ConjunctionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_conjunction
	return p
}

func InitEmptyConjunctionContext(p *ConjunctionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_conjunction
}

func (*ConjunctionContext) IsConjunctionContext() {}

func NewConjunctionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ConjunctionContext {
	var p = new(ConjunctionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_conjunction

	return p
}

func (s *ConjunctionContext) GetParser() antlr.Parser { return s.parser }

func (s *ConjunctionContext) Get_operand() IOperandContext { return s._operand }

func (s *ConjunctionContext) Set_operand(v IOperandContext) { s._operand = v }

func (s *ConjunctionContext) GetParts() []IOperandContext { return s.parts }

func (s *ConjunctionContext) SetParts(v []IOperandContext) { s.parts = v }

func (s *ConjunctionContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *ConjunctionContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ConjunctionContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserAND)
}

func (s *ConjunctionContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserAND, i)
}

func (s *ConjunctionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ConjunctionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Conjunction() (localctx IConjunctionContext) {
	localctx = NewConjunctionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, FlowlogParserRULE_conjunction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(438)

		var _x = p.Operand()

		localctx.(*ConjunctionContext)._operand = _x
	}
	localctx.(*ConjunctionContext).parts = append(localctx.(*ConjunctionContext).parts, localctx.(*ConjunctionContext)._operand)
	p.SetState(443)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == FlowlogParserAND {
		{
			p.SetState(439)
			p.Match(FlowlogParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(440)

			var _x = p.Operand()

			localctx.(*ConjunctionContext)._operand = _x
		}
		localctx.(*ConjunctionContext).parts = append(localctx.(*ConjunctionContext).parts, localctx.(*ConjunctionContext)._operand)

		p.SetState(445)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTruth returns the truth token.
	GetTruth() antlr.Token

	// GetList returns the list token.
	GetList() antlr.Token

	// SetTruth sets the truth token.
	SetTruth(antlr.Token)

	// SetList sets the list token.
	SetList(antlr.Token)

	// GetNegated returns the negated rule contexts.
	GetNegated() IOperandContext

	// GetGrouped returns the grouped rule contexts.
	GetGrouped() IFormulaContext

	// GetTaken returns the taken rule contexts.
	GetTaken() ITakingContext

	// GetLookup returns the lookup rule contexts.
	GetLookup() IAtomContext

	// GetSubject returns the subject rule contexts.
	GetSubject() ITermContext

	// GetCompared returns the compared rule contexts.
	GetCompared() IComparisonContext

	// GetWithin returns the within rule contexts.
	GetWithin() IMembershipContext

	// SetNegated sets the negated rule contexts.
	SetNegated(IOperandContext)

	// SetGrouped sets the grouped rule contexts.
	SetGrouped(IFormulaContext)

	// SetTaken sets the taken rule contexts.
	SetTaken(ITakingContext)

	// SetLookup sets the lookup rule contexts.
	SetLookup(IAtomContext)

	// SetSubject sets the subject rule contexts.
	SetSubject(ITermContext)

	// SetCompared sets the compared rule contexts.
	SetCompared(IComparisonContext)

	// SetWithin sets the within rule contexts.
	SetWithin(IMembershipContext)

	// Getter signatures
	NOT() antlr.TerminalNode
	Operand() IOperandContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Formula() IFormulaContext
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	PERMITS() antlr.TerminalNode
	STRING() antlr.TerminalNode
	Taking() ITakingContext
	Atom() IAtomContext
	Term() ITermContext
	Comparison() IComparisonContext
	Membership() IMembershipContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	negated  IOperandContext
	grouped  IFormulaContext
	truth    antlr.Token
	list     antlr.Token
	taken    ITakingContext
	lookup   IAtomContext
	subject  ITermContext
	compared IComparisonContext
	within   IMembershipContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetTruth() antlr.Token { return s.truth }

func (s *OperandContext) GetList() antlr.Token { return s.list }

func (s *OperandContext) SetTruth(v antlr.Token) { s.truth = v }

func (s *OperandContext) SetList(v antlr.Token) { s.list = v }

func (s *OperandContext) GetNegated() IOperandContext { return s.negated }

func (s *OperandContext) GetGrouped() IFormulaContext { return s.grouped }

func (s *OperandContext) GetTaken() ITakingContext { return s.taken }

func (s *OperandContext) GetLookup() IAtomContext { return s.lookup }

func (s *OperandContext) GetSubject() ITermContext { return s.subject }

func (s *OperandContext) GetCompared() IComparisonContext { return s.compared }

func (s *OperandContext) GetWithin() IMembershipContext { return s.within }

func (s *OperandContext) SetNegated(v IOperandContext) { s.negated = v }

func (s *OperandContext) SetGrouped(v IFormulaContext) { s.grouped = v }

func (s *OperandContext) SetTaken(v ITakingContext) { s.taken = v }

func (s *OperandContext) SetLookup(v IAtomContext) { s.lookup = v }

func (s *OperandContext) SetSubject(v ITermContext) { s.subject = v }

func (s *OperandContext) SetCompared(v IComparisonContext) { s.compared = v }

func (s *OperandContext) SetWithin(v IMembershipContext) { s.within = v }

func (s *OperandContext) NOT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNOT, 0)
}

func (s *OperandContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperandContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *OperandContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *OperandContext) Formula() IFormulaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormulaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormulaContext)
}

func (s *OperandContext) TRUE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTRUE, 0)
}

func (s *OperandContext) FALSE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFALSE, 0)
}

func (s *OperandContext) PERMITS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPERMITS, 0)
}

func (s *OperandContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *OperandContext) Taking() ITakingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITakingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITakingContext)
}

func (s *OperandContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *OperandContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *OperandContext) Comparison() IComparisonContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IComparisonContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IComparisonContext)
}

func (s *OperandContext) Membership() IMembershipContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMembershipContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMembershipContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, FlowlogParserRULE_operand)
	var _la int

	p.SetState(462)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 50, p.GetParserRuleContext()) {
	case 1:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(446)
			p.Match(FlowlogParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(447)

			var _x = p.Operand()

			localctx.(*OperandContext).negated = _x
		}

	case 2:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(448)
			p.Match(FlowlogParserLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(449)

			var _x = p.Formula()

			localctx.(*OperandContext).grouped = _x
		}
		{
			p.SetState(450)
			p.Match(FlowlogParserRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 3:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(452)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*OperandContext).truth = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == FlowlogParserFALSE || _la == FlowlogParserTRUE) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*OperandContext).truth = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case 4:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(453)
			p.Match(FlowlogParserPERMITS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(454)

			var _m = p.Match(FlowlogParserSTRING)

			localctx.(*OperandContext).list = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case 5:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(455)

			var _x = p.Taking()

			localctx.(*OperandContext).taken = _x
		}

	case 6:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(456)

			var _x = p.Atom()

			localctx.(*OperandContext).lookup = _x
		}

	case 7:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(457)

			var _x = p.Term()

			localctx.(*OperandContext).subject = _x
		}
		p.SetState(460)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FlowlogParserHAS, FlowlogParserLACKS, FlowlogParserEQUAL, FlowlogParserNOT_EQUAL, FlowlogParserLESS, FlowlogParserLESS_EQUAL, FlowlogParserGREATER, FlowlogParserGREATER_EQUAL:
			{
				p.SetState(458)

				var _x = p.Comparison()

				localctx.(*OperandContext).compared = _x
			}

		case FlowlogParserIN:
			{
				p.SetState(459)

				var _x = p.Membership()

				localctx.(*OperandContext).within = _x
			}

		case FlowlogParserAND, FlowlogParserOR, FlowlogParserTIMEOUT, FlowlogParserXOR, FlowlogParserRPAREN, FlowlogParserLBRACE, FlowlogParserCOLON, FlowlogParserSEMICOLON:

		default:
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IComparisonContext is an interface to support dynamic dispatch.
type IComparisonContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSign returns the sign token.
	GetSign() antlr.Token

	// SetSign sets the sign token.
	SetSign(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// GetMask returns the mask rule contexts.
	GetMask() ITermContext

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// SetMask sets the mask rule contexts.
	SetMask(ITermContext)

	// Getter signatures
	EQUAL() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	MASK() antlr.TerminalNode
	NOT_EQUAL() antlr.TerminalNode
	LESS() antlr.TerminalNode
	LESS_EQUAL() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	GREATER_EQUAL() antlr.TerminalNode
	HAS() antlr.TerminalNode
	LACKS() antlr.TerminalNode

	// IsComparisonContext differentiates from other interfaces.
	IsComparisonContext()
}

type ComparisonContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	sign   antlr.Token
	value  ITermContext
	mask   ITermContext
}

func NewEmptyComparisonContext() *ComparisonContext {
	var p = new(ComparisonContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_comparison
	return p
}

func InitEmptyComparisonContext(p *ComparisonContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_comparison
}

func (*ComparisonContext) IsComparisonContext() {}

func NewComparisonContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ComparisonContext {
	var p = new(ComparisonContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_comparison

	return p
}

func (s *ComparisonContext) GetParser() antlr.Parser { return s.parser }

func (s *ComparisonContext) GetSign() antlr.Token { return s.sign }

func (s *ComparisonContext) SetSign(v antlr.Token) { s.sign = v }

func (s *ComparisonContext) GetValue() ITermContext { return s.value }

func (s *ComparisonContext) GetMask() ITermContext { return s.mask }

func (s *ComparisonContext) SetValue(v ITermContext) { s.value = v }

func (s *ComparisonContext) SetMask(v ITermContext) { s.mask = v }

func (s *ComparisonContext) EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEQUAL, 0)
}

func (s *ComparisonContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *ComparisonContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *ComparisonContext) MASK() antlr.TerminalNode {
	return s.GetToken(FlowlogParserMASK, 0)
}

func (s *ComparisonContext) NOT_EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNOT_EQUAL, 0)
}

func (s *ComparisonContext) LESS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLESS, 0)
}

func (s *ComparisonContext) LESS_EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLESS_EQUAL, 0)
}

func (s *ComparisonContext) GREATER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserGREATER, 0)
}

func (s *ComparisonContext) GREATER_EQUAL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserGREATER_EQUAL, 0)
}

func (s *ComparisonContext) HAS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserHAS, 0)
}

func (s *ComparisonContext) LACKS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLACKS, 0)
}

func (s *ComparisonContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ComparisonContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Comparison() (localctx IComparisonContext) {
	localctx = NewComparisonContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, FlowlogParserRULE_comparison)
	var _la int

	p.SetState(472)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserEQUAL:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(464)

			var _m = p.Match(FlowlogParserEQUAL)

			localctx.(*ComparisonContext).sign = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(465)

			var _x = p.Term()

			localctx.(*ComparisonContext).value = _x
		}
		p.SetState(468)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserMASK {
			{
				p.SetState(466)
				p.Match(FlowlogParserMASK)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(467)

				var _x = p.Term()

				localctx.(*ComparisonContext).mask = _x
			}

		}

	case FlowlogParserHAS, FlowlogParserLACKS, FlowlogParserNOT_EQUAL, FlowlogParserLESS, FlowlogParserLESS_EQUAL, FlowlogParserGREATER, FlowlogParserGREATER_EQUAL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(470)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ComparisonContext).sign = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-26)) & ^0x3f) == 0 && ((int64(1)<<(_la-26))&17451448556060929) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ComparisonContext).sign = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(471)

			var _x = p.Term()

			localctx.(*ComparisonContext).value = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMembershipContext is an interface to support dynamic dispatch.
type IMembershipContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLongest returns the longest token.
	GetLongest() antlr.Token

	// SetLongest sets the longest token.
	SetLongest(antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() ITermContext

	// GetLength returns the length rule contexts.
	GetLength() ITermContext

	// GetLast returns the last rule contexts.
	GetLast() ITermContext

	// SetFirst sets the first rule contexts.
	SetFirst(ITermContext)

	// SetLength sets the length rule contexts.
	SetLength(ITermContext)

	// SetLast sets the last rule contexts.
	SetLast(ITermContext)

	// Getter signatures
	IN() antlr.TerminalNode
	LONGEST() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	SLASH() antlr.TerminalNode
	DOTS() antlr.TerminalNode

	// IsMembershipContext differentiates from other interfaces.
	IsMembershipContext()
}

type MembershipContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	longest antlr.Token
	first   ITermContext
	length  ITermContext
	last    ITermContext
}

func NewEmptyMembershipContext() *MembershipContext {
	var p = new(MembershipContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_membership
	return p
}

func InitEmptyMembershipContext(p *MembershipContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_membership
}

func (*MembershipContext) IsMembershipContext() {}

func NewMembershipContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MembershipContext {
	var p = new(MembershipContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_membership

	return p
}

func (s *MembershipContext) GetParser() antlr.Parser { return s.parser }

func (s *MembershipContext) GetLongest() antlr.Token { return s.longest }

func (s *MembershipContext) SetLongest(v antlr.Token) { s.longest = v }

func (s *MembershipContext) GetFirst() ITermContext { return s.first }

func (s *MembershipContext) GetLength() ITermContext { return s.length }

func (s *MembershipContext) GetLast() ITermContext { return s.last }

func (s *MembershipContext) SetFirst(v ITermContext) { s.first = v }

func (s *MembershipContext) SetLength(v ITermContext) { s.length = v }

func (s *MembershipContext) SetLast(v ITermContext) { s.last = v }

func (s *MembershipContext) IN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserIN, 0)
}

func (s *MembershipContext) LONGEST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLONGEST, 0)
}

func (s *MembershipContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *MembershipContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *MembershipContext) SLASH() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSLASH, 0)
}

func (s *MembershipContext) DOTS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDOTS, 0)
}

func (s *MembershipContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MembershipContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Membership() (localctx IMembershipContext) {
	localctx = NewMembershipContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, FlowlogParserRULE_membership)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(474)
		p.Match(FlowlogParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(488)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 55, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(475)

			var _m = p.Match(FlowlogParserLONGEST)

			localctx.(*MembershipContext).longest = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(476)

			var _x = p.Term()

			localctx.(*MembershipContext).first = _x
		}
		p.SetState(479)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserSLASH {
			{
				p.SetState(477)
				p.Match(FlowlogParserSLASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(478)

				var _x = p.Term()

				localctx.(*MembershipContext).length = _x
			}

		}

	case 2:
		{
			p.SetState(481)

			var _x = p.Term()

			localctx.(*MembershipContext).first = _x
		}
		p.SetState(486)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case FlowlogParserSLASH:
			{
				p.SetState(482)
				p.Match(FlowlogParserSLASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(483)

				var _x = p.Term()

				localctx.(*MembershipContext).length = _x
			}

		case FlowlogParserDOTS:
			{
				p.SetState(484)
				p.Match(FlowlogParserDOTS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(485)

				var _x = p.Term()

				localctx.(*MembershipContext).last = _x
			}

		case FlowlogParserAND, FlowlogParserOR, FlowlogParserTIMEOUT, FlowlogParserXOR, FlowlogParserRPAREN, FlowlogParserLBRACE, FlowlogParserCOLON, FlowlogParserSEMICOLON:

		default:
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITakingContext is an interface to support dynamic dispatch.
type ITakingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVariable returns the variable rule contexts.
	GetVariable() IIdentifierContext

	// GetLow returns the low rule contexts.
	GetLow() ITermContext

	// GetHigh returns the high rule contexts.
	GetHigh() ITermContext

	// GetPrefer returns the prefer rule contexts.
	GetPrefer() ITermContext

	// GetLookup returns the lookup rule contexts.
	GetLookup() IAtomContext

	// SetVariable sets the variable rule contexts.
	SetVariable(IIdentifierContext)

	// SetLow sets the low rule contexts.
	SetLow(ITermContext)

	// SetHigh sets the high rule contexts.
	SetHigh(ITermContext)

	// SetPrefer sets the prefer rule contexts.
	SetPrefer(ITermContext)

	// SetLookup sets the lookup rule contexts.
	SetLookup(IAtomContext)

	// Getter signatures
	TAKE() antlr.TerminalNode
	FROM() antlr.TerminalNode
	DOTS() antlr.TerminalNode
	UNUSED() antlr.TerminalNode
	IN() antlr.TerminalNode
	Identifier() IIdentifierContext
	AllTerm() []ITermContext
	Term(i int) ITermContext
	Atom() IAtomContext
	PREFER() antlr.TerminalNode

	// IsTakingContext differentiates from other interfaces.
	IsTakingContext()
}

type TakingContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable IIdentifierContext
	low      ITermContext
	high     ITermContext
	prefer   ITermContext
	lookup   IAtomContext
}

func NewEmptyTakingContext() *TakingContext {
	var p = new(TakingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_taking
	return p
}

func InitEmptyTakingContext(p *TakingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_taking
}

func (*TakingContext) IsTakingContext() {}

func NewTakingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TakingContext {
	var p = new(TakingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_taking

	return p
}

func (s *TakingContext) GetParser() antlr.Parser { return s.parser }

func (s *TakingContext) GetVariable() IIdentifierContext { return s.variable }

func (s *TakingContext) GetLow() ITermContext { return s.low }

func (s *TakingContext) GetHigh() ITermContext { return s.high }

func (s *TakingContext) GetPrefer() ITermContext { return s.prefer }

func (s *TakingContext) GetLookup() IAtomContext { return s.lookup }

func (s *TakingContext) SetVariable(v IIdentifierContext) { s.variable = v }

func (s *TakingContext) SetLow(v ITermContext) { s.low = v }

func (s *TakingContext) SetHigh(v ITermContext) { s.high = v }

func (s *TakingContext) SetPrefer(v ITermContext) { s.prefer = v }

func (s *TakingContext) SetLookup(v IAtomContext) { s.lookup = v }

func (s *TakingContext) TAKE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTAKE, 0)
}

func (s *TakingContext) FROM() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFROM, 0)
}

func (s *TakingContext) DOTS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDOTS, 0)
}

func (s *TakingContext) UNUSED() antlr.TerminalNode {
	return s.GetToken(FlowlogParserUNUSED, 0)
}

func (s *TakingContext) IN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserIN, 0)
}

func (s *TakingContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *TakingContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *TakingContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *TakingContext) Atom() IAtomContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAtomContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAtomContext)
}

func (s *TakingContext) PREFER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPREFER, 0)
}

func (s *TakingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TakingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Taking() (localctx ITakingContext) {
	localctx = NewTakingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, FlowlogParserRULE_taking)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(490)
		p.Match(FlowlogParserTAKE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(491)

		var _x = p.Identifier()

		localctx.(*TakingContext).variable = _x
	}
	{
		p.SetState(492)
		p.Match(FlowlogParserFROM)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(493)

		var _x = p.Term()

		localctx.(*TakingContext).low = _x
	}
	{
		p.SetState(494)
		p.Match(FlowlogParserDOTS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(495)

		var _x = p.Term()

		localctx.(*TakingContext).high = _x
	}
	p.SetState(498)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == FlowlogParserPREFER {
		{
			p.SetState(496)
			p.Match(FlowlogParserPREFER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(497)

			var _x = p.Term()

			localctx.(*TakingContext).prefer = _x
		}

	}
	{
		p.SetState(500)
		p.Match(FlowlogParserUNUSED)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(501)
		p.Match(FlowlogParserIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(502)

		var _x = p.Atom()

		localctx.(*TakingContext).lookup = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAtomContext is an interface to support dynamic dispatch.
type IAtomContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTable returns the table rule contexts.
	GetTable() IIdentifierContext

	// Get_argument returns the _argument rule contexts.
	Get_argument() IArgumentContext

	// SetTable sets the table rule contexts.
	SetTable(IIdentifierContext)

	// Set_argument sets the _argument rule contexts.
	Set_argument(IArgumentContext)

	// GetArguments returns the arguments rule context list.
	GetArguments() []IArgumentContext

	// SetArguments sets the arguments rule context list.
	SetArguments([]IArgumentContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	Identifier() IIdentifierContext
	AllArgument() []IArgumentContext
	Argument(i int) IArgumentContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsAtomContext differentiates from other interfaces.
	IsAtomContext()
}

type AtomContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	table     IIdentifierContext
	_argument IArgumentContext
	arguments []IArgumentContext
}

func NewEmptyAtomContext() *AtomContext {
	var p = new(AtomContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_atom
	return p
}

func InitEmptyAtomContext(p *AtomContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_atom
}

func (*AtomContext) IsAtomContext() {}

func NewAtomContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AtomContext {
	var p = new(AtomContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_atom

	return p
}

func (s *AtomContext) GetParser() antlr.Parser { return s.parser }

func (s *AtomContext) GetTable() IIdentifierContext { return s.table }

func (s *AtomContext) Get_argument() IArgumentContext { return s._argument }

func (s *AtomContext) SetTable(v IIdentifierContext) { s.table = v }

func (s *AtomContext) Set_argument(v IArgumentContext) { s._argument = v }

func (s *AtomContext) GetArguments() []IArgumentContext { return s.arguments }

func (s *AtomContext) SetArguments(v []IArgumentContext) { s.arguments = v }

func (s *AtomContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *AtomContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *AtomContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *AtomContext) AllArgument() []IArgumentContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IArgumentContext); ok {
			len++
		}
	}

	tst := make([]IArgumentContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IArgumentContext); ok {
			tst[i] = t.(IArgumentContext)
			i++
		}
	}

	return tst
}

func (s *AtomContext) Argument(i int) IArgumentContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IArgumentContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IArgumentContext)
}

func (s *AtomContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *AtomContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

func (s *AtomContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AtomContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Atom() (localctx IAtomContext) {
	localctx = NewAtomContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, FlowlogParserRULE_atom)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(504)

		var _x = p.Identifier()

		localctx.(*AtomContext).table = _x
	}
	{
		p.SetState(505)
		p.Match(FlowlogParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(514)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428730) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&264241159) != 0) {
		{
			p.SetState(506)

			var _x = p.Argument()

			localctx.(*AtomContext)._argument = _x
		}
		localctx.(*AtomContext).arguments = append(localctx.(*AtomContext).arguments, localctx.(*AtomContext)._argument)
		p.SetState(511)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FlowlogParserCOMMA {
			{
				p.SetState(507)
				p.Match(FlowlogParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(508)

				var _x = p.Argument()

				localctx.(*AtomContext)._argument = _x
			}
			localctx.(*AtomContext).arguments = append(localctx.(*AtomContext).arguments, localctx.(*AtomContext)._argument)

			p.SetState(513)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(516)
		p.Match(FlowlogParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IArgumentContext is an interface to support dynamic dispatch.
type IArgumentContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetValue returns the value rule contexts.
	GetValue() ITermContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetValue sets the value rule contexts.
	SetValue(ITermContext)

	// Getter signatures
	Term() ITermContext
	COLON() antlr.TerminalNode
	Identifier() IIdentifierContext

	// IsArgumentContext differentiates from other interfaces.
	IsArgumentContext()
}

type ArgumentContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   IIdentifierContext
	value  ITermContext
}

func NewEmptyArgumentContext() *ArgumentContext {
	var p = new(ArgumentContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_argument
	return p
}

func InitEmptyArgumentContext(p *ArgumentContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_argument
}

func (*ArgumentContext) IsArgumentContext() {}

func NewArgumentContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ArgumentContext {
	var p = new(ArgumentContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_argument

	return p
}

func (s *ArgumentContext) GetParser() antlr.Parser { return s.parser }

func (s *ArgumentContext) GetName() IIdentifierContext { return s.name }

func (s *ArgumentContext) GetValue() ITermContext { return s.value }

func (s *ArgumentContext) SetName(v IIdentifierContext) { s.name = v }

func (s *ArgumentContext) SetValue(v ITermContext) { s.value = v }

func (s *ArgumentContext) Term() ITermContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *ArgumentContext) COLON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOLON, 0)
}

func (s *ArgumentContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *ArgumentContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ArgumentContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Argument() (localctx IArgumentContext) {
	localctx = NewArgumentContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, FlowlogParserRULE_argument)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(521)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 59, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(518)

			var _x = p.Identifier()

			localctx.(*ArgumentContext).name = _x
		}
		{
			p.SetState(519)
			p.Match(FlowlogParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	} else if p.HasError() { // JIM
		goto errorExit
	}
	{
		p.SetState(523)

		var _x = p.Term()

		localctx.(*ArgumentContext).value = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITupleContext is an interface to support dynamic dispatch.
type ITupleContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_term returns the _term rule contexts.
	Get_term() ITermContext

	// Set_term sets the _term rule contexts.
	Set_term(ITermContext)

	// GetValues returns the values rule context list.
	GetValues() []ITermContext

	// SetValues sets the values rule context list.
	SetValues([]ITermContext)

	// Getter signatures
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllTerm() []ITermContext
	Term(i int) ITermContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTupleContext differentiates from other interfaces.
	IsTupleContext()
}

type TupleContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_term  ITermContext
	values []ITermContext
}

func NewEmptyTupleContext() *TupleContext {
	var p = new(TupleContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_tuple
	return p
}

func InitEmptyTupleContext(p *TupleContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_tuple
}

func (*TupleContext) IsTupleContext() {}

func NewTupleContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TupleContext {
	var p = new(TupleContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_tuple

	return p
}

func (s *TupleContext) GetParser() antlr.Parser { return s.parser }

func (s *TupleContext) Get_term() ITermContext { return s._term }

func (s *TupleContext) Set_term(v ITermContext) { s._term = v }

func (s *TupleContext) GetValues() []ITermContext { return s.values }

func (s *TupleContext) SetValues(v []ITermContext) { s.values = v }

func (s *TupleContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLPAREN, 0)
}

func (s *TupleContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserRPAREN, 0)
}

func (s *TupleContext) AllTerm() []ITermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITermContext); ok {
			len++
		}
	}

	tst := make([]ITermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITermContext); ok {
			tst[i] = t.(ITermContext)
			i++
		}
	}

	return tst
}

func (s *TupleContext) Term(i int) ITermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITermContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITermContext)
}

func (s *TupleContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(FlowlogParserCOMMA)
}

func (s *TupleContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(FlowlogParserCOMMA, i)
}

func (s *TupleContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TupleContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Tuple() (localctx ITupleContext) {
	localctx = NewTupleContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, FlowlogParserRULE_tuple)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(525)
		p.Match(FlowlogParserLPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(534)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428730) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&264241159) != 0) {
		{
			p.SetState(526)

			var _x = p.Term()

			localctx.(*TupleContext)._term = _x
		}
		localctx.(*TupleContext).values = append(localctx.(*TupleContext).values, localctx.(*TupleContext)._term)
		p.SetState(531)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == FlowlogParserCOMMA {
			{
				p.SetState(527)
				p.Match(FlowlogParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(528)

				var _x = p.Term()

				localctx.(*TupleContext)._term = _x
			}
			localctx.(*TupleContext).values = append(localctx.(*TupleContext).values, localctx.(*TupleContext)._term)

			p.SetState(533)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(536)
		p.Match(FlowlogParserRPAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITermContext is an interface to support dynamic dispatch.
type ITermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name rule contexts.
	GetName() IIdentifierContext

	// GetMember returns the member rule contexts.
	GetMember() IWordContext

	// SetName sets the name rule contexts.
	SetName(IIdentifierContext)

	// SetMember sets the member rule contexts.
	SetMember(IWordContext)

	// Getter signatures
	Identifier() IIdentifierContext
	DOT() antlr.TerminalNode
	Word() IWordContext
	ANY() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	ADDRESS() antlr.TerminalNode
	PREFIX() antlr.TerminalNode
	MAC() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsTermContext differentiates from other interfaces.
	IsTermContext()
}

type TermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   IIdentifierContext
	member IWordContext
}

func NewEmptyTermContext() *TermContext {
	var p = new(TermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_term
	return p
}

func InitEmptyTermContext(p *TermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_term
}

func (*TermContext) IsTermContext() {}

func NewTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TermContext {
	var p = new(TermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_term

	return p
}

func (s *TermContext) GetParser() antlr.Parser { return s.parser }

func (s *TermContext) GetName() IIdentifierContext { return s.name }

func (s *TermContext) GetMember() IWordContext { return s.member }

func (s *TermContext) SetName(v IIdentifierContext) { s.name = v }

func (s *TermContext) SetMember(v IWordContext) { s.member = v }

func (s *TermContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *TermContext) DOT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDOT, 0)
}

func (s *TermContext) Word() IWordContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWordContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWordContext)
}

func (s *TermContext) ANY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserANY, 0)
}

func (s *TermContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNUMBER, 0)
}

func (s *TermContext) ADDRESS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserADDRESS, 0)
}

func (s *TermContext) PREFIX() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPREFIX, 0)
}

func (s *TermContext) MAC() antlr.TerminalNode {
	return s.GetToken(FlowlogParserMAC, 0)
}

func (s *TermContext) STRING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTRING, 0)
}

func (s *TermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Term() (localctx ITermContext) {
	localctx = NewTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, FlowlogParserRULE_term)
	var _la int

	p.SetState(549)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserACCEPT, FlowlogParserAPPLY, FlowlogParserAS, FlowlogParserBITS, FlowlogParserCALL, FlowlogParserCHAIN, FlowlogParserCONST, FlowlogParserCONTROLLER, FlowlogParserDECREMENT, FlowlogParserDENY, FlowlogParserDENYING, FlowlogParserDEVICE, FlowlogParserDEVICES, FlowlogParserDROP, FlowlogParserFLOOD, FlowlogParserFLOWLOG, FlowlogParserFOR, FlowlogParserGOTO, FlowlogParserHAS, FlowlogParserHOLD, FlowlogParserIDLE, FlowlogParserINCREMENT, FlowlogParserLACKS, FlowlogParserLIFETIME, FlowlogParserLIST, FlowlogParserLOG, FlowlogParserLONGEST, FlowlogParserMASK, FlowlogParserMETADATA, FlowlogParserNEXT, FlowlogParserOF, FlowlogParserOTHERWISE, FlowlogParserOUTPUT, FlowlogParserPERMIT, FlowlogParserPERMITS, FlowlogParserPIPELINE, FlowlogParserPOLICY, FlowlogParserPREFER, FlowlogParserROWS, FlowlogParserSET, FlowlogParserSTAGE, FlowlogParserSUBNETS, FlowlogParserTAKE, FlowlogParserTIMEOUT, FlowlogParserUNTIL, FlowlogParserUNUSED, FlowlogParserWATCH, FlowlogParserWATCHED, FlowlogParserWHEN, FlowlogParserID:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(538)

			var _x = p.Identifier()

			localctx.(*TermContext).name = _x
		}
		p.SetState(541)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == FlowlogParserDOT {
			{
				p.SetState(539)
				p.Match(FlowlogParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(540)

				var _x = p.Word()

				localctx.(*TermContext).member = _x
			}

		}

	case FlowlogParserANY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(543)
			p.Match(FlowlogParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserNUMBER:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(544)
			p.Match(FlowlogParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserADDRESS:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(545)
			p.Match(FlowlogParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserPREFIX:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(546)
			p.Match(FlowlogParserPREFIX)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserMAC:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(547)
			p.Match(FlowlogParserMAC)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserSTRING:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(548)
			p.Match(FlowlogParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IIdentifierContext is an interface to support dynamic dispatch.
type IIdentifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ID() antlr.TerminalNode
	ACCEPT() antlr.TerminalNode
	APPLY() antlr.TerminalNode
	AS() antlr.TerminalNode
	BITS() antlr.TerminalNode
	CALL() antlr.TerminalNode
	CHAIN() antlr.TerminalNode
	CONST() antlr.TerminalNode
	CONTROLLER() antlr.TerminalNode
	DECREMENT() antlr.TerminalNode
	DENY() antlr.TerminalNode
	DENYING() antlr.TerminalNode
	DEVICE() antlr.TerminalNode
	DEVICES() antlr.TerminalNode
	DROP() antlr.TerminalNode
	FLOOD() antlr.TerminalNode
	FLOWLOG() antlr.TerminalNode
	FOR() antlr.TerminalNode
	GOTO() antlr.TerminalNode
	HAS() antlr.TerminalNode
	HOLD() antlr.TerminalNode
	IDLE() antlr.TerminalNode
	INCREMENT() antlr.TerminalNode
	LACKS() antlr.TerminalNode
	LIFETIME() antlr.TerminalNode
	LIST() antlr.TerminalNode
	LOG() antlr.TerminalNode
	LONGEST() antlr.TerminalNode
	MASK() antlr.TerminalNode
	METADATA() antlr.TerminalNode
	NEXT() antlr.TerminalNode
	OF() antlr.TerminalNode
	OTHERWISE() antlr.TerminalNode
	OUTPUT() antlr.TerminalNode
	PERMIT() antlr.TerminalNode
	PERMITS() antlr.TerminalNode
	PIPELINE() antlr.TerminalNode
	POLICY() antlr.TerminalNode
	PREFER() antlr.TerminalNode
	ROWS() antlr.TerminalNode
	SET() antlr.TerminalNode
	STAGE() antlr.TerminalNode
	SUBNETS() antlr.TerminalNode
	TAKE() antlr.TerminalNode
	TIMEOUT() antlr.TerminalNode
	UNTIL() antlr.TerminalNode
	UNUSED() antlr.TerminalNode
	WATCH() antlr.TerminalNode
	WATCHED() antlr.TerminalNode
	WHEN() antlr.TerminalNode

	// IsIdentifierContext differentiates from other interfaces.
	IsIdentifierContext()
}

type IdentifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyIdentifierContext() *IdentifierContext {
	var p = new(IdentifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_identifier
	return p
}

func InitEmptyIdentifierContext(p *IdentifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_identifier
}

func (*IdentifierContext) IsIdentifierContext() {}

func NewIdentifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *IdentifierContext {
	var p = new(IdentifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_identifier

	return p
}

func (s *IdentifierContext) GetParser() antlr.Parser { return s.parser }

func (s *IdentifierContext) ID() antlr.TerminalNode {
	return s.GetToken(FlowlogParserID, 0)
}

func (s *IdentifierContext) ACCEPT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserACCEPT, 0)
}

func (s *IdentifierContext) APPLY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserAPPLY, 0)
}

func (s *IdentifierContext) AS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserAS, 0)
}

func (s *IdentifierContext) BITS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserBITS, 0)
}

func (s *IdentifierContext) CALL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCALL, 0)
}

func (s *IdentifierContext) CHAIN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCHAIN, 0)
}

func (s *IdentifierContext) CONST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCONST, 0)
}

func (s *IdentifierContext) CONTROLLER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserCONTROLLER, 0)
}

func (s *IdentifierContext) DECREMENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDECREMENT, 0)
}

func (s *IdentifierContext) DENY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDENY, 0)
}

func (s *IdentifierContext) DENYING() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDENYING, 0)
}

func (s *IdentifierContext) DEVICE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDEVICE, 0)
}

func (s *IdentifierContext) DEVICES() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDEVICES, 0)
}

func (s *IdentifierContext) DROP() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDROP, 0)
}

func (s *IdentifierContext) FLOOD() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFLOOD, 0)
}

func (s *IdentifierContext) FLOWLOG() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFLOWLOG, 0)
}

func (s *IdentifierContext) FOR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFOR, 0)
}

func (s *IdentifierContext) GOTO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserGOTO, 0)
}

func (s *IdentifierContext) HAS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserHAS, 0)
}

func (s *IdentifierContext) HOLD() antlr.TerminalNode {
	return s.GetToken(FlowlogParserHOLD, 0)
}

func (s *IdentifierContext) IDLE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserIDLE, 0)
}

func (s *IdentifierContext) INCREMENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINCREMENT, 0)
}

func (s *IdentifierContext) LACKS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLACKS, 0)
}

func (s *IdentifierContext) LIFETIME() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLIFETIME, 0)
}

func (s *IdentifierContext) LIST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLIST, 0)
}

func (s *IdentifierContext) LOG() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLOG, 0)
}

func (s *IdentifierContext) LONGEST() antlr.TerminalNode {
	return s.GetToken(FlowlogParserLONGEST, 0)
}

func (s *IdentifierContext) MASK() antlr.TerminalNode {
	return s.GetToken(FlowlogParserMASK, 0)
}

func (s *IdentifierContext) METADATA() antlr.TerminalNode {
	return s.GetToken(FlowlogParserMETADATA, 0)
}

func (s *IdentifierContext) NEXT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNEXT, 0)
}

func (s *IdentifierContext) OF() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOF, 0)
}

func (s *IdentifierContext) OTHERWISE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOTHERWISE, 0)
}

func (s *IdentifierContext) OUTPUT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOUTPUT, 0)
}

func (s *IdentifierContext) PERMIT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPERMIT, 0)
}

func (s *IdentifierContext) PERMITS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPERMITS, 0)
}

func (s *IdentifierContext) PIPELINE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPIPELINE, 0)
}

func (s *IdentifierContext) POLICY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPOLICY, 0)
}

func (s *IdentifierContext) PREFER() antlr.TerminalNode {
	return s.GetToken(FlowlogParserPREFER, 0)
}

func (s *IdentifierContext) ROWS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserROWS, 0)
}

func (s *IdentifierContext) SET() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSET, 0)
}

func (s *IdentifierContext) STAGE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSTAGE, 0)
}

func (s *IdentifierContext) SUBNETS() antlr.TerminalNode {
	return s.GetToken(FlowlogParserSUBNETS, 0)
}

func (s *IdentifierContext) TAKE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTAKE, 0)
}

func (s *IdentifierContext) TIMEOUT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTIMEOUT, 0)
}

func (s *IdentifierContext) UNTIL() antlr.TerminalNode {
	return s.GetToken(FlowlogParserUNTIL, 0)
}

func (s *IdentifierContext) UNUSED() antlr.TerminalNode {
	return s.GetToken(FlowlogParserUNUSED, 0)
}

func (s *IdentifierContext) WATCH() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWATCH, 0)
}

func (s *IdentifierContext) WATCHED() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWATCHED, 0)
}

func (s *IdentifierContext) WHEN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHEN, 0)
}

func (s *IdentifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IdentifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Identifier() (localctx IIdentifierContext) {
	localctx = NewIdentifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, FlowlogParserRULE_identifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(551)
		_la = p.GetTokenStream().LA(1)

		if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&7926278155053428722) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&134217735) != 0)) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IWordContext is an interface to support dynamic dispatch.
type IWordContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Identifier() IIdentifierContext
	AND() antlr.TerminalNode
	ANY() antlr.TerminalNode
	DELETE() antlr.TerminalNode
	DO() antlr.TerminalNode
	EVENT() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	FROM() antlr.TerminalNode
	IN() antlr.TerminalNode
	INCLUDE() antlr.TerminalNode
	INSERT() antlr.TerminalNode
	INTO() antlr.TerminalNode
	NOT() antlr.TerminalNode
	ON() antlr.TerminalNode
	OR() antlr.TerminalNode
	TABLE() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	VAR() antlr.TerminalNode
	WHERE() antlr.TerminalNode
	XOR() antlr.TerminalNode

	// IsWordContext differentiates from other interfaces.
	IsWordContext()
}

type WordContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWordContext() *WordContext {
	var p = new(WordContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_word
	return p
}

func InitEmptyWordContext(p *WordContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = FlowlogParserRULE_word
}

func (*WordContext) IsWordContext() {}

func NewWordContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WordContext {
	var p = new(WordContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = FlowlogParserRULE_word

	return p
}

func (s *WordContext) GetParser() antlr.Parser { return s.parser }

func (s *WordContext) Identifier() IIdentifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IIdentifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IIdentifierContext)
}

func (s *WordContext) AND() antlr.TerminalNode {
	return s.GetToken(FlowlogParserAND, 0)
}

func (s *WordContext) ANY() antlr.TerminalNode {
	return s.GetToken(FlowlogParserANY, 0)
}

func (s *WordContext) DELETE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDELETE, 0)
}

func (s *WordContext) DO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserDO, 0)
}

func (s *WordContext) EVENT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserEVENT, 0)
}

func (s *WordContext) FALSE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFALSE, 0)
}

func (s *WordContext) FROM() antlr.TerminalNode {
	return s.GetToken(FlowlogParserFROM, 0)
}

func (s *WordContext) IN() antlr.TerminalNode {
	return s.GetToken(FlowlogParserIN, 0)
}

func (s *WordContext) INCLUDE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINCLUDE, 0)
}

func (s *WordContext) INSERT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINSERT, 0)
}

func (s *WordContext) INTO() antlr.TerminalNode {
	return s.GetToken(FlowlogParserINTO, 0)
}

func (s *WordContext) NOT() antlr.TerminalNode {
	return s.GetToken(FlowlogParserNOT, 0)
}

func (s *WordContext) ON() antlr.TerminalNode {
	return s.GetToken(FlowlogParserON, 0)
}

func (s *WordContext) OR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserOR, 0)
}

func (s *WordContext) TABLE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTABLE, 0)
}

func (s *WordContext) TRUE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserTRUE, 0)
}

func (s *WordContext) VAR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserVAR, 0)
}

func (s *WordContext) WHERE() antlr.TerminalNode {
	return s.GetToken(FlowlogParserWHERE, 0)
}

func (s *WordContext) XOR() antlr.TerminalNode {
	return s.GetToken(FlowlogParserXOR, 0)
}

func (s *WordContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WordContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *FlowlogParser) Word() (localctx IWordContext) {
	localctx = NewWordContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, FlowlogParserRULE_word)
	p.SetState(573)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case FlowlogParserACCEPT, FlowlogParserAPPLY, FlowlogParserAS, FlowlogParserBITS, FlowlogParserCALL, FlowlogParserCHAIN, FlowlogParserCONST, FlowlogParserCONTROLLER, FlowlogParserDECREMENT, FlowlogParserDENY, FlowlogParserDENYING, FlowlogParserDEVICE, FlowlogParserDEVICES, FlowlogParserDROP, FlowlogParserFLOOD, FlowlogParserFLOWLOG, FlowlogParserFOR, FlowlogParserGOTO, FlowlogParserHAS, FlowlogParserHOLD, FlowlogParserIDLE, FlowlogParserINCREMENT, FlowlogParserLACKS, FlowlogParserLIFETIME, FlowlogParserLIST, FlowlogParserLOG, FlowlogParserLONGEST, FlowlogParserMASK, FlowlogParserMETADATA, FlowlogParserNEXT, FlowlogParserOF, FlowlogParserOTHERWISE, FlowlogParserOUTPUT, FlowlogParserPERMIT, FlowlogParserPERMITS, FlowlogParserPIPELINE, FlowlogParserPOLICY, FlowlogParserPREFER, FlowlogParserROWS, FlowlogParserSET, FlowlogParserSTAGE, FlowlogParserSUBNETS, FlowlogParserTAKE, FlowlogParserTIMEOUT, FlowlogParserUNTIL, FlowlogParserUNUSED, FlowlogParserWATCH, FlowlogParserWATCHED, FlowlogParserWHEN, FlowlogParserID:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(553)
			p.Identifier()
		}

	case FlowlogParserAND:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(554)
			p.Match(FlowlogParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserANY:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(555)
			p.Match(FlowlogParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDELETE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(556)
			p.Match(FlowlogParserDELETE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserDO:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(557)
			p.Match(FlowlogParserDO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserEVENT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(558)
			p.Match(FlowlogParserEVENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserFALSE:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(559)
			p.Match(FlowlogParserFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserFROM:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(560)
			p.Match(FlowlogParserFROM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserIN:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(561)
			p.Match(FlowlogParserIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserINCLUDE:
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(562)
			p.Match(FlowlogParserINCLUDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserINSERT:
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(563)
			p.Match(FlowlogParserINSERT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserINTO:
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(564)
			p.Match(FlowlogParserINTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserNOT:
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(565)
			p.Match(FlowlogParserNOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserON:
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(566)
			p.Match(FlowlogParserON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserOR:
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(567)
			p.Match(FlowlogParserOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserTABLE:
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(568)
			p.Match(FlowlogParserTABLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserTRUE:
		p.EnterOuterAlt(localctx, 17)
		{
			p.SetState(569)
			p.Match(FlowlogParserTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserVAR:
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(570)
			p.Match(FlowlogParserVAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserWHERE:
		p.EnterOuterAlt(localctx, 19)
		{
			p.SetState(571)
			p.Match(FlowlogParserWHERE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case FlowlogParserXOR:
		p.EnterOuterAlt(localctx, 20)
		{
			p.SetState(572)
			p.Match(FlowlogParserXOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
