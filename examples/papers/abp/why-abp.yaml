# A5 to A7: what ABP sends when its floods do not fill the channel.
scenario: network.yaml
set: {duration: 500s, mobility.pause: 0s, traffic.0.start: [440s, 445s], traffic.0.rate: 4/s}
vary:
  radio.rate: [2Mb/s, 11Mb/s]
  traffic.0.flows: [10, 30]
seeds: 4
