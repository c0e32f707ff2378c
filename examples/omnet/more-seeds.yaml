# The two protocols whose delivery is furthest apart in both-simulators.yaml, on more networks.
scenario: two-power.yaml
vary:
  protocol: [loadng-rbc, loadng-fbc]
  simulator: [ns3, omnet]
compare: simulator
seeds: 30
