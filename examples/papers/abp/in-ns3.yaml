# The paper's central result, Fig. 20 with no pause, in the other simulator and so with our AODV.
scenario: network.yaml
set: {simulator: ns3, mobility.pause: 0s}
vary:
  protocol: [abp, aodv]
seeds: 2
