#!/bin/sh
# An office gateway: a LAN, a DMZ on a VLAN, and one public subnet.
IPT=/sbin/iptables
LAN=eth1
DMZ=eth1.20
WAN=eth0
WEB=192.168.20.10

echo 1 > /proc/sys/net/ipv4/ip_forward
$IPT -F
$IPT -P INPUT DROP
$IPT -P FORWARD DROP

$IPT -t raw -A PREROUTING -m rpfilter --invert -j DROP
$IPT -t raw -A PREROUTING -p udp --dport 514 -j NOTRACK
$IPT -t mangle -A PREROUTING -i $LAN -m mac --mac-source 02:00:00:00:00:ad -j CONNMARK --set-mark 0x100

$IPT -t nat -A PREROUTING -i $WAN -p tcp --dport 443 -j DNAT --to-destination $WEB:8443
$IPT -t nat -A PREROUTING -i $WAN -p udp --dport 5000:5999 -j DNAT --to-destination $WEB:5500-5599
$IPT -t nat -A PREROUTING -i $LAN -p udp --dport 53 -j DNAT --to-destination $WEB
$IPT -t nat -A PREROUTING -i $LAN -p tcp --dport 3128 -j REDIRECT
$IPT -t nat -A POSTROUTING -o $WAN -j MASQUERADE

$IPT -N ssh
$IPT -A ssh -m recent --name ssh --update --seconds 60 --hitcount 2 -j REJECT -p tcp --reject-with tcp-reset
$IPT -A ssh -m recent --name ssh --set -j ACCEPT
$IPT -A INPUT -i $LAN -p tcp --dport 3128 -j ACCEPT
$IPT -A INPUT -p tcp --dport 22 --syn -j ssh
$IPT -A INPUT -p icmp --icmp-type echo-request -m limit --limit 6/minute --limit-burst 2 -j ACCEPT

$IPT -A FORWARD -m set --match-set blocked dst -j REJECT --reject-with icmp-admin-prohibited
$IPT -A FORWARD -m conntrack --ctstate ESTABLISHED,RELATED -j ACCEPT
$IPT -A FORWARD -m conntrack --ctstate INVALID -j DROP
$IPT -A FORWARD -m conntrack --ctstate DNAT,UNTRACKED -o $DMZ -j ACCEPT
$IPT -A FORWARD -m connmark --mark 0x100 -j ACCEPT
for port in 80 443; do
    $IPT -A FORWARD -i $LAN -o $WAN \
        -p tcp --dport $port -j ACCEPT
done
$IPT -A FORWARD -i $LAN -o $WAN ! -p tcp -j ACCEPT
