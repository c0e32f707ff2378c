# S5: goodput at the top speed, when 802.11 tells SRL of a broken two-way link as it tells AODV.
scenario: network.yaml
set: {mobility.speed: [0m/s, 10m/s]}
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    srl-2: {protocol: aodv-srl, parameters.radius: 2, parameters.unicast: acknowledged}
  radio.asymmetry.scenario: [1, 2, 3, 4, 5]
seeds: 12
