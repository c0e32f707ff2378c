title: Ramasubramanian, Chandra and Mossé, Providing a Bidirectional Abstraction for Unidirectional Ad Hoc Networks

# The paper's own figures are means over its five power scenarios, and so are these.
sources:
  updates:
    experiment: layer.yaml
    plan: {keep: {top-speed: [1m/s, 10m/s]}, seeds: 5}
    cpu-per-run: 2s
    quick: {keep: {radio.asymmetry.scenario: 3}, seeds: 3}
    figures:
      - {name: fig6, caption: "Size of periodic packets (Fig. 6).", metric: mean_periodic_packet_bytes, label: Periodic packet, unit: B, mean-over: &powers radio.asymmetry.scenario}
  # Scenarios 1 and 4 are close, so their order gets more seeds.
  scenarios:
    experiment: layer.yaml
    plan: {keep: {protocol: srl-3, top-speed: 1m/s}, seeds: 10}
    cpu-per-run: 2s
    quick: {set: {duration: 20s}}
    figures:
      - {name: fig3, caption: "Length of the ways back at radius 3, minus scenario 4's (Fig. 3).", metric: mean_reverse_route_hops, less: {radio.asymmetry.scenario: 4}, label: Difference, unit: hops}
  # Connectivity varies much among networks, so delivery has four times the paper's seeds.
  routing:
    experiment: routing.yaml
    plan: {keep: {protocol: [blacklisting, srl-2], top-speed: [0.1m/s, 1m/s]}, seeds: 20}
    cpu-per-run: 3s
    # The pauses shrink with the run, so that nodes move for the same share of it.
    quick: {seeds: 5, set: &short {duration: 50s, mobility.pause: [0s, 16s], traffic.*.start: [6s, 11s]}}
  goodput:
    experiment: routing.yaml
    plan: {keep: {protocol: [blacklisting, srl-2], top-speed: [0.1m/s, 1m/s, 10m/s]}, seeds: 10}
    cpu-per-run: 3s
    quick: &one-speed {keep: {top-speed: 1m/s}, seeds: 5, set: *short}
    figures:
      - {name: fig7, caption: "Delivery (Fig. 7).", metric: delivery_ratio, label: Delivered, unit: "%", mean-over: *powers}
      - {name: fig8, caption: "Goodput at radius 2, over blacklisting's (Fig. 8).", metric: goodput, at: {protocol: srl-2}, gain-over: {protocol: blacklisting}, label: Gain, unit: "%", mean-over: *powers}
  radii:
    experiment: routing.yaml
    plan: {keep: {protocol: [srl-1, srl-2, srl-3], top-speed: 1m/s}, seeds: 10}
    cpu-per-run: 3s
    quick: *one-speed
  acknowledged: {experiment: why-losses.yaml, cpu-per-run: 3s, quick: {skip: true}}
  in-ns3: {experiment: in-ns3.yaml, cpu-per-run: 12s, quick: {skip: true}}

claims:
  S1:
    says: In 240 s each node sends about 480 periodic packets, of which 53 are complete updates.
    checks:
      - {what: complete updates, in: updates, metric: complete_updates / nodes, count: true, points: each, about: 53}
      - {what: periodic packets, in: updates, metric: periodic_packets / nodes, count: true, points: each, about: 480}
  S2:
    says: Periodic packets average 38 to 42 B at radius 1, under 60 B at radius 2, and 70 to 90 B at radius 3.
    checks:
      # Every packet has 32 B of headers, so the tolerance is a quarter of the rest. The paper has
      # 60 B "for most cases", which is taken to be its middle speed, and more than at radius 1.
      - {<<: &size {in: updates, metric: mean_periodic_packet_bytes, mean-over: *powers}, what: bytes at radius 1, at: {protocol: srl-1}, points: each, between: [38, 42], within: 2}
      - {<<: *size, what: "radius 2, 1 m/s", at: {protocol: srl-2, top-speed: 1m/s}, between: [42, 60], within: 0}
      - {<<: *size, what: "radius 3, 1 m/s", at: {protocol: srl-3, top-speed: 1m/s}, about: 70, within: 9.5}
      - {<<: *size, what: "radius 3, 10 m/s", at: {protocol: srl-3, top-speed: 10m/s}, about: 90, within: 14.5}
  S3:
    says: Radius 3 lengthens the mean way back by at most 0.2 hops; the most unequal powers give the longest, and most neighbours.
    checks:
      - {what: "hops, radius 3 minus radius 2", in: updates, metric: mean_reverse_route_hops, at: {protocol: srl-3, top-speed: 1m/s}, less: {protocol: srl-2}, points: each, between: [0, 0.2], within: 0}
      - {what: "hops, minus scenario 4's", in: scenarios, metric: mean_reverse_route_hops, at: &others {radio.asymmetry.scenario: [1, 2, 3, 5]}, less: {radio.asymmetry.scenario: 4}, points: each, below: 0}
      - {what: "neighbours, minus scenario 4's", in: scenarios, metric: mean_in_neighbours, at: *others, less: {radio.asymmetry.scenario: 4}, points: each, below: 0}
  S4:
    says: At up to 1 m/s, SRL raises AODV's delivery by about 20 points, from 60% to 80%.
    cause: The networks do not have it to give. One-way links raise their ceiling by only 8 points, to 77%. We guess, but have not shown, that the paper used a single placement of nodes.
    checks:
      # The paper calls it an average over these speeds.
      - {<<: &slow {in: routing, metric: delivery_ratio, mean-over: [*powers, top-speed]}, what: blacklisting, at: {protocol: blacklisting}, about: 60%}
      - {<<: *slow, what: radius 2, at: {protocol: srl-2}, about: 80%}
      - &rise {<<: *slow, what: the rise, at: {protocol: srl-2}, less: {protocol: blacklisting}, about: 20%}
    beside:
      - {<<: *rise, what: "the rise in ns-3, at 1 m/s", in: in-ns3, mean-over: *powers}
      - {<<: *slow, what: what one-way links add to the ceiling, metric: ceiling_any_links, at: {protocol: srl-2}, less: {metric: ceiling_two_way}, about: 20%}
  S5:
    says: Of the packets that find a route, about as many arrive with SRL as without.
    cause: As published, SRL notices a break only by missed updates, and sends into it meanwhile. With 802.11's reports the gap closes. The paper sees the same loss at speed, but calls it slight.
    checks:
      - &goodput {what: "goodput, radius 2 over blacklisting", in: goodput, metric: goodput, at: {protocol: srl-2}, gain-over: {protocol: blacklisting}, mean-over: *powers, points: each, about: 0%, within: 5%}
    beside:
      - {<<: *goodput, what: "at up to 0.1 and 1 m/s", at: {protocol: srl-2, top-speed: [0.1m/s, 1m/s]}}
      - {<<: *goodput, what: "at 10 m/s, with 802.11's reports of failure", in: acknowledged}
  S6:
    says: Routes shorten from radius 1 to 2, and hardly from 2 to 3.
    checks:
      - {what: "hops, radius 2 over radius 1", in: radii, metric: mean_hops, at: {protocol: srl-2}, gain-over: {protocol: srl-1}, mean-over: *powers, below: 0%}
      - {what: "hops, radius 3 over radius 2", in: radii, metric: mean_hops, at: {protocol: srl-3}, gain-over: {protocol: srl-2}, mean-over: *powers, about: 0%, within: 5%}
