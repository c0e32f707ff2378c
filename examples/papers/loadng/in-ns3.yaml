# The paper's central result, Fig. 14, in the other simulator.
scenario: network.yaml
set: {simulator: ns3}
vary:
  protocol:
    single-try: {protocol: loadng}
    rbc3: {protocol: loadng-rbc}
    fbc: {protocol: loadng-fbc}
    le: {protocol: loadng-le, traffic.0.echo: true}
  radio.asymmetry.probability: [0.4, 0.7]
seeds: 5
