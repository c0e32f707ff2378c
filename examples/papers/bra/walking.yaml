# Fig. 10b: the low speeds.
scenario: network.yaml
set: {mobility: {model: random-waypoint, speed: [4km/h, 8km/h]}}
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
    bra-2: {protocol: aodv-bra, parameters.radius: 2}
    bra-4: {protocol: aodv-bra, parameters.radius: 4}
    bra-8: {protocol: aodv-bra, parameters.radius: 8}
    dbra: {protocol: aodv-dbra}
  mobility.pause: [0s, 60s, 120s, 180s, 240s, 300s, 360s]
seeds: 50
