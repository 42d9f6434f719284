// Code generated from the .g4 files by ANTLR. DO NOT EDIT.

package ios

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

type IOSParser struct {
	*antlr.BaseParser
}

var IOSParserParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func iosparserParserInit() {
	staticData := &IOSParserParserStaticData
	staticData.LiteralNames = []string{
		"", "'access-group'", "'access-list'", "'accounting'", "'ack'", "'add-route'",
		"'address'", "'addrgroup'", "'any'", "'default'", "'deny'", "'dhcp'",
		"'dns-timeout'", "'dscp'", "'dynamic'", "'eq'", "'established'", "'evaluate'",
		"'extended'", "'fin'", "'finrst-timeout'", "'fragments'", "'global'",
		"'gt'", "'host'", "'hostname'", "'icmp-timeout'", "'in'", "'inside'",
		"'interface'", "'ip'", "'list'", "'log'", "'log-input'", "'lt'", "'mapping-id'",
		"'match'", "'match-all'", "'match-any'", "'match-in-vrf'", "'multicast'",
		"'multipoint'", "'name'", "'nat'", "'negotiated'", "'neq'", "'netmask'",
		"'never'", "'next-hop'", "'no'", "'no-payload'", "'object-group'", "'oer'",
		"'option'", "'out'", "'outside'", "'overload'", "'permanent'", "'permit'",
		"'point-to-point'", "'policy'", "'pool'", "'portgroup'", "'precedence'",
		"'prefix-length'", "'proxy-arp'", "'psh'", "'range'", "'redundancy'",
		"'reflect'", "'reflexive-list'", "'remark'", "'resequence'", "'reversible'",
		"'route'", "'route-map'", "'rst'", "'secondary'", "'set'", "'shutdown'",
		"'source'", "'standard'", "'syn'", "'syn-timeout'", "'tag'", "'tcp-timeout'",
		"'time-range'", "'timeout'", "'tos'", "'track'", "'translation'", "'ttl'",
		"'type'", "'udp-timeout'", "'unreachables'", "'urg'", "'vrf'",
	}
	staticData.SymbolicNames = []string{
		"", "ACCESS_GROUP", "ACCESS_LIST", "ACCOUNTING", "ACK", "ADD_ROUTE",
		"ADDRESS", "ADDRGROUP", "ANY", "DEFAULT", "DENY", "DHCP", "DNS_TIMEOUT",
		"DSCP", "DYNAMIC", "EQ", "ESTABLISHED", "EVALUATE", "EXTENDED", "FIN",
		"FINRST_TIMEOUT", "FRAGMENTS", "GLOBAL", "GT", "HOST", "HOSTNAME", "ICMP_TIMEOUT",
		"IN", "INSIDE", "INTERFACE", "IP", "LIST", "LOG", "LOG_INPUT", "LT",
		"MAPPING_ID", "MATCH", "MATCH_ALL", "MATCH_ANY", "MATCH_IN_VRF", "MULTICAST",
		"MULTIPOINT", "NAME", "NAT", "NEGOTIATED", "NEQ", "NETMASK", "NEVER",
		"NEXT_HOP", "NO", "NO_PAYLOAD", "OBJECT_GROUP", "OER", "OPTION", "OUT",
		"OUTSIDE", "OVERLOAD", "PERMANENT", "PERMIT", "POINT_TO_POINT", "POLICY",
		"POOL", "PORTGROUP", "PRECEDENCE", "PREFIX_LENGTH", "PROXY_ARP", "PSH",
		"RANGE", "REDUNDANCY", "REFLECT", "REFLEXIVE_LIST", "REMARK", "RESEQUENCE",
		"REVERSIBLE", "ROUTE", "ROUTE_MAP", "RST", "SECONDARY", "SET", "SHUTDOWN",
		"SOURCE", "STANDARD", "SYN", "SYN_TIMEOUT", "TAG", "TCP_TIMEOUT", "TIME_RANGE",
		"TIMEOUT", "TOS", "TRACK", "TRANSLATION", "TTL", "TYPE", "UDP_TIMEOUT",
		"UNREACHABLES", "URG", "VRF", "SIGNED_FLAG", "NUMBER", "DOTTED_QUAD",
		"SLOT", "QUOTED", "WORD", "COMMENT", "BLANKS",
	}
	staticData.RuleNames = []string{
		"hostnameLine", "interfaceLine", "addressLine", "addressing", "shutdownLine",
		"accessGroupLine", "direction", "policyLine", "natSideLine", "proxyArpLine",
		"unreachablesLine", "numberedStandardLine", "numberedExtendedLine",
		"noNumberedLine", "listNumber", "namedListLine", "resequenceLine", "reflexiveTimeoutLine",
		"standardListLine", "standardItem", "extendedListLine", "extendedItem",
		"remark", "standardEntry", "sourceOnly", "extendedEntry", "lockAndKey",
		"packets", "protocol", "hosts", "wildcard", "ports", "port", "message",
		"qualifier", "marking", "logging", "routeLine", "destination", "via",
		"nextHop", "routeOption", "routeMapLine", "matchAddressLine", "setNextHopLine",
		"setInterfaceLine", "natRuleLine", "natTarget", "natOption", "natPoolLine",
		"poolAddresses", "poolOption", "natTimeoutLine", "timer", "lifetime",
		"name", "address", "netmask", "seconds", "action", "interfaceName",
		"rest",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 104, 734, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 2, 29, 7, 29, 2, 30, 7, 30, 2, 31, 7,
		31, 2, 32, 7, 32, 2, 33, 7, 33, 2, 34, 7, 34, 2, 35, 7, 35, 2, 36, 7, 36,
		2, 37, 7, 37, 2, 38, 7, 38, 2, 39, 7, 39, 2, 40, 7, 40, 2, 41, 7, 41, 2,
		42, 7, 42, 2, 43, 7, 43, 2, 44, 7, 44, 2, 45, 7, 45, 2, 46, 7, 46, 2, 47,
		7, 47, 2, 48, 7, 48, 2, 49, 7, 49, 2, 50, 7, 50, 2, 51, 7, 51, 2, 52, 7,
		52, 2, 53, 7, 53, 2, 54, 7, 54, 2, 55, 7, 55, 2, 56, 7, 56, 2, 57, 7, 57,
		2, 58, 7, 58, 2, 59, 7, 59, 2, 60, 7, 60, 2, 61, 7, 61, 1, 0, 1, 0, 1,
		0, 1, 0, 1, 0, 3, 0, 130, 8, 0, 3, 0, 132, 8, 0, 1, 0, 1, 0, 1, 1, 3, 1,
		137, 8, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 145, 8, 1, 1, 1, 1,
		1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 156, 8, 2, 3, 2, 158,
		8, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 3, 3, 165, 8, 3, 1, 3, 1, 3, 3, 3,
		169, 8, 3, 1, 4, 3, 4, 172, 8, 4, 1, 4, 1, 4, 1, 4, 1, 5, 1, 5, 1, 5, 1,
		5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 189, 8, 5, 3,
		5, 191, 8, 5, 1, 5, 1, 5, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1,
		7, 1, 7, 1, 7, 1, 7, 3, 7, 206, 8, 7, 3, 7, 208, 8, 7, 3, 7, 210, 8, 7,
		1, 7, 1, 7, 1, 8, 3, 8, 215, 8, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 8, 1, 9,
		3, 9, 223, 8, 9, 1, 9, 1, 9, 1, 9, 1, 9, 1, 10, 3, 10, 230, 8, 10, 1, 10,
		1, 10, 1, 10, 1, 10, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 240, 8, 11, 1,
		11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 12, 3, 12, 248, 8, 12, 1, 12, 1, 12,
		1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 14, 1, 14, 1, 15, 3, 15, 261,
		8, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 15, 1, 16, 1, 16, 1, 16, 1,
		16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17, 1, 17,
		1, 17, 1, 17, 1, 17, 3, 17, 286, 8, 17, 3, 17, 288, 8, 17, 1, 17, 1, 17,
		1, 18, 3, 18, 293, 8, 18, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 299, 8, 18,
		1, 18, 3, 18, 302, 8, 18, 3, 18, 304, 8, 18, 1, 18, 1, 18, 1, 19, 1, 19,
		3, 19, 310, 8, 19, 1, 20, 3, 20, 313, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		3, 20, 319, 8, 20, 1, 20, 3, 20, 322, 8, 20, 3, 20, 324, 8, 20, 1, 20,
		1, 20, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 332, 8, 21, 1, 22, 1, 22, 1,
		22, 1, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1, 24, 1, 24, 1, 24, 3, 24, 345,
		8, 24, 3, 24, 347, 8, 24, 1, 24, 3, 24, 350, 8, 24, 1, 25, 3, 25, 353,
		8, 25, 1, 25, 1, 25, 1, 25, 3, 25, 358, 8, 25, 1, 26, 1, 26, 1, 26, 1,
		26, 3, 26, 364, 8, 26, 1, 27, 1, 27, 1, 27, 3, 27, 369, 8, 27, 1, 27, 1,
		27, 1, 27, 3, 27, 374, 8, 27, 1, 27, 5, 27, 377, 8, 27, 10, 27, 12, 27,
		380, 9, 27, 1, 28, 1, 28, 1, 28, 3, 28, 385, 8, 28, 1, 29, 1, 29, 1, 29,
		1, 29, 1, 29, 1, 29, 1, 29, 1, 29, 3, 29, 395, 8, 29, 1, 30, 1, 30, 1,
		31, 1, 31, 4, 31, 401, 8, 31, 11, 31, 12, 31, 402, 1, 31, 1, 31, 1, 31,
		1, 31, 1, 31, 1, 31, 1, 31, 1, 31, 3, 31, 413, 8, 31, 1, 32, 1, 32, 1,
		33, 1, 33, 1, 33, 3, 33, 420, 8, 33, 3, 33, 422, 8, 33, 1, 34, 1, 34, 1,
		34, 4, 34, 427, 8, 34, 11, 34, 12, 34, 428, 1, 34, 1, 34, 1, 34, 1, 34,
		1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 4, 34, 444,
		8, 34, 11, 34, 12, 34, 445, 1, 34, 1, 34, 1, 34, 1, 34, 1, 34, 3, 34, 453,
		8, 34, 3, 34, 455, 8, 34, 1, 35, 1, 35, 1, 36, 1, 36, 3, 36, 461, 8, 36,
		1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 468, 8, 37, 10, 37, 12, 37, 471,
		9, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 1, 37, 5, 37, 479, 8, 37, 10,
		37, 12, 37, 482, 9, 37, 3, 37, 484, 8, 37, 3, 37, 486, 8, 37, 1, 37, 1,
		37, 1, 38, 1, 38, 3, 38, 492, 8, 38, 1, 38, 1, 38, 1, 38, 1, 39, 1, 39,
		1, 39, 3, 39, 500, 8, 39, 3, 39, 502, 8, 39, 1, 40, 1, 40, 3, 40, 506,
		8, 40, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1, 41, 1,
		41, 3, 41, 518, 8, 41, 1, 42, 3, 42, 521, 8, 42, 1, 42, 1, 42, 1, 42, 3,
		42, 526, 8, 42, 1, 42, 3, 42, 529, 8, 42, 1, 42, 1, 42, 1, 43, 1, 43, 1,
		43, 1, 43, 4, 43, 537, 8, 43, 11, 43, 12, 43, 538, 1, 43, 1, 43, 1, 43,
		1, 43, 1, 43, 5, 43, 546, 8, 43, 10, 43, 12, 43, 549, 9, 43, 3, 43, 551,
		8, 43, 1, 43, 1, 43, 1, 44, 1, 44, 1, 44, 3, 44, 558, 8, 44, 1, 44, 1,
		44, 4, 44, 562, 8, 44, 11, 44, 12, 44, 563, 1, 44, 1, 44, 1, 44, 1, 44,
		3, 44, 570, 8, 44, 1, 44, 1, 44, 5, 44, 574, 8, 44, 10, 44, 12, 44, 577,
		9, 44, 3, 44, 579, 8, 44, 1, 44, 1, 44, 1, 45, 1, 45, 3, 45, 585, 8, 45,
		1, 45, 1, 45, 4, 45, 589, 8, 45, 11, 45, 12, 45, 590, 1, 45, 1, 45, 1,
		45, 3, 45, 596, 8, 45, 1, 45, 1, 45, 5, 45, 600, 8, 45, 10, 45, 12, 45,
		603, 9, 45, 3, 45, 605, 8, 45, 1, 45, 1, 45, 1, 46, 1, 46, 1, 46, 1, 46,
		1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1, 46, 1,
		46, 1, 46, 3, 46, 625, 8, 46, 3, 46, 627, 8, 46, 1, 46, 1, 46, 1, 47, 1,
		47, 1, 47, 1, 47, 3, 47, 635, 8, 47, 1, 47, 5, 47, 638, 8, 47, 10, 47,
		12, 47, 641, 9, 47, 1, 48, 1, 48, 1, 48, 1, 48, 1, 48, 3, 48, 648, 8, 48,
		1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1, 49, 1,
		49, 1, 49, 3, 49, 662, 8, 49, 3, 49, 664, 8, 49, 1, 49, 1, 49, 1, 50, 1,
		50, 1, 50, 3, 50, 671, 8, 50, 1, 50, 1, 50, 1, 50, 1, 50, 3, 50, 677, 8,
		50, 1, 50, 5, 50, 680, 8, 50, 10, 50, 12, 50, 683, 9, 50, 1, 51, 1, 51,
		1, 51, 1, 51, 1, 51, 3, 51, 690, 8, 51, 1, 52, 1, 52, 1, 52, 1, 52, 1,
		52, 1, 52, 1, 52, 1, 52, 1, 52, 1, 52, 1, 52, 1, 52, 3, 52, 704, 8, 52,
		3, 52, 706, 8, 52, 1, 52, 1, 52, 1, 53, 1, 53, 1, 54, 1, 54, 1, 55, 1,
		55, 1, 56, 1, 56, 1, 57, 1, 57, 1, 58, 1, 58, 1, 59, 1, 59, 1, 60, 1, 60,
		3, 60, 726, 8, 60, 1, 61, 5, 61, 729, 8, 61, 10, 61, 12, 61, 732, 9, 61,
		1, 61, 0, 0, 62, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28,
		30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64,
		66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 98, 100,
		102, 104, 106, 108, 110, 112, 114, 116, 118, 120, 122, 0, 24, 3, 0, 11,
		11, 44, 44, 61, 61, 2, 0, 27, 27, 54, 54, 2, 0, 28, 28, 55, 55, 2, 0, 18,
		18, 81, 81, 3, 0, 30, 30, 98, 98, 102, 102, 2, 0, 7, 7, 51, 51, 2, 0, 15,
		15, 45, 45, 2, 0, 23, 23, 34, 34, 3, 0, 25, 25, 98, 98, 102, 102, 7, 0,
		4, 4, 16, 16, 19, 19, 66, 66, 76, 76, 82, 82, 95, 95, 1, 0, 37, 38, 2,
		0, 13, 13, 63, 63, 3, 0, 53, 53, 86, 86, 88, 88, 3, 0, 9, 9, 98, 98, 102,
		102, 1, 0, 32, 33, 2, 0, 98, 98, 101, 102, 3, 0, 35, 35, 68, 68, 96, 96,
		4, 0, 18, 18, 39, 39, 52, 52, 73, 73, 6, 0, 12, 12, 20, 20, 26, 26, 83,
		83, 85, 85, 93, 93, 2, 0, 47, 47, 98, 98, 1, 0, 104, 104, 2, 0, 10, 10,
		58, 58, 2, 0, 11, 11, 98, 100, 2, 0, 98, 98, 100, 100, 788, 0, 131, 1,
		0, 0, 0, 2, 136, 1, 0, 0, 0, 4, 157, 1, 0, 0, 0, 6, 168, 1, 0, 0, 0, 8,
		171, 1, 0, 0, 0, 10, 190, 1, 0, 0, 0, 12, 194, 1, 0, 0, 0, 14, 209, 1,
		0, 0, 0, 16, 214, 1, 0, 0, 0, 18, 222, 1, 0, 0, 0, 20, 229, 1, 0, 0, 0,
		22, 235, 1, 0, 0, 0, 24, 243, 1, 0, 0, 0, 26, 251, 1, 0, 0, 0, 28, 257,
		1, 0, 0, 0, 30, 260, 1, 0, 0, 0, 32, 268, 1, 0, 0, 0, 34, 287, 1, 0, 0,
		0, 36, 303, 1, 0, 0, 0, 38, 309, 1, 0, 0, 0, 40, 323, 1, 0, 0, 0, 42, 331,
		1, 0, 0, 0, 44, 333, 1, 0, 0, 0, 46, 336, 1, 0, 0, 0, 48, 346, 1, 0, 0,
		0, 50, 352, 1, 0, 0, 0, 52, 359, 1, 0, 0, 0, 54, 365, 1, 0, 0, 0, 56, 384,
		1, 0, 0, 0, 58, 394, 1, 0, 0, 0, 60, 396, 1, 0, 0, 0, 62, 412, 1, 0, 0,
		0, 64, 414, 1, 0, 0, 0, 66, 421, 1, 0, 0, 0, 68, 454, 1, 0, 0, 0, 70, 456,
		1, 0, 0, 0, 72, 458, 1, 0, 0, 0, 74, 485, 1, 0, 0, 0, 76, 491, 1, 0, 0,
		0, 78, 501, 1, 0, 0, 0, 80, 505, 1, 0, 0, 0, 82, 517, 1, 0, 0, 0, 84, 520,
		1, 0, 0, 0, 86, 550, 1, 0, 0, 0, 88, 578, 1, 0, 0, 0, 90, 604, 1, 0, 0,
		0, 92, 626, 1, 0, 0, 0, 94, 634, 1, 0, 0, 0, 96, 647, 1, 0, 0, 0, 98, 663,
		1, 0, 0, 0, 100, 670, 1, 0, 0, 0, 102, 689, 1, 0, 0, 0, 104, 705, 1, 0,
		0, 0, 106, 709, 1, 0, 0, 0, 108, 711, 1, 0, 0, 0, 110, 713, 1, 0, 0, 0,
		112, 715, 1, 0, 0, 0, 114, 717, 1, 0, 0, 0, 116, 719, 1, 0, 0, 0, 118,
		721, 1, 0, 0, 0, 120, 723, 1, 0, 0, 0, 122, 730, 1, 0, 0, 0, 124, 125,
		5, 25, 0, 0, 125, 132, 3, 110, 55, 0, 126, 127, 5, 49, 0, 0, 127, 129,
		5, 25, 0, 0, 128, 130, 3, 110, 55, 0, 129, 128, 1, 0, 0, 0, 129, 130, 1,
		0, 0, 0, 130, 132, 1, 0, 0, 0, 131, 124, 1, 0, 0, 0, 131, 126, 1, 0, 0,
		0, 132, 133, 1, 0, 0, 0, 133, 134, 5, 0, 0, 1, 134, 1, 1, 0, 0, 0, 135,
		137, 5, 49, 0, 0, 136, 135, 1, 0, 0, 0, 136, 137, 1, 0, 0, 0, 137, 138,
		1, 0, 0, 0, 138, 139, 5, 29, 0, 0, 139, 144, 3, 120, 60, 0, 140, 145, 5,
		59, 0, 0, 141, 145, 5, 41, 0, 0, 142, 143, 5, 92, 0, 0, 143, 145, 3, 110,
		55, 0, 144, 140, 1, 0, 0, 0, 144, 141, 1, 0, 0, 0, 144, 142, 1, 0, 0, 0,
		144, 145, 1, 0, 0, 0, 145, 146, 1, 0, 0, 0, 146, 147, 5, 0, 0, 1, 147,
		3, 1, 0, 0, 0, 148, 149, 5, 30, 0, 0, 149, 150, 5, 6, 0, 0, 150, 158, 3,
		6, 3, 0, 151, 152, 5, 49, 0, 0, 152, 153, 5, 30, 0, 0, 153, 155, 5, 6,
		0, 0, 154, 156, 3, 6, 3, 0, 155, 154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0,
		156, 158, 1, 0, 0, 0, 157, 148, 1, 0, 0, 0, 157, 151, 1, 0, 0, 0, 158,
		159, 1, 0, 0, 0, 159, 160, 5, 0, 0, 1, 160, 5, 1, 0, 0, 0, 161, 162, 3,
		112, 56, 0, 162, 164, 3, 114, 57, 0, 163, 165, 5, 77, 0, 0, 164, 163, 1,
		0, 0, 0, 164, 165, 1, 0, 0, 0, 165, 169, 1, 0, 0, 0, 166, 167, 7, 0, 0,
		0, 167, 169, 3, 122, 61, 0, 168, 161, 1, 0, 0, 0, 168, 166, 1, 0, 0, 0,
		169, 7, 1, 0, 0, 0, 170, 172, 5, 49, 0, 0, 171, 170, 1, 0, 0, 0, 171, 172,
		1, 0, 0, 0, 172, 173, 1, 0, 0, 0, 173, 174, 5, 79, 0, 0, 174, 175, 5, 0,
		0, 1, 175, 9, 1, 0, 0, 0, 176, 177, 5, 30, 0, 0, 177, 178, 5, 1, 0, 0,
		178, 179, 3, 110, 55, 0, 179, 180, 3, 12, 6, 0, 180, 191, 1, 0, 0, 0, 181,
		182, 5, 49, 0, 0, 182, 183, 5, 30, 0, 0, 183, 188, 5, 1, 0, 0, 184, 189,
		3, 12, 6, 0, 185, 186, 3, 110, 55, 0, 186, 187, 3, 12, 6, 0, 187, 189,
		1, 0, 0, 0, 188, 184, 1, 0, 0, 0, 188, 185, 1, 0, 0, 0, 189, 191, 1, 0,
		0, 0, 190, 176, 1, 0, 0, 0, 190, 181, 1, 0, 0, 0, 191, 192, 1, 0, 0, 0,
		192, 193, 5, 0, 0, 1, 193, 11, 1, 0, 0, 0, 194, 195, 7, 1, 0, 0, 195, 13,
		1, 0, 0, 0, 196, 197, 5, 30, 0, 0, 197, 198, 5, 60, 0, 0, 198, 199, 5,
		75, 0, 0, 199, 210, 3, 110, 55, 0, 200, 201, 5, 49, 0, 0, 201, 202, 5,
		30, 0, 0, 202, 207, 5, 60, 0, 0, 203, 205, 5, 75, 0, 0, 204, 206, 3, 110,
		55, 0, 205, 204, 1, 0, 0, 0, 205, 206, 1, 0, 0, 0, 206, 208, 1, 0, 0, 0,
		207, 203, 1, 0, 0, 0, 207, 208, 1, 0, 0, 0, 208, 210, 1, 0, 0, 0, 209,
		196, 1, 0, 0, 0, 209, 200, 1, 0, 0, 0, 210, 211, 1, 0, 0, 0, 211, 212,
		5, 0, 0, 1, 212, 15, 1, 0, 0, 0, 213, 215, 5, 49, 0, 0, 214, 213, 1, 0,
		0, 0, 214, 215, 1, 0, 0, 0, 215, 216, 1, 0, 0, 0, 216, 217, 5, 30, 0, 0,
		217, 218, 5, 43, 0, 0, 218, 219, 7, 2, 0, 0, 219, 220, 5, 0, 0, 1, 220,
		17, 1, 0, 0, 0, 221, 223, 5, 49, 0, 0, 222, 221, 1, 0, 0, 0, 222, 223,
		1, 0, 0, 0, 223, 224, 1, 0, 0, 0, 224, 225, 5, 30, 0, 0, 225, 226, 5, 65,
		0, 0, 226, 227, 5, 0, 0, 1, 227, 19, 1, 0, 0, 0, 228, 230, 5, 49, 0, 0,
		229, 228, 1, 0, 0, 0, 229, 230, 1, 0, 0, 0, 230, 231, 1, 0, 0, 0, 231,
		232, 5, 30, 0, 0, 232, 233, 5, 94, 0, 0, 233, 234, 5, 0, 0, 1, 234, 21,
		1, 0, 0, 0, 235, 236, 5, 2, 0, 0, 236, 239, 3, 28, 14, 0, 237, 240, 3,
		44, 22, 0, 238, 240, 3, 46, 23, 0, 239, 237, 1, 0, 0, 0, 239, 238, 1, 0,
		0, 0, 240, 241, 1, 0, 0, 0, 241, 242, 5, 0, 0, 1, 242, 23, 1, 0, 0, 0,
		243, 244, 5, 2, 0, 0, 244, 247, 3, 28, 14, 0, 245, 248, 3, 44, 22, 0, 246,
		248, 3, 50, 25, 0, 247, 245, 1, 0, 0, 0, 247, 246, 1, 0, 0, 0, 248, 249,
		1, 0, 0, 0, 249, 250, 5, 0, 0, 1, 250, 25, 1, 0, 0, 0, 251, 252, 5, 49,
		0, 0, 252, 253, 5, 2, 0, 0, 253, 254, 3, 28, 14, 0, 254, 255, 3, 122, 61,
		0, 255, 256, 5, 0, 0, 1, 256, 27, 1, 0, 0, 0, 257, 258, 5, 98, 0, 0, 258,
		29, 1, 0, 0, 0, 259, 261, 5, 49, 0, 0, 260, 259, 1, 0, 0, 0, 260, 261,
		1, 0, 0, 0, 261, 262, 1, 0, 0, 0, 262, 263, 5, 30, 0, 0, 263, 264, 5, 2,
		0, 0, 264, 265, 7, 3, 0, 0, 265, 266, 3, 110, 55, 0, 266, 267, 5, 0, 0,
		1, 267, 31, 1, 0, 0, 0, 268, 269, 5, 30, 0, 0, 269, 270, 5, 2, 0, 0, 270,
		271, 5, 72, 0, 0, 271, 272, 3, 110, 55, 0, 272, 273, 5, 98, 0, 0, 273,
		274, 5, 98, 0, 0, 274, 275, 5, 0, 0, 1, 275, 33, 1, 0, 0, 0, 276, 277,
		5, 30, 0, 0, 277, 278, 5, 70, 0, 0, 278, 279, 5, 87, 0, 0, 279, 288, 3,
		116, 58, 0, 280, 281, 5, 49, 0, 0, 281, 282, 5, 30, 0, 0, 282, 283, 5,
		70, 0, 0, 283, 285, 5, 87, 0, 0, 284, 286, 3, 116, 58, 0, 285, 284, 1,
		0, 0, 0, 285, 286, 1, 0, 0, 0, 286, 288, 1, 0, 0, 0, 287, 276, 1, 0, 0,
		0, 287, 280, 1, 0, 0, 0, 288, 289, 1, 0, 0, 0, 289, 290, 5, 0, 0, 1, 290,
		35, 1, 0, 0, 0, 291, 293, 5, 98, 0, 0, 292, 291, 1, 0, 0, 0, 292, 293,
		1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294, 304, 3, 38, 19, 0, 295, 301, 5,
		49, 0, 0, 296, 298, 5, 98, 0, 0, 297, 299, 3, 38, 19, 0, 298, 297, 1, 0,
		0, 0, 298, 299, 1, 0, 0, 0, 299, 302, 1, 0, 0, 0, 300, 302, 3, 38, 19,
		0, 301, 296, 1, 0, 0, 0, 301, 300, 1, 0, 0, 0, 302, 304, 1, 0, 0, 0, 303,
		292, 1, 0, 0, 0, 303, 295, 1, 0, 0, 0, 304, 305, 1, 0, 0, 0, 305, 306,
		5, 0, 0, 1, 306, 37, 1, 0, 0, 0, 307, 310, 3, 44, 22, 0, 308, 310, 3, 46,
		23, 0, 309, 307, 1, 0, 0, 0, 309, 308, 1, 0, 0, 0, 310, 39, 1, 0, 0, 0,
		311, 313, 5, 98, 0, 0, 312, 311, 1, 0, 0, 0, 312, 313, 1, 0, 0, 0, 313,
		314, 1, 0, 0, 0, 314, 324, 3, 42, 21, 0, 315, 321, 5, 49, 0, 0, 316, 318,
		5, 98, 0, 0, 317, 319, 3, 42, 21, 0, 318, 317, 1, 0, 0, 0, 318, 319, 1,
		0, 0, 0, 319, 322, 1, 0, 0, 0, 320, 322, 3, 42, 21, 0, 321, 316, 1, 0,
		0, 0, 321, 320, 1, 0, 0, 0, 322, 324, 1, 0, 0, 0, 323, 312, 1, 0, 0, 0,
		323, 315, 1, 0, 0, 0, 324, 325, 1, 0, 0, 0, 325, 326, 5, 0, 0, 1, 326,
		41, 1, 0, 0, 0, 327, 332, 3, 44, 22, 0, 328, 329, 5, 17, 0, 0, 329, 332,
		3, 110, 55, 0, 330, 332, 3, 50, 25, 0, 331, 327, 1, 0, 0, 0, 331, 328,
		1, 0, 0, 0, 331, 330, 1, 0, 0, 0, 332, 43, 1, 0, 0, 0, 333, 334, 5, 71,
		0, 0, 334, 335, 3, 122, 61, 0, 335, 45, 1, 0, 0, 0, 336, 337, 3, 118, 59,
		0, 337, 338, 3, 48, 24, 0, 338, 47, 1, 0, 0, 0, 339, 347, 5, 8, 0, 0, 340,
		341, 5, 24, 0, 0, 341, 347, 3, 112, 56, 0, 342, 344, 3, 112, 56, 0, 343,
		345, 3, 60, 30, 0, 344, 343, 1, 0, 0, 0, 344, 345, 1, 0, 0, 0, 345, 347,
		1, 0, 0, 0, 346, 339, 1, 0, 0, 0, 346, 340, 1, 0, 0, 0, 346, 342, 1, 0,
		0, 0, 347, 349, 1, 0, 0, 0, 348, 350, 3, 72, 36, 0, 349, 348, 1, 0, 0,
		0, 349, 350, 1, 0, 0, 0, 350, 49, 1, 0, 0, 0, 351, 353, 3, 52, 26, 0, 352,
		351, 1, 0, 0, 0, 352, 353, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 357,
		3, 118, 59, 0, 355, 358, 3, 54, 27, 0, 356, 358, 3, 48, 24, 0, 357, 355,
		1, 0, 0, 0, 357, 356, 1, 0, 0, 0, 358, 51, 1, 0, 0, 0, 359, 360, 5, 14,
		0, 0, 360, 363, 3, 110, 55, 0, 361, 362, 5, 87, 0, 0, 362, 364, 5, 98,
		0, 0, 363, 361, 1, 0, 0, 0, 363, 364, 1, 0, 0, 0, 364, 53, 1, 0, 0, 0,
		365, 366, 3, 56, 28, 0, 366, 368, 3, 58, 29, 0, 367, 369, 3, 62, 31, 0,
		368, 367, 1, 0, 0, 0, 368, 369, 1, 0, 0, 0, 369, 370, 1, 0, 0, 0, 370,
		373, 3, 58, 29, 0, 371, 374, 3, 62, 31, 0, 372, 374, 3, 66, 33, 0, 373,
		371, 1, 0, 0, 0, 373, 372, 1, 0, 0, 0, 373, 374, 1, 0, 0, 0, 374, 378,
		1, 0, 0, 0, 375, 377, 3, 68, 34, 0, 376, 375, 1, 0, 0, 0, 377, 380, 1,
		0, 0, 0, 378, 376, 1, 0, 0, 0, 378, 379, 1, 0, 0, 0, 379, 55, 1, 0, 0,
		0, 380, 378, 1, 0, 0, 0, 381, 385, 7, 4, 0, 0, 382, 383, 5, 51, 0, 0, 383,
		385, 3, 110, 55, 0, 384, 381, 1, 0, 0, 0, 384, 382, 1, 0, 0, 0, 385, 57,
		1, 0, 0, 0, 386, 395, 5, 8, 0, 0, 387, 388, 5, 24, 0, 0, 388, 395, 3, 112,
		56, 0, 389, 390, 3, 112, 56, 0, 390, 391, 3, 60, 30, 0, 391, 395, 1, 0,
		0, 0, 392, 393, 7, 5, 0, 0, 393, 395, 3, 110, 55, 0, 394, 386, 1, 0, 0,
		0, 394, 387, 1, 0, 0, 0, 394, 389, 1, 0, 0, 0, 394, 392, 1, 0, 0, 0, 395,
		59, 1, 0, 0, 0, 396, 397, 5, 99, 0, 0, 397, 61, 1, 0, 0, 0, 398, 400, 7,
		6, 0, 0, 399, 401, 3, 64, 32, 0, 400, 399, 1, 0, 0, 0, 401, 402, 1, 0,
		0, 0, 402, 400, 1, 0, 0, 0, 402, 403, 1, 0, 0, 0, 403, 413, 1, 0, 0, 0,
		404, 405, 7, 7, 0, 0, 405, 413, 3, 64, 32, 0, 406, 407, 5, 67, 0, 0, 407,
		408, 3, 64, 32, 0, 408, 409, 3, 64, 32, 0, 409, 413, 1, 0, 0, 0, 410, 411,
		5, 62, 0, 0, 411, 413, 3, 110, 55, 0, 412, 398, 1, 0, 0, 0, 412, 404, 1,
		0, 0, 0, 412, 406, 1, 0, 0, 0, 412, 410, 1, 0, 0, 0, 413, 63, 1, 0, 0,
		0, 414, 415, 7, 8, 0, 0, 415, 65, 1, 0, 0, 0, 416, 422, 5, 102, 0, 0, 417,
		419, 5, 98, 0, 0, 418, 420, 5, 98, 0, 0, 419, 418, 1, 0, 0, 0, 419, 420,
		1, 0, 0, 0, 420, 422, 1, 0, 0, 0, 421, 416, 1, 0, 0, 0, 421, 417, 1, 0,
		0, 0, 422, 67, 1, 0, 0, 0, 423, 455, 7, 9, 0, 0, 424, 426, 7, 10, 0, 0,
		425, 427, 5, 97, 0, 0, 426, 425, 1, 0, 0, 0, 427, 428, 1, 0, 0, 0, 428,
		426, 1, 0, 0, 0, 428, 429, 1, 0, 0, 0, 429, 455, 1, 0, 0, 0, 430, 431,
		7, 11, 0, 0, 431, 455, 3, 70, 35, 0, 432, 455, 5, 21, 0, 0, 433, 455, 3,
		72, 36, 0, 434, 435, 5, 69, 0, 0, 435, 455, 3, 110, 55, 0, 436, 437, 5,
		87, 0, 0, 437, 455, 3, 116, 58, 0, 438, 439, 7, 12, 0, 0, 439, 455, 3,
		110, 55, 0, 440, 452, 5, 91, 0, 0, 441, 443, 7, 6, 0, 0, 442, 444, 5, 98,
		0, 0, 443, 442, 1, 0, 0, 0, 444, 445, 1, 0, 0, 0, 445, 443, 1, 0, 0, 0,
		445, 446, 1, 0, 0, 0, 446, 453, 1, 0, 0, 0, 447, 448, 7, 7, 0, 0, 448,
		453, 5, 98, 0, 0, 449, 450, 5, 67, 0, 0, 450, 451, 5, 98, 0, 0, 451, 453,
		5, 98, 0, 0, 452, 441, 1, 0, 0, 0, 452, 447, 1, 0, 0, 0, 452, 449, 1, 0,
		0, 0, 453, 455, 1, 0, 0, 0, 454, 423, 1, 0, 0, 0, 454, 424, 1, 0, 0, 0,
		454, 430, 1, 0, 0, 0, 454, 432, 1, 0, 0, 0, 454, 433, 1, 0, 0, 0, 454,
		434, 1, 0, 0, 0, 454, 436, 1, 0, 0, 0, 454, 438, 1, 0, 0, 0, 454, 440,
		1, 0, 0, 0, 455, 69, 1, 0, 0, 0, 456, 457, 7, 13, 0, 0, 457, 71, 1, 0,
		0, 0, 458, 460, 7, 14, 0, 0, 459, 461, 7, 15, 0, 0, 460, 459, 1, 0, 0,
		0, 460, 461, 1, 0, 0, 0, 461, 73, 1, 0, 0, 0, 462, 463, 5, 30, 0, 0, 463,
		464, 5, 74, 0, 0, 464, 465, 3, 76, 38, 0, 465, 469, 3, 78, 39, 0, 466,
		468, 3, 82, 41, 0, 467, 466, 1, 0, 0, 0, 468, 471, 1, 0, 0, 0, 469, 467,
		1, 0, 0, 0, 469, 470, 1, 0, 0, 0, 470, 486, 1, 0, 0, 0, 471, 469, 1, 0,
		0, 0, 472, 473, 5, 49, 0, 0, 473, 474, 5, 30, 0, 0, 474, 475, 5, 74, 0,
		0, 475, 483, 3, 76, 38, 0, 476, 480, 3, 78, 39, 0, 477, 479, 3, 82, 41,
		0, 478, 477, 1, 0, 0, 0, 479, 482, 1, 0, 0, 0, 480, 478, 1, 0, 0, 0, 480,
		481, 1, 0, 0, 0, 481, 484, 1, 0, 0, 0, 482, 480, 1, 0, 0, 0, 483, 476,
		1, 0, 0, 0, 483, 484, 1, 0, 0, 0, 484, 486, 1, 0, 0, 0, 485, 462, 1, 0,
		0, 0, 485, 472, 1, 0, 0, 0, 486, 487, 1, 0, 0, 0, 487, 488, 5, 0, 0, 1,
		488, 75, 1, 0, 0, 0, 489, 490, 5, 96, 0, 0, 490, 492, 3, 110, 55, 0, 491,
		489, 1, 0, 0, 0, 491, 492, 1, 0, 0, 0, 492, 493, 1, 0, 0, 0, 493, 494,
		3, 112, 56, 0, 494, 495, 3, 114, 57, 0, 495, 77, 1, 0, 0, 0, 496, 502,
		3, 80, 40, 0, 497, 499, 3, 120, 60, 0, 498, 500, 3, 80, 40, 0, 499, 498,
		1, 0, 0, 0, 499, 500, 1, 0, 0, 0, 500, 502, 1, 0, 0, 0, 501, 496, 1, 0,
		0, 0, 501, 497, 1, 0, 0, 0, 502, 79, 1, 0, 0, 0, 503, 506, 3, 112, 56,
		0, 504, 506, 5, 11, 0, 0, 505, 503, 1, 0, 0, 0, 505, 504, 1, 0, 0, 0, 506,
		81, 1, 0, 0, 0, 507, 518, 5, 98, 0, 0, 508, 509, 5, 42, 0, 0, 509, 518,
		3, 110, 55, 0, 510, 511, 5, 84, 0, 0, 511, 518, 5, 98, 0, 0, 512, 518,
		5, 57, 0, 0, 513, 514, 5, 89, 0, 0, 514, 518, 5, 98, 0, 0, 515, 518, 5,
		40, 0, 0, 516, 518, 5, 22, 0, 0, 517, 507, 1, 0, 0, 0, 517, 508, 1, 0,
		0, 0, 517, 510, 1, 0, 0, 0, 517, 512, 1, 0, 0, 0, 517, 513, 1, 0, 0, 0,
		517, 515, 1, 0, 0, 0, 517, 516, 1, 0, 0, 0, 518, 83, 1, 0, 0, 0, 519, 521,
		5, 49, 0, 0, 520, 519, 1, 0, 0, 0, 520, 521, 1, 0, 0, 0, 521, 522, 1, 0,
		0, 0, 522, 523, 5, 75, 0, 0, 523, 525, 3, 110, 55, 0, 524, 526, 3, 118,
		59, 0, 525, 524, 1, 0, 0, 0, 525, 526, 1, 0, 0, 0, 526, 528, 1, 0, 0, 0,
		527, 529, 5, 98, 0, 0, 528, 527, 1, 0, 0, 0, 528, 529, 1, 0, 0, 0, 529,
		530, 1, 0, 0, 0, 530, 531, 5, 0, 0, 1, 531, 85, 1, 0, 0, 0, 532, 533, 5,
		36, 0, 0, 533, 534, 5, 30, 0, 0, 534, 536, 5, 6, 0, 0, 535, 537, 3, 110,
		55, 0, 536, 535, 1, 0, 0, 0, 537, 538, 1, 0, 0, 0, 538, 536, 1, 0, 0, 0,
		538, 539, 1, 0, 0, 0, 539, 551, 1, 0, 0, 0, 540, 541, 5, 49, 0, 0, 541,
		542, 5, 36, 0, 0, 542, 543, 5, 30, 0, 0, 543, 547, 5, 6, 0, 0, 544, 546,
		3, 110, 55, 0, 545, 544, 1, 0, 0, 0, 546, 549, 1, 0, 0, 0, 547, 545, 1,
		0, 0, 0, 547, 548, 1, 0, 0, 0, 548, 551, 1, 0, 0, 0, 549, 547, 1, 0, 0,
		0, 550, 532, 1, 0, 0, 0, 550, 540, 1, 0, 0, 0, 551, 552, 1, 0, 0, 0, 552,
		553, 5, 0, 0, 1, 553, 87, 1, 0, 0, 0, 554, 555, 5, 78, 0, 0, 555, 557,
		5, 30, 0, 0, 556, 558, 5, 9, 0, 0, 557, 556, 1, 0, 0, 0, 557, 558, 1, 0,
		0, 0, 558, 559, 1, 0, 0, 0, 559, 561, 5, 48, 0, 0, 560, 562, 3, 112, 56,
		0, 561, 560, 1, 0, 0, 0, 562, 563, 1, 0, 0, 0, 563, 561, 1, 0, 0, 0, 563,
		564, 1, 0, 0, 0, 564, 579, 1, 0, 0, 0, 565, 566, 5, 49, 0, 0, 566, 567,
		5, 78, 0, 0, 567, 569, 5, 30, 0, 0, 568, 570, 5, 9, 0, 0, 569, 568, 1,
		0, 0, 0, 569, 570, 1, 0, 0, 0, 570, 571, 1, 0, 0, 0, 571, 575, 5, 48, 0,
		0, 572, 574, 3, 112, 56, 0, 573, 572, 1, 0, 0, 0, 574, 577, 1, 0, 0, 0,
		575, 573, 1, 0, 0, 0, 575, 576, 1, 0, 0, 0, 576, 579, 1, 0, 0, 0, 577,
		575, 1, 0, 0, 0, 578, 554, 1, 0, 0, 0, 578, 565, 1, 0, 0, 0, 579, 580,
		1, 0, 0, 0, 580, 581, 5, 0, 0, 1, 581, 89, 1, 0, 0, 0, 582, 584, 5, 78,
		0, 0, 583, 585, 5, 9, 0, 0, 584, 583, 1, 0, 0, 0, 584, 585, 1, 0, 0, 0,
		585, 586, 1, 0, 0, 0, 586, 588, 5, 29, 0, 0, 587, 589, 3, 120, 60, 0, 588,
		587, 1, 0, 0, 0, 589, 590, 1, 0, 0, 0, 590, 588, 1, 0, 0, 0, 590, 591,
		1, 0, 0, 0, 591, 605, 1, 0, 0, 0, 592, 593, 5, 49, 0, 0, 593, 595, 5, 78,
		0, 0, 594, 596, 5, 9, 0, 0, 595, 594, 1, 0, 0, 0, 595, 596, 1, 0, 0, 0,
		596, 597, 1, 0, 0, 0, 597, 601, 5, 29, 0, 0, 598, 600, 3, 120, 60, 0, 599,
		598, 1, 0, 0, 0, 600, 603, 1, 0, 0, 0, 601, 599, 1, 0, 0, 0, 601, 602,
		1, 0, 0, 0, 602, 605, 1, 0, 0, 0, 603, 601, 1, 0, 0, 0, 604, 582, 1, 0,
		0, 0, 604, 592, 1, 0, 0, 0, 605, 606, 1, 0, 0, 0, 606, 607, 5, 0, 0, 1,
		607, 91, 1, 0, 0, 0, 608, 609, 5, 30, 0, 0, 609, 610, 5, 43, 0, 0, 610,
		611, 5, 28, 0, 0, 611, 612, 5, 80, 0, 0, 612, 613, 5, 31, 0, 0, 613, 614,
		3, 110, 55, 0, 614, 615, 3, 94, 47, 0, 615, 627, 1, 0, 0, 0, 616, 617,
		5, 49, 0, 0, 617, 618, 5, 30, 0, 0, 618, 619, 5, 43, 0, 0, 619, 620, 5,
		28, 0, 0, 620, 621, 5, 80, 0, 0, 621, 622, 5, 31, 0, 0, 622, 624, 3, 110,
		55, 0, 623, 625, 3, 94, 47, 0, 624, 623, 1, 0, 0, 0, 624, 625, 1, 0, 0,
		0, 625, 627, 1, 0, 0, 0, 626, 608, 1, 0, 0, 0, 626, 616, 1, 0, 0, 0, 627,
		628, 1, 0, 0, 0, 628, 629, 5, 0, 0, 1, 629, 93, 1, 0, 0, 0, 630, 631, 5,
		29, 0, 0, 631, 635, 3, 120, 60, 0, 632, 633, 5, 61, 0, 0, 633, 635, 3,
		110, 55, 0, 634, 630, 1, 0, 0, 0, 634, 632, 1, 0, 0, 0, 635, 639, 1, 0,
		0, 0, 636, 638, 3, 96, 48, 0, 637, 636, 1, 0, 0, 0, 638, 641, 1, 0, 0,
		0, 639, 637, 1, 0, 0, 0, 639, 640, 1, 0, 0, 0, 640, 95, 1, 0, 0, 0, 641,
		639, 1, 0, 0, 0, 642, 648, 5, 56, 0, 0, 643, 648, 5, 50, 0, 0, 644, 645,
		7, 16, 0, 0, 645, 648, 3, 110, 55, 0, 646, 648, 7, 17, 0, 0, 647, 642,
		1, 0, 0, 0, 647, 643, 1, 0, 0, 0, 647, 644, 1, 0, 0, 0, 647, 646, 1, 0,
		0, 0, 648, 97, 1, 0, 0, 0, 649, 650, 5, 30, 0, 0, 650, 651, 5, 43, 0, 0,
		651, 652, 5, 61, 0, 0, 652, 653, 3, 110, 55, 0, 653, 654, 3, 100, 50, 0,
		654, 664, 1, 0, 0, 0, 655, 656, 5, 49, 0, 0, 656, 657, 5, 30, 0, 0, 657,
		658, 5, 43, 0, 0, 658, 659, 5, 61, 0, 0, 659, 661, 3, 110, 55, 0, 660,
		662, 3, 100, 50, 0, 661, 660, 1, 0, 0, 0, 661, 662, 1, 0, 0, 0, 662, 664,
		1, 0, 0, 0, 663, 649, 1, 0, 0, 0, 663, 655, 1, 0, 0, 0, 664, 665, 1, 0,
		0, 0, 665, 666, 5, 0, 0, 1, 666, 99, 1, 0, 0, 0, 667, 668, 3, 112, 56,
		0, 668, 669, 3, 112, 56, 0, 669, 671, 1, 0, 0, 0, 670, 667, 1, 0, 0, 0,
		670, 671, 1, 0, 0, 0, 671, 676, 1, 0, 0, 0, 672, 673, 5, 46, 0, 0, 673,
		677, 3, 114, 57, 0, 674, 675, 5, 64, 0, 0, 675, 677, 5, 98, 0, 0, 676,
		672, 1, 0, 0, 0, 676, 674, 1, 0, 0, 0, 677, 681, 1, 0, 0, 0, 678, 680,
		3, 102, 51, 0, 679, 678, 1, 0, 0, 0, 680, 683, 1, 0, 0, 0, 681, 679, 1,
		0, 0, 0, 681, 682, 1, 0, 0, 0, 682, 101, 1, 0, 0, 0, 683, 681, 1, 0, 0,
		0, 684, 685, 5, 92, 0, 0, 685, 690, 3, 110, 55, 0, 686, 690, 5, 5, 0, 0,
		687, 688, 5, 3, 0, 0, 688, 690, 3, 110, 55, 0, 689, 684, 1, 0, 0, 0, 689,
		686, 1, 0, 0, 0, 689, 687, 1, 0, 0, 0, 690, 103, 1, 0, 0, 0, 691, 692,
		5, 30, 0, 0, 692, 693, 5, 43, 0, 0, 693, 694, 5, 90, 0, 0, 694, 695, 3,
		106, 53, 0, 695, 696, 3, 108, 54, 0, 696, 706, 1, 0, 0, 0, 697, 698, 5,
		49, 0, 0, 698, 699, 5, 30, 0, 0, 699, 700, 5, 43, 0, 0, 700, 701, 5, 90,
		0, 0, 701, 703, 3, 106, 53, 0, 702, 704, 3, 108, 54, 0, 703, 702, 1, 0,
		0, 0, 703, 704, 1, 0, 0, 0, 704, 706, 1, 0, 0, 0, 705, 691, 1, 0, 0, 0,
		705, 697, 1, 0, 0, 0, 706, 707, 1, 0, 0, 0, 707, 708, 5, 0, 0, 1, 708,
		105, 1, 0, 0, 0, 709, 710, 7, 18, 0, 0, 710, 107, 1, 0, 0, 0, 711, 712,
		7, 19, 0, 0, 712, 109, 1, 0, 0, 0, 713, 714, 8, 20, 0, 0, 714, 111, 1,
		0, 0, 0, 715, 716, 5, 99, 0, 0, 716, 113, 1, 0, 0, 0, 717, 718, 5, 99,
		0, 0, 718, 115, 1, 0, 0, 0, 719, 720, 5, 98, 0, 0, 720, 117, 1, 0, 0, 0,
		721, 722, 7, 21, 0, 0, 722, 119, 1, 0, 0, 0, 723, 725, 8, 22, 0, 0, 724,
		726, 7, 23, 0, 0, 725, 724, 1, 0, 0, 0, 725, 726, 1, 0, 0, 0, 726, 121,
		1, 0, 0, 0, 727, 729, 3, 110, 55, 0, 728, 727, 1, 0, 0, 0, 729, 732, 1,
		0, 0, 0, 730, 728, 1, 0, 0, 0, 730, 731, 1, 0, 0, 0, 731, 123, 1, 0, 0,
		0, 732, 730, 1, 0, 0, 0, 92, 129, 131, 136, 144, 155, 157, 164, 168, 171,
		188, 190, 205, 207, 209, 214, 222, 229, 239, 247, 260, 285, 287, 292, 298,
		301, 303, 309, 312, 318, 321, 323, 331, 344, 346, 349, 352, 357, 363, 368,
		373, 378, 384, 394, 402, 412, 419, 421, 428, 445, 452, 454, 460, 469, 480,
		483, 485, 491, 499, 501, 505, 517, 520, 525, 528, 538, 547, 550, 557, 563,
		569, 575, 578, 584, 590, 595, 601, 604, 624, 626, 634, 639, 647, 661, 663,
		670, 676, 681, 689, 703, 705, 725, 730,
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

// IOSParserInit initializes any static state used to implement IOSParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewIOSParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func IOSParserInit() {
	staticData := &IOSParserParserStaticData
	staticData.once.Do(iosparserParserInit)
}

// NewIOSParser produces a new parser instance for the optional input antlr.TokenStream.
func NewIOSParser(input antlr.TokenStream) *IOSParser {
	IOSParserInit()
	this := new(IOSParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &IOSParserParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "IOSParser.g4"

	return this
}

// IOSParser tokens.
const (
	IOSParserEOF            = antlr.TokenEOF
	IOSParserACCESS_GROUP   = 1
	IOSParserACCESS_LIST    = 2
	IOSParserACCOUNTING     = 3
	IOSParserACK            = 4
	IOSParserADD_ROUTE      = 5
	IOSParserADDRESS        = 6
	IOSParserADDRGROUP      = 7
	IOSParserANY            = 8
	IOSParserDEFAULT        = 9
	IOSParserDENY           = 10
	IOSParserDHCP           = 11
	IOSParserDNS_TIMEOUT    = 12
	IOSParserDSCP           = 13
	IOSParserDYNAMIC        = 14
	IOSParserEQ             = 15
	IOSParserESTABLISHED    = 16
	IOSParserEVALUATE       = 17
	IOSParserEXTENDED       = 18
	IOSParserFIN            = 19
	IOSParserFINRST_TIMEOUT = 20
	IOSParserFRAGMENTS      = 21
	IOSParserGLOBAL         = 22
	IOSParserGT             = 23
	IOSParserHOST           = 24
	IOSParserHOSTNAME       = 25
	IOSParserICMP_TIMEOUT   = 26
	IOSParserIN             = 27
	IOSParserINSIDE         = 28
	IOSParserINTERFACE      = 29
	IOSParserIP             = 30
	IOSParserLIST           = 31
	IOSParserLOG            = 32
	IOSParserLOG_INPUT      = 33
	IOSParserLT             = 34
	IOSParserMAPPING_ID     = 35
	IOSParserMATCH          = 36
	IOSParserMATCH_ALL      = 37
	IOSParserMATCH_ANY      = 38
	IOSParserMATCH_IN_VRF   = 39
	IOSParserMULTICAST      = 40
	IOSParserMULTIPOINT     = 41
	IOSParserNAME           = 42
	IOSParserNAT            = 43
	IOSParserNEGOTIATED     = 44
	IOSParserNEQ            = 45
	IOSParserNETMASK        = 46
	IOSParserNEVER          = 47
	IOSParserNEXT_HOP       = 48
	IOSParserNO             = 49
	IOSParserNO_PAYLOAD     = 50
	IOSParserOBJECT_GROUP   = 51
	IOSParserOER            = 52
	IOSParserOPTION         = 53
	IOSParserOUT            = 54
	IOSParserOUTSIDE        = 55
	IOSParserOVERLOAD       = 56
	IOSParserPERMANENT      = 57
	IOSParserPERMIT         = 58
	IOSParserPOINT_TO_POINT = 59
	IOSParserPOLICY         = 60
	IOSParserPOOL           = 61
	IOSParserPORTGROUP      = 62
	IOSParserPRECEDENCE     = 63
	IOSParserPREFIX_LENGTH  = 64
	IOSParserPROXY_ARP      = 65
	IOSParserPSH            = 66
	IOSParserRANGE          = 67
	IOSParserREDUNDANCY     = 68
	IOSParserREFLECT        = 69
	IOSParserREFLEXIVE_LIST = 70
	IOSParserREMARK         = 71
	IOSParserRESEQUENCE     = 72
	IOSParserREVERSIBLE     = 73
	IOSParserROUTE          = 74
	IOSParserROUTE_MAP      = 75
	IOSParserRST            = 76
	IOSParserSECONDARY      = 77
	IOSParserSET            = 78
	IOSParserSHUTDOWN       = 79
	IOSParserSOURCE         = 80
	IOSParserSTANDARD       = 81
	IOSParserSYN            = 82
	IOSParserSYN_TIMEOUT    = 83
	IOSParserTAG            = 84
	IOSParserTCP_TIMEOUT    = 85
	IOSParserTIME_RANGE     = 86
	IOSParserTIMEOUT        = 87
	IOSParserTOS            = 88
	IOSParserTRACK          = 89
	IOSParserTRANSLATION    = 90
	IOSParserTTL            = 91
	IOSParserTYPE           = 92
	IOSParserUDP_TIMEOUT    = 93
	IOSParserUNREACHABLES   = 94
	IOSParserURG            = 95
	IOSParserVRF            = 96
	IOSParserSIGNED_FLAG    = 97
	IOSParserNUMBER         = 98
	IOSParserDOTTED_QUAD    = 99
	IOSParserSLOT           = 100
	IOSParserQUOTED         = 101
	IOSParserWORD           = 102
	IOSParserCOMMENT        = 103
	IOSParserBLANKS         = 104
)

// IOSParser rules.
const (
	IOSParserRULE_hostnameLine         = 0
	IOSParserRULE_interfaceLine        = 1
	IOSParserRULE_addressLine          = 2
	IOSParserRULE_addressing           = 3
	IOSParserRULE_shutdownLine         = 4
	IOSParserRULE_accessGroupLine      = 5
	IOSParserRULE_direction            = 6
	IOSParserRULE_policyLine           = 7
	IOSParserRULE_natSideLine          = 8
	IOSParserRULE_proxyArpLine         = 9
	IOSParserRULE_unreachablesLine     = 10
	IOSParserRULE_numberedStandardLine = 11
	IOSParserRULE_numberedExtendedLine = 12
	IOSParserRULE_noNumberedLine       = 13
	IOSParserRULE_listNumber           = 14
	IOSParserRULE_namedListLine        = 15
	IOSParserRULE_resequenceLine       = 16
	IOSParserRULE_reflexiveTimeoutLine = 17
	IOSParserRULE_standardListLine     = 18
	IOSParserRULE_standardItem         = 19
	IOSParserRULE_extendedListLine     = 20
	IOSParserRULE_extendedItem         = 21
	IOSParserRULE_remark               = 22
	IOSParserRULE_standardEntry        = 23
	IOSParserRULE_sourceOnly           = 24
	IOSParserRULE_extendedEntry        = 25
	IOSParserRULE_lockAndKey           = 26
	IOSParserRULE_packets              = 27
	IOSParserRULE_protocol             = 28
	IOSParserRULE_hosts                = 29
	IOSParserRULE_wildcard             = 30
	IOSParserRULE_ports                = 31
	IOSParserRULE_port                 = 32
	IOSParserRULE_message              = 33
	IOSParserRULE_qualifier            = 34
	IOSParserRULE_marking              = 35
	IOSParserRULE_logging              = 36
	IOSParserRULE_routeLine            = 37
	IOSParserRULE_destination          = 38
	IOSParserRULE_via                  = 39
	IOSParserRULE_nextHop              = 40
	IOSParserRULE_routeOption          = 41
	IOSParserRULE_routeMapLine         = 42
	IOSParserRULE_matchAddressLine     = 43
	IOSParserRULE_setNextHopLine       = 44
	IOSParserRULE_setInterfaceLine     = 45
	IOSParserRULE_natRuleLine          = 46
	IOSParserRULE_natTarget            = 47
	IOSParserRULE_natOption            = 48
	IOSParserRULE_natPoolLine          = 49
	IOSParserRULE_poolAddresses        = 50
	IOSParserRULE_poolOption           = 51
	IOSParserRULE_natTimeoutLine       = 52
	IOSParserRULE_timer                = 53
	IOSParserRULE_lifetime             = 54
	IOSParserRULE_name                 = 55
	IOSParserRULE_address              = 56
	IOSParserRULE_netmask              = 57
	IOSParserRULE_seconds              = 58
	IOSParserRULE_action               = 59
	IOSParserRULE_interfaceName        = 60
	IOSParserRULE_rest                 = 61
)

// IHostnameLineContext is an interface to support dynamic dispatch.
type IHostnameLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	HOSTNAME() antlr.TerminalNode
	Name() INameContext
	NO() antlr.TerminalNode

	// IsHostnameLineContext differentiates from other interfaces.
	IsHostnameLineContext()
}

type HostnameLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyHostnameLineContext() *HostnameLineContext {
	var p = new(HostnameLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_hostnameLine
	return p
}

func InitEmptyHostnameLineContext(p *HostnameLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_hostnameLine
}

func (*HostnameLineContext) IsHostnameLineContext() {}

func NewHostnameLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HostnameLineContext {
	var p = new(HostnameLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_hostnameLine

	return p
}

func (s *HostnameLineContext) GetParser() antlr.Parser { return s.parser }

func (s *HostnameLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *HostnameLineContext) HOSTNAME() antlr.TerminalNode {
	return s.GetToken(IOSParserHOSTNAME, 0)
}

func (s *HostnameLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *HostnameLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *HostnameLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HostnameLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) HostnameLine() (localctx IHostnameLineContext) {
	localctx = NewHostnameLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, IOSParserRULE_hostnameLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(131)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserHOSTNAME:
		{
			p.SetState(124)
			p.Match(IOSParserHOSTNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(125)
			p.Name()
		}

	case IOSParserNO:
		{
			p.SetState(126)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)
			p.Match(IOSParserHOSTNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(129)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1099511627775) != 0) {
			{
				p.SetState(128)
				p.Name()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(133)
		p.Match(IOSParserEOF)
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

// IInterfaceLineContext is an interface to support dynamic dispatch.
type IInterfaceLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTERFACE() antlr.TerminalNode
	InterfaceName() IInterfaceNameContext
	EOF() antlr.TerminalNode
	NO() antlr.TerminalNode
	POINT_TO_POINT() antlr.TerminalNode
	MULTIPOINT() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	Name() INameContext

	// IsInterfaceLineContext differentiates from other interfaces.
	IsInterfaceLineContext()
}

type InterfaceLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyInterfaceLineContext() *InterfaceLineContext {
	var p = new(InterfaceLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_interfaceLine
	return p
}

func InitEmptyInterfaceLineContext(p *InterfaceLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_interfaceLine
}

func (*InterfaceLineContext) IsInterfaceLineContext() {}

func NewInterfaceLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InterfaceLineContext {
	var p = new(InterfaceLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_interfaceLine

	return p
}

func (s *InterfaceLineContext) GetParser() antlr.Parser { return s.parser }

func (s *InterfaceLineContext) INTERFACE() antlr.TerminalNode {
	return s.GetToken(IOSParserINTERFACE, 0)
}

func (s *InterfaceLineContext) InterfaceName() IInterfaceNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInterfaceNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInterfaceNameContext)
}

func (s *InterfaceLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *InterfaceLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *InterfaceLineContext) POINT_TO_POINT() antlr.TerminalNode {
	return s.GetToken(IOSParserPOINT_TO_POINT, 0)
}

func (s *InterfaceLineContext) MULTIPOINT() antlr.TerminalNode {
	return s.GetToken(IOSParserMULTIPOINT, 0)
}

func (s *InterfaceLineContext) TYPE() antlr.TerminalNode {
	return s.GetToken(IOSParserTYPE, 0)
}

func (s *InterfaceLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *InterfaceLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InterfaceLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) InterfaceLine() (localctx IInterfaceLineContext) {
	localctx = NewInterfaceLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, IOSParserRULE_interfaceLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(136)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(135)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(138)
		p.Match(IOSParserINTERFACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(139)
		p.InterfaceName()
	}
	p.SetState(144)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case IOSParserPOINT_TO_POINT:
		{
			p.SetState(140)
			p.Match(IOSParserPOINT_TO_POINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserMULTIPOINT:
		{
			p.SetState(141)
			p.Match(IOSParserMULTIPOINT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserTYPE:
		{
			p.SetState(142)
			p.Match(IOSParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(143)
			p.Name()
		}

	case IOSParserEOF:

	default:
	}
	{
		p.SetState(146)
		p.Match(IOSParserEOF)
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

// IAddressLineContext is an interface to support dynamic dispatch.
type IAddressLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	ADDRESS() antlr.TerminalNode
	Addressing() IAddressingContext
	NO() antlr.TerminalNode

	// IsAddressLineContext differentiates from other interfaces.
	IsAddressLineContext()
}

type AddressLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAddressLineContext() *AddressLineContext {
	var p = new(AddressLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_addressLine
	return p
}

func InitEmptyAddressLineContext(p *AddressLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_addressLine
}

func (*AddressLineContext) IsAddressLineContext() {}

func NewAddressLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AddressLineContext {
	var p = new(AddressLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_addressLine

	return p
}

func (s *AddressLineContext) GetParser() antlr.Parser { return s.parser }

func (s *AddressLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *AddressLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *AddressLineContext) ADDRESS() antlr.TerminalNode {
	return s.GetToken(IOSParserADDRESS, 0)
}

func (s *AddressLineContext) Addressing() IAddressingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressingContext)
}

func (s *AddressLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *AddressLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AddressLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) AddressLine() (localctx IAddressLineContext) {
	localctx = NewAddressLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, IOSParserRULE_addressLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(157)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(148)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(149)
			p.Match(IOSParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(150)
			p.Addressing()
		}

	case IOSParserNO:
		{
			p.SetState(151)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(152)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)
			p.Match(IOSParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(155)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305860601399740416) != 0) || _la == IOSParserDOTTED_QUAD {
			{
				p.SetState(154)
				p.Addressing()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(159)
		p.Match(IOSParserEOF)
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

// IAddressingContext is an interface to support dynamic dispatch.
type IAddressingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLearned returns the learned token.
	GetLearned() antlr.Token

	// SetLearned sets the learned token.
	SetLearned(antlr.Token)

	// Getter signatures
	Address() IAddressContext
	Netmask() INetmaskContext
	SECONDARY() antlr.TerminalNode
	Rest() IRestContext
	DHCP() antlr.TerminalNode
	NEGOTIATED() antlr.TerminalNode
	POOL() antlr.TerminalNode

	// IsAddressingContext differentiates from other interfaces.
	IsAddressingContext()
}

type AddressingContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	learned antlr.Token
}

func NewEmptyAddressingContext() *AddressingContext {
	var p = new(AddressingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_addressing
	return p
}

func InitEmptyAddressingContext(p *AddressingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_addressing
}

func (*AddressingContext) IsAddressingContext() {}

func NewAddressingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AddressingContext {
	var p = new(AddressingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_addressing

	return p
}

func (s *AddressingContext) GetParser() antlr.Parser { return s.parser }

func (s *AddressingContext) GetLearned() antlr.Token { return s.learned }

func (s *AddressingContext) SetLearned(v antlr.Token) { s.learned = v }

func (s *AddressingContext) Address() IAddressContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressContext)
}

func (s *AddressingContext) Netmask() INetmaskContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INetmaskContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INetmaskContext)
}

func (s *AddressingContext) SECONDARY() antlr.TerminalNode {
	return s.GetToken(IOSParserSECONDARY, 0)
}

func (s *AddressingContext) Rest() IRestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestContext)
}

func (s *AddressingContext) DHCP() antlr.TerminalNode {
	return s.GetToken(IOSParserDHCP, 0)
}

func (s *AddressingContext) NEGOTIATED() antlr.TerminalNode {
	return s.GetToken(IOSParserNEGOTIATED, 0)
}

func (s *AddressingContext) POOL() antlr.TerminalNode {
	return s.GetToken(IOSParserPOOL, 0)
}

func (s *AddressingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AddressingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Addressing() (localctx IAddressingContext) {
	localctx = NewAddressingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, IOSParserRULE_addressing)
	var _la int

	p.SetState(168)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserDOTTED_QUAD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(161)
			p.Address()
		}
		{
			p.SetState(162)
			p.Netmask()
		}
		p.SetState(164)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserSECONDARY {
			{
				p.SetState(163)
				p.Match(IOSParserSECONDARY)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	case IOSParserDHCP, IOSParserNEGOTIATED, IOSParserPOOL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(166)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*AddressingContext).learned = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&2305860601399740416) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*AddressingContext).learned = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(167)
			p.Rest()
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

// IShutdownLineContext is an interface to support dynamic dispatch.
type IShutdownLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	SHUTDOWN() antlr.TerminalNode
	EOF() antlr.TerminalNode
	NO() antlr.TerminalNode

	// IsShutdownLineContext differentiates from other interfaces.
	IsShutdownLineContext()
}

type ShutdownLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyShutdownLineContext() *ShutdownLineContext {
	var p = new(ShutdownLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_shutdownLine
	return p
}

func InitEmptyShutdownLineContext(p *ShutdownLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_shutdownLine
}

func (*ShutdownLineContext) IsShutdownLineContext() {}

func NewShutdownLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ShutdownLineContext {
	var p = new(ShutdownLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_shutdownLine

	return p
}

func (s *ShutdownLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ShutdownLineContext) SHUTDOWN() antlr.TerminalNode {
	return s.GetToken(IOSParserSHUTDOWN, 0)
}

func (s *ShutdownLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *ShutdownLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *ShutdownLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ShutdownLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ShutdownLine() (localctx IShutdownLineContext) {
	localctx = NewShutdownLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, IOSParserRULE_shutdownLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(171)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(170)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(173)
		p.Match(IOSParserSHUTDOWN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(174)
		p.Match(IOSParserEOF)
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

// IAccessGroupLineContext is an interface to support dynamic dispatch.
type IAccessGroupLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	ACCESS_GROUP() antlr.TerminalNode
	Name() INameContext
	Direction() IDirectionContext
	NO() antlr.TerminalNode

	// IsAccessGroupLineContext differentiates from other interfaces.
	IsAccessGroupLineContext()
}

type AccessGroupLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAccessGroupLineContext() *AccessGroupLineContext {
	var p = new(AccessGroupLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_accessGroupLine
	return p
}

func InitEmptyAccessGroupLineContext(p *AccessGroupLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_accessGroupLine
}

func (*AccessGroupLineContext) IsAccessGroupLineContext() {}

func NewAccessGroupLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AccessGroupLineContext {
	var p = new(AccessGroupLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_accessGroupLine

	return p
}

func (s *AccessGroupLineContext) GetParser() antlr.Parser { return s.parser }

func (s *AccessGroupLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *AccessGroupLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *AccessGroupLineContext) ACCESS_GROUP() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_GROUP, 0)
}

func (s *AccessGroupLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *AccessGroupLineContext) Direction() IDirectionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDirectionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDirectionContext)
}

func (s *AccessGroupLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *AccessGroupLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AccessGroupLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) AccessGroupLine() (localctx IAccessGroupLineContext) {
	localctx = NewAccessGroupLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, IOSParserRULE_accessGroupLine)
	p.EnterOuterAlt(localctx, 1)
	p.SetState(190)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(176)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(177)
			p.Match(IOSParserACCESS_GROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(178)
			p.Name()
		}
		{
			p.SetState(179)
			p.Direction()
		}

	case IOSParserNO:
		{
			p.SetState(181)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(182)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(183)
			p.Match(IOSParserACCESS_GROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(188)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 9, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(184)
				p.Direction()
			}

		case 2:
			{
				p.SetState(185)
				p.Name()
			}
			{
				p.SetState(186)
				p.Direction()
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(192)
		p.Match(IOSParserEOF)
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

// IDirectionContext is an interface to support dynamic dispatch.
type IDirectionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IN() antlr.TerminalNode
	OUT() antlr.TerminalNode

	// IsDirectionContext differentiates from other interfaces.
	IsDirectionContext()
}

type DirectionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDirectionContext() *DirectionContext {
	var p = new(DirectionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_direction
	return p
}

func InitEmptyDirectionContext(p *DirectionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_direction
}

func (*DirectionContext) IsDirectionContext() {}

func NewDirectionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DirectionContext {
	var p = new(DirectionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_direction

	return p
}

func (s *DirectionContext) GetParser() antlr.Parser { return s.parser }

func (s *DirectionContext) IN() antlr.TerminalNode {
	return s.GetToken(IOSParserIN, 0)
}

func (s *DirectionContext) OUT() antlr.TerminalNode {
	return s.GetToken(IOSParserOUT, 0)
}

func (s *DirectionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DirectionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Direction() (localctx IDirectionContext) {
	localctx = NewDirectionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, IOSParserRULE_direction)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(194)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserIN || _la == IOSParserOUT) {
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

// IPolicyLineContext is an interface to support dynamic dispatch.
type IPolicyLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	POLICY() antlr.TerminalNode
	ROUTE_MAP() antlr.TerminalNode
	Name() INameContext
	NO() antlr.TerminalNode

	// IsPolicyLineContext differentiates from other interfaces.
	IsPolicyLineContext()
}

type PolicyLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPolicyLineContext() *PolicyLineContext {
	var p = new(PolicyLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_policyLine
	return p
}

func InitEmptyPolicyLineContext(p *PolicyLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_policyLine
}

func (*PolicyLineContext) IsPolicyLineContext() {}

func NewPolicyLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PolicyLineContext {
	var p = new(PolicyLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_policyLine

	return p
}

func (s *PolicyLineContext) GetParser() antlr.Parser { return s.parser }

func (s *PolicyLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *PolicyLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *PolicyLineContext) POLICY() antlr.TerminalNode {
	return s.GetToken(IOSParserPOLICY, 0)
}

func (s *PolicyLineContext) ROUTE_MAP() antlr.TerminalNode {
	return s.GetToken(IOSParserROUTE_MAP, 0)
}

func (s *PolicyLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PolicyLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *PolicyLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PolicyLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) PolicyLine() (localctx IPolicyLineContext) {
	localctx = NewPolicyLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, IOSParserRULE_policyLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(209)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(196)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(197)
			p.Match(IOSParserPOLICY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(198)
			p.Match(IOSParserROUTE_MAP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(199)
			p.Name()
		}

	case IOSParserNO:
		{
			p.SetState(200)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(201)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(202)
			p.Match(IOSParserPOLICY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(207)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserROUTE_MAP {
			{
				p.SetState(203)
				p.Match(IOSParserROUTE_MAP)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(205)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1099511627775) != 0) {
				{
					p.SetState(204)
					p.Name()
				}

			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(211)
		p.Match(IOSParserEOF)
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

// INatSideLineContext is an interface to support dynamic dispatch.
type INatSideLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IP() antlr.TerminalNode
	NAT() antlr.TerminalNode
	EOF() antlr.TerminalNode
	INSIDE() antlr.TerminalNode
	OUTSIDE() antlr.TerminalNode
	NO() antlr.TerminalNode

	// IsNatSideLineContext differentiates from other interfaces.
	IsNatSideLineContext()
}

type NatSideLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNatSideLineContext() *NatSideLineContext {
	var p = new(NatSideLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natSideLine
	return p
}

func InitEmptyNatSideLineContext(p *NatSideLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natSideLine
}

func (*NatSideLineContext) IsNatSideLineContext() {}

func NewNatSideLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatSideLineContext {
	var p = new(NatSideLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natSideLine

	return p
}

func (s *NatSideLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NatSideLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *NatSideLineContext) NAT() antlr.TerminalNode {
	return s.GetToken(IOSParserNAT, 0)
}

func (s *NatSideLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NatSideLineContext) INSIDE() antlr.TerminalNode {
	return s.GetToken(IOSParserINSIDE, 0)
}

func (s *NatSideLineContext) OUTSIDE() antlr.TerminalNode {
	return s.GetToken(IOSParserOUTSIDE, 0)
}

func (s *NatSideLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NatSideLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatSideLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatSideLine() (localctx INatSideLineContext) {
	localctx = NewNatSideLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, IOSParserRULE_natSideLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(214)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(213)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(216)
		p.Match(IOSParserIP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(217)
		p.Match(IOSParserNAT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(218)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserINSIDE || _la == IOSParserOUTSIDE) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(219)
		p.Match(IOSParserEOF)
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

// IProxyArpLineContext is an interface to support dynamic dispatch.
type IProxyArpLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IP() antlr.TerminalNode
	PROXY_ARP() antlr.TerminalNode
	EOF() antlr.TerminalNode
	NO() antlr.TerminalNode

	// IsProxyArpLineContext differentiates from other interfaces.
	IsProxyArpLineContext()
}

type ProxyArpLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyProxyArpLineContext() *ProxyArpLineContext {
	var p = new(ProxyArpLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_proxyArpLine
	return p
}

func InitEmptyProxyArpLineContext(p *ProxyArpLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_proxyArpLine
}

func (*ProxyArpLineContext) IsProxyArpLineContext() {}

func NewProxyArpLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProxyArpLineContext {
	var p = new(ProxyArpLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_proxyArpLine

	return p
}

func (s *ProxyArpLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ProxyArpLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *ProxyArpLineContext) PROXY_ARP() antlr.TerminalNode {
	return s.GetToken(IOSParserPROXY_ARP, 0)
}

func (s *ProxyArpLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *ProxyArpLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *ProxyArpLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProxyArpLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ProxyArpLine() (localctx IProxyArpLineContext) {
	localctx = NewProxyArpLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, IOSParserRULE_proxyArpLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(222)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(221)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(224)
		p.Match(IOSParserIP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(225)
		p.Match(IOSParserPROXY_ARP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(226)
		p.Match(IOSParserEOF)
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

// IUnreachablesLineContext is an interface to support dynamic dispatch.
type IUnreachablesLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IP() antlr.TerminalNode
	UNREACHABLES() antlr.TerminalNode
	EOF() antlr.TerminalNode
	NO() antlr.TerminalNode

	// IsUnreachablesLineContext differentiates from other interfaces.
	IsUnreachablesLineContext()
}

type UnreachablesLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyUnreachablesLineContext() *UnreachablesLineContext {
	var p = new(UnreachablesLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_unreachablesLine
	return p
}

func InitEmptyUnreachablesLineContext(p *UnreachablesLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_unreachablesLine
}

func (*UnreachablesLineContext) IsUnreachablesLineContext() {}

func NewUnreachablesLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *UnreachablesLineContext {
	var p = new(UnreachablesLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_unreachablesLine

	return p
}

func (s *UnreachablesLineContext) GetParser() antlr.Parser { return s.parser }

func (s *UnreachablesLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *UnreachablesLineContext) UNREACHABLES() antlr.TerminalNode {
	return s.GetToken(IOSParserUNREACHABLES, 0)
}

func (s *UnreachablesLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *UnreachablesLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *UnreachablesLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnreachablesLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) UnreachablesLine() (localctx IUnreachablesLineContext) {
	localctx = NewUnreachablesLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, IOSParserRULE_unreachablesLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(229)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(228)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(231)
		p.Match(IOSParserIP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(232)
		p.Match(IOSParserUNREACHABLES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(233)
		p.Match(IOSParserEOF)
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

// INumberedStandardLineContext is an interface to support dynamic dispatch.
type INumberedStandardLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ACCESS_LIST() antlr.TerminalNode
	ListNumber() IListNumberContext
	EOF() antlr.TerminalNode
	Remark() IRemarkContext
	StandardEntry() IStandardEntryContext

	// IsNumberedStandardLineContext differentiates from other interfaces.
	IsNumberedStandardLineContext()
}

type NumberedStandardLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNumberedStandardLineContext() *NumberedStandardLineContext {
	var p = new(NumberedStandardLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_numberedStandardLine
	return p
}

func InitEmptyNumberedStandardLineContext(p *NumberedStandardLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_numberedStandardLine
}

func (*NumberedStandardLineContext) IsNumberedStandardLineContext() {}

func NewNumberedStandardLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NumberedStandardLineContext {
	var p = new(NumberedStandardLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_numberedStandardLine

	return p
}

func (s *NumberedStandardLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NumberedStandardLineContext) ACCESS_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_LIST, 0)
}

func (s *NumberedStandardLineContext) ListNumber() IListNumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListNumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListNumberContext)
}

func (s *NumberedStandardLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NumberedStandardLineContext) Remark() IRemarkContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRemarkContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRemarkContext)
}

func (s *NumberedStandardLineContext) StandardEntry() IStandardEntryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStandardEntryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStandardEntryContext)
}

func (s *NumberedStandardLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumberedStandardLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NumberedStandardLine() (localctx INumberedStandardLineContext) {
	localctx = NewNumberedStandardLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, IOSParserRULE_numberedStandardLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(235)
		p.Match(IOSParserACCESS_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(236)
		p.ListNumber()
	}
	p.SetState(239)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserREMARK:
		{
			p.SetState(237)
			p.Remark()
		}

	case IOSParserDENY, IOSParserPERMIT:
		{
			p.SetState(238)
			p.StandardEntry()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(241)
		p.Match(IOSParserEOF)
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

// INumberedExtendedLineContext is an interface to support dynamic dispatch.
type INumberedExtendedLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ACCESS_LIST() antlr.TerminalNode
	ListNumber() IListNumberContext
	EOF() antlr.TerminalNode
	Remark() IRemarkContext
	ExtendedEntry() IExtendedEntryContext

	// IsNumberedExtendedLineContext differentiates from other interfaces.
	IsNumberedExtendedLineContext()
}

type NumberedExtendedLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNumberedExtendedLineContext() *NumberedExtendedLineContext {
	var p = new(NumberedExtendedLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_numberedExtendedLine
	return p
}

func InitEmptyNumberedExtendedLineContext(p *NumberedExtendedLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_numberedExtendedLine
}

func (*NumberedExtendedLineContext) IsNumberedExtendedLineContext() {}

func NewNumberedExtendedLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NumberedExtendedLineContext {
	var p = new(NumberedExtendedLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_numberedExtendedLine

	return p
}

func (s *NumberedExtendedLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NumberedExtendedLineContext) ACCESS_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_LIST, 0)
}

func (s *NumberedExtendedLineContext) ListNumber() IListNumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListNumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListNumberContext)
}

func (s *NumberedExtendedLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NumberedExtendedLineContext) Remark() IRemarkContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRemarkContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRemarkContext)
}

func (s *NumberedExtendedLineContext) ExtendedEntry() IExtendedEntryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExtendedEntryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExtendedEntryContext)
}

func (s *NumberedExtendedLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NumberedExtendedLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NumberedExtendedLine() (localctx INumberedExtendedLineContext) {
	localctx = NewNumberedExtendedLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, IOSParserRULE_numberedExtendedLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(243)
		p.Match(IOSParserACCESS_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(244)
		p.ListNumber()
	}
	p.SetState(247)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserREMARK:
		{
			p.SetState(245)
			p.Remark()
		}

	case IOSParserDENY, IOSParserDYNAMIC, IOSParserPERMIT:
		{
			p.SetState(246)
			p.ExtendedEntry()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(249)
		p.Match(IOSParserEOF)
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

// INoNumberedLineContext is an interface to support dynamic dispatch.
type INoNumberedLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NO() antlr.TerminalNode
	ACCESS_LIST() antlr.TerminalNode
	ListNumber() IListNumberContext
	Rest() IRestContext
	EOF() antlr.TerminalNode

	// IsNoNumberedLineContext differentiates from other interfaces.
	IsNoNumberedLineContext()
}

type NoNumberedLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNoNumberedLineContext() *NoNumberedLineContext {
	var p = new(NoNumberedLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_noNumberedLine
	return p
}

func InitEmptyNoNumberedLineContext(p *NoNumberedLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_noNumberedLine
}

func (*NoNumberedLineContext) IsNoNumberedLineContext() {}

func NewNoNumberedLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NoNumberedLineContext {
	var p = new(NoNumberedLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_noNumberedLine

	return p
}

func (s *NoNumberedLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NoNumberedLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NoNumberedLineContext) ACCESS_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_LIST, 0)
}

func (s *NoNumberedLineContext) ListNumber() IListNumberContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IListNumberContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IListNumberContext)
}

func (s *NoNumberedLineContext) Rest() IRestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestContext)
}

func (s *NoNumberedLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NoNumberedLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NoNumberedLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NoNumberedLine() (localctx INoNumberedLineContext) {
	localctx = NewNoNumberedLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, IOSParserRULE_noNumberedLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(251)
		p.Match(IOSParserNO)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(252)
		p.Match(IOSParserACCESS_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(253)
		p.ListNumber()
	}
	{
		p.SetState(254)
		p.Rest()
	}
	{
		p.SetState(255)
		p.Match(IOSParserEOF)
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

// IListNumberContext is an interface to support dynamic dispatch.
type IListNumberContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode

	// IsListNumberContext differentiates from other interfaces.
	IsListNumberContext()
}

type ListNumberContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyListNumberContext() *ListNumberContext {
	var p = new(ListNumberContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_listNumber
	return p
}

func InitEmptyListNumberContext(p *ListNumberContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_listNumber
}

func (*ListNumberContext) IsListNumberContext() {}

func NewListNumberContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ListNumberContext {
	var p = new(ListNumberContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_listNumber

	return p
}

func (s *ListNumberContext) GetParser() antlr.Parser { return s.parser }

func (s *ListNumberContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *ListNumberContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListNumberContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ListNumber() (localctx IListNumberContext) {
	localctx = NewListNumberContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, IOSParserRULE_listNumber)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(257)
		p.Match(IOSParserNUMBER)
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

// INamedListLineContext is an interface to support dynamic dispatch.
type INamedListLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IP() antlr.TerminalNode
	ACCESS_LIST() antlr.TerminalNode
	Name() INameContext
	EOF() antlr.TerminalNode
	STANDARD() antlr.TerminalNode
	EXTENDED() antlr.TerminalNode
	NO() antlr.TerminalNode

	// IsNamedListLineContext differentiates from other interfaces.
	IsNamedListLineContext()
}

type NamedListLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNamedListLineContext() *NamedListLineContext {
	var p = new(NamedListLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_namedListLine
	return p
}

func InitEmptyNamedListLineContext(p *NamedListLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_namedListLine
}

func (*NamedListLineContext) IsNamedListLineContext() {}

func NewNamedListLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NamedListLineContext {
	var p = new(NamedListLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_namedListLine

	return p
}

func (s *NamedListLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NamedListLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *NamedListLineContext) ACCESS_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_LIST, 0)
}

func (s *NamedListLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NamedListLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NamedListLineContext) STANDARD() antlr.TerminalNode {
	return s.GetToken(IOSParserSTANDARD, 0)
}

func (s *NamedListLineContext) EXTENDED() antlr.TerminalNode {
	return s.GetToken(IOSParserEXTENDED, 0)
}

func (s *NamedListLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NamedListLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedListLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NamedListLine() (localctx INamedListLineContext) {
	localctx = NewNamedListLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, IOSParserRULE_namedListLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(260)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(259)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(262)
		p.Match(IOSParserIP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(263)
		p.Match(IOSParserACCESS_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(264)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserEXTENDED || _la == IOSParserSTANDARD) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(265)
		p.Name()
	}
	{
		p.SetState(266)
		p.Match(IOSParserEOF)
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

// IResequenceLineContext is an interface to support dynamic dispatch.
type IResequenceLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first token.
	GetFirst() antlr.Token

	// GetStep returns the step token.
	GetStep() antlr.Token

	// SetFirst sets the first token.
	SetFirst(antlr.Token)

	// SetStep sets the step token.
	SetStep(antlr.Token)

	// Getter signatures
	IP() antlr.TerminalNode
	ACCESS_LIST() antlr.TerminalNode
	RESEQUENCE() antlr.TerminalNode
	Name() INameContext
	EOF() antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode

	// IsResequenceLineContext differentiates from other interfaces.
	IsResequenceLineContext()
}

type ResequenceLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  antlr.Token
	step   antlr.Token
}

func NewEmptyResequenceLineContext() *ResequenceLineContext {
	var p = new(ResequenceLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_resequenceLine
	return p
}

func InitEmptyResequenceLineContext(p *ResequenceLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_resequenceLine
}

func (*ResequenceLineContext) IsResequenceLineContext() {}

func NewResequenceLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ResequenceLineContext {
	var p = new(ResequenceLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_resequenceLine

	return p
}

func (s *ResequenceLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ResequenceLineContext) GetFirst() antlr.Token { return s.first }

func (s *ResequenceLineContext) GetStep() antlr.Token { return s.step }

func (s *ResequenceLineContext) SetFirst(v antlr.Token) { s.first = v }

func (s *ResequenceLineContext) SetStep(v antlr.Token) { s.step = v }

func (s *ResequenceLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *ResequenceLineContext) ACCESS_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserACCESS_LIST, 0)
}

func (s *ResequenceLineContext) RESEQUENCE() antlr.TerminalNode {
	return s.GetToken(IOSParserRESEQUENCE, 0)
}

func (s *ResequenceLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ResequenceLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *ResequenceLineContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(IOSParserNUMBER)
}

func (s *ResequenceLineContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, i)
}

func (s *ResequenceLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ResequenceLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ResequenceLine() (localctx IResequenceLineContext) {
	localctx = NewResequenceLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, IOSParserRULE_resequenceLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(268)
		p.Match(IOSParserIP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(269)
		p.Match(IOSParserACCESS_LIST)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(270)
		p.Match(IOSParserRESEQUENCE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(271)
		p.Name()
	}
	{
		p.SetState(272)

		var _m = p.Match(IOSParserNUMBER)

		localctx.(*ResequenceLineContext).first = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(273)

		var _m = p.Match(IOSParserNUMBER)

		localctx.(*ResequenceLineContext).step = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(274)
		p.Match(IOSParserEOF)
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

// IReflexiveTimeoutLineContext is an interface to support dynamic dispatch.
type IReflexiveTimeoutLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	REFLEXIVE_LIST() antlr.TerminalNode
	TIMEOUT() antlr.TerminalNode
	Seconds() ISecondsContext
	NO() antlr.TerminalNode

	// IsReflexiveTimeoutLineContext differentiates from other interfaces.
	IsReflexiveTimeoutLineContext()
}

type ReflexiveTimeoutLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyReflexiveTimeoutLineContext() *ReflexiveTimeoutLineContext {
	var p = new(ReflexiveTimeoutLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_reflexiveTimeoutLine
	return p
}

func InitEmptyReflexiveTimeoutLineContext(p *ReflexiveTimeoutLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_reflexiveTimeoutLine
}

func (*ReflexiveTimeoutLineContext) IsReflexiveTimeoutLineContext() {}

func NewReflexiveTimeoutLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ReflexiveTimeoutLineContext {
	var p = new(ReflexiveTimeoutLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_reflexiveTimeoutLine

	return p
}

func (s *ReflexiveTimeoutLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ReflexiveTimeoutLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *ReflexiveTimeoutLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *ReflexiveTimeoutLineContext) REFLEXIVE_LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserREFLEXIVE_LIST, 0)
}

func (s *ReflexiveTimeoutLineContext) TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserTIMEOUT, 0)
}

func (s *ReflexiveTimeoutLineContext) Seconds() ISecondsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISecondsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISecondsContext)
}

func (s *ReflexiveTimeoutLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *ReflexiveTimeoutLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReflexiveTimeoutLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ReflexiveTimeoutLine() (localctx IReflexiveTimeoutLineContext) {
	localctx = NewReflexiveTimeoutLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, IOSParserRULE_reflexiveTimeoutLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(287)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(276)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(277)
			p.Match(IOSParserREFLEXIVE_LIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(278)
			p.Match(IOSParserTIMEOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(279)
			p.Seconds()
		}

	case IOSParserNO:
		{
			p.SetState(280)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(281)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(282)
			p.Match(IOSParserREFLEXIVE_LIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(283)
			p.Match(IOSParserTIMEOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(285)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserNUMBER {
			{
				p.SetState(284)
				p.Seconds()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(289)
		p.Match(IOSParserEOF)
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

// IStandardListLineContext is an interface to support dynamic dispatch.
type IStandardListLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSequence returns the sequence token.
	GetSequence() antlr.Token

	// SetSequence sets the sequence token.
	SetSequence(antlr.Token)

	// Getter signatures
	EOF() antlr.TerminalNode
	StandardItem() IStandardItemContext
	NO() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsStandardListLineContext differentiates from other interfaces.
	IsStandardListLineContext()
}

type StandardListLineContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	sequence antlr.Token
}

func NewEmptyStandardListLineContext() *StandardListLineContext {
	var p = new(StandardListLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardListLine
	return p
}

func InitEmptyStandardListLineContext(p *StandardListLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardListLine
}

func (*StandardListLineContext) IsStandardListLineContext() {}

func NewStandardListLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StandardListLineContext {
	var p = new(StandardListLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_standardListLine

	return p
}

func (s *StandardListLineContext) GetParser() antlr.Parser { return s.parser }

func (s *StandardListLineContext) GetSequence() antlr.Token { return s.sequence }

func (s *StandardListLineContext) SetSequence(v antlr.Token) { s.sequence = v }

func (s *StandardListLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *StandardListLineContext) StandardItem() IStandardItemContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStandardItemContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStandardItemContext)
}

func (s *StandardListLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *StandardListLineContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *StandardListLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StandardListLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) StandardListLine() (localctx IStandardListLineContext) {
	localctx = NewStandardListLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, IOSParserRULE_standardListLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(303)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserDENY, IOSParserPERMIT, IOSParserREMARK, IOSParserNUMBER:
		p.SetState(292)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserNUMBER {
			{
				p.SetState(291)

				var _m = p.Match(IOSParserNUMBER)

				localctx.(*StandardListLineContext).sequence = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(294)
			p.StandardItem()
		}

	case IOSParserNO:
		{
			p.SetState(295)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(301)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case IOSParserNUMBER:
			{
				p.SetState(296)

				var _m = p.Match(IOSParserNUMBER)

				localctx.(*StandardListLineContext).sequence = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(298)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-10)) & ^0x3f) == 0 && ((int64(1)<<(_la-10))&2306124484190404609) != 0 {
				{
					p.SetState(297)
					p.StandardItem()
				}

			}

		case IOSParserDENY, IOSParserPERMIT, IOSParserREMARK:
			{
				p.SetState(300)
				p.StandardItem()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(305)
		p.Match(IOSParserEOF)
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

// IStandardItemContext is an interface to support dynamic dispatch.
type IStandardItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Remark() IRemarkContext
	StandardEntry() IStandardEntryContext

	// IsStandardItemContext differentiates from other interfaces.
	IsStandardItemContext()
}

type StandardItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStandardItemContext() *StandardItemContext {
	var p = new(StandardItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardItem
	return p
}

func InitEmptyStandardItemContext(p *StandardItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardItem
}

func (*StandardItemContext) IsStandardItemContext() {}

func NewStandardItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StandardItemContext {
	var p = new(StandardItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_standardItem

	return p
}

func (s *StandardItemContext) GetParser() antlr.Parser { return s.parser }

func (s *StandardItemContext) Remark() IRemarkContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRemarkContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRemarkContext)
}

func (s *StandardItemContext) StandardEntry() IStandardEntryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStandardEntryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStandardEntryContext)
}

func (s *StandardItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StandardItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) StandardItem() (localctx IStandardItemContext) {
	localctx = NewStandardItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, IOSParserRULE_standardItem)
	p.SetState(309)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserREMARK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(307)
			p.Remark()
		}

	case IOSParserDENY, IOSParserPERMIT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(308)
			p.StandardEntry()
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

// IExtendedListLineContext is an interface to support dynamic dispatch.
type IExtendedListLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSequence returns the sequence token.
	GetSequence() antlr.Token

	// SetSequence sets the sequence token.
	SetSequence(antlr.Token)

	// Getter signatures
	EOF() antlr.TerminalNode
	ExtendedItem() IExtendedItemContext
	NO() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsExtendedListLineContext differentiates from other interfaces.
	IsExtendedListLineContext()
}

type ExtendedListLineContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	sequence antlr.Token
}

func NewEmptyExtendedListLineContext() *ExtendedListLineContext {
	var p = new(ExtendedListLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedListLine
	return p
}

func InitEmptyExtendedListLineContext(p *ExtendedListLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedListLine
}

func (*ExtendedListLineContext) IsExtendedListLineContext() {}

func NewExtendedListLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExtendedListLineContext {
	var p = new(ExtendedListLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_extendedListLine

	return p
}

func (s *ExtendedListLineContext) GetParser() antlr.Parser { return s.parser }

func (s *ExtendedListLineContext) GetSequence() antlr.Token { return s.sequence }

func (s *ExtendedListLineContext) SetSequence(v antlr.Token) { s.sequence = v }

func (s *ExtendedListLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *ExtendedListLineContext) ExtendedItem() IExtendedItemContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExtendedItemContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExtendedItemContext)
}

func (s *ExtendedListLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *ExtendedListLineContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *ExtendedListLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExtendedListLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ExtendedListLine() (localctx IExtendedListLineContext) {
	localctx = NewExtendedListLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, IOSParserRULE_extendedListLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(323)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserDENY, IOSParserDYNAMIC, IOSParserEVALUATE, IOSParserPERMIT, IOSParserREMARK, IOSParserNUMBER:
		p.SetState(312)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserNUMBER {
			{
				p.SetState(311)

				var _m = p.Match(IOSParserNUMBER)

				localctx.(*ExtendedListLineContext).sequence = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(314)
			p.ExtendedItem()
		}

	case IOSParserNO:
		{
			p.SetState(315)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(321)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case IOSParserNUMBER:
			{
				p.SetState(316)

				var _m = p.Match(IOSParserNUMBER)

				localctx.(*ExtendedListLineContext).sequence = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(318)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64((_la-10)) & ^0x3f) == 0 && ((int64(1)<<(_la-10))&2306124484190404753) != 0 {
				{
					p.SetState(317)
					p.ExtendedItem()
				}

			}

		case IOSParserDENY, IOSParserDYNAMIC, IOSParserEVALUATE, IOSParserPERMIT, IOSParserREMARK:
			{
				p.SetState(320)
				p.ExtendedItem()
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(325)
		p.Match(IOSParserEOF)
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

// IExtendedItemContext is an interface to support dynamic dispatch.
type IExtendedItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Remark() IRemarkContext
	EVALUATE() antlr.TerminalNode
	Name() INameContext
	ExtendedEntry() IExtendedEntryContext

	// IsExtendedItemContext differentiates from other interfaces.
	IsExtendedItemContext()
}

type ExtendedItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExtendedItemContext() *ExtendedItemContext {
	var p = new(ExtendedItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedItem
	return p
}

func InitEmptyExtendedItemContext(p *ExtendedItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedItem
}

func (*ExtendedItemContext) IsExtendedItemContext() {}

func NewExtendedItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExtendedItemContext {
	var p = new(ExtendedItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_extendedItem

	return p
}

func (s *ExtendedItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ExtendedItemContext) Remark() IRemarkContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRemarkContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRemarkContext)
}

func (s *ExtendedItemContext) EVALUATE() antlr.TerminalNode {
	return s.GetToken(IOSParserEVALUATE, 0)
}

func (s *ExtendedItemContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ExtendedItemContext) ExtendedEntry() IExtendedEntryContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExtendedEntryContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExtendedEntryContext)
}

func (s *ExtendedItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExtendedItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ExtendedItem() (localctx IExtendedItemContext) {
	localctx = NewExtendedItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, IOSParserRULE_extendedItem)
	p.SetState(331)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserREMARK:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(327)
			p.Remark()
		}

	case IOSParserEVALUATE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(328)
			p.Match(IOSParserEVALUATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(329)
			p.Name()
		}

	case IOSParserDENY, IOSParserDYNAMIC, IOSParserPERMIT:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(330)
			p.ExtendedEntry()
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

// IRemarkContext is an interface to support dynamic dispatch.
type IRemarkContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	REMARK() antlr.TerminalNode
	Rest() IRestContext

	// IsRemarkContext differentiates from other interfaces.
	IsRemarkContext()
}

type RemarkContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRemarkContext() *RemarkContext {
	var p = new(RemarkContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_remark
	return p
}

func InitEmptyRemarkContext(p *RemarkContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_remark
}

func (*RemarkContext) IsRemarkContext() {}

func NewRemarkContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RemarkContext {
	var p = new(RemarkContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_remark

	return p
}

func (s *RemarkContext) GetParser() antlr.Parser { return s.parser }

func (s *RemarkContext) REMARK() antlr.TerminalNode {
	return s.GetToken(IOSParserREMARK, 0)
}

func (s *RemarkContext) Rest() IRestContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRestContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IRestContext)
}

func (s *RemarkContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RemarkContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Remark() (localctx IRemarkContext) {
	localctx = NewRemarkContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, IOSParserRULE_remark)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(333)
		p.Match(IOSParserREMARK)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(334)
		p.Rest()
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

// IStandardEntryContext is an interface to support dynamic dispatch.
type IStandardEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Action_() IActionContext
	SourceOnly() ISourceOnlyContext

	// IsStandardEntryContext differentiates from other interfaces.
	IsStandardEntryContext()
}

type StandardEntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyStandardEntryContext() *StandardEntryContext {
	var p = new(StandardEntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardEntry
	return p
}

func InitEmptyStandardEntryContext(p *StandardEntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_standardEntry
}

func (*StandardEntryContext) IsStandardEntryContext() {}

func NewStandardEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StandardEntryContext {
	var p = new(StandardEntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_standardEntry

	return p
}

func (s *StandardEntryContext) GetParser() antlr.Parser { return s.parser }

func (s *StandardEntryContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

func (s *StandardEntryContext) SourceOnly() ISourceOnlyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISourceOnlyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISourceOnlyContext)
}

func (s *StandardEntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StandardEntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) StandardEntry() (localctx IStandardEntryContext) {
	localctx = NewStandardEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, IOSParserRULE_standardEntry)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(336)
		p.Action_()
	}
	{
		p.SetState(337)
		p.SourceOnly()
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

// ISourceOnlyContext is an interface to support dynamic dispatch.
type ISourceOnlyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	ANY() antlr.TerminalNode
	HOST() antlr.TerminalNode
	Address() IAddressContext
	Logging() ILoggingContext
	Wildcard() IWildcardContext

	// IsSourceOnlyContext differentiates from other interfaces.
	IsSourceOnlyContext()
}

type SourceOnlyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySourceOnlyContext() *SourceOnlyContext {
	var p = new(SourceOnlyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_sourceOnly
	return p
}

func InitEmptySourceOnlyContext(p *SourceOnlyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_sourceOnly
}

func (*SourceOnlyContext) IsSourceOnlyContext() {}

func NewSourceOnlyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SourceOnlyContext {
	var p = new(SourceOnlyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_sourceOnly

	return p
}

func (s *SourceOnlyContext) GetParser() antlr.Parser { return s.parser }

func (s *SourceOnlyContext) ANY() antlr.TerminalNode {
	return s.GetToken(IOSParserANY, 0)
}

func (s *SourceOnlyContext) HOST() antlr.TerminalNode {
	return s.GetToken(IOSParserHOST, 0)
}

func (s *SourceOnlyContext) Address() IAddressContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressContext)
}

func (s *SourceOnlyContext) Logging() ILoggingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoggingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoggingContext)
}

func (s *SourceOnlyContext) Wildcard() IWildcardContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWildcardContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWildcardContext)
}

func (s *SourceOnlyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SourceOnlyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) SourceOnly() (localctx ISourceOnlyContext) {
	localctx = NewSourceOnlyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, IOSParserRULE_sourceOnly)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(346)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserANY:
		{
			p.SetState(339)
			p.Match(IOSParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserHOST:
		{
			p.SetState(340)
			p.Match(IOSParserHOST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(341)
			p.Address()
		}

	case IOSParserDOTTED_QUAD:
		{
			p.SetState(342)
			p.Address()
		}
		p.SetState(344)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDOTTED_QUAD {
			{
				p.SetState(343)
				p.Wildcard()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(349)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserLOG || _la == IOSParserLOG_INPUT {
		{
			p.SetState(348)
			p.Logging()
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

// IExtendedEntryContext is an interface to support dynamic dispatch.
type IExtendedEntryContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Action_() IActionContext
	Packets() IPacketsContext
	SourceOnly() ISourceOnlyContext
	LockAndKey() ILockAndKeyContext

	// IsExtendedEntryContext differentiates from other interfaces.
	IsExtendedEntryContext()
}

type ExtendedEntryContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyExtendedEntryContext() *ExtendedEntryContext {
	var p = new(ExtendedEntryContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedEntry
	return p
}

func InitEmptyExtendedEntryContext(p *ExtendedEntryContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_extendedEntry
}

func (*ExtendedEntryContext) IsExtendedEntryContext() {}

func NewExtendedEntryContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExtendedEntryContext {
	var p = new(ExtendedEntryContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_extendedEntry

	return p
}

func (s *ExtendedEntryContext) GetParser() antlr.Parser { return s.parser }

func (s *ExtendedEntryContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

func (s *ExtendedEntryContext) Packets() IPacketsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPacketsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPacketsContext)
}

func (s *ExtendedEntryContext) SourceOnly() ISourceOnlyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISourceOnlyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISourceOnlyContext)
}

func (s *ExtendedEntryContext) LockAndKey() ILockAndKeyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILockAndKeyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILockAndKeyContext)
}

func (s *ExtendedEntryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExtendedEntryContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) ExtendedEntry() (localctx IExtendedEntryContext) {
	localctx = NewExtendedEntryContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, IOSParserRULE_extendedEntry)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(352)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserDYNAMIC {
		{
			p.SetState(351)
			p.LockAndKey()
		}

	}
	{
		p.SetState(354)
		p.Action_()
	}
	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP, IOSParserOBJECT_GROUP, IOSParserNUMBER, IOSParserWORD:
		{
			p.SetState(355)
			p.Packets()
		}

	case IOSParserANY, IOSParserHOST, IOSParserDOTTED_QUAD:
		{
			p.SetState(356)
			p.SourceOnly()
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

// ILockAndKeyContext is an interface to support dynamic dispatch.
type ILockAndKeyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DYNAMIC() antlr.TerminalNode
	Name() INameContext
	TIMEOUT() antlr.TerminalNode
	NUMBER() antlr.TerminalNode

	// IsLockAndKeyContext differentiates from other interfaces.
	IsLockAndKeyContext()
}

type LockAndKeyContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLockAndKeyContext() *LockAndKeyContext {
	var p = new(LockAndKeyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_lockAndKey
	return p
}

func InitEmptyLockAndKeyContext(p *LockAndKeyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_lockAndKey
}

func (*LockAndKeyContext) IsLockAndKeyContext() {}

func NewLockAndKeyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LockAndKeyContext {
	var p = new(LockAndKeyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_lockAndKey

	return p
}

func (s *LockAndKeyContext) GetParser() antlr.Parser { return s.parser }

func (s *LockAndKeyContext) DYNAMIC() antlr.TerminalNode {
	return s.GetToken(IOSParserDYNAMIC, 0)
}

func (s *LockAndKeyContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *LockAndKeyContext) TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserTIMEOUT, 0)
}

func (s *LockAndKeyContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *LockAndKeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LockAndKeyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) LockAndKey() (localctx ILockAndKeyContext) {
	localctx = NewLockAndKeyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, IOSParserRULE_lockAndKey)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(359)
		p.Match(IOSParserDYNAMIC)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(360)
		p.Name()
	}
	p.SetState(363)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserTIMEOUT {
		{
			p.SetState(361)
			p.Match(IOSParserTIMEOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(362)
			p.Match(IOSParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IPacketsContext is an interface to support dynamic dispatch.
type IPacketsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFrom returns the from rule contexts.
	GetFrom() IHostsContext

	// GetFromPorts returns the fromPorts rule contexts.
	GetFromPorts() IPortsContext

	// GetTo returns the to rule contexts.
	GetTo() IHostsContext

	// GetToPorts returns the toPorts rule contexts.
	GetToPorts() IPortsContext

	// SetFrom sets the from rule contexts.
	SetFrom(IHostsContext)

	// SetFromPorts sets the fromPorts rule contexts.
	SetFromPorts(IPortsContext)

	// SetTo sets the to rule contexts.
	SetTo(IHostsContext)

	// SetToPorts sets the toPorts rule contexts.
	SetToPorts(IPortsContext)

	// Getter signatures
	Protocol() IProtocolContext
	AllHosts() []IHostsContext
	Hosts(i int) IHostsContext
	Message() IMessageContext
	AllQualifier() []IQualifierContext
	Qualifier(i int) IQualifierContext
	AllPorts() []IPortsContext
	Ports(i int) IPortsContext

	// IsPacketsContext differentiates from other interfaces.
	IsPacketsContext()
}

type PacketsContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	from      IHostsContext
	fromPorts IPortsContext
	to        IHostsContext
	toPorts   IPortsContext
}

func NewEmptyPacketsContext() *PacketsContext {
	var p = new(PacketsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_packets
	return p
}

func InitEmptyPacketsContext(p *PacketsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_packets
}

func (*PacketsContext) IsPacketsContext() {}

func NewPacketsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PacketsContext {
	var p = new(PacketsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_packets

	return p
}

func (s *PacketsContext) GetParser() antlr.Parser { return s.parser }

func (s *PacketsContext) GetFrom() IHostsContext { return s.from }

func (s *PacketsContext) GetFromPorts() IPortsContext { return s.fromPorts }

func (s *PacketsContext) GetTo() IHostsContext { return s.to }

func (s *PacketsContext) GetToPorts() IPortsContext { return s.toPorts }

func (s *PacketsContext) SetFrom(v IHostsContext) { s.from = v }

func (s *PacketsContext) SetFromPorts(v IPortsContext) { s.fromPorts = v }

func (s *PacketsContext) SetTo(v IHostsContext) { s.to = v }

func (s *PacketsContext) SetToPorts(v IPortsContext) { s.toPorts = v }

func (s *PacketsContext) Protocol() IProtocolContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IProtocolContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IProtocolContext)
}

func (s *PacketsContext) AllHosts() []IHostsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IHostsContext); ok {
			len++
		}
	}

	tst := make([]IHostsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IHostsContext); ok {
			tst[i] = t.(IHostsContext)
			i++
		}
	}

	return tst
}

func (s *PacketsContext) Hosts(i int) IHostsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IHostsContext); ok {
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

	return t.(IHostsContext)
}

func (s *PacketsContext) Message() IMessageContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMessageContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMessageContext)
}

func (s *PacketsContext) AllQualifier() []IQualifierContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IQualifierContext); ok {
			len++
		}
	}

	tst := make([]IQualifierContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IQualifierContext); ok {
			tst[i] = t.(IQualifierContext)
			i++
		}
	}

	return tst
}

func (s *PacketsContext) Qualifier(i int) IQualifierContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQualifierContext); ok {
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

	return t.(IQualifierContext)
}

func (s *PacketsContext) AllPorts() []IPortsContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPortsContext); ok {
			len++
		}
	}

	tst := make([]IPortsContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPortsContext); ok {
			tst[i] = t.(IPortsContext)
			i++
		}
	}

	return tst
}

func (s *PacketsContext) Ports(i int) IPortsContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPortsContext); ok {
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

	return t.(IPortsContext)
}

func (s *PacketsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PacketsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Packets() (localctx IPacketsContext) {
	localctx = NewPacketsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, IOSParserRULE_packets)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(365)
		p.Protocol()
	}
	{
		p.SetState(366)

		var _x = p.Hosts()

		localctx.(*PacketsContext).from = _x
	}
	p.SetState(368)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-15)) & ^0x3f) == 0 && ((int64(1)<<(_la-15))&4644338189992193) != 0 {
		{
			p.SetState(367)

			var _x = p.Ports()

			localctx.(*PacketsContext).fromPorts = _x
		}

	}
	{
		p.SetState(370)

		var _x = p.Hosts()

		localctx.(*PacketsContext).to = _x
	}
	p.SetState(373)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case IOSParserEQ, IOSParserGT, IOSParserLT, IOSParserNEQ, IOSParserPORTGROUP, IOSParserRANGE:
		{
			p.SetState(371)

			var _x = p.Ports()

			localctx.(*PacketsContext).toPorts = _x
		}

	case IOSParserNUMBER, IOSParserWORD:
		{
			p.SetState(372)
			p.Message()
		}

	case IOSParserEOF, IOSParserACK, IOSParserDSCP, IOSParserESTABLISHED, IOSParserFIN, IOSParserFRAGMENTS, IOSParserLOG, IOSParserLOG_INPUT, IOSParserMATCH_ALL, IOSParserMATCH_ANY, IOSParserOPTION, IOSParserPRECEDENCE, IOSParserPSH, IOSParserREFLECT, IOSParserRST, IOSParserSYN, IOSParserTIME_RANGE, IOSParserTIMEOUT, IOSParserTOS, IOSParserTTL, IOSParserURG:

	default:
	}
	p.SetState(378)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-9214364412395577328) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&577831945) != 0) {
		{
			p.SetState(375)
			p.Qualifier()
		}

		p.SetState(380)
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

// IProtocolContext is an interface to support dynamic dispatch.
type IProtocolContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValue returns the value token.
	GetValue() antlr.Token

	// SetValue sets the value token.
	SetValue(antlr.Token)

	// Getter signatures
	IP() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	WORD() antlr.TerminalNode
	OBJECT_GROUP() antlr.TerminalNode
	Name() INameContext

	// IsProtocolContext differentiates from other interfaces.
	IsProtocolContext()
}

type ProtocolContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	value  antlr.Token
}

func NewEmptyProtocolContext() *ProtocolContext {
	var p = new(ProtocolContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_protocol
	return p
}

func InitEmptyProtocolContext(p *ProtocolContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_protocol
}

func (*ProtocolContext) IsProtocolContext() {}

func NewProtocolContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ProtocolContext {
	var p = new(ProtocolContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_protocol

	return p
}

func (s *ProtocolContext) GetParser() antlr.Parser { return s.parser }

func (s *ProtocolContext) GetValue() antlr.Token { return s.value }

func (s *ProtocolContext) SetValue(v antlr.Token) { s.value = v }

func (s *ProtocolContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *ProtocolContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *ProtocolContext) WORD() antlr.TerminalNode {
	return s.GetToken(IOSParserWORD, 0)
}

func (s *ProtocolContext) OBJECT_GROUP() antlr.TerminalNode {
	return s.GetToken(IOSParserOBJECT_GROUP, 0)
}

func (s *ProtocolContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ProtocolContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ProtocolContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Protocol() (localctx IProtocolContext) {
	localctx = NewProtocolContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, IOSParserRULE_protocol)
	var _la int

	p.SetState(384)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP, IOSParserNUMBER, IOSParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(381)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*ProtocolContext).value = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserIP || _la == IOSParserNUMBER || _la == IOSParserWORD) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*ProtocolContext).value = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case IOSParserOBJECT_GROUP:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(382)
			p.Match(IOSParserOBJECT_GROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(383)
			p.Name()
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

// IHostsContext is an interface to support dynamic dispatch.
type IHostsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetGroup returns the group token.
	GetGroup() antlr.Token

	// SetGroup sets the group token.
	SetGroup(antlr.Token)

	// Getter signatures
	ANY() antlr.TerminalNode
	HOST() antlr.TerminalNode
	Address() IAddressContext
	Wildcard() IWildcardContext
	Name() INameContext
	OBJECT_GROUP() antlr.TerminalNode
	ADDRGROUP() antlr.TerminalNode

	// IsHostsContext differentiates from other interfaces.
	IsHostsContext()
}

type HostsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	group  antlr.Token
}

func NewEmptyHostsContext() *HostsContext {
	var p = new(HostsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_hosts
	return p
}

func InitEmptyHostsContext(p *HostsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_hosts
}

func (*HostsContext) IsHostsContext() {}

func NewHostsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *HostsContext {
	var p = new(HostsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_hosts

	return p
}

func (s *HostsContext) GetParser() antlr.Parser { return s.parser }

func (s *HostsContext) GetGroup() antlr.Token { return s.group }

func (s *HostsContext) SetGroup(v antlr.Token) { s.group = v }

func (s *HostsContext) ANY() antlr.TerminalNode {
	return s.GetToken(IOSParserANY, 0)
}

func (s *HostsContext) HOST() antlr.TerminalNode {
	return s.GetToken(IOSParserHOST, 0)
}

func (s *HostsContext) Address() IAddressContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressContext)
}

func (s *HostsContext) Wildcard() IWildcardContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IWildcardContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IWildcardContext)
}

func (s *HostsContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *HostsContext) OBJECT_GROUP() antlr.TerminalNode {
	return s.GetToken(IOSParserOBJECT_GROUP, 0)
}

func (s *HostsContext) ADDRGROUP() antlr.TerminalNode {
	return s.GetToken(IOSParserADDRGROUP, 0)
}

func (s *HostsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *HostsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Hosts() (localctx IHostsContext) {
	localctx = NewHostsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 58, IOSParserRULE_hosts)
	var _la int

	p.SetState(394)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserANY:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(386)
			p.Match(IOSParserANY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserHOST:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(387)
			p.Match(IOSParserHOST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(388)
			p.Address()
		}

	case IOSParserDOTTED_QUAD:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(389)
			p.Address()
		}
		{
			p.SetState(390)
			p.Wildcard()
		}

	case IOSParserADDRGROUP, IOSParserOBJECT_GROUP:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(392)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*HostsContext).group = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserADDRGROUP || _la == IOSParserOBJECT_GROUP) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*HostsContext).group = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(393)
			p.Name()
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

// IWildcardContext is an interface to support dynamic dispatch.
type IWildcardContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOTTED_QUAD() antlr.TerminalNode

	// IsWildcardContext differentiates from other interfaces.
	IsWildcardContext()
}

type WildcardContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyWildcardContext() *WildcardContext {
	var p = new(WildcardContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_wildcard
	return p
}

func InitEmptyWildcardContext(p *WildcardContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_wildcard
}

func (*WildcardContext) IsWildcardContext() {}

func NewWildcardContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *WildcardContext {
	var p = new(WildcardContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_wildcard

	return p
}

func (s *WildcardContext) GetParser() antlr.Parser { return s.parser }

func (s *WildcardContext) DOTTED_QUAD() antlr.TerminalNode {
	return s.GetToken(IOSParserDOTTED_QUAD, 0)
}

func (s *WildcardContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *WildcardContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Wildcard() (localctx IWildcardContext) {
	localctx = NewWildcardContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 60, IOSParserRULE_wildcard)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(396)
		p.Match(IOSParserDOTTED_QUAD)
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

// IPortsContext is an interface to support dynamic dispatch.
type IPortsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOperator returns the operator token.
	GetOperator() antlr.Token

	// SetOperator sets the operator token.
	SetOperator(antlr.Token)

	// Getter signatures
	EQ() antlr.TerminalNode
	NEQ() antlr.TerminalNode
	AllPort() []IPortContext
	Port(i int) IPortContext
	LT() antlr.TerminalNode
	GT() antlr.TerminalNode
	RANGE() antlr.TerminalNode
	PORTGROUP() antlr.TerminalNode
	Name() INameContext

	// IsPortsContext differentiates from other interfaces.
	IsPortsContext()
}

type PortsContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	operator antlr.Token
}

func NewEmptyPortsContext() *PortsContext {
	var p = new(PortsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_ports
	return p
}

func InitEmptyPortsContext(p *PortsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_ports
}

func (*PortsContext) IsPortsContext() {}

func NewPortsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PortsContext {
	var p = new(PortsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_ports

	return p
}

func (s *PortsContext) GetParser() antlr.Parser { return s.parser }

func (s *PortsContext) GetOperator() antlr.Token { return s.operator }

func (s *PortsContext) SetOperator(v antlr.Token) { s.operator = v }

func (s *PortsContext) EQ() antlr.TerminalNode {
	return s.GetToken(IOSParserEQ, 0)
}

func (s *PortsContext) NEQ() antlr.TerminalNode {
	return s.GetToken(IOSParserNEQ, 0)
}

func (s *PortsContext) AllPort() []IPortContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPortContext); ok {
			len++
		}
	}

	tst := make([]IPortContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPortContext); ok {
			tst[i] = t.(IPortContext)
			i++
		}
	}

	return tst
}

func (s *PortsContext) Port(i int) IPortContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPortContext); ok {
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

	return t.(IPortContext)
}

func (s *PortsContext) LT() antlr.TerminalNode {
	return s.GetToken(IOSParserLT, 0)
}

func (s *PortsContext) GT() antlr.TerminalNode {
	return s.GetToken(IOSParserGT, 0)
}

func (s *PortsContext) RANGE() antlr.TerminalNode {
	return s.GetToken(IOSParserRANGE, 0)
}

func (s *PortsContext) PORTGROUP() antlr.TerminalNode {
	return s.GetToken(IOSParserPORTGROUP, 0)
}

func (s *PortsContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PortsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PortsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Ports() (localctx IPortsContext) {
	localctx = NewPortsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 62, IOSParserRULE_ports)
	var _la int

	p.SetState(412)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserEQ, IOSParserNEQ:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(398)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PortsContext).operator = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserEQ || _la == IOSParserNEQ) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PortsContext).operator = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(400)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == IOSParserHOSTNAME || _la == IOSParserNUMBER || _la == IOSParserWORD {
			{
				p.SetState(399)
				p.Port()
			}

			p.SetState(402)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserGT, IOSParserLT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(404)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*PortsContext).operator = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserGT || _la == IOSParserLT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*PortsContext).operator = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(405)
			p.Port()
		}

	case IOSParserRANGE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(406)

			var _m = p.Match(IOSParserRANGE)

			localctx.(*PortsContext).operator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(407)
			p.Port()
		}
		{
			p.SetState(408)
			p.Port()
		}

	case IOSParserPORTGROUP:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(410)
			p.Match(IOSParserPORTGROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(411)
			p.Name()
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

// IPortContext is an interface to support dynamic dispatch.
type IPortContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode
	WORD() antlr.TerminalNode
	HOSTNAME() antlr.TerminalNode

	// IsPortContext differentiates from other interfaces.
	IsPortContext()
}

type PortContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPortContext() *PortContext {
	var p = new(PortContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_port
	return p
}

func InitEmptyPortContext(p *PortContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_port
}

func (*PortContext) IsPortContext() {}

func NewPortContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PortContext {
	var p = new(PortContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_port

	return p
}

func (s *PortContext) GetParser() antlr.Parser { return s.parser }

func (s *PortContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *PortContext) WORD() antlr.TerminalNode {
	return s.GetToken(IOSParserWORD, 0)
}

func (s *PortContext) HOSTNAME() antlr.TerminalNode {
	return s.GetToken(IOSParserHOSTNAME, 0)
}

func (s *PortContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PortContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Port() (localctx IPortContext) {
	localctx = NewPortContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 64, IOSParserRULE_port)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(414)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserHOSTNAME || _la == IOSParserNUMBER || _la == IOSParserWORD) {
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

// IMessageContext is an interface to support dynamic dispatch.
type IMessageContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKind returns the kind token.
	GetKind() antlr.Token

	// GetCode returns the code token.
	GetCode() antlr.Token

	// SetKind sets the kind token.
	SetKind(antlr.Token)

	// SetCode sets the code token.
	SetCode(antlr.Token)

	// Getter signatures
	WORD() antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode

	// IsMessageContext differentiates from other interfaces.
	IsMessageContext()
}

type MessageContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	kind   antlr.Token
	code   antlr.Token
}

func NewEmptyMessageContext() *MessageContext {
	var p = new(MessageContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_message
	return p
}

func InitEmptyMessageContext(p *MessageContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_message
}

func (*MessageContext) IsMessageContext() {}

func NewMessageContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MessageContext {
	var p = new(MessageContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_message

	return p
}

func (s *MessageContext) GetParser() antlr.Parser { return s.parser }

func (s *MessageContext) GetKind() antlr.Token { return s.kind }

func (s *MessageContext) GetCode() antlr.Token { return s.code }

func (s *MessageContext) SetKind(v antlr.Token) { s.kind = v }

func (s *MessageContext) SetCode(v antlr.Token) { s.code = v }

func (s *MessageContext) WORD() antlr.TerminalNode {
	return s.GetToken(IOSParserWORD, 0)
}

func (s *MessageContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(IOSParserNUMBER)
}

func (s *MessageContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, i)
}

func (s *MessageContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MessageContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Message() (localctx IMessageContext) {
	localctx = NewMessageContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 66, IOSParserRULE_message)
	var _la int

	p.SetState(421)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserWORD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(416)
			p.Match(IOSParserWORD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserNUMBER:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(417)

			var _m = p.Match(IOSParserNUMBER)

			localctx.(*MessageContext).kind = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(419)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserNUMBER {
			{
				p.SetState(418)

				var _m = p.Match(IOSParserNUMBER)

				localctx.(*MessageContext).code = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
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

// IQualifierContext is an interface to support dynamic dispatch.
type IQualifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFlag returns the flag token.
	GetFlag() antlr.Token

	// GetUntranslated returns the untranslated token.
	GetUntranslated() antlr.Token

	// SetFlag sets the flag token.
	SetFlag(antlr.Token)

	// SetUntranslated sets the untranslated token.
	SetUntranslated(antlr.Token)

	// Getter signatures
	ESTABLISHED() antlr.TerminalNode
	ACK() antlr.TerminalNode
	FIN() antlr.TerminalNode
	PSH() antlr.TerminalNode
	RST() antlr.TerminalNode
	SYN() antlr.TerminalNode
	URG() antlr.TerminalNode
	MATCH_ALL() antlr.TerminalNode
	MATCH_ANY() antlr.TerminalNode
	AllSIGNED_FLAG() []antlr.TerminalNode
	SIGNED_FLAG(i int) antlr.TerminalNode
	Marking() IMarkingContext
	DSCP() antlr.TerminalNode
	PRECEDENCE() antlr.TerminalNode
	FRAGMENTS() antlr.TerminalNode
	Logging() ILoggingContext
	REFLECT() antlr.TerminalNode
	Name() INameContext
	TIMEOUT() antlr.TerminalNode
	Seconds() ISecondsContext
	TIME_RANGE() antlr.TerminalNode
	TOS() antlr.TerminalNode
	OPTION() antlr.TerminalNode
	TTL() antlr.TerminalNode
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	RANGE() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NEQ() antlr.TerminalNode
	LT() antlr.TerminalNode
	GT() antlr.TerminalNode

	// IsQualifierContext differentiates from other interfaces.
	IsQualifierContext()
}

type QualifierContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	flag         antlr.Token
	untranslated antlr.Token
}

func NewEmptyQualifierContext() *QualifierContext {
	var p = new(QualifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_qualifier
	return p
}

func InitEmptyQualifierContext(p *QualifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_qualifier
}

func (*QualifierContext) IsQualifierContext() {}

func NewQualifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QualifierContext {
	var p = new(QualifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_qualifier

	return p
}

func (s *QualifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QualifierContext) GetFlag() antlr.Token { return s.flag }

func (s *QualifierContext) GetUntranslated() antlr.Token { return s.untranslated }

func (s *QualifierContext) SetFlag(v antlr.Token) { s.flag = v }

func (s *QualifierContext) SetUntranslated(v antlr.Token) { s.untranslated = v }

func (s *QualifierContext) ESTABLISHED() antlr.TerminalNode {
	return s.GetToken(IOSParserESTABLISHED, 0)
}

func (s *QualifierContext) ACK() antlr.TerminalNode {
	return s.GetToken(IOSParserACK, 0)
}

func (s *QualifierContext) FIN() antlr.TerminalNode {
	return s.GetToken(IOSParserFIN, 0)
}

func (s *QualifierContext) PSH() antlr.TerminalNode {
	return s.GetToken(IOSParserPSH, 0)
}

func (s *QualifierContext) RST() antlr.TerminalNode {
	return s.GetToken(IOSParserRST, 0)
}

func (s *QualifierContext) SYN() antlr.TerminalNode {
	return s.GetToken(IOSParserSYN, 0)
}

func (s *QualifierContext) URG() antlr.TerminalNode {
	return s.GetToken(IOSParserURG, 0)
}

func (s *QualifierContext) MATCH_ALL() antlr.TerminalNode {
	return s.GetToken(IOSParserMATCH_ALL, 0)
}

func (s *QualifierContext) MATCH_ANY() antlr.TerminalNode {
	return s.GetToken(IOSParserMATCH_ANY, 0)
}

func (s *QualifierContext) AllSIGNED_FLAG() []antlr.TerminalNode {
	return s.GetTokens(IOSParserSIGNED_FLAG)
}

func (s *QualifierContext) SIGNED_FLAG(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserSIGNED_FLAG, i)
}

func (s *QualifierContext) Marking() IMarkingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMarkingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMarkingContext)
}

func (s *QualifierContext) DSCP() antlr.TerminalNode {
	return s.GetToken(IOSParserDSCP, 0)
}

func (s *QualifierContext) PRECEDENCE() antlr.TerminalNode {
	return s.GetToken(IOSParserPRECEDENCE, 0)
}

func (s *QualifierContext) FRAGMENTS() antlr.TerminalNode {
	return s.GetToken(IOSParserFRAGMENTS, 0)
}

func (s *QualifierContext) Logging() ILoggingContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILoggingContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILoggingContext)
}

func (s *QualifierContext) REFLECT() antlr.TerminalNode {
	return s.GetToken(IOSParserREFLECT, 0)
}

func (s *QualifierContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *QualifierContext) TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserTIMEOUT, 0)
}

func (s *QualifierContext) Seconds() ISecondsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISecondsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISecondsContext)
}

func (s *QualifierContext) TIME_RANGE() antlr.TerminalNode {
	return s.GetToken(IOSParserTIME_RANGE, 0)
}

func (s *QualifierContext) TOS() antlr.TerminalNode {
	return s.GetToken(IOSParserTOS, 0)
}

func (s *QualifierContext) OPTION() antlr.TerminalNode {
	return s.GetToken(IOSParserOPTION, 0)
}

func (s *QualifierContext) TTL() antlr.TerminalNode {
	return s.GetToken(IOSParserTTL, 0)
}

func (s *QualifierContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(IOSParserNUMBER)
}

func (s *QualifierContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, i)
}

func (s *QualifierContext) RANGE() antlr.TerminalNode {
	return s.GetToken(IOSParserRANGE, 0)
}

func (s *QualifierContext) EQ() antlr.TerminalNode {
	return s.GetToken(IOSParserEQ, 0)
}

func (s *QualifierContext) NEQ() antlr.TerminalNode {
	return s.GetToken(IOSParserNEQ, 0)
}

func (s *QualifierContext) LT() antlr.TerminalNode {
	return s.GetToken(IOSParserLT, 0)
}

func (s *QualifierContext) GT() antlr.TerminalNode {
	return s.GetToken(IOSParserGT, 0)
}

func (s *QualifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QualifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Qualifier() (localctx IQualifierContext) {
	localctx = NewQualifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 68, IOSParserRULE_qualifier)
	var _la int

	p.SetState(454)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserACK, IOSParserESTABLISHED, IOSParserFIN, IOSParserPSH, IOSParserRST, IOSParserSYN, IOSParserURG:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(423)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*QualifierContext).flag = _lt

			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&589840) != 0) || ((int64((_la-66)) & ^0x3f) == 0 && ((int64(1)<<(_la-66))&536937473) != 0)) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*QualifierContext).flag = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case IOSParserMATCH_ALL, IOSParserMATCH_ANY:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(424)
			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserMATCH_ALL || _la == IOSParserMATCH_ANY) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(426)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == IOSParserSIGNED_FLAG {
			{
				p.SetState(425)
				p.Match(IOSParserSIGNED_FLAG)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(428)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserDSCP, IOSParserPRECEDENCE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(430)
			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserDSCP || _la == IOSParserPRECEDENCE) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(431)
			p.Marking()
		}

	case IOSParserFRAGMENTS:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(432)
			p.Match(IOSParserFRAGMENTS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserLOG, IOSParserLOG_INPUT:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(433)
			p.Logging()
		}

	case IOSParserREFLECT:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(434)
			p.Match(IOSParserREFLECT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(435)
			p.Name()
		}

	case IOSParserTIMEOUT:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(436)
			p.Match(IOSParserTIMEOUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(437)
			p.Seconds()
		}

	case IOSParserOPTION, IOSParserTIME_RANGE, IOSParserTOS:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(438)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*QualifierContext).untranslated = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-53)) & ^0x3f) == 0 && ((int64(1)<<(_la-53))&42949672961) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*QualifierContext).untranslated = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(439)
			p.Name()
		}

	case IOSParserTTL:
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(440)

			var _m = p.Match(IOSParserTTL)

			localctx.(*QualifierContext).untranslated = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(452)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case IOSParserEQ, IOSParserNEQ:
			{
				p.SetState(441)
				_la = p.GetTokenStream().LA(1)

				if !(_la == IOSParserEQ || _la == IOSParserNEQ) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			p.SetState(443)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == IOSParserNUMBER {
				{
					p.SetState(442)
					p.Match(IOSParserNUMBER)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(445)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case IOSParserGT, IOSParserLT:
			{
				p.SetState(447)
				_la = p.GetTokenStream().LA(1)

				if !(_la == IOSParserGT || _la == IOSParserLT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(448)
				p.Match(IOSParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case IOSParserRANGE:
			{
				p.SetState(449)
				p.Match(IOSParserRANGE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(450)
				p.Match(IOSParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(451)
				p.Match(IOSParserNUMBER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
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

// IMarkingContext is an interface to support dynamic dispatch.
type IMarkingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode
	WORD() antlr.TerminalNode
	DEFAULT() antlr.TerminalNode

	// IsMarkingContext differentiates from other interfaces.
	IsMarkingContext()
}

type MarkingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMarkingContext() *MarkingContext {
	var p = new(MarkingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_marking
	return p
}

func InitEmptyMarkingContext(p *MarkingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_marking
}

func (*MarkingContext) IsMarkingContext() {}

func NewMarkingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MarkingContext {
	var p = new(MarkingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_marking

	return p
}

func (s *MarkingContext) GetParser() antlr.Parser { return s.parser }

func (s *MarkingContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *MarkingContext) WORD() antlr.TerminalNode {
	return s.GetToken(IOSParserWORD, 0)
}

func (s *MarkingContext) DEFAULT() antlr.TerminalNode {
	return s.GetToken(IOSParserDEFAULT, 0)
}

func (s *MarkingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MarkingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Marking() (localctx IMarkingContext) {
	localctx = NewMarkingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 70, IOSParserRULE_marking)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(456)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserDEFAULT || _la == IOSParserNUMBER || _la == IOSParserWORD) {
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

// ILoggingContext is an interface to support dynamic dispatch.
type ILoggingContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCookie returns the cookie token.
	GetCookie() antlr.Token

	// SetCookie sets the cookie token.
	SetCookie(antlr.Token)

	// Getter signatures
	LOG() antlr.TerminalNode
	LOG_INPUT() antlr.TerminalNode
	WORD() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	QUOTED() antlr.TerminalNode

	// IsLoggingContext differentiates from other interfaces.
	IsLoggingContext()
}

type LoggingContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	cookie antlr.Token
}

func NewEmptyLoggingContext() *LoggingContext {
	var p = new(LoggingContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_logging
	return p
}

func InitEmptyLoggingContext(p *LoggingContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_logging
}

func (*LoggingContext) IsLoggingContext() {}

func NewLoggingContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LoggingContext {
	var p = new(LoggingContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_logging

	return p
}

func (s *LoggingContext) GetParser() antlr.Parser { return s.parser }

func (s *LoggingContext) GetCookie() antlr.Token { return s.cookie }

func (s *LoggingContext) SetCookie(v antlr.Token) { s.cookie = v }

func (s *LoggingContext) LOG() antlr.TerminalNode {
	return s.GetToken(IOSParserLOG, 0)
}

func (s *LoggingContext) LOG_INPUT() antlr.TerminalNode {
	return s.GetToken(IOSParserLOG_INPUT, 0)
}

func (s *LoggingContext) WORD() antlr.TerminalNode {
	return s.GetToken(IOSParserWORD, 0)
}

func (s *LoggingContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *LoggingContext) QUOTED() antlr.TerminalNode {
	return s.GetToken(IOSParserQUOTED, 0)
}

func (s *LoggingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LoggingContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Logging() (localctx ILoggingContext) {
	localctx = NewLoggingContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 72, IOSParserRULE_logging)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(458)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserLOG || _la == IOSParserLOG_INPUT) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(460)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64((_la-98)) & ^0x3f) == 0 && ((int64(1)<<(_la-98))&25) != 0 {
		{
			p.SetState(459)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*LoggingContext).cookie = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-98)) & ^0x3f) == 0 && ((int64(1)<<(_la-98))&25) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*LoggingContext).cookie = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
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

// IRouteLineContext is an interface to support dynamic dispatch.
type IRouteLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	ROUTE() antlr.TerminalNode
	Destination() IDestinationContext
	Via() IViaContext
	NO() antlr.TerminalNode
	AllRouteOption() []IRouteOptionContext
	RouteOption(i int) IRouteOptionContext

	// IsRouteLineContext differentiates from other interfaces.
	IsRouteLineContext()
}

type RouteLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRouteLineContext() *RouteLineContext {
	var p = new(RouteLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeLine
	return p
}

func InitEmptyRouteLineContext(p *RouteLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeLine
}

func (*RouteLineContext) IsRouteLineContext() {}

func NewRouteLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RouteLineContext {
	var p = new(RouteLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_routeLine

	return p
}

func (s *RouteLineContext) GetParser() antlr.Parser { return s.parser }

func (s *RouteLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *RouteLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *RouteLineContext) ROUTE() antlr.TerminalNode {
	return s.GetToken(IOSParserROUTE, 0)
}

func (s *RouteLineContext) Destination() IDestinationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDestinationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDestinationContext)
}

func (s *RouteLineContext) Via() IViaContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IViaContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IViaContext)
}

func (s *RouteLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *RouteLineContext) AllRouteOption() []IRouteOptionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IRouteOptionContext); ok {
			len++
		}
	}

	tst := make([]IRouteOptionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IRouteOptionContext); ok {
			tst[i] = t.(IRouteOptionContext)
			i++
		}
	}

	return tst
}

func (s *RouteLineContext) RouteOption(i int) IRouteOptionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IRouteOptionContext); ok {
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

	return t.(IRouteOptionContext)
}

func (s *RouteLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RouteLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) RouteLine() (localctx IRouteLineContext) {
	localctx = NewRouteLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 74, IOSParserRULE_routeLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(485)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(462)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(463)
			p.Match(IOSParserROUTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(464)
			p.Destination()
		}
		{
			p.SetState(465)
			p.Via()
		}
		p.SetState(469)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&144120685638189056) != 0) || ((int64((_la-84)) & ^0x3f) == 0 && ((int64(1)<<(_la-84))&16417) != 0) {
			{
				p.SetState(466)
				p.RouteOption()
			}

			p.SetState(471)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserNO:
		{
			p.SetState(472)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(473)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(474)
			p.Match(IOSParserROUTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(475)
			p.Destination()
		}
		p.SetState(483)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2113123909631) != 0) {
			{
				p.SetState(476)
				p.Via()
			}
			p.SetState(480)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&144120685638189056) != 0) || ((int64((_la-84)) & ^0x3f) == 0 && ((int64(1)<<(_la-84))&16417) != 0) {
				{
					p.SetState(477)
					p.RouteOption()
				}

				p.SetState(482)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(487)
		p.Match(IOSParserEOF)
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

// IDestinationContext is an interface to support dynamic dispatch.
type IDestinationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Address() IAddressContext
	Netmask() INetmaskContext
	VRF() antlr.TerminalNode
	Name() INameContext

	// IsDestinationContext differentiates from other interfaces.
	IsDestinationContext()
}

type DestinationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDestinationContext() *DestinationContext {
	var p = new(DestinationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_destination
	return p
}

func InitEmptyDestinationContext(p *DestinationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_destination
}

func (*DestinationContext) IsDestinationContext() {}

func NewDestinationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DestinationContext {
	var p = new(DestinationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_destination

	return p
}

func (s *DestinationContext) GetParser() antlr.Parser { return s.parser }

func (s *DestinationContext) Address() IAddressContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressContext)
}

func (s *DestinationContext) Netmask() INetmaskContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INetmaskContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INetmaskContext)
}

func (s *DestinationContext) VRF() antlr.TerminalNode {
	return s.GetToken(IOSParserVRF, 0)
}

func (s *DestinationContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DestinationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DestinationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Destination() (localctx IDestinationContext) {
	localctx = NewDestinationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 76, IOSParserRULE_destination)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(491)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserVRF {
		{
			p.SetState(489)
			p.Match(IOSParserVRF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(490)
			p.Name()
		}

	}
	{
		p.SetState(493)
		p.Address()
	}
	{
		p.SetState(494)
		p.Netmask()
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

// IViaContext is an interface to support dynamic dispatch.
type IViaContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NextHop() INextHopContext
	InterfaceName() IInterfaceNameContext

	// IsViaContext differentiates from other interfaces.
	IsViaContext()
}

type ViaContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyViaContext() *ViaContext {
	var p = new(ViaContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_via
	return p
}

func InitEmptyViaContext(p *ViaContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_via
}

func (*ViaContext) IsViaContext() {}

func NewViaContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ViaContext {
	var p = new(ViaContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_via

	return p
}

func (s *ViaContext) GetParser() antlr.Parser { return s.parser }

func (s *ViaContext) NextHop() INextHopContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INextHopContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INextHopContext)
}

func (s *ViaContext) InterfaceName() IInterfaceNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInterfaceNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInterfaceNameContext)
}

func (s *ViaContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ViaContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Via() (localctx IViaContext) {
	localctx = NewViaContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 78, IOSParserRULE_via)
	var _la int

	p.SetState(501)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserDHCP, IOSParserDOTTED_QUAD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(496)
			p.NextHop()
		}

	case IOSParserACCESS_GROUP, IOSParserACCESS_LIST, IOSParserACCOUNTING, IOSParserACK, IOSParserADD_ROUTE, IOSParserADDRESS, IOSParserADDRGROUP, IOSParserANY, IOSParserDEFAULT, IOSParserDENY, IOSParserDNS_TIMEOUT, IOSParserDSCP, IOSParserDYNAMIC, IOSParserEQ, IOSParserESTABLISHED, IOSParserEVALUATE, IOSParserEXTENDED, IOSParserFIN, IOSParserFINRST_TIMEOUT, IOSParserFRAGMENTS, IOSParserGLOBAL, IOSParserGT, IOSParserHOST, IOSParserHOSTNAME, IOSParserICMP_TIMEOUT, IOSParserIN, IOSParserINSIDE, IOSParserINTERFACE, IOSParserIP, IOSParserLIST, IOSParserLOG, IOSParserLOG_INPUT, IOSParserLT, IOSParserMAPPING_ID, IOSParserMATCH, IOSParserMATCH_ALL, IOSParserMATCH_ANY, IOSParserMATCH_IN_VRF, IOSParserMULTICAST, IOSParserMULTIPOINT, IOSParserNAME, IOSParserNAT, IOSParserNEGOTIATED, IOSParserNEQ, IOSParserNETMASK, IOSParserNEVER, IOSParserNEXT_HOP, IOSParserNO, IOSParserNO_PAYLOAD, IOSParserOBJECT_GROUP, IOSParserOER, IOSParserOPTION, IOSParserOUT, IOSParserOUTSIDE, IOSParserOVERLOAD, IOSParserPERMANENT, IOSParserPERMIT, IOSParserPOINT_TO_POINT, IOSParserPOLICY, IOSParserPOOL, IOSParserPORTGROUP, IOSParserPRECEDENCE, IOSParserPREFIX_LENGTH, IOSParserPROXY_ARP, IOSParserPSH, IOSParserRANGE, IOSParserREDUNDANCY, IOSParserREFLECT, IOSParserREFLEXIVE_LIST, IOSParserREMARK, IOSParserRESEQUENCE, IOSParserREVERSIBLE, IOSParserROUTE, IOSParserROUTE_MAP, IOSParserRST, IOSParserSECONDARY, IOSParserSET, IOSParserSHUTDOWN, IOSParserSOURCE, IOSParserSTANDARD, IOSParserSYN, IOSParserSYN_TIMEOUT, IOSParserTAG, IOSParserTCP_TIMEOUT, IOSParserTIME_RANGE, IOSParserTIMEOUT, IOSParserTOS, IOSParserTRACK, IOSParserTRANSLATION, IOSParserTTL, IOSParserTYPE, IOSParserUDP_TIMEOUT, IOSParserUNREACHABLES, IOSParserURG, IOSParserVRF, IOSParserSIGNED_FLAG, IOSParserQUOTED, IOSParserWORD, IOSParserCOMMENT, IOSParserBLANKS:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(497)
			p.InterfaceName()
		}
		p.SetState(499)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDHCP || _la == IOSParserDOTTED_QUAD {
			{
				p.SetState(498)
				p.NextHop()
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

// INextHopContext is an interface to support dynamic dispatch.
type INextHopContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	Address() IAddressContext
	DHCP() antlr.TerminalNode

	// IsNextHopContext differentiates from other interfaces.
	IsNextHopContext()
}

type NextHopContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNextHopContext() *NextHopContext {
	var p = new(NextHopContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_nextHop
	return p
}

func InitEmptyNextHopContext(p *NextHopContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_nextHop
}

func (*NextHopContext) IsNextHopContext() {}

func NewNextHopContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NextHopContext {
	var p = new(NextHopContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_nextHop

	return p
}

func (s *NextHopContext) GetParser() antlr.Parser { return s.parser }

func (s *NextHopContext) Address() IAddressContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IAddressContext)
}

func (s *NextHopContext) DHCP() antlr.TerminalNode {
	return s.GetToken(IOSParserDHCP, 0)
}

func (s *NextHopContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NextHopContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NextHop() (localctx INextHopContext) {
	localctx = NewNextHopContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 80, IOSParserRULE_nextHop)
	p.SetState(505)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserDOTTED_QUAD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(503)
			p.Address()
		}

	case IOSParserDHCP:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(504)
			p.Match(IOSParserDHCP)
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

// IRouteOptionContext is an interface to support dynamic dispatch.
type IRouteOptionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetDistance returns the distance token.
	GetDistance() antlr.Token

	// SetDistance sets the distance token.
	SetDistance(antlr.Token)

	// Getter signatures
	NUMBER() antlr.TerminalNode
	NAME() antlr.TerminalNode
	Name() INameContext
	TAG() antlr.TerminalNode
	PERMANENT() antlr.TerminalNode
	TRACK() antlr.TerminalNode
	MULTICAST() antlr.TerminalNode
	GLOBAL() antlr.TerminalNode

	// IsRouteOptionContext differentiates from other interfaces.
	IsRouteOptionContext()
}

type RouteOptionContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	distance antlr.Token
}

func NewEmptyRouteOptionContext() *RouteOptionContext {
	var p = new(RouteOptionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeOption
	return p
}

func InitEmptyRouteOptionContext(p *RouteOptionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeOption
}

func (*RouteOptionContext) IsRouteOptionContext() {}

func NewRouteOptionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RouteOptionContext {
	var p = new(RouteOptionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_routeOption

	return p
}

func (s *RouteOptionContext) GetParser() antlr.Parser { return s.parser }

func (s *RouteOptionContext) GetDistance() antlr.Token { return s.distance }

func (s *RouteOptionContext) SetDistance(v antlr.Token) { s.distance = v }

func (s *RouteOptionContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *RouteOptionContext) NAME() antlr.TerminalNode {
	return s.GetToken(IOSParserNAME, 0)
}

func (s *RouteOptionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *RouteOptionContext) TAG() antlr.TerminalNode {
	return s.GetToken(IOSParserTAG, 0)
}

func (s *RouteOptionContext) PERMANENT() antlr.TerminalNode {
	return s.GetToken(IOSParserPERMANENT, 0)
}

func (s *RouteOptionContext) TRACK() antlr.TerminalNode {
	return s.GetToken(IOSParserTRACK, 0)
}

func (s *RouteOptionContext) MULTICAST() antlr.TerminalNode {
	return s.GetToken(IOSParserMULTICAST, 0)
}

func (s *RouteOptionContext) GLOBAL() antlr.TerminalNode {
	return s.GetToken(IOSParserGLOBAL, 0)
}

func (s *RouteOptionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RouteOptionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) RouteOption() (localctx IRouteOptionContext) {
	localctx = NewRouteOptionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 82, IOSParserRULE_routeOption)
	p.SetState(517)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserNUMBER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(507)

			var _m = p.Match(IOSParserNUMBER)

			localctx.(*RouteOptionContext).distance = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserNAME:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(508)
			p.Match(IOSParserNAME)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(509)
			p.Name()
		}

	case IOSParserTAG:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(510)
			p.Match(IOSParserTAG)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(511)
			p.Match(IOSParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserPERMANENT:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(512)
			p.Match(IOSParserPERMANENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserTRACK:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(513)
			p.Match(IOSParserTRACK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(514)
			p.Match(IOSParserNUMBER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserMULTICAST:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(515)
			p.Match(IOSParserMULTICAST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserGLOBAL:
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(516)
			p.Match(IOSParserGLOBAL)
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

// IRouteMapLineContext is an interface to support dynamic dispatch.
type IRouteMapLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSequence returns the sequence token.
	GetSequence() antlr.Token

	// SetSequence sets the sequence token.
	SetSequence(antlr.Token)

	// Getter signatures
	ROUTE_MAP() antlr.TerminalNode
	Name() INameContext
	EOF() antlr.TerminalNode
	NO() antlr.TerminalNode
	Action_() IActionContext
	NUMBER() antlr.TerminalNode

	// IsRouteMapLineContext differentiates from other interfaces.
	IsRouteMapLineContext()
}

type RouteMapLineContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	sequence antlr.Token
}

func NewEmptyRouteMapLineContext() *RouteMapLineContext {
	var p = new(RouteMapLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeMapLine
	return p
}

func InitEmptyRouteMapLineContext(p *RouteMapLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_routeMapLine
}

func (*RouteMapLineContext) IsRouteMapLineContext() {}

func NewRouteMapLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RouteMapLineContext {
	var p = new(RouteMapLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_routeMapLine

	return p
}

func (s *RouteMapLineContext) GetParser() antlr.Parser { return s.parser }

func (s *RouteMapLineContext) GetSequence() antlr.Token { return s.sequence }

func (s *RouteMapLineContext) SetSequence(v antlr.Token) { s.sequence = v }

func (s *RouteMapLineContext) ROUTE_MAP() antlr.TerminalNode {
	return s.GetToken(IOSParserROUTE_MAP, 0)
}

func (s *RouteMapLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *RouteMapLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *RouteMapLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *RouteMapLineContext) Action_() IActionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IActionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IActionContext)
}

func (s *RouteMapLineContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *RouteMapLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RouteMapLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) RouteMapLine() (localctx IRouteMapLineContext) {
	localctx = NewRouteMapLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 84, IOSParserRULE_routeMapLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(520)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNO {
		{
			p.SetState(519)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(522)
		p.Match(IOSParserROUTE_MAP)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(523)
		p.Name()
	}
	p.SetState(525)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserDENY || _la == IOSParserPERMIT {
		{
			p.SetState(524)
			p.Action_()
		}

	}
	p.SetState(528)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserNUMBER {
		{
			p.SetState(527)

			var _m = p.Match(IOSParserNUMBER)

			localctx.(*RouteMapLineContext).sequence = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(530)
		p.Match(IOSParserEOF)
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

// IMatchAddressLineContext is an interface to support dynamic dispatch.
type IMatchAddressLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	MATCH() antlr.TerminalNode
	IP() antlr.TerminalNode
	ADDRESS() antlr.TerminalNode
	NO() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext

	// IsMatchAddressLineContext differentiates from other interfaces.
	IsMatchAddressLineContext()
}

type MatchAddressLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyMatchAddressLineContext() *MatchAddressLineContext {
	var p = new(MatchAddressLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_matchAddressLine
	return p
}

func InitEmptyMatchAddressLineContext(p *MatchAddressLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_matchAddressLine
}

func (*MatchAddressLineContext) IsMatchAddressLineContext() {}

func NewMatchAddressLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MatchAddressLineContext {
	var p = new(MatchAddressLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_matchAddressLine

	return p
}

func (s *MatchAddressLineContext) GetParser() antlr.Parser { return s.parser }

func (s *MatchAddressLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *MatchAddressLineContext) MATCH() antlr.TerminalNode {
	return s.GetToken(IOSParserMATCH, 0)
}

func (s *MatchAddressLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *MatchAddressLineContext) ADDRESS() antlr.TerminalNode {
	return s.GetToken(IOSParserADDRESS, 0)
}

func (s *MatchAddressLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *MatchAddressLineContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *MatchAddressLineContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *MatchAddressLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MatchAddressLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) MatchAddressLine() (localctx IMatchAddressLineContext) {
	localctx = NewMatchAddressLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 86, IOSParserRULE_matchAddressLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(550)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserMATCH:
		{
			p.SetState(532)
			p.Match(IOSParserMATCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(533)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(534)
			p.Match(IOSParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(536)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1099511627775) != 0) {
			{
				p.SetState(535)
				p.Name()
			}

			p.SetState(538)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserNO:
		{
			p.SetState(540)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(541)
			p.Match(IOSParserMATCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(542)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(543)
			p.Match(IOSParserADDRESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(547)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1099511627775) != 0) {
			{
				p.SetState(544)
				p.Name()
			}

			p.SetState(549)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(552)
		p.Match(IOSParserEOF)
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

// ISetNextHopLineContext is an interface to support dynamic dispatch.
type ISetNextHopLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	SET() antlr.TerminalNode
	IP() antlr.TerminalNode
	NEXT_HOP() antlr.TerminalNode
	NO() antlr.TerminalNode
	DEFAULT() antlr.TerminalNode
	AllAddress() []IAddressContext
	Address(i int) IAddressContext

	// IsSetNextHopLineContext differentiates from other interfaces.
	IsSetNextHopLineContext()
}

type SetNextHopLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetNextHopLineContext() *SetNextHopLineContext {
	var p = new(SetNextHopLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_setNextHopLine
	return p
}

func InitEmptySetNextHopLineContext(p *SetNextHopLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_setNextHopLine
}

func (*SetNextHopLineContext) IsSetNextHopLineContext() {}

func NewSetNextHopLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetNextHopLineContext {
	var p = new(SetNextHopLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_setNextHopLine

	return p
}

func (s *SetNextHopLineContext) GetParser() antlr.Parser { return s.parser }

func (s *SetNextHopLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *SetNextHopLineContext) SET() antlr.TerminalNode {
	return s.GetToken(IOSParserSET, 0)
}

func (s *SetNextHopLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *SetNextHopLineContext) NEXT_HOP() antlr.TerminalNode {
	return s.GetToken(IOSParserNEXT_HOP, 0)
}

func (s *SetNextHopLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *SetNextHopLineContext) DEFAULT() antlr.TerminalNode {
	return s.GetToken(IOSParserDEFAULT, 0)
}

func (s *SetNextHopLineContext) AllAddress() []IAddressContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAddressContext); ok {
			len++
		}
	}

	tst := make([]IAddressContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAddressContext); ok {
			tst[i] = t.(IAddressContext)
			i++
		}
	}

	return tst
}

func (s *SetNextHopLineContext) Address(i int) IAddressContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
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

	return t.(IAddressContext)
}

func (s *SetNextHopLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetNextHopLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) SetNextHopLine() (localctx ISetNextHopLineContext) {
	localctx = NewSetNextHopLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 88, IOSParserRULE_setNextHopLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(578)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserSET:
		{
			p.SetState(554)
			p.Match(IOSParserSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(555)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(557)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDEFAULT {
			{
				p.SetState(556)
				p.Match(IOSParserDEFAULT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(559)
			p.Match(IOSParserNEXT_HOP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(561)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = _la == IOSParserDOTTED_QUAD {
			{
				p.SetState(560)
				p.Address()
			}

			p.SetState(563)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserNO:
		{
			p.SetState(565)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(566)
			p.Match(IOSParserSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(567)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(569)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDEFAULT {
			{
				p.SetState(568)
				p.Match(IOSParserDEFAULT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(571)
			p.Match(IOSParserNEXT_HOP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(575)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == IOSParserDOTTED_QUAD {
			{
				p.SetState(572)
				p.Address()
			}

			p.SetState(577)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(580)
		p.Match(IOSParserEOF)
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

// ISetInterfaceLineContext is an interface to support dynamic dispatch.
type ISetInterfaceLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	SET() antlr.TerminalNode
	INTERFACE() antlr.TerminalNode
	NO() antlr.TerminalNode
	DEFAULT() antlr.TerminalNode
	AllInterfaceName() []IInterfaceNameContext
	InterfaceName(i int) IInterfaceNameContext

	// IsSetInterfaceLineContext differentiates from other interfaces.
	IsSetInterfaceLineContext()
}

type SetInterfaceLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySetInterfaceLineContext() *SetInterfaceLineContext {
	var p = new(SetInterfaceLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_setInterfaceLine
	return p
}

func InitEmptySetInterfaceLineContext(p *SetInterfaceLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_setInterfaceLine
}

func (*SetInterfaceLineContext) IsSetInterfaceLineContext() {}

func NewSetInterfaceLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SetInterfaceLineContext {
	var p = new(SetInterfaceLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_setInterfaceLine

	return p
}

func (s *SetInterfaceLineContext) GetParser() antlr.Parser { return s.parser }

func (s *SetInterfaceLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *SetInterfaceLineContext) SET() antlr.TerminalNode {
	return s.GetToken(IOSParserSET, 0)
}

func (s *SetInterfaceLineContext) INTERFACE() antlr.TerminalNode {
	return s.GetToken(IOSParserINTERFACE, 0)
}

func (s *SetInterfaceLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *SetInterfaceLineContext) DEFAULT() antlr.TerminalNode {
	return s.GetToken(IOSParserDEFAULT, 0)
}

func (s *SetInterfaceLineContext) AllInterfaceName() []IInterfaceNameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IInterfaceNameContext); ok {
			len++
		}
	}

	tst := make([]IInterfaceNameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IInterfaceNameContext); ok {
			tst[i] = t.(IInterfaceNameContext)
			i++
		}
	}

	return tst
}

func (s *SetInterfaceLineContext) InterfaceName(i int) IInterfaceNameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInterfaceNameContext); ok {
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

	return t.(IInterfaceNameContext)
}

func (s *SetInterfaceLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SetInterfaceLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) SetInterfaceLine() (localctx ISetInterfaceLineContext) {
	localctx = NewSetInterfaceLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 90, IOSParserRULE_setInterfaceLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(604)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserSET:
		{
			p.SetState(582)
			p.Match(IOSParserSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(584)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDEFAULT {
			{
				p.SetState(583)
				p.Match(IOSParserDEFAULT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(586)
			p.Match(IOSParserINTERFACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(588)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2050) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2078764171263) != 0) {
			{
				p.SetState(587)
				p.InterfaceName()
			}

			p.SetState(590)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case IOSParserNO:
		{
			p.SetState(592)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(593)
			p.Match(IOSParserSET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(595)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserDEFAULT {
			{
				p.SetState(594)
				p.Match(IOSParserDEFAULT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(597)
			p.Match(IOSParserINTERFACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(601)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2050) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&2078764171263) != 0) {
			{
				p.SetState(598)
				p.InterfaceName()
			}

			p.SetState(603)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(606)
		p.Match(IOSParserEOF)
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

// INatRuleLineContext is an interface to support dynamic dispatch.
type INatRuleLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	NAT() antlr.TerminalNode
	INSIDE() antlr.TerminalNode
	SOURCE() antlr.TerminalNode
	LIST() antlr.TerminalNode
	Name() INameContext
	NatTarget() INatTargetContext
	NO() antlr.TerminalNode

	// IsNatRuleLineContext differentiates from other interfaces.
	IsNatRuleLineContext()
}

type NatRuleLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNatRuleLineContext() *NatRuleLineContext {
	var p = new(NatRuleLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natRuleLine
	return p
}

func InitEmptyNatRuleLineContext(p *NatRuleLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natRuleLine
}

func (*NatRuleLineContext) IsNatRuleLineContext() {}

func NewNatRuleLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatRuleLineContext {
	var p = new(NatRuleLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natRuleLine

	return p
}

func (s *NatRuleLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NatRuleLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NatRuleLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *NatRuleLineContext) NAT() antlr.TerminalNode {
	return s.GetToken(IOSParserNAT, 0)
}

func (s *NatRuleLineContext) INSIDE() antlr.TerminalNode {
	return s.GetToken(IOSParserINSIDE, 0)
}

func (s *NatRuleLineContext) SOURCE() antlr.TerminalNode {
	return s.GetToken(IOSParserSOURCE, 0)
}

func (s *NatRuleLineContext) LIST() antlr.TerminalNode {
	return s.GetToken(IOSParserLIST, 0)
}

func (s *NatRuleLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NatRuleLineContext) NatTarget() INatTargetContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INatTargetContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INatTargetContext)
}

func (s *NatRuleLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NatRuleLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatRuleLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatRuleLine() (localctx INatRuleLineContext) {
	localctx = NewNatRuleLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 92, IOSParserRULE_natRuleLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(626)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(608)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(609)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(610)
			p.Match(IOSParserINSIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(611)
			p.Match(IOSParserSOURCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(612)
			p.Match(IOSParserLIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(613)
			p.Name()
		}
		{
			p.SetState(614)
			p.NatTarget()
		}

	case IOSParserNO:
		{
			p.SetState(616)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(617)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(618)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(619)
			p.Match(IOSParserINSIDE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(620)
			p.Match(IOSParserSOURCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(621)
			p.Match(IOSParserLIST)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(622)
			p.Name()
		}
		p.SetState(624)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserINTERFACE || _la == IOSParserPOOL {
			{
				p.SetState(623)
				p.NatTarget()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(628)
		p.Match(IOSParserEOF)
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

// INatTargetContext is an interface to support dynamic dispatch.
type INatTargetContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	INTERFACE() antlr.TerminalNode
	InterfaceName() IInterfaceNameContext
	POOL() antlr.TerminalNode
	Name() INameContext
	AllNatOption() []INatOptionContext
	NatOption(i int) INatOptionContext

	// IsNatTargetContext differentiates from other interfaces.
	IsNatTargetContext()
}

type NatTargetContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNatTargetContext() *NatTargetContext {
	var p = new(NatTargetContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natTarget
	return p
}

func InitEmptyNatTargetContext(p *NatTargetContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natTarget
}

func (*NatTargetContext) IsNatTargetContext() {}

func NewNatTargetContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatTargetContext {
	var p = new(NatTargetContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natTarget

	return p
}

func (s *NatTargetContext) GetParser() antlr.Parser { return s.parser }

func (s *NatTargetContext) INTERFACE() antlr.TerminalNode {
	return s.GetToken(IOSParserINTERFACE, 0)
}

func (s *NatTargetContext) InterfaceName() IInterfaceNameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInterfaceNameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInterfaceNameContext)
}

func (s *NatTargetContext) POOL() antlr.TerminalNode {
	return s.GetToken(IOSParserPOOL, 0)
}

func (s *NatTargetContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NatTargetContext) AllNatOption() []INatOptionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INatOptionContext); ok {
			len++
		}
	}

	tst := make([]INatOptionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INatOptionContext); ok {
			tst[i] = t.(INatOptionContext)
			i++
		}
	}

	return tst
}

func (s *NatTargetContext) NatOption(i int) INatOptionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INatOptionContext); ok {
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

	return t.(INatOptionContext)
}

func (s *NatTargetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatTargetContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatTarget() (localctx INatTargetContext) {
	localctx = NewNatTargetContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 94, IOSParserRULE_natTarget)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(634)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserINTERFACE:
		{
			p.SetState(630)
			p.Match(IOSParserINTERFACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(631)
			p.InterfaceName()
		}

	case IOSParserPOOL:
		{
			p.SetState(632)
			p.Match(IOSParserPOOL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(633)
			p.Name()
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(639)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&77687677687955456) != 0) || ((int64((_la-68)) & ^0x3f) == 0 && ((int64(1)<<(_la-68))&268435489) != 0) {
		{
			p.SetState(636)
			p.NatOption()
		}

		p.SetState(641)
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

// INatOptionContext is an interface to support dynamic dispatch.
type INatOptionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetUntranslated returns the untranslated token.
	GetUntranslated() antlr.Token

	// SetUntranslated sets the untranslated token.
	SetUntranslated(antlr.Token)

	// Getter signatures
	OVERLOAD() antlr.TerminalNode
	NO_PAYLOAD() antlr.TerminalNode
	Name() INameContext
	VRF() antlr.TerminalNode
	REDUNDANCY() antlr.TerminalNode
	MAPPING_ID() antlr.TerminalNode
	MATCH_IN_VRF() antlr.TerminalNode
	REVERSIBLE() antlr.TerminalNode
	OER() antlr.TerminalNode
	EXTENDED() antlr.TerminalNode

	// IsNatOptionContext differentiates from other interfaces.
	IsNatOptionContext()
}

type NatOptionContext struct {
	antlr.BaseParserRuleContext
	parser       antlr.Parser
	untranslated antlr.Token
}

func NewEmptyNatOptionContext() *NatOptionContext {
	var p = new(NatOptionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natOption
	return p
}

func InitEmptyNatOptionContext(p *NatOptionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natOption
}

func (*NatOptionContext) IsNatOptionContext() {}

func NewNatOptionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatOptionContext {
	var p = new(NatOptionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natOption

	return p
}

func (s *NatOptionContext) GetParser() antlr.Parser { return s.parser }

func (s *NatOptionContext) GetUntranslated() antlr.Token { return s.untranslated }

func (s *NatOptionContext) SetUntranslated(v antlr.Token) { s.untranslated = v }

func (s *NatOptionContext) OVERLOAD() antlr.TerminalNode {
	return s.GetToken(IOSParserOVERLOAD, 0)
}

func (s *NatOptionContext) NO_PAYLOAD() antlr.TerminalNode {
	return s.GetToken(IOSParserNO_PAYLOAD, 0)
}

func (s *NatOptionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NatOptionContext) VRF() antlr.TerminalNode {
	return s.GetToken(IOSParserVRF, 0)
}

func (s *NatOptionContext) REDUNDANCY() antlr.TerminalNode {
	return s.GetToken(IOSParserREDUNDANCY, 0)
}

func (s *NatOptionContext) MAPPING_ID() antlr.TerminalNode {
	return s.GetToken(IOSParserMAPPING_ID, 0)
}

func (s *NatOptionContext) MATCH_IN_VRF() antlr.TerminalNode {
	return s.GetToken(IOSParserMATCH_IN_VRF, 0)
}

func (s *NatOptionContext) REVERSIBLE() antlr.TerminalNode {
	return s.GetToken(IOSParserREVERSIBLE, 0)
}

func (s *NatOptionContext) OER() antlr.TerminalNode {
	return s.GetToken(IOSParserOER, 0)
}

func (s *NatOptionContext) EXTENDED() antlr.TerminalNode {
	return s.GetToken(IOSParserEXTENDED, 0)
}

func (s *NatOptionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatOptionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatOption() (localctx INatOptionContext) {
	localctx = NewNatOptionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 96, IOSParserRULE_natOption)
	var _la int

	p.SetState(647)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserOVERLOAD:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(642)
			p.Match(IOSParserOVERLOAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserNO_PAYLOAD:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(643)
			p.Match(IOSParserNO_PAYLOAD)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserMAPPING_ID, IOSParserREDUNDANCY, IOSParserVRF:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(644)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NatOptionContext).untranslated = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-35)) & ^0x3f) == 0 && ((int64(1)<<(_la-35))&2305843017803628545) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NatOptionContext).untranslated = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(645)
			p.Name()
		}

	case IOSParserEXTENDED, IOSParserMATCH_IN_VRF, IOSParserOER, IOSParserREVERSIBLE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(646)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*NatOptionContext).untranslated = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-18)) & ^0x3f) == 0 && ((int64(1)<<(_la-18))&36028814200930305) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*NatOptionContext).untranslated = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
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

// INatPoolLineContext is an interface to support dynamic dispatch.
type INatPoolLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	NAT() antlr.TerminalNode
	POOL() antlr.TerminalNode
	Name() INameContext
	PoolAddresses() IPoolAddressesContext
	NO() antlr.TerminalNode

	// IsNatPoolLineContext differentiates from other interfaces.
	IsNatPoolLineContext()
}

type NatPoolLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNatPoolLineContext() *NatPoolLineContext {
	var p = new(NatPoolLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natPoolLine
	return p
}

func InitEmptyNatPoolLineContext(p *NatPoolLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natPoolLine
}

func (*NatPoolLineContext) IsNatPoolLineContext() {}

func NewNatPoolLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatPoolLineContext {
	var p = new(NatPoolLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natPoolLine

	return p
}

func (s *NatPoolLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NatPoolLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NatPoolLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *NatPoolLineContext) NAT() antlr.TerminalNode {
	return s.GetToken(IOSParserNAT, 0)
}

func (s *NatPoolLineContext) POOL() antlr.TerminalNode {
	return s.GetToken(IOSParserPOOL, 0)
}

func (s *NatPoolLineContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NatPoolLineContext) PoolAddresses() IPoolAddressesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPoolAddressesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPoolAddressesContext)
}

func (s *NatPoolLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NatPoolLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatPoolLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatPoolLine() (localctx INatPoolLineContext) {
	localctx = NewNatPoolLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 98, IOSParserRULE_natPoolLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(663)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(649)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(650)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(651)
			p.Match(IOSParserPOOL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(652)
			p.Name()
		}
		{
			p.SetState(653)
			p.PoolAddresses()
		}

	case IOSParserNO:
		{
			p.SetState(655)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(656)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(657)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(658)
			p.Match(IOSParserPOOL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(659)
			p.Name()
		}
		p.SetState(661)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64((_la-46)) & ^0x3f) == 0 && ((int64(1)<<(_la-46))&9007199255003137) != 0 {
			{
				p.SetState(660)
				p.PoolAddresses()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(665)
		p.Match(IOSParserEOF)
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

// IPoolAddressesContext is an interface to support dynamic dispatch.
type IPoolAddressesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLength returns the length token.
	GetLength() antlr.Token

	// SetLength sets the length token.
	SetLength(antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() IAddressContext

	// GetLast returns the last rule contexts.
	GetLast() IAddressContext

	// SetFirst sets the first rule contexts.
	SetFirst(IAddressContext)

	// SetLast sets the last rule contexts.
	SetLast(IAddressContext)

	// Getter signatures
	NETMASK() antlr.TerminalNode
	Netmask() INetmaskContext
	PREFIX_LENGTH() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	AllPoolOption() []IPoolOptionContext
	PoolOption(i int) IPoolOptionContext
	AllAddress() []IAddressContext
	Address(i int) IAddressContext

	// IsPoolAddressesContext differentiates from other interfaces.
	IsPoolAddressesContext()
}

type PoolAddressesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IAddressContext
	last   IAddressContext
	length antlr.Token
}

func NewEmptyPoolAddressesContext() *PoolAddressesContext {
	var p = new(PoolAddressesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_poolAddresses
	return p
}

func InitEmptyPoolAddressesContext(p *PoolAddressesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_poolAddresses
}

func (*PoolAddressesContext) IsPoolAddressesContext() {}

func NewPoolAddressesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PoolAddressesContext {
	var p = new(PoolAddressesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_poolAddresses

	return p
}

func (s *PoolAddressesContext) GetParser() antlr.Parser { return s.parser }

func (s *PoolAddressesContext) GetLength() antlr.Token { return s.length }

func (s *PoolAddressesContext) SetLength(v antlr.Token) { s.length = v }

func (s *PoolAddressesContext) GetFirst() IAddressContext { return s.first }

func (s *PoolAddressesContext) GetLast() IAddressContext { return s.last }

func (s *PoolAddressesContext) SetFirst(v IAddressContext) { s.first = v }

func (s *PoolAddressesContext) SetLast(v IAddressContext) { s.last = v }

func (s *PoolAddressesContext) NETMASK() antlr.TerminalNode {
	return s.GetToken(IOSParserNETMASK, 0)
}

func (s *PoolAddressesContext) Netmask() INetmaskContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INetmaskContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INetmaskContext)
}

func (s *PoolAddressesContext) PREFIX_LENGTH() antlr.TerminalNode {
	return s.GetToken(IOSParserPREFIX_LENGTH, 0)
}

func (s *PoolAddressesContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *PoolAddressesContext) AllPoolOption() []IPoolOptionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPoolOptionContext); ok {
			len++
		}
	}

	tst := make([]IPoolOptionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPoolOptionContext); ok {
			tst[i] = t.(IPoolOptionContext)
			i++
		}
	}

	return tst
}

func (s *PoolAddressesContext) PoolOption(i int) IPoolOptionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPoolOptionContext); ok {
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

	return t.(IPoolOptionContext)
}

func (s *PoolAddressesContext) AllAddress() []IAddressContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IAddressContext); ok {
			len++
		}
	}

	tst := make([]IAddressContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IAddressContext); ok {
			tst[i] = t.(IAddressContext)
			i++
		}
	}

	return tst
}

func (s *PoolAddressesContext) Address(i int) IAddressContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IAddressContext); ok {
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

	return t.(IAddressContext)
}

func (s *PoolAddressesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PoolAddressesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) PoolAddresses() (localctx IPoolAddressesContext) {
	localctx = NewPoolAddressesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 100, IOSParserRULE_poolAddresses)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(670)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == IOSParserDOTTED_QUAD {
		{
			p.SetState(667)

			var _x = p.Address()

			localctx.(*PoolAddressesContext).first = _x
		}
		{
			p.SetState(668)

			var _x = p.Address()

			localctx.(*PoolAddressesContext).last = _x
		}

	}
	p.SetState(676)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserNETMASK:
		{
			p.SetState(672)
			p.Match(IOSParserNETMASK)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(673)
			p.Netmask()
		}

	case IOSParserPREFIX_LENGTH:
		{
			p.SetState(674)
			p.Match(IOSParserPREFIX_LENGTH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(675)

			var _m = p.Match(IOSParserNUMBER)

			localctx.(*PoolAddressesContext).length = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(681)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == IOSParserACCOUNTING || _la == IOSParserADD_ROUTE || _la == IOSParserTYPE {
		{
			p.SetState(678)
			p.PoolOption()
		}

		p.SetState(683)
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

// IPoolOptionContext is an interface to support dynamic dispatch.
type IPoolOptionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TYPE() antlr.TerminalNode
	Name() INameContext
	ADD_ROUTE() antlr.TerminalNode
	ACCOUNTING() antlr.TerminalNode

	// IsPoolOptionContext differentiates from other interfaces.
	IsPoolOptionContext()
}

type PoolOptionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyPoolOptionContext() *PoolOptionContext {
	var p = new(PoolOptionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_poolOption
	return p
}

func InitEmptyPoolOptionContext(p *PoolOptionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_poolOption
}

func (*PoolOptionContext) IsPoolOptionContext() {}

func NewPoolOptionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PoolOptionContext {
	var p = new(PoolOptionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_poolOption

	return p
}

func (s *PoolOptionContext) GetParser() antlr.Parser { return s.parser }

func (s *PoolOptionContext) TYPE() antlr.TerminalNode {
	return s.GetToken(IOSParserTYPE, 0)
}

func (s *PoolOptionContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *PoolOptionContext) ADD_ROUTE() antlr.TerminalNode {
	return s.GetToken(IOSParserADD_ROUTE, 0)
}

func (s *PoolOptionContext) ACCOUNTING() antlr.TerminalNode {
	return s.GetToken(IOSParserACCOUNTING, 0)
}

func (s *PoolOptionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PoolOptionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) PoolOption() (localctx IPoolOptionContext) {
	localctx = NewPoolOptionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 102, IOSParserRULE_poolOption)
	p.SetState(689)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserTYPE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(684)
			p.Match(IOSParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(685)
			p.Name()
		}

	case IOSParserADD_ROUTE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(686)
			p.Match(IOSParserADD_ROUTE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case IOSParserACCOUNTING:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(687)
			p.Match(IOSParserACCOUNTING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(688)
			p.Name()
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

// INatTimeoutLineContext is an interface to support dynamic dispatch.
type INatTimeoutLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	IP() antlr.TerminalNode
	NAT() antlr.TerminalNode
	TRANSLATION() antlr.TerminalNode
	Timer() ITimerContext
	Lifetime() ILifetimeContext
	NO() antlr.TerminalNode

	// IsNatTimeoutLineContext differentiates from other interfaces.
	IsNatTimeoutLineContext()
}

type NatTimeoutLineContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNatTimeoutLineContext() *NatTimeoutLineContext {
	var p = new(NatTimeoutLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natTimeoutLine
	return p
}

func InitEmptyNatTimeoutLineContext(p *NatTimeoutLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_natTimeoutLine
}

func (*NatTimeoutLineContext) IsNatTimeoutLineContext() {}

func NewNatTimeoutLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NatTimeoutLineContext {
	var p = new(NatTimeoutLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_natTimeoutLine

	return p
}

func (s *NatTimeoutLineContext) GetParser() antlr.Parser { return s.parser }

func (s *NatTimeoutLineContext) EOF() antlr.TerminalNode {
	return s.GetToken(IOSParserEOF, 0)
}

func (s *NatTimeoutLineContext) IP() antlr.TerminalNode {
	return s.GetToken(IOSParserIP, 0)
}

func (s *NatTimeoutLineContext) NAT() antlr.TerminalNode {
	return s.GetToken(IOSParserNAT, 0)
}

func (s *NatTimeoutLineContext) TRANSLATION() antlr.TerminalNode {
	return s.GetToken(IOSParserTRANSLATION, 0)
}

func (s *NatTimeoutLineContext) Timer() ITimerContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITimerContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITimerContext)
}

func (s *NatTimeoutLineContext) Lifetime() ILifetimeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILifetimeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILifetimeContext)
}

func (s *NatTimeoutLineContext) NO() antlr.TerminalNode {
	return s.GetToken(IOSParserNO, 0)
}

func (s *NatTimeoutLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NatTimeoutLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) NatTimeoutLine() (localctx INatTimeoutLineContext) {
	localctx = NewNatTimeoutLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 104, IOSParserRULE_natTimeoutLine)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(705)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case IOSParserIP:
		{
			p.SetState(691)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(692)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(693)
			p.Match(IOSParserTRANSLATION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(694)
			p.Timer()
		}
		{
			p.SetState(695)
			p.Lifetime()
		}

	case IOSParserNO:
		{
			p.SetState(697)
			p.Match(IOSParserNO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(698)
			p.Match(IOSParserIP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(699)
			p.Match(IOSParserNAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(700)
			p.Match(IOSParserTRANSLATION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(701)
			p.Timer()
		}
		p.SetState(703)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == IOSParserNEVER || _la == IOSParserNUMBER {
			{
				p.SetState(702)
				p.Lifetime()
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(707)
		p.Match(IOSParserEOF)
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

// ITimerContext is an interface to support dynamic dispatch.
type ITimerContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	TCP_TIMEOUT() antlr.TerminalNode
	SYN_TIMEOUT() antlr.TerminalNode
	FINRST_TIMEOUT() antlr.TerminalNode
	UDP_TIMEOUT() antlr.TerminalNode
	DNS_TIMEOUT() antlr.TerminalNode
	ICMP_TIMEOUT() antlr.TerminalNode

	// IsTimerContext differentiates from other interfaces.
	IsTimerContext()
}

type TimerContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyTimerContext() *TimerContext {
	var p = new(TimerContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_timer
	return p
}

func InitEmptyTimerContext(p *TimerContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_timer
}

func (*TimerContext) IsTimerContext() {}

func NewTimerContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TimerContext {
	var p = new(TimerContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_timer

	return p
}

func (s *TimerContext) GetParser() antlr.Parser { return s.parser }

func (s *TimerContext) TCP_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserTCP_TIMEOUT, 0)
}

func (s *TimerContext) SYN_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserSYN_TIMEOUT, 0)
}

func (s *TimerContext) FINRST_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserFINRST_TIMEOUT, 0)
}

func (s *TimerContext) UDP_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserUDP_TIMEOUT, 0)
}

func (s *TimerContext) DNS_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserDNS_TIMEOUT, 0)
}

func (s *TimerContext) ICMP_TIMEOUT() antlr.TerminalNode {
	return s.GetToken(IOSParserICMP_TIMEOUT, 0)
}

func (s *TimerContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TimerContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Timer() (localctx ITimerContext) {
	localctx = NewTimerContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 106, IOSParserRULE_timer)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(709)
		_la = p.GetTokenStream().LA(1)

		if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&68161536) != 0) || ((int64((_la-83)) & ^0x3f) == 0 && ((int64(1)<<(_la-83))&1029) != 0)) {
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

// ILifetimeContext is an interface to support dynamic dispatch.
type ILifetimeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode
	NEVER() antlr.TerminalNode

	// IsLifetimeContext differentiates from other interfaces.
	IsLifetimeContext()
}

type LifetimeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyLifetimeContext() *LifetimeContext {
	var p = new(LifetimeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_lifetime
	return p
}

func InitEmptyLifetimeContext(p *LifetimeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_lifetime
}

func (*LifetimeContext) IsLifetimeContext() {}

func NewLifetimeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LifetimeContext {
	var p = new(LifetimeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_lifetime

	return p
}

func (s *LifetimeContext) GetParser() antlr.Parser { return s.parser }

func (s *LifetimeContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *LifetimeContext) NEVER() antlr.TerminalNode {
	return s.GetToken(IOSParserNEVER, 0)
}

func (s *LifetimeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LifetimeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Lifetime() (localctx ILifetimeContext) {
	localctx = NewLifetimeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 108, IOSParserRULE_lifetime)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(711)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserNEVER || _la == IOSParserNUMBER) {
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

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	BLANKS() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) BLANKS() antlr.TerminalNode {
	return s.GetToken(IOSParserBLANKS, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 110, IOSParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(713)
		_la = p.GetTokenStream().LA(1)

		if _la <= 0 || _la == IOSParserBLANKS {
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

// IAddressContext is an interface to support dynamic dispatch.
type IAddressContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOTTED_QUAD() antlr.TerminalNode

	// IsAddressContext differentiates from other interfaces.
	IsAddressContext()
}

type AddressContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyAddressContext() *AddressContext {
	var p = new(AddressContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_address
	return p
}

func InitEmptyAddressContext(p *AddressContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_address
}

func (*AddressContext) IsAddressContext() {}

func NewAddressContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AddressContext {
	var p = new(AddressContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_address

	return p
}

func (s *AddressContext) GetParser() antlr.Parser { return s.parser }

func (s *AddressContext) DOTTED_QUAD() antlr.TerminalNode {
	return s.GetToken(IOSParserDOTTED_QUAD, 0)
}

func (s *AddressContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AddressContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Address() (localctx IAddressContext) {
	localctx = NewAddressContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 112, IOSParserRULE_address)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(715)
		p.Match(IOSParserDOTTED_QUAD)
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

// INetmaskContext is an interface to support dynamic dispatch.
type INetmaskContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	DOTTED_QUAD() antlr.TerminalNode

	// IsNetmaskContext differentiates from other interfaces.
	IsNetmaskContext()
}

type NetmaskContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNetmaskContext() *NetmaskContext {
	var p = new(NetmaskContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_netmask
	return p
}

func InitEmptyNetmaskContext(p *NetmaskContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_netmask
}

func (*NetmaskContext) IsNetmaskContext() {}

func NewNetmaskContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NetmaskContext {
	var p = new(NetmaskContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_netmask

	return p
}

func (s *NetmaskContext) GetParser() antlr.Parser { return s.parser }

func (s *NetmaskContext) DOTTED_QUAD() antlr.TerminalNode {
	return s.GetToken(IOSParserDOTTED_QUAD, 0)
}

func (s *NetmaskContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NetmaskContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Netmask() (localctx INetmaskContext) {
	localctx = NewNetmaskContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 114, IOSParserRULE_netmask)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(717)
		p.Match(IOSParserDOTTED_QUAD)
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

// ISecondsContext is an interface to support dynamic dispatch.
type ISecondsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	NUMBER() antlr.TerminalNode

	// IsSecondsContext differentiates from other interfaces.
	IsSecondsContext()
}

type SecondsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySecondsContext() *SecondsContext {
	var p = new(SecondsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_seconds
	return p
}

func InitEmptySecondsContext(p *SecondsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_seconds
}

func (*SecondsContext) IsSecondsContext() {}

func NewSecondsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SecondsContext {
	var p = new(SecondsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_seconds

	return p
}

func (s *SecondsContext) GetParser() antlr.Parser { return s.parser }

func (s *SecondsContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, 0)
}

func (s *SecondsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SecondsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Seconds() (localctx ISecondsContext) {
	localctx = NewSecondsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 116, IOSParserRULE_seconds)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(719)
		p.Match(IOSParserNUMBER)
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

// IActionContext is an interface to support dynamic dispatch.
type IActionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	PERMIT() antlr.TerminalNode
	DENY() antlr.TerminalNode

	// IsActionContext differentiates from other interfaces.
	IsActionContext()
}

type ActionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyActionContext() *ActionContext {
	var p = new(ActionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_action
	return p
}

func InitEmptyActionContext(p *ActionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_action
}

func (*ActionContext) IsActionContext() {}

func NewActionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ActionContext {
	var p = new(ActionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_action

	return p
}

func (s *ActionContext) GetParser() antlr.Parser { return s.parser }

func (s *ActionContext) PERMIT() antlr.TerminalNode {
	return s.GetToken(IOSParserPERMIT, 0)
}

func (s *ActionContext) DENY() antlr.TerminalNode {
	return s.GetToken(IOSParserDENY, 0)
}

func (s *ActionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ActionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Action_() (localctx IActionContext) {
	localctx = NewActionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 118, IOSParserRULE_action)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(721)
		_la = p.GetTokenStream().LA(1)

		if !(_la == IOSParserDENY || _la == IOSParserPERMIT) {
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

// IInterfaceNameContext is an interface to support dynamic dispatch.
type IInterfaceNameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetBase returns the base token.
	GetBase() antlr.Token

	// GetUnit returns the unit token.
	GetUnit() antlr.Token

	// SetBase sets the base token.
	SetBase(antlr.Token)

	// SetUnit sets the unit token.
	SetUnit(antlr.Token)

	// Getter signatures
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	AllSLOT() []antlr.TerminalNode
	SLOT(i int) antlr.TerminalNode
	DOTTED_QUAD() antlr.TerminalNode
	DHCP() antlr.TerminalNode

	// IsInterfaceNameContext differentiates from other interfaces.
	IsInterfaceNameContext()
}

type InterfaceNameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	base   antlr.Token
	unit   antlr.Token
}

func NewEmptyInterfaceNameContext() *InterfaceNameContext {
	var p = new(InterfaceNameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_interfaceName
	return p
}

func InitEmptyInterfaceNameContext(p *InterfaceNameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_interfaceName
}

func (*InterfaceNameContext) IsInterfaceNameContext() {}

func NewInterfaceNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InterfaceNameContext {
	var p = new(InterfaceNameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_interfaceName

	return p
}

func (s *InterfaceNameContext) GetParser() antlr.Parser { return s.parser }

func (s *InterfaceNameContext) GetBase() antlr.Token { return s.base }

func (s *InterfaceNameContext) GetUnit() antlr.Token { return s.unit }

func (s *InterfaceNameContext) SetBase(v antlr.Token) { s.base = v }

func (s *InterfaceNameContext) SetUnit(v antlr.Token) { s.unit = v }

func (s *InterfaceNameContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(IOSParserNUMBER)
}

func (s *InterfaceNameContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserNUMBER, i)
}

func (s *InterfaceNameContext) AllSLOT() []antlr.TerminalNode {
	return s.GetTokens(IOSParserSLOT)
}

func (s *InterfaceNameContext) SLOT(i int) antlr.TerminalNode {
	return s.GetToken(IOSParserSLOT, i)
}

func (s *InterfaceNameContext) DOTTED_QUAD() antlr.TerminalNode {
	return s.GetToken(IOSParserDOTTED_QUAD, 0)
}

func (s *InterfaceNameContext) DHCP() antlr.TerminalNode {
	return s.GetToken(IOSParserDHCP, 0)
}

func (s *InterfaceNameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InterfaceNameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) InterfaceName() (localctx IInterfaceNameContext) {
	localctx = NewInterfaceNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 120, IOSParserRULE_interfaceName)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(723)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*InterfaceNameContext).base = _lt

		_la = p.GetTokenStream().LA(1)

		if _la <= 0 || _la == IOSParserDHCP || ((int64((_la-98)) & ^0x3f) == 0 && ((int64(1)<<(_la-98))&7) != 0) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*InterfaceNameContext).base = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	p.SetState(725)
	p.GetErrorHandler().Sync(p)

	if p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 90, p.GetParserRuleContext()) == 1 {
		{
			p.SetState(724)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*InterfaceNameContext).unit = _lt

			_la = p.GetTokenStream().LA(1)

			if !(_la == IOSParserNUMBER || _la == IOSParserSLOT) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*InterfaceNameContext).unit = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	} else if p.HasError() { // JIM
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

// IRestContext is an interface to support dynamic dispatch.
type IRestContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext

	// IsRestContext differentiates from other interfaces.
	IsRestContext()
}

type RestContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyRestContext() *RestContext {
	var p = new(RestContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_rest
	return p
}

func InitEmptyRestContext(p *RestContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = IOSParserRULE_rest
}

func (*RestContext) IsRestContext() {}

func NewRestContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *RestContext {
	var p = new(RestContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = IOSParserRULE_rest

	return p
}

func (s *RestContext) GetParser() antlr.Parser { return s.parser }

func (s *RestContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *RestContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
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

	return t.(INameContext)
}

func (s *RestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RestContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *IOSParser) Rest() (localctx IRestContext) {
	localctx = NewRestContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 122, IOSParserRULE_rest)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(730)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&-2) != 0) || ((int64((_la-64)) & ^0x3f) == 0 && ((int64(1)<<(_la-64))&1099511627775) != 0) {
		{
			p.SetState(727)
			p.Name()
		}

		p.SetState(732)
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
