# A strip of 50 nodes, with ns-2.35's radio, and our AODV set up as ns-2's is. See docs/ns2.md.
simulator: ns2
duration: 60s
protocol: aodv
parameters:
  aodv:
    # ns-2 defines a first ring of 5 hops, but its new table entries remember 255, so a first
    # search floods the network. Only a search after a break uses rings.
    ttl-start: 30
    net-diameter: 30
    node-traversal-time: 30ms
    timeout-buffer: 0
    rreq-retries: 3
    path-discovery-time: 6s
    active-route-timeout: 10s
    my-route-timeout: 10s
    local-repair: true
    neighbour-routes: false
nodes: {count: 50, area: [1500m, 300m]}
radio: {range: 250m, broadcast-rate: 1Mb/s}
traffic:
  - {type: cbr, flows: 10, rate: 4/s, size: 512B, start: [1s, 10s]}
