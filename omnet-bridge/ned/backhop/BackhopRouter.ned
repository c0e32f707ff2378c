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
        wlan[*].mac.hcf.typename = default("backhop.BackhopHcf");
    submodules:
        aodv: BackhopAodvSettings {
            @display("p=950,226");
        }
        backhop: BackhopRouting {
            interface = default(parent.aodv.interface);
            gatewayAddress = default(parent.aodv.gatewayAddress);
            @display("p=825,226");
        }
}
