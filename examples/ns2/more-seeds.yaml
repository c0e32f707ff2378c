# The two protocols whose delivery is furthest apart in three-simulators.yaml, on more networks.
scenario: ../omnet/two-power.yaml
set:
  nodes: {count: 30, area: [450m, 450m]}
vary:
  protocol: [loadng-rbc, loadng-fbc]
  simulator: [ns3, ns2, omnet]
compare: simulator
seeds: 30
