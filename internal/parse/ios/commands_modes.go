package ios

// mode is a configuration mode of IOS.
type mode uint8

const (
	globalMode mode = iota

	interfaceMode
	standardListMode
	extendedListMode
	ospfMode
	vlanMode
	vrfMode
	natPoolMode
	routeMapMode

	// In the modes from here on, every line has the fate of the command that opened the stanza.
	classMode
	credentialMode
	cryptoMode
	dhcpPoolMode
	filterMode
	innerMode
	interfaceGroupMode
	lineMode
	objectGroupMode
	pathControlMode
	routerMode
	timeRangeMode
	modeCount
)

func (m mode) translated() bool { return interfaceMode <= m && m <= routeMapMode }

var listCommands = newTable(translated((*reader).readListLine, "permit, deny, remark, evaluate, dynamic"))

// filterCommands must never vanish into the body of an irrelevant command through bad indentation.
var filterCommands = newTable(irrelevant(
	"permit, deny, evaluate, ip access-group, ip nat inside, ip nat outside, ip policy, ip verify, zone-member"))

// neverNested are untranslated global commands that belong in the body of no irrelevant command.
var neverNested = newTable(irrelevant(`router, vlan N, zone security, zone-pair, class-map, policy-map, object-group, time-range, vrf definition,
	crypto map, crypto isakmp, crypto ipsec, ip nat, ip inspect, ip local policy, ip dhcp pool,
	ip source-route, ip options, ipv6 route, vlan filter, vlan access-map`))

// vocabulary lists the commands of a mode that is not translated. Indentation alone shows what belongs to such a
// stanza; the list serves for files without it, and for commands that are also global.
func vocabulary(prefixes string) *table { return newTable(irrelevant(prefixes + ", description")) }

var modeCommands = [modeCount]*table{
	globalMode:       {},
	interfaceMode:    interfaceCommands,
	standardListMode: listCommands,
	extendedListMode: listCommands,
	ospfMode:         ospfCommands,
	vlanMode: newTable(
		translated((*reader).readVLANState, "state"),
		translated((*reader).readVLANShutdown, "shutdown"),
		untranslated(privateVLANs, "private-vlan"),
		untranslated(mirroring, "remote-span"),
		irrelevant("name, description, mtu, media, said, tb-vlan1, tb-vlan2, are, ste, stp, bridge, parent, ring, backupcrf"),
	),
	vrfMode: newTable(
		untranslated(vrfLeaks, "route-target, import, export, route-replicate"),
		untranslated(routingProtocols, "maximum routes"),
		untranslated(multicast, "mdt"),
		irrelevant("description, rd, vpn id, vnet tag, address-family, exit-address-family, bgp next-hop, snmp context"),
	),
	natPoolMode: newTable(translated((*reader).readPoolRange, "address")),
	routeMapMode: newTable(
		translated((*reader).readMatchInterface, "match interface"),
		translated((*reader).readMatchAddress, "match ip address"),
		translated((*reader).readSetNextHop, "set ip next-hop, set ip default next-hop"),
		translated((*reader).readSetInterface, "set interface, set default interface"),
		untranslated(routeMapCommands, "match, match ip address prefix-list").noting((*reader).noteLostMatch),
		untranslated(routeMapCommands, `set, continue, no match, no match ip address prefix-list,
			set ip next-hop verify-availability, set ip next-hop recursive, set ip next-hop peer-address,
			set ip next-hop dynamic, set ip next-hop self, set ip next-hop unchanged, set ip next-hop in-vrf,
			set ip next-hop encapsulate, set ip default next-hop verify-availability`),
		irrelevant("description"),
	),

	classMode: vocabulary(`match, class, inspect, pass, drop, police, set, bandwidth, priority, shape, queue-limit, fair-queue,
		random-detect, service-policy, conform-action, exceed-action, violate-action, map, log`),
	credentialMode: vocabulary(`key, key-string, accept-lifetime, send-lifetime, cryptographic-algorithm, enrollment,
		subject-name, revocation-check, rsakeypair, serial-number, ip-address, fqdn, hash, named-key, addressed-key`),
	cryptoMode: vocabulary(`set, match, encr, encryption, hash, integrity, authentication, group, lifetime, mode, key, pool, acl,
		dns, domain, peer, address, identity, pre-shared-key, keyring, proposal, reverse-route, hostname, ip address`),
	dhcpPoolMode: vocabulary(`network, host, default-router, dns-server, domain-name, lease, option, import, client-identifier,
		client-name, hardware-address, netbios-name-server, netbios-node-type, next-server, bootfile, update, remember`),
	filterMode:         vocabulary("permit, deny, remark, sequence, evaluate, match, action"),
	interfaceGroupMode: interfaceCommands,
	lineMode: vocabulary(`password, login, exec, exec-timeout, session-timeout, absolute-timeout, transport, logging synchronous,
		privilege level, access-class, ipv6 access-class, authorization, accounting, stopbits, databits, parity, speed, rxspeed,
		txspeed, flowcontrol, modem, script, length, width, history, escape-character, activation-character, autocommand,
		rotary, location, motd-banner, exec-banner, monitor, editing, media-type`),
	objectGroupMode: vocabulary("host, range, any, group-object, tcp, udp, tcp-udp, icmp, gre, esp, ahp"),
	routerMode: vocabulary(`network, neighbor, redistribute, passive-interface, router-id, area, default-information,
		default-metric, distance, distribute-list, offset-list, auto-summary, auto-cost, synchronization, version, bgp, eigrp,
		address-family, exit-address-family, aggregate-address, summary-address, maximum-paths, variance, metric, metric-style,
		timers, log-adjacency-changes, net, is-type, nsf, capability, max-metric, af-interface, exit-af-interface, topology,
		exit-af-topology`),
	pathControlMode: vocabulary("border, master, local, interface, learn, key-chain"),
	innerMode:       {},
	timeRangeMode:   vocabulary("periodic, absolute"),
}
