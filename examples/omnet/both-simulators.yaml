# Every protocol in ns-3 and in OMNeT++, on the same networks.
#   backhop sweep examples/omnet/both-simulators.yaml --out results
scenario: two-power.yaml
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps, aodv-fbc, aodv-srl, aodv-bra, aodv-dbra,
             loadng, loadng-rbc, loadng-fbc, loadng-le, loadng-dbra, abp]
  simulator: [ns3, omnet]
compare: simulator
seeds: 5
