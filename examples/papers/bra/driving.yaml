# Figs. 10a, 11b, 12b, 13 and 14: the high speeds. A pause of 360 s outlasts the run.
scenario: network.yaml
set: {mobility: {model: random-waypoint, speed: [35km/h, 45km/h]}}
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
