package backhop;

//
// One simulation's session with the Java protocols. The first ~BackhopRouting adds it to the
// network as "backhopAgent", so a network need not declare it. At the end it records what the
// protocols counted, over all nodes, as scalars.
//
simple BackhopAgent
{
    parameters:
        @class(backhop::omnet::Agent);
        @display("i=block/cogwheel");
        string address = default("");  // HOST:PORT or unix:PATH of a running `backhop agent`; empty: in-process
        double batchWindow @unit(s) = default(5us);  // events this close cross together; 0s: lock-step
        double timeout @unit(s) = default(30s);  // wall time to wait for a running agent's answer
        string jar = default("");  // the backhop.jar to load in-process; empty: search for it
        string javaHome = default("");  // the Java to load in-process; empty: search for one
        string plugins = default("");  // jars with your own protocols, separated by colons; in-process only
        string recordFile = default("");  // gets the session's recording, for `backhop replay`
        bool log = default(false);  // write the protocols' log to standard error
}
