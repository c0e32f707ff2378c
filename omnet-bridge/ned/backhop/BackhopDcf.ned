package backhop;

import inet.linklayer.ieee80211.mac.coordinationfunction.Dcf;

//
// INET's DCF, which knows ~BackhopRouting's three ways to unicast.
//
module BackhopDcf extends Dcf
{
    parameters:
        @class(backhop::omnet::Dcf);
}
