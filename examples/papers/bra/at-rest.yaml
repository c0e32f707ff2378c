# B8's second sample, where blacklisting and radius 1 are furthest apart.
scenario: network.yaml
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
seeds: [201, 202, 203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220,
  221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238, 239, 240]
