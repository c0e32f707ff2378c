title: "Ramasubramanian and Mossé, BRA: A Bidirectional Routing Abstraction for Asymmetric Mobile Ad Hoc Networks"

sources:
  p-model: {graphs: bra, study: fig2-P, topologies: 500, quick: &densities {keep: {nodes per km²: [40, 50]}}}
  n-model: {graphs: bra, study: fig2-N, topologies: 500, quick: {keep: {nodes per km²: 50}}}
  d-model: {graphs: bra, study: fig2-D, topologies: 500, quick: *densities}
  sizes: {graphs: bra, study: fig3, topologies: 500}
  n-links: {graphs: bra, study: fig4-5-N, topologies: 500}
  d-links: {graphs: bra, study: fig4-5-D, topologies: 500}
  # What a radius gains varies much among networks and little with time: many short runs.
  radii:
    experiment: static.yaml
    cpu-per-run: 25s
    quick:
      keep: {protocol: [bra-1, bra-2, bra-8], radio.asymmetry.diversity: 280m}
      seeds: 60
      set: &short {duration: 24s, traffic.0.start: [8s, 10s]}
    figures:
      - {name: fig8, caption: "Packets sent, at rest (Fig. 8).", metric: left_source / generated, label: Packets sent, unit: "%"}
      - {name: fig9, caption: "Route length, at rest (Fig. 9).", metric: mean_hops, label: Route length, unit: hops}
  dynamic:
    experiment: static.yaml
    cpu-per-run: 25s
    quick: {keep: {protocol: [bra-8, dbra], radio.asymmetry.diversity: 280m}, seeds: 8, set: *short}
  # Blacklisting needs several searches to find a route, and DBRA time to settle: few whole runs.
  static:
    experiment: static.yaml
    cpu-per-run: 12s
    quick:
      keep: {protocol: [blacklisting, bra-1, dbra], radio.asymmetry.diversity: [0m, 280m]}
      seeds: 5
    figures:
      - {name: fig11a, caption: "Update size, at rest (Fig. 11a).", metric: mean_periodic_packet_bytes, label: Periodic packet, unit: B}
      - {name: fig12a, caption: "Total overhead, at rest (Fig. 12a).", metric: mac_overhead_bytes, count: true, label: Overhead, unit: B}
  driving:
    experiment: driving.yaml
    cpu-per-run: 31s
    quick:
      keep: {protocol: [blacklisting, bra-1, bra-8, dbra], mobility.pause: 0s}
      seeds: 6
    figures:
      - {name: fig10a, caption: "Packets sent at 35 to 45 km/h (Fig. 10a).", metric: left_source / generated, label: Packets sent, unit: "%"}
      - {name: fig11b, caption: "Update size at 35 to 45 km/h (Fig. 11b).", metric: mean_periodic_packet_bytes, label: Periodic packet, unit: B}
      - {name: fig12b, caption: "Total overhead at 35 to 45 km/h (Fig. 12b).", metric: mac_overhead_bytes, count: true, label: Overhead, unit: B}
      - {name: fig13, caption: "Sent packets that arrive: 100% less the loss rate of Fig. 13.", metric: goodput, label: Goodput, unit: "%"}
      - {name: fig14, caption: "Latency at 35 to 45 km/h (Fig. 14).", metric: mean_delay_s, label: Latency, unit: s}
  walking:
    experiment: walking.yaml
    cpu-per-run: 30s
    quick: {skip: true}
    figures:
      - {name: fig10b, caption: "Packets sent at 4 to 8 km/h (Fig. 10b).", metric: left_source / generated, label: Packets sent, unit: "%"}

claims:
  B1:
    says: At 50 nodes/km² the 1-graph's largest component falls to 93% of the ∞-graph's in the N and D models, and lower in P.
    checks:
      - {what: "N, 30 sources", in: n-model, metric: largest_two_way_share, at: {nodes per km²: 50, noise sources: 30}, about: 93%}
      - {what: "D, 320 m", in: d-model, metric: largest_two_way_share, at: {nodes per km²: 50, diversity (m): 320}, about: 93%}
      - {what: "P, 0.3", in: p-model, metric: largest_two_way_share, at: {nodes per km²: 50, probability: 0.3}, below: 93%}
  B2:
    says: At 40 nodes/km² it falls by more than 15% in D and P.
    checks:
      - {what: "kept in D, 320 m", in: d-model, metric: largest_two_way_share, at: {nodes per km²: 40, diversity (m): 320}, at-most: 85%}
      - {what: "kept in P, 0.3", in: p-model, metric: largest_two_way_share, at: {nodes per km²: 40, probability: 0.3}, at-most: 85%}
  B3:
    says: One-way links grow to 33% at diversity 320 m, and to 15% with 30 noise sources.
    checks:
      - {what: D, in: d-links, metric: r_links_over_1, at: {diversity (m): 320}, about: 33%}
      - {what: N, in: n-links, metric: r_links_over_1, at: {noise sources: 30}, about: 15%}
  B4:
    says: 97% of links have a reverse route of at most 3 hops.
    checks:
      - {what: "D, 320 m", in: d-links, metric: r_links_within_3, at: {diversity (m): 320}, about: 97%}
      - {what: "N, 30 sources", in: n-links, metric: r_links_within_3, at: {noise sources: 30}, about: 97%}
  B5:
    says: The largest component's size is heavy-tailed, and its spread shrinks as r grows.
    checks:
      - {what: skewness at r = 1, in: sizes, metric: largest_skewness_1, below: 0}
      - {what: "standard deviation, r = 2 less r = 1", in: sizes, metric: largest_spread_2, less: {metric: largest_spread_1}, below: 0}
      - {what: "standard deviation, r = 3 less r = 2", in: sizes, metric: largest_spread_3, less: {metric: largest_spread_2}, below: 0}
  B6:
    says: At rest and at diversity 280 m, radius 2 sends about 10% more than radius 1, and radius 8 up to 15% more.
    checks:
      - {what: radius 2, in: radii, metric: left_source, at: &bra2 {protocol: bra-2, radio.asymmetry.diversity: 280m}, gain-over: {protocol: bra-1}, about: 10%}
      - {what: radius 8, in: radii, metric: left_source, at: &bra8 {protocol: bra-8, radio.asymmetry.diversity: 280m}, gain-over: {protocol: bra-1}, about: 15%}
  B7:
    says: About half of those trials gain nothing, and some more than double.
    checks:
      # The paper's own 25 trials of 50 are uncertain by 15 points.
      - {what: trials that gain at most 1%, in: radii, metric: left_source, at: *bra8, gain-over: {protocol: bra-1}, share-of-seeds: [-100%, 1%], about: 50%, within: 15%}
      - {what: trials that double, in: radii, metric: left_source, at: *bra8, gain-over: {protocol: bra-1}, share-of-seeds: [100%, 1e9], above: 0%}
  B8:
    says: DBRA sends as much as BRA-8, and at rest BRA-1 as much as blacklisting.
    checks:
      - {what: "DBRA over BRA-8, at rest", in: dynamic, metric: left_source, at: {protocol: dbra}, gain-over: {protocol: bra-8}, about: 0%, within: 5%}
      - {what: "DBRA over BRA-8, moving", in: driving, metric: left_source, at: {protocol: dbra}, gain-over: {protocol: bra-8}, about: 0%, within: 5%}
      - {what: BRA-1 over blacklisting, in: static, metric: left_source, at: {protocol: bra-1}, gain-over: {protocol: blacklisting}, about: 0%, within: 5%}
  B9:
    says: A radius above 1 gives shorter routes.
    checks:
      - {what: "hops, radius 2 less radius 1", in: radii, metric: mean_hops, at: *bra2, less: {protocol: bra-1}, below: 0}
      - {what: "hops, radius 8 less radius 1", in: radii, metric: mean_hops, at: *bra8, less: {protocol: bra-1}, below: 0}
  B10:
    says: At 35 to 45 km/h BRA-1 sends up to 35% more than blacklisting.
    checks:
      - {what: BRA-1 over blacklisting, in: driving, metric: left_source, at: {protocol: bra-1}, gain-over: {protocol: blacklisting}, points: peak, about: 35%}
  B11:
    says: DBRA's updates are near BRA-1's size at diversity 0, grow with it, and reach BRA-8's at high mobility.
    cause: Under traffic, lost updates make neighbours come and go, and each new one sends DBRA to its greatest radius. With no traffic its updates are within the tolerance (why-dbra.yaml).
    checks:
      - {what: over BRA-1's at 0 m, in: static, metric: mean_periodic_packet_bytes, at: {protocol: dbra, radio.asymmetry.diversity: 0m}, gain-over: {protocol: bra-1}, about: 0%, within: 25%}
      - {what: "bytes, 280 m less 0 m", in: static, metric: mean_periodic_packet_bytes, at: {protocol: dbra, radio.asymmetry.diversity: 280m}, less: {radio.asymmetry.diversity: 0m}, above: 0}
      - {what: over BRA-8's with no pause, in: driving, metric: mean_periodic_packet_bytes, at: {protocol: dbra, mobility.pause: 0s}, gain-over: {protocol: bra-8}, about: 0%, within: 25%}
  B12:
    says: At rest BRA's total overhead exceeds blacklisting's; at high mobility blacklisting's exceeds BRA-1's.
    cause: Our BRA pays for 802.11 and UDP headers, where the paper's has a MAC header of 12 bytes. That is four fifths of the excess; the rest is unexplained.
    checks:
      - {what: "BRA-1 over blacklisting, at rest", in: static, metric: mac_overhead_bytes, at: {protocol: bra-1}, gain-over: {protocol: blacklisting}, above: 0%}
      - {what: the same with no pause, in: driving, metric: mac_overhead_bytes, at: {protocol: bra-1, mobility.pause: 0s}, gain-over: {protocol: blacklisting}, below: 0%}
  B13:
    says: BRA and DBRA are no worse than blacklisting in loss and latency, and better in constant motion.
    checks:
      - {what: goodput over blacklisting's, in: driving, metric: goodput, at: &layers {protocol: [bra-1, bra-8, dbra]}, gain-over: {protocol: blacklisting}, points: each, at-least: 0%, within: 5%}
      - {what: latency over blacklisting's, in: driving, metric: mean_delay_s, at: *layers, gain-over: {protocol: blacklisting}, points: each, at-most: 0%, within: 5%}
      - {what: goodput with no pause, in: driving, metric: goodput, at: &moving {<<: *layers, mobility.pause: 0s}, gain-over: {protocol: blacklisting}, points: each, above: 0%}
      - {what: latency with no pause, in: driving, metric: mean_delay_s, at: *moving, gain-over: {protocol: blacklisting}, points: each, below: 0%}
