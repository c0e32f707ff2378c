package backhop;

import inet.linklayer.ieee80211.mac.coordinationfunction.Dcf;

//
// INET's DCF, which tells ~BackhopRouting what became of each frame and knows its three ways to
// unicast.
//
module BackhopDcf extends Dcf
{
    parameters:
        @class(backhop::omnet::Dcf);
}
