# B11: what raises DBRA's radius, and so the size of its updates, where all links are two-way.
scenario: network.yaml
set: {protocol: aodv-dbra, radio.asymmetry.diversity: 0m}
vary:
  design:
    radius-1: {protocol: aodv-bra, parameters.radius: 1}
    no-flows: {traffic: []}
    no-hold: {parameters.radius-hold-time: 0s}
seeds: 10
