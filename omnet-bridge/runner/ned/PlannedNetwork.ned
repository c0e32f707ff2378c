// The network of `backhop run --simulator omnet`. What depends on the scenario is in settings.cc.

import backhop.BackhopAgent;
import backhop.BackhopRouting;
import inet.applications.contract.IApp;
import inet.mobility.contract.IMobility;
import inet.node.inet.AdhocHost;
import inet.routing.aodv.Aodv;

network PlannedNetwork
{
    parameters:
        int nodes;
    submodules:
        radioMedium: WaveLanMedium;
        backhopAgent: BackhopAgent;
        host[nodes]: PlannedHost;
}

module PlannedHost extends AdhocHost
{
    parameters:
        bool baseline;
        numApps = baseline ? 2 : 1;
        app[0].typename = "HostDriver";
        app[1].typename = "BaselineAodv";
        mobility.typename = "PlannedMobility";
        wlan[0].typename = "WaveLanInterface";
        numLoInterfaces = 0;

        ipv4.ip.typename = "backhop.BackhopIpv4";
        ipv4.ip.timeToLive = 64;
        ipv4.arp.typename = "GlobalArp";
        ipv4.configurator.networkConfiguratorModule = "";
        ipv4.routingTable.netmaskRoutes = "";

        // Frames are turned into bytes for the fingerprint, which a declared checksum cannot be.
        // INET 4.5 calls it crcMode, and later versions checksumMode.
        ipv4.*.c*Mode = "computed";
        tcp.c*Mode = "computed";
        udp.c*Mode = "disabled";
        tcp.tcpAlgorithmClass = "backhop::omnet::PlannedNewReno";
    submodules:
        backhop: BackhopRouting if !baseline {
            showRoutes = false;
        }
}

simple HostDriver like IApp
{
    parameters:
        @class(backhop::omnet::HostDriver);
    gates:
        input socketIn;
        output socketOut;
}

simple BaselineAodv extends Aodv
{
    parameters:
        @class(backhop::omnet::BaselineAodv);
        @lifecycleSupport;
        @signal[packetDropped](type=inet::Packet);
}

simple PlannedMobility like IMobility
{
    parameters:
        @class(backhop::omnet::PlannedMobility);
}
