# The paper's central result, Fig. 7, in the other simulator, at up to 1 m/s.
scenario: network.yaml
set: {simulator: ns3}
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    srl-2: {protocol: aodv-srl, parameters.radius: 2}
  radio.asymmetry.scenario: [1, 2, 3, 4, 5]
seeds: 5
