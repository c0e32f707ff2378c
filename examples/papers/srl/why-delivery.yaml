# S4: what the short runs of --quick lose against the paper's whole 240 s.
scenario: network.yaml
set: {radio.asymmetry.scenario: 3, mobility.speed: [0m/s, 0.6m/s]}
vary:
  protocol:
    blacklisting: {protocol: aodv-blacklist}
    srl-2: {protocol: aodv-srl, parameters.radius: 2}
  length:
    whole: {}
    short: {duration: 50s, mobility.pause: [0s, 16s], traffic.*.start: [6s, 11s]}
compare: length
seeds: 16
