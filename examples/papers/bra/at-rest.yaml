# B8's second sample, where blacklisting and radius 1 are furthest apart.
scenario: network.yaml
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
seeds: 201..240
