# The further samples of B10 and B13: constant motion at the high speeds.
scenario: network.yaml
set: {mobility: {model: random-waypoint, speed: [35km/h, 45km/h], pause: 0s}}
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
    bra-8: {protocol: aodv-bra, parameters.radius: 8}
    dbra: {protocol: aodv-dbra}
seeds: 101..250
