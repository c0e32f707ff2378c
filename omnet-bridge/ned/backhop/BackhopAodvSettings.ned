package backhop;

//
// Stands where AodvRouter has its aodv, so that what a simulation sets for INET's AODV carries over
// to Backhop's. Each @counterpart names the protocol's parameter, and its value if that differs.
// ~BackhopRouting tells of a setting that has none. False and -1 leave the protocol's default.
//
module BackhopAodvSettings
{
    parameters:
        @display("i=block/cogwheel;is=s");
        string interface = default("wlan0");
        string gatewayAddress = default("");

        bool askGratuitousRREP @counterpart("gratuitous-replies") = default(false);
        bool destinationOnlyFlag @counterpart("intermediate-replies", "false") = default(false);
        bool useHelloMessages @counterpart("hellos") = default(false);
        bool useLocalRepair @counterpart("local-repair") = default(false);

        int allowedHelloLoss @counterpart("allowed-hello-loss") = default(-1);
        int localAddTTL @counterpart("local-add-ttl") = default(-1);
        int netDiameter @counterpart("net-diameter") = default(-1);
        int rerrRatelimit @counterpart("rerr-ratelimit") = default(-1);
        int rreqRatelimit @counterpart("rreq-ratelimit") = default(-1);
        int rreqRetries @counterpart("rreq-retries") = default(-1);
        int timeoutBuffer @counterpart("timeout-buffer") = default(-1);
        int ttlIncrement @counterpart("ttl-increment") = default(-1);
        int ttlStart @counterpart("ttl-start") = default(-1);
        int ttlThreshold @counterpart("ttl-threshold") = default(-1);

        double activeRouteTimeout @unit(s) @counterpart("active-route-timeout") = default(-1s);
        double deletePeriod @unit(s) @counterpart("delete-period") = default(-1s);
        double helloInterval @unit(s) @counterpart("hello-interval") = default(-1s);
        double maxJitter @unit(s) @counterpart("max-jitter") = default(-1s);
        double maxPeriodicJitter @unit(s) @counterpart("hello-jitter") = default(-1s);
        double myRouteTimeout @unit(s) @counterpart("my-route-timeout") = default(-1s);
        double netTraversalTime @unit(s) @counterpart("net-traversal-time") = default(-1s);
        double nodeTraversalTime @unit(s) @counterpart("node-traversal-time") = default(-1s);
        double pathDiscoveryTime @unit(s) @counterpart("path-discovery-time") = default(-1s);

        int udpPort = default(-1);
        double blacklistTimeout @unit(s) = default(-1s);
        double nextHopWait @unit(s) = default(-1s);
        volatile double jitter @unit(s) = default(-1s);
        volatile double periodicJitter @unit(s) = default(-1s);
}
