package backhop;

import inet.networklayer.ipv4.Ipv4;

//
// INET's IPv4, which leaves unicast on one radio to ~BackhopRouting and uses no ARP for it. Other
// interfaces, broadcasts and multicasts work as usual.
//
simple BackhopIpv4 extends Ipv4
{
    parameters:
        @class(backhop::omnet::Ip);
}
