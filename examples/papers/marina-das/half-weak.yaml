# The second samples of M4, M5 and M9: nodes at rest, half of them weak.
scenario: network.yaml
set: {radio.asymmetry.low-fraction: 0.5}
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps]
seeds: 101..200
