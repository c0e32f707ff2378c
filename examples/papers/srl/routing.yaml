# Figs. 7 to 9: AODV with and without the layer.
scenario: network.yaml
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    srl-1: {protocol: aodv-srl, parameters.radius: 1}
    srl-2: {protocol: aodv-srl, parameters.radius: 2}
    srl-3: {protocol: aodv-srl, parameters.radius: 3}
  radio.asymmetry.scenario: [1, 2, 3, 4, 5]
  top-speed:
    0.1m/s: {mobility.speed: [0m/s, 0.1m/s]}
    0.2m/s: {mobility.speed: [0m/s, 0.2m/s]}
    0.4m/s: {mobility.speed: [0m/s, 0.4m/s]}
    0.6m/s: {mobility.speed: [0m/s, 0.6m/s]}
    0.8m/s: {mobility.speed: [0m/s, 0.8m/s]}
    1m/s: {mobility.speed: [0m/s, 1m/s]}
    2m/s: {mobility.speed: [0m/s, 2m/s]}
    4m/s: {mobility.speed: [0m/s, 4m/s]}
    6m/s: {mobility.speed: [0m/s, 6m/s]}
    8m/s: {mobility.speed: [0m/s, 8m/s]}
    10m/s: {mobility.speed: [0m/s, 10m/s]}
seeds: 5
