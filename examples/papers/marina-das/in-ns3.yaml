# The paper's central result, Fig. 8a, in the other simulator, which has only the long preamble.
scenario: network.yaml
set: {simulator: ns3, radio.preamble: 192us}
vary:
  protocol: [aodv, aodv-rps]
seeds: 3
