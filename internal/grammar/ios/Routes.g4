parser grammar Routes;

routeLine: (IP ROUTE destination via routeOption* | NO IP ROUTE destination (via routeOption*)?) EOF;

destination: (VRF name)? address netmask;

via: nextHop | interfaceName nextHop?;

nextHop: address | DHCP;

routeOption: distance = NUMBER | NAME name | TAG NUMBER | PERMANENT | TRACK NUMBER | MULTICAST | GLOBAL;
