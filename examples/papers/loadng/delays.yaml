# L7's second sample, where the delays of FBC and RBC3 are closest.
scenario: network.yaml
set: {radio.asymmetry.probability: 0.05}
vary:
  protocol:
    rbc3: {protocol: loadng-rbc}
    fbc: {protocol: loadng-fbc}
seeds: 101..110
