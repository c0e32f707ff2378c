# The paper's central result, Fig. 8a, in the other simulator.
scenario: network.yaml
set: {simulator: ns3}
vary:
  protocol:
    bra-1: {parameters.radius: 1}
    bra-2: {parameters.radius: 2}
seeds: 20
