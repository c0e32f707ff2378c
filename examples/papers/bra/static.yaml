# Figs. 7 to 9, 11a and 12a: nodes at rest.
scenario: network.yaml
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    bra-1: {protocol: aodv-bra, parameters.radius: 1}
    bra-2: {protocol: aodv-bra, parameters.radius: 2}
    bra-4: {protocol: aodv-bra, parameters.radius: 4}
    bra-8: {protocol: aodv-bra, parameters.radius: 8}
    dbra: {protocol: aodv-dbra}
  radio.asymmetry.diversity: [0m, 80m, 160m, 240m, 280m, 300m]
seeds: 50
