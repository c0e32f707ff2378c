# B11: the layer by itself, where every link is two-way and no traffic collides with its messages.
scenario: network.yaml
set: {traffic: [], radio.asymmetry.diversity: 0m}
vary:
  protocol:
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
    dbra: {protocol: aodv-dbra}
seeds: 3
