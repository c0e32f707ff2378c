# L9's further samples, where the ways there and back are closest.
scenario: network.yaml
set: {protocol: loadng-le, traffic.0.echo: true}
vary:
  radio.asymmetry.probability: [0.05, 0.1]
seeds: 101..120
