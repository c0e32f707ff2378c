# The same movement and traffic under ns-2's AODV and ours, both inside ns-2. See docs/ns2.md.
#   backhop sweep examples/ns2/cross-check.yaml --out results
scenario: network.yaml
set: {duration: 40s}
vary:
  network:
    static: {}
    mobile:
      mobility: &moving {model: random-waypoint, speed: [1m/s, 20m/s], pause: 0s}
    # Marina and Das's network. Searches decide its delivery, so the flows can be light.
    two-power:
      nodes: {count: 100, area: [575m, 575m]}
      radio.asymmetry: &half-weak {model: two-power, low-fraction: 0.5, short-range: 125m}
      traffic.0.flows: 20
      traffic.0.rate: 1/s
    two-power-mobile:
      mobility: *moving
      radio.asymmetry: *half-weak
  routing:
    # Backhop's protocols use no ARP, so this one is the like of ours.
    ns2-aodv without ARP: {protocol: ns2-aodv, parameters.ns2-aodv.arp: false}
    aodv: {protocol: aodv}
    ns2-aodv: {protocol: ns2-aodv}
compare: routing
seeds: 20
