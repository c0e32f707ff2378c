# L9's second sample, where the ways there and back are closest.
scenario: network.yaml
set: {protocol: loadng-le, traffic.0.echo: true}
vary:
  radio.asymmetry.probability: [0.05]
seeds: [101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120]
