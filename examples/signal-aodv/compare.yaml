scenario: network.yaml
vary:
  protocol: [aodv, aodv-signal]
  channel:
    steady: {radio.fading: null}
    fading: {radio.fading: {model: nakagami, m: 3}}
seeds: 10
