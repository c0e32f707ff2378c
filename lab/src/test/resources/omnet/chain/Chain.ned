import inet.common.scenario.ScenarioManager;
import inet.networklayer.configurator.ipv4.Ipv4NetworkConfigurator;
import inet.networklayer.ipv4.RoutingTableRecorder;
import inet.node.contract.IEthernetNetworkNode;
import inet.node.ethernet.Eth100M;
import inet.node.inet.StandardHost;
import inet.physicallayer.wireless.ieee80211.packetlevel.Ieee80211ScalarRadioMedium;

network Chain
{
    submodules:
        radioMedium: Ieee80211ScalarRadioMedium;
        configurator: Ipv4NetworkConfigurator;
        scenario: ScenarioManager;
        host[6]: <default("BackhopRouter")> like IEthernetNetworkNode;
}

network RecordedChain extends Chain
{
    submodules:
        recorder: RoutingTableRecorder;
}

network ChainWithServer extends Chain
{
    submodules:
        recorder: RoutingTableRecorder;
        server: StandardHost;
    connections:
        host[4].ethg++ <--> Eth100M <--> server.ethg++;
}

network Cable
{
    submodules:
        configurator: Ipv4NetworkConfigurator;
        host[2]: <default("BackhopRouter")> like IEthernetNetworkNode;
    connections:
        host[0].ethg++ <--> Eth100M <--> host[1].ethg++;
}
