title: Gopalan, Garepalli and Yang, Ad Hoc Bridging Protocol

# The paper counts ARP among the control packets of AODV and DSR. ABP sends none.
sources:
  pause:
    experiment: pause.yaml
    plan: {keep: {mobility.pause: [0s, 900s]}, seeds: 5}
    cpu-per-run: 30s
    # Random waypoint slows down as it goes, so a short run is taken from the middle of the 900 s.
    # These protocols send nothing until the flows start.
    quick: {seeds: 3, set: &middle {duration: 500s, traffic.0.start: [440s, 445s]}}
    figures:
      - {name: fig5, caption: "TCP segments received of those sent (Fig. 5).", metric: &received tcp_segments_received / tcp_segments_sent, at: {transport: tcp}, label: Received, unit: "%"}
      - {name: fig14, caption: "UDP delivery (Fig. 14).", metric: delivery_ratio, at: {transport: udp}, label: Delivered, unit: "%"}
      - {name: abp-control, caption: "ABP's control packets (Figs. 11 and 20).", metric: control_packets, at: {protocol: abp}, count: true, label: Control packets}
      - {name: control, caption: "AODV's and DSR's, with ARP (Figs. 11 and 20).", metric: &with-arp control_packets + arp_packets, at: {protocol: [ns2-aodv, ns2-dsr]}, count: true, label: Control packets}
  no-pause:
    experiment: pause.yaml
    plan: {keep: {mobility.pause: 0s}, seeds: 5}
    cpu-per-run: 30s
    quick: {seeds: 3, set: *middle}
  connections:
    experiment: connections.yaml
    plan: {keep: {traffic.0.flows: 150}, seeds: 5}
    cpu-per-run: 40s
    quick: {seeds: 2, set: {<<: *middle, duration: 480s}}
  loops: {experiment: loops.yaml, cpu-per-run: 120s, watch-loops: true, quick: {seeds: 3, set: {duration: 40s}}}
  learning: {experiment: why-loops.yaml, cpu-per-run: 3s, watch-loops: true, quick: {skip: true}}
  forgiving: {experiment: why-breaks.yaml, cpu-per-run: 18s, quick: {skip: true}}
  mended: {experiment: why-tcp.yaml, cpu-per-run: 30s, quick: {skip: true}}
  second-sample: {experiment: at-rest.yaml, cpu-per-run: 27s, quick: {skip: true}}
  in-ns3: {experiment: in-ns3.yaml, cpu-per-run: 300s, quick: {skip: true}}

claims:
  A1:
    says: With TCP, DSR delivers the largest share, ABP at most a point less, and AODV least.
    cause: As published, ABP floods data after each break, and the floods congest the channel. With all of Backhop's departures, which end those floods, the order holds.
    checks:
      - {what: DSR minus ABP, in: pause, metric: *received, at: {protocol: ns2-dsr, transport: tcp}, less: {protocol: abp}, points: each, between: [0%, 1%], within: 0}
      # At rest the paper has all three approach 100%.
      - {what: "ABP minus AODV, no pause", in: pause, metric: *received, at: {protocol: abp, transport: tcp, mobility.pause: 0s}, less: {protocol: ns2-aodv}, above: 0%}
    beside:
      - {what: DSR minus the mended ABP, in: mended, metric: *received, at: {protocol: ns2-dsr}, less: {protocol: mended}, between: [0%, 1%], within: 0}
      - {what: the mended ABP minus AODV, in: mended, metric: *received, at: {protocol: mended}, less: {protocol: ns2-aodv}, above: 0%}
  A2:
    says: With TCP, ABP sends about 0.2 control packets for each packet delivered.
    cause: &few-dummies None was found. TCP's acknowledgements keep ABP's routes alive, so by §V-C only a stalled connection needs a dummy. The paper's count is several times ours, and does not say what else was sent.
    checks:
      - {what: ABP, in: pause, metric: normalised_routing_load, at: {protocol: abp, transport: tcp}, points: each, about: 0.2}
  A3:
    says: With TCP in constant motion, ABP sends about 20,000 control packets, AODV 90,000 and DSR 120,000.
    cause: *few-dummies
    checks:
      - &abp {what: ABP, in: no-pause, metric: control_packets, count: true, at: &abp-tcp {protocol: abp, transport: tcp}, about: 20000}
      - &aodv {<<: *abp, what: AODV, metric: *with-arp, at: {protocol: ns2-aodv, transport: tcp}, about: 90000}
      - &dsr {<<: *aodv, what: DSR, at: {protocol: ns2-dsr, transport: tcp}, about: 120000}
  A4:
    says: With 150 TCP connections they send about 25,000, 220,000 and 125,000.
    cause: *few-dummies
    checks:
      - {<<: *abp, in: connections, about: 25000}
      - {<<: *aodv, in: connections, about: 220000}
      - {<<: *dsr, in: connections, about: 125000}
  A5:
    says: With UDP, ABP sends under 0.2 control packets for each packet delivered, and AODV up to 1.5.
    cause: The floods of A7 lose over half the packets in motion, and dummies are flooded with them. At rest and without false breaks, the bound holds.
    checks:
      - {what: ABP, in: pause, metric: normalised_routing_load, at: &abp-udp {protocol: abp, transport: udp}, points: each, below: 0.2}
      - {what: AODV, in: pause, metric: (control_packets + arp_packets) / delivered, at: &aodv-udp {protocol: ns2-aodv, transport: udp}, points: peak, about: 1.5}
    beside:
      - {what: "ABP at rest, forgiving two MAC failures", in: forgiving, metric: normalised_routing_load, below: 0.2}
  A6:
    says: With UDP in constant motion they send about 12,000, 140,000 and 75,000; with 150 flows under 20,000, 320,000 and 180,000.
    cause: ABP's dummies are flooded, as under A5; but at rest and with no floods they still take about 19,000 transmissions. With 150 flows all three protocols deliver under a fifth, and no cause was found for AODV's count.
    checks:
      - {<<: *abp, at: *abp-udp, about: 12000}
      - {<<: *aodv, at: *aodv-udp, about: 140000}
      - {<<: *dsr, at: &dsr-udp {protocol: ns2-dsr, transport: udp}, about: 75000}
      - {what: "ABP, 150 flows", in: connections, metric: control_packets, count: true, at: *abp-udp, below: 20000}
      - {<<: *aodv, what: "AODV, 150 flows", in: connections, at: *aodv-udp, about: 320000}
      - {<<: *dsr, what: "DSR, 150 flows", in: connections, at: *dsr-udp, about: 180000}
    beside:
      - {<<: *abp, what: ABP in ns-3, in: in-ns3, at: {protocol: abp}, about: 12000}
      - {<<: *abp, what: "our AODV in ns-3, which has no ARP", in: in-ns3, at: {protocol: aodv}, about: 140000}
  A7:
    says: With UDP, ABP delivers less than AODV in constant motion, and nearly as much at rest.
    cause: One collision that exhausts the MAC's tries counts as a break (§VI-B). The data that is then flooded causes more, and the network does not recover. Forgiving two failures prevents that. Why the authors' runs escaped it is not known.
    checks:
      - {what: "ABP minus AODV, no pause", in: pause, metric: delivery_ratio, at: {<<: *abp-udp, mobility.pause: 0s}, less: {protocol: ns2-aodv}, below: 0%}
      - &all {what: "ABP delivers at rest, second sample", in: second-sample, metric: delivery_ratio, about: 100%}
    beside:
      - {<<: *all, what: "the same, forgiving two MAC failures", in: forgiving}
      - {what: "ABP over AODV at rest, first sample", in: pause, metric: delivery_ratio, at: {<<: *abp-udp, mobility.pause: 900s}, gain-over: {protocol: ns2-aodv}, about: 0%, within: 5%}
  A8:
    says: No complete routing loop was seen. One that forms lasts at most 5 s, and no packet goes round it twice.
    cause: A neighbour that had a packet from this node may become its next hop to the source, by §V-A or §VIII-A. Without those two rules no loop forms in ten runs of 40 s. The 50 ms by which one loop outlasted the bound were not traced.
    checks:
      - {what: most loops in a run, in: loops, metric: loops, greatest: true, at-most: 0}
      - {what: "longest loop, in seconds", in: loops, metric: longest_loop_s, greatest: true, at-most: 5, within: 0}
      - {what: packets that a node relayed twice, in: loops, metric: relayed_twice, greatest: true, at-most: 0}
    beside:
      - &early {what: most loops in the first 40 s, in: learning, metric: loops, greatest: true, at: {learning: as-published}, at-most: 0}
      - {<<: *early, what: "the same, with the mended rules of learning", at: {learning: mended}}
