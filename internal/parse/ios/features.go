package ios

// feature is something that IOS does to packets and the translation does not.
type feature struct {
	// name groups warnings; consequence says what will differ from the old device.
	name, consequence string
}

var (
	unknownCommands = &feature{"unrecognised commands", "it is not translated, and its effect on packets is not known"}

	vlans        = &feature{"VLANs and switching", "frames are not switched or tagged; each interface with an address becomes one untagged routed port"}
	bundles      = &feature{"link aggregation", "member ports carry nothing; the bundle becomes one port"}
	spanningTree = &feature{"spanning tree", "nothing blocks a Layer-2 loop"}
	bridging     = &feature{"bridging and pseudowires", "frames are not bridged between these interfaces"}
	portSecurity = &feature{"port security", "frames from hosts that this refused or limited will pass"}
	otherLists   = &feature{"MAC and VLAN filters", "frames that this filter dropped will pass"}
	wanLinks     = &feature{"WAN links", "the interface is treated as plain Ethernet, and no call or session is set up"}
	wireless     = &feature{"wireless", "wireless clients are not served"}
	macAddresses = &feature{"MAC addresses", "the interface gets a generated MAC address, which neighbours must learn anew"}
	mirroring    = &feature{"port mirroring", "no copy of the traffic is sent"}

	hsrp         = &feature{"HSRP", "nothing answers for the virtual address, so hosts that use it as their gateway are cut off"}
	vrrp         = &feature{"VRRP and GLBP", hsrp.consequence}
	dhcpRelay    = &feature{"DHCP relay", "DHCP and other UDP broadcasts are not relayed, so hosts that rely on that get no address"}
	dhcpServer   = &feature{"DHCP server", "hosts no longer get addresses from this device"}
	hostServices = &feature{"services on the device", "the device no longer serves this, so clients that use it fail"}
	staticARP    = &feature{"ARP settings", "neighbours are learned by ordinary ARP, and proxy ARP follows only \"ip proxy-arp\""}

	routingProtocols = &feature{"routing protocols", "no route is learned or advertised; packets follow only connected and static routes"}
	routingSwitch    = &feature{"routing modes", "the translation routes, classlessly, between all interfaces with an address, so packets that this device did not route will pass"}
	defaultGateways  = &feature{"routing modes", "no default route comes of it; and if the device was a switch that did not route, packets will now pass between its VLAN interfaces"}
	defaultNetworks  = &feature{"routing modes", "no default route comes of it; write one with \"ip route\""}
	tracking         = &feature{"object tracking", "nothing fails over when the tracked object goes down"}
	routeMapCommands = &feature{"route-map commands", "the clause acts without it, so its packets may take another path or stay unmarked"}
	localPolicy      = &feature{"route-map commands", "the device's own packets follow the routing table"}
	learnedAddresses = &feature{"learned addresses", "the interface has no address and carries no packets; give it a fixed address"}
	broadcasts       = &feature{"directed broadcasts", "broadcasts to this subnet from other subnets are not delivered"}
	redirection      = &feature{"traffic redirection", "packets are routed normally and bypass the cache, proxy or filter that saw them"}
	vrfs             = &feature{"VRFs", "all interfaces share one routing table, so packets will pass between networks that VRFs kept apart"}

	reversePath  = &feature{"reverse-path checks", "packets with forged sources, which the check dropped, will pass"}
	zones        = &feature{"zone-based firewall", "the firewall is OPEN: packets that the zones dropped will pass unless an access list denies them"}
	inspection   = &feature{"stateful inspection", "replies are no longer let in through the access lists, and packets that inspection dropped will pass"}
	intrusion    = &feature{"intrusion prevention and admission", "packets that this blocked will pass"}
	ipOptions    = &feature{"IP options", "packets with source routes or other IP options, which this dropped, pass like any other"}
	objectGroups = &feature{"object groups", "permits that use the group never match, and denies that use it match more"}
	timeRanges   = &feature{"time ranges", "permits that use the range never match, and denies that use it apply at all times"}

	staticNAT  = &feature{"static NAT", "these addresses are not rewritten, so connections to the global address fail and the host's own leave unchanged or by an overload rule"}
	dynamicNAT = &feature{"other forms of NAT", "packets that it matched leave with their addresses unchanged, unless another NAT rule matches them"}
	natLimits  = &feature{"NAT limits and helpers", "translations have no limit but the ports, use the per-protocol timers, and never rewrite a payload"}

	ipsec      = &feature{"IPsec and VPNs", "nothing is encrypted or decrypted: packets that went through the VPN leave in clear text or are dropped, and clear-text packets that it refused will pass"}
	tunnels    = &feature{"tunnels", "nothing is encapsulated; the tunnel is treated as a plain Ethernet port"}
	mpls       = &feature{"MPLS", "labelled packets are dropped and none is labelled"}
	ipv6       = &feature{"IPv6", "IPv6 packets are not forwarded"}
	otherStack = &feature{"other network protocols", "only IPv4 and ARP are forwarded"}
	multicast  = &feature{"multicast", "multicast packets are not routed"}
	qos        = &feature{"QoS", "packets are not queued, marked or policed, so those that a policy dropped will pass"}
	fragments  = &feature{"MTU and fragmentation", "packets are not fragmented, reassembled or resized, so large or fragmented ones may fare differently"}

	interfaceGroups = &feature{"interface ranges and templates", "its settings, access lists and shutdown included, reach no interface, so packets that they stopped will pass"}
	scripts         = &feature{"scripts and macros", "the commands that it runs have no effect"}
	resets          = &feature{"default commands", "the settings that it resets stay as earlier lines made them"}
)
