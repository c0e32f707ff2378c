package backhop;

import inet.node.inet.AdhocHost;

//
// An ad hoc host that runs one of Backhop's protocols. It takes the place of INET's AodvRouter:
//
// <pre>
// *.host[*].typename = "BackhopRouter"
// *.host[*].backhop.protocol = "aodv-bra"
// </pre>
//
module BackhopRouter extends AdhocHost
{
    parameters:
        ipv4.ip.typename = default("backhop.BackhopIpv4");
        wlan[*].mac.dcf.typename = default("backhop.BackhopDcf");
    submodules:
        backhop: BackhopRouting {
            @display("p=825,226");
        }
}
