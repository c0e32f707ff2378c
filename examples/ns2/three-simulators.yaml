# Every protocol in ns-3, ns-2 and OMNeT++, on the same networks.
#   backhop sweep examples/ns2/three-simulators.yaml --out results
scenario: ../omnet/two-power.yaml
set:
  nodes: {count: 30, area: [450m, 450m]}
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps, aodv-fbc, aodv-srl, aodv-bra, aodv-dbra,
             loadng, loadng-rbc, loadng-fbc, loadng-le, loadng-dbra, abp]
  simulator: [ns3, ns2, omnet]
compare: simulator
seeds: 5
