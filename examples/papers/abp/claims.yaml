title: Gopalan, Garepalli and Yang, Ad Hoc Bridging Protocol

# Random waypoint slows down as it goes, and all nodes begin with a pause. So a short run is taken
# from the middle of the 900 s; these protocols send nothing until the flows start.
sources:
  pause:
    experiment: pause.yaml
    cpu-per-run: 450s
    quick:
      keep: {protocol: [abp, aodv], mobility.pause: 0s}
      seeds: 4
      set: &middle {duration: 500s, traffic.0.start: [440s, 445s]}
    figures: &figures
      - {name: tcp-delivery, caption: "R/S of TCP's segments (Figs. 5 to 7).", metric: tcp_segments_received / tcp_segments_sent, at: {transport: tcp}, label: Segments received, unit: "%"}
      - {name: udp-delivery, caption: "R/S of UDP (Figs. 14 to 16).", metric: delivery_ratio, at: {transport: udp}, label: Delivered, unit: "%"}
      - {name: load, caption: "C/R (Figs. 8 to 10, 17 to 19).", metric: normalised_routing_load, label: Control packets per delivered packet}
      - {name: control, caption: "Control packets (Figs. 11 to 13, 20 to 22).", metric: control_packets, count: true, label: Control packets}
  rest:
    experiment: pause.yaml
    cpu-per-run: 150s
    quick: {keep: {protocol: [abp, aodv], transport: udp, mobility.pause: 900s}, seeds: 10, set: {duration: 100s}}
  dsr:
    experiment: pause.yaml
    cpu-per-run: 700s
    quick: {keep: {mobility.pause: 0s}, seeds: 3, set: *middle}
  connections:
    experiment: connections.yaml
    cpu-per-run: 650s
    quick: {keep: {traffic.0.flows: 150}, seeds: 2, set: {<<: *middle, duration: 480s}}
    figures: *figures
  speed: {experiment: speed.yaml, cpu-per-run: 450s, quick: {skip: true}, figures: *figures}
  loops: {experiment: loops.yaml, cpu-per-run: 7s, watch-loops: true}

claims:
  A1:
    says: With TCP, DSR delivers most, then ABP, then AODV, and ABP is within 1 point of DSR.
    cause: ns-3's DSR is not the paper's. Why ABP delivers less than AODV is unexplained.
    checks:
      - {what: DSR less ABP, in: dsr, metric: tcp_segments_received / tcp_segments_sent, at: {protocol: ns3-dsr, transport: tcp}, less: {protocol: abp}, between: [0%, 1%], within: 0}
      - {what: ABP less AODV, in: pause, metric: tcp_segments_received / tcp_segments_sent, at: {protocol: abp, transport: tcp}, less: {protocol: aodv}, above: 0%}
  A2:
    says: With TCP, ABP sends about 0.2 control packets per delivered packet.
    checks:
      - {what: ABP, in: pause, metric: normalised_routing_load, at: {protocol: abp, transport: tcp}, about: 0.2}
  A3:
    says: With TCP and no pause, ABP sends about 20,000 control packets, AODV 90,000 and DSR 120,000.
    cause: ns-2's AODV also sends twice the published count on these networks, and the paper omits its number of connections (why-aodv.yaml). ABP's count is unexplained.
    checks:
      - {what: ABP, in: pause, metric: control_packets, count: true, at: {protocol: abp, transport: tcp, mobility.pause: 0s}, about: 20000}
      - {what: AODV, in: pause, metric: control_packets, count: true, at: {protocol: aodv, transport: tcp, mobility.pause: 0s}, about: 90000}
      - {what: DSR, in: dsr, metric: control_packets, count: true, at: {protocol: ns3-dsr, transport: tcp, mobility.pause: 0s}, about: 120000}
  A4:
    says: With 150 TCP connections they send about 25,000, 220,000 and 125,000.
    cause: ns-3's DSR is not the paper's, and ns-2's AODV sends as much as ours on these networks (why-aodv.yaml).
    checks:
      - {what: ABP, in: connections, metric: control_packets, count: true, at: {protocol: abp, transport: tcp, traffic.0.flows: 150}, about: 25000}
      - {what: AODV, in: connections, metric: control_packets, count: true, at: {protocol: aodv, transport: tcp, traffic.0.flows: 150}, about: 220000}
      - {what: DSR, in: connections, metric: control_packets, count: true, at: {protocol: ns3-dsr, transport: tcp, traffic.0.flows: 150}, about: 125000}
  A5:
    says: With UDP, ABP sends under 0.2 control packets per delivered packet, and AODV up to 1.5.
    cause: After a break ABP floods, and its floods fill the channel. A faster radio halves the figure, and at rest brings it under 0.2 (why-abp.yaml).
    checks:
      - {what: ABP, in: pause, metric: normalised_routing_load, at: {protocol: abp, transport: udp}, points: each, at-most: 0.2}
      - {what: AODV, in: pause, metric: normalised_routing_load, at: {protocol: aodv, transport: udp}, points: peak, about: 1.5}
  A6:
    says: With UDP and no pause, ABP sends about 12,000, AODV 140,000 and DSR 75,000; with 150 flows under 20,000, and 320,000 and 180,000.
    cause: One dummy in 4 s for each of 150 flows is already more than ABP's published count. Those flows overload ns-2's AODV too (why-aodv.yaml), and ns-3's DSR is not the paper's.
    checks:
      - {what: ABP, in: pause, metric: control_packets, count: true, at: {protocol: abp, transport: udp, mobility.pause: 0s}, about: 12000}
      - {what: AODV, in: pause, metric: control_packets, count: true, at: {protocol: aodv, transport: udp, mobility.pause: 0s}, about: 140000}
      - {what: DSR, in: dsr, metric: control_packets, count: true, at: {protocol: ns3-dsr, transport: udp, mobility.pause: 0s}, about: 75000}
      - {what: "ABP, 150 flows", in: connections, metric: control_packets, count: true, at: {protocol: abp, transport: udp, traffic.0.flows: 150}, at-most: 20000}
      - {what: "AODV, 150 flows", in: connections, metric: control_packets, count: true, at: {protocol: aodv, transport: udp, traffic.0.flows: 150}, about: 320000}
      - {what: "DSR, 150 flows", in: connections, metric: control_packets, count: true, at: {protocol: ns3-dsr, transport: udp, traffic.0.flows: 150}, about: 180000}
  A7:
    says: With UDP, ABP delivers less than AODV at short pauses, and approaches it at long ones.
    cause: At rest, collisions pass for breaks, and ABP's floods then cause more. With a faster radio it delivers all (why-abp.yaml).
    checks:
      - {what: "ABP less AODV, no pause", in: pause, metric: delivery_ratio, at: {protocol: abp, transport: udp, mobility.pause: 0s}, less: {protocol: aodv}, below: 0%}
      - {what: "ABP over AODV, at rest", in: rest, metric: delivery_ratio, at: {protocol: abp, transport: udp, mobility.pause: 900s}, gain-over: {protocol: aodv}, about: 0%, within: 5%}
  A8:
    says: A complete loop lasts at most MAX_ROUTE_LIFETIME, and no packet goes round one twice.
    checks:
      - {what: most loops in a run, in: loops, metric: loops, greatest: true, above: 0}
      - {what: longest loop in seconds, in: loops, metric: longest_loop_s, greatest: true, at-most: 5, within: 0}
      - {what: packets that a node relayed twice, in: loops, metric: relayed_twice, greatest: true, at-most: 0}
