# Figs. 8 to 10: nodes at rest.
scenario: network.yaml
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps]
  radio.asymmetry.low-fraction: [0, 0.1, 0.2, 0.3, 0.4, 0.5]
seeds: 50
