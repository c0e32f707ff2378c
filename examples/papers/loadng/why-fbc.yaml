# L8: FBC's cost when no router restarts between discoveries, and so each link is checked once.
scenario: network.yaml
set:
  radio.asymmetry.probability: 0.1
  traffic: [{type: cbr, flows: 200, packets: 5, size: 32B, start: [5s, 4980s]}]
vary:
  protocol:
    rbc3: {protocol: loadng-rbc}
    fbc: {protocol: loadng-fbc}
    le: {protocol: loadng-le}
seeds: 5
