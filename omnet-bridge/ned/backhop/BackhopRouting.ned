package backhop;

//
// Runs one of Backhop's Java protocols on one of a host's interfaces. It needs ~BackhopIpv4 in the
// host, and on 802.11 ~BackhopDcf or ~BackhopHcf, which ~BackhopRouter has. Packets that it gives up
// are signalled with packetDropped. It follows the host's shutdown, crash and restart.
//
simple BackhopRouting
{
    parameters:
        @class(backhop::omnet::Routing);
        @display("i=block/routing");
        @lifecycleSupport;
        string protocol;  // a name from `backhop protocols`, such as "aodv-bra"
        object protocolParameters = default({});  // such as {radius: 2, "hello-interval": 500ms}
        int queueLength = default(-1);  // -1: the MAC's own queues; else one queue before the MAC, with control ahead of data
        string interface = default("wlan0");  // a radio, or an Ethernet
        string gatewayAddress = default("");  // the host that takes packets for addresses outside the ad hoc network
        bool showRoutes = default(true);  // keep a copy of the routes in the host's routing table
        string interfaceTableModule = default("^.interfaceTable");
        string networkProtocolModule = default("^.ipv4.ip");

        @signal[controlSent](type=inet::Packet);
        @signal[dataSent](type=inet::Packet);
        @signal[packetDropped](type=inet::Packet);
        @statistic[controlSent](title="routing packets handed to the MAC"; record=count,"sum(packetBytes)");
        @statistic[dataSent](title="data packets handed to the MAC"; record=count,"sum(packetBytes)");
        @statistic[packetDropNoRouteFound](source=packetDropReasonIsNoRouteFound(packetDropped); record=count);
        @statistic[packetDropRetryLimitReached](source=packetDropReasonIsRetryLimitReached(packetDropped); record=count);
        @statistic[packetDropQueueOverflow](source=packetDropReasonIsQueueOverflow(packetDropped); record=count);
        @statistic[packetDropLifetimeExpired](source=packetDropReasonIsLifetimeExpired(packetDropped); record=count);
        @statistic[packetDropHopLimitReached](source=packetDropReasonIsHopLimitReached(packetDropped); record=count);
        @statistic[packetDropInterfaceDown](source=packetDropReasonIsInterfaceDown(packetDropped); record=count);
        @statistic[packetDropDuplicateDetected](source=packetDropReasonIsDuplicateDetected(packetDropped); record=count);
        @statistic[packetDropped](title="packets dropped for any reason"; record=count);
}
