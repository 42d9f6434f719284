parser grammar Translations;

natRuleLine: (IP NAT INSIDE SOURCE LIST name natTarget | NO IP NAT INSIDE SOURCE LIST name natTarget?) EOF;

natTarget: (INTERFACE interfaceName | POOL name) natOption*;

natOption
    : OVERLOAD
    | NO_PAYLOAD
    | untranslated = (VRF | REDUNDANCY | MAPPING_ID) name
    | untranslated = (MATCH_IN_VRF | REVERSIBLE | OER | EXTENDED)
    ;

natPoolLine: (IP NAT POOL name poolAddresses | NO IP NAT POOL name poolAddresses?) EOF;

// A pool without addresses has them on the lines below it.
poolAddresses: (first = address last = address)? (NETMASK netmask | PREFIX_LENGTH length = NUMBER) poolOption*;

poolOption: TYPE name | ADD_ROUTE | ACCOUNTING name;

natTimeoutLine: (IP NAT TRANSLATION timer lifetime | NO IP NAT TRANSLATION timer lifetime?) EOF;

timer: TCP_TIMEOUT | SYN_TIMEOUT | FINRST_TIMEOUT | UDP_TIMEOUT | DNS_TIMEOUT | ICMP_TIMEOUT;

lifetime: NUMBER | NEVER;
