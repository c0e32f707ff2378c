// ns-2's WaveLAN on INET's 802.11b.

import inet.linklayer.ieee80211.Ieee80211Interface;
import inet.linklayer.ieee80211.mac.Rx;
import inet.physicallayer.wireless.common.contract.packetlevel.IPathLoss;
import inet.physicallayer.wireless.ieee80211.packetlevel.Ieee80211ScalarRadio;
import inet.physicallayer.wireless.ieee80211.packetlevel.Ieee80211ScalarRadioMedium;

module WaveLanInterface extends Ieee80211Interface
{
    parameters:
        opMode = "b";
        radio.typename = "WaveLanRadio";
        mac.mtu = 2296B;
        mac.rx.typename = "WaveLanRx";
        mac.dcf.typename = "backhop.BackhopDcf";
        mac.dcf.originatorMacDataService.fragmentationPolicy.fragmentationThreshold = 65535B;
        mac.dcf.channelAccess.pendingQueue.comparatorClass = "backhop::omnet::ControlFirst";
        // ns-2 draws a backoff for every frame, even on an idle medium.
        mac.dcf.channelAccess.contention.backoffOptimization = false;
}

module WaveLanRadio extends Ieee80211ScalarRadio
{
    parameters:
        @class(backhop::omnet::WaveLanRadio);
}

simple WaveLanRx extends Rx
{
    parameters:
        @class(backhop::omnet::WaveLanRx);
}

module WaveLanMedium extends Ieee80211ScalarRadioMedium
{
    parameters:
        @class(backhop::omnet::WaveLanMedium);
        bool twoRay;
        // With an exponent of its own, INET's free space is the log-distance model.
        pathLoss.typename = twoRay ? "WaveLanPathLoss" : "FreeSpacePathLoss";
        mediumLimitCache.maxTransmissionDuration = 1s;
}

module WaveLanPathLoss like IPathLoss
{
    parameters:
        @class(backhop::omnet::WaveLanPathLoss);
        double frequency @unit(Hz);
        double antennaHeight @unit(m);
}
