package backhop;

import inet.linklayer.ieee80211.mac.coordinationfunction.Hcf;

//
// INET's HCF for QoS stations, which knows ~BackhopRouting's three ways to unicast.
//
module BackhopHcf extends Hcf
{
    parameters:
        @class(backhop::omnet::Hcf);
}
