# Why ns-2 delivers more among moving nodes of two ranges: it has rings and local repair.
#   backhop sweep examples/ns2/searches.yaml --out results
scenario: network.yaml
set:
  mobility: {model: random-waypoint, speed: [1m/s, 20m/s], pause: 0s}
  radio.asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}
vary:
  protocol:
    ns2-aodv: {protocol: ns2-aodv}
    floods: {}
    rings: {parameters: {ttl-start: 5}}
    repair: {parameters.local-repair: true}
    both: {parameters: {ttl-start: 5, local-repair: true}}
seeds: 6
