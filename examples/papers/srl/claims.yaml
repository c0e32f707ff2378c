title: Ramasubramanian, Chandra and Mossé, Providing a Bidirectional Abstraction for Unidirectional Ad Hoc Networks

sources:
  updates:
    experiment: layer.yaml
    cpu-per-run: 9s
    quick: {keep: {radio.asymmetry.scenario: 3, top-speed: [1m/s, 10m/s]}, seeds: 3}
    figures:
      - {name: fig4, caption: "Nodes in a locality (Fig. 4).", metric: mean_locality_nodes, label: Locality, unit: nodes, mean-over: radio.asymmetry.scenario}
      - {name: fig5, caption: "Incremental updates (Fig. 5).", metric: incremental_updates / nodes, count: true, label: Incremental updates of a node, mean-over: radio.asymmetry.scenario}
      - {name: fig6, caption: "Size of periodic packets (Fig. 6).", metric: mean_periodic_packet_bytes, label: Periodic packet, unit: B, mean-over: radio.asymmetry.scenario}
  powers:
    experiment: layer.yaml
    cpu-per-run: 9s
    quick: {keep: {protocol: [srl-2, srl-3], top-speed: 1m/s}, set: {duration: 20s}}
    figures:
      - {name: fig2, caption: "Neighbours (Fig. 2).", metric: mean_in_neighbours, label: In-neighbours, mean-over: [protocol, top-speed]}
      - {name: fig3, caption: "Reverse routes (Fig. 3).", metric: mean_reverse_route_hops, label: Reverse route, unit: hops, mean-over: top-speed}
  # Scenarios 1 and 4 are close.
  scenarios:
    experiment: layer.yaml
    cpu-per-run: 9s
    quick: {keep: {protocol: srl-3, top-speed: 1m/s}, seeds: 15, set: {duration: 20s}}
  # Connectivity varies much among topologies, so delivery needs many of them.
  routing:
    experiment: routing.yaml
    cpu-per-run: 15s
    quick:
      keep: {protocol: [blacklisting, srl-2], top-speed: 0.6m/s}
      seeds: 20
      # The pauses shrink with the run, so that nodes move for the same share of it.
      set: &short {duration: 50s, mobility.pause: [0s, 16s], traffic.*.start: [6s, 11s]}
    figures:
      - {name: fig7, caption: "Delivery (Fig. 7).", metric: delivery_ratio, label: Delivered, unit: "%", mean-over: radio.asymmetry.scenario}
      - {name: fig8, caption: "Goodput (Fig. 8).", metric: goodput, label: Goodput, unit: "%", mean-over: radio.asymmetry.scenario}
  radii:
    experiment: routing.yaml
    cpu-per-run: 15s
    quick: {keep: {protocol: [srl-1, srl-2, srl-3], top-speed: 0.6m/s}, seeds: 10, set: *short}
    figures:
      - {name: fig9, caption: "Route length (Fig. 9).", metric: mean_hops, label: Route length, unit: hops, mean-over: top-speed}

claims:
  S1:
    says: Each node sends about 53 complete updates and 480 periodic packets.
    checks:
      - {what: complete updates, in: updates, metric: complete_updates / nodes, count: true, about: 53}
      - {what: periodic packets, in: updates, metric: periodic_packets / nodes, count: true, about: 480}
  S2:
    says: Periodic packets average 38 to 42 B at radius 1, under 60 B at 2, and 70 to 90 B at 3.
    checks:
      - {what: radius 1, in: updates, metric: mean_periodic_packet_bytes, at: {protocol: srl-1}, between: [38, 42]}
      - {what: radius 2, in: updates, metric: mean_periodic_packet_bytes, at: {protocol: srl-2}, at-most: 60}
      - {what: "radius 3, 1 m/s", in: updates, metric: mean_periodic_packet_bytes, at: {protocol: srl-3, top-speed: 1m/s}, about: 70}
      - {what: "radius 3, 10 m/s", in: updates, metric: mean_periodic_packet_bytes, at: {protocol: srl-3, top-speed: 10m/s}, about: 90}
  S3:
    says: From radius 2 to 3 the mean reverse route grows by at most 0.2 hops; scenario 4 has the longest, and the most neighbours.
    checks:
      - {what: growth, in: powers, metric: mean_reverse_route_hops, at: {protocol: srl-3, top-speed: 1m/s}, less: {protocol: srl-2}, points: each, at-most: 0.2}
      - {what: hops less scenario 4's, in: scenarios, metric: mean_reverse_route_hops, at: &others {protocol: srl-3, top-speed: 1m/s, radio.asymmetry.scenario: [1, 2, 3, 5]}, less: {radio.asymmetry.scenario: 4}, points: each, below: 0}
      - {what: neighbours less scenario 4's, in: scenarios, metric: mean_in_neighbours, at: *others, less: {radio.asymmetry.scenario: 4}, points: each, below: 0}
  S4:
    says: At 0.1 to 1 m/s delivery rises from about 60% with blacklisting to about 80% with SRL.
    cause: Short runs are less well connected. Whole runs of scenario 3 deliver 59% and 73% (why-delivery.yaml); SRL's remaining 7 points are unexplained.
    checks:
      - {what: blacklisting, in: routing, metric: delivery_ratio, at: {protocol: blacklisting, top-speed: &slow [0.1m/s, 0.2m/s, 0.4m/s, 0.6m/s, 0.8m/s, 1m/s]}, about: 60%}
      - {what: radius 2, in: routing, metric: delivery_ratio, at: {protocol: srl-2, top-speed: *slow}, about: 80%}
      - {what: the rise, in: routing, metric: delivery_ratio, at: {protocol: srl-2, top-speed: *slow}, less: {protocol: blacklisting}, above: 0%}
  S5:
    says: Goodput is about equal with and without SRL.
    checks:
      - {what: radius 2 over blacklisting, in: routing, metric: goodput, at: {protocol: srl-2}, gain-over: {protocol: blacklisting}, about: 0%, within: 5%}
  S6:
    says: Routes shorten from radius 1 to 2, and hardly from 2 to 3.
    checks:
      - {what: "hops, radius 2 over 1", in: radii, metric: mean_hops, at: {protocol: srl-2}, gain-over: {protocol: srl-1}, below: 0%}
      - {what: "hops, radius 3 over 2", in: radii, metric: mean_hops, at: {protocol: srl-3}, gain-over: {protocol: srl-2}, about: 0%, within: 5%}
