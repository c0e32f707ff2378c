title: Marina and Das, Routing Performance in the Presence of Unidirectional Links in Multihop Wireless Networks

sources:
  two-power: {graphs: marina-das, study: fig2-3-two-power, topologies: 1000, plan: &densities {keep: {nodes per km²: [25, 50, 100, 200, 400]}}}
  rodoplu-meng: {graphs: marina-das, study: fig2-3-rodoplu-meng, topologies: 1000, plan: *densities}
  fraction:
    graphs: marina-das
    study: fig4
    topologies: 1000
    plan: {keep: {fraction of low-power nodes: [0.2, 0.4, 0.6, 0.7, 0.8, 0.9]}}
    figures:
      - {name: fig4b, caption: "Two powers: what one-way links add to the largest component (Fig. 4b).", metric: largest_gain_any_links, label: Gain, unit: "%"}
      - {name: fig4e, caption: "Two powers: the path cost that they save (Fig. 4e).", metric: total_cost_saving, label: Saving, unit: "%"}
  min-range: {graphs: marina-das, study: fig5, topologies: 1000, plan: {keep: {minimum range (m): [0, 25, 50, 100]}}}
  static:
    experiment: static.yaml
    plan: {keep: {radio.asymmetry.low-fraction: 0.5}, seeds: 20}
    cpu-per-run: 15s
    quick: &short {seeds: 5, set: {duration: 100s}}
  hello:
    experiment: static.yaml
    plan: {keep: {protocol: aodv-hello, radio.asymmetry.low-fraction: [0, 0.5]}, seeds: 20}
    cpu-per-run: 25s
    quick: *short
  # No verdict rests on the curves, so they have few seeds.
  static-curves:
    experiment: static.yaml
    plan: {keep: {radio.asymmetry.low-fraction: [0, 0.3, 0.5]}, seeds: 5}
    cpu-per-run: 15s
    quick: {<<: *short, keep: {radio.asymmetry.low-fraction: [0, 0.5]}}
    figures:
      - {name: fig8a, caption: "Delivery at rest (Fig. 8a).", metric: delivery_ratio, label: Delivered, unit: "%"}
      - {name: fig8b, caption: "Delay at rest (Fig. 8b).", metric: mean_delay_s, label: Delay, unit: s}
      - {name: fig10, caption: "Routing load at rest (Fig. 10).", metric: normalised_routing_load, label: Control packets per delivered packet}
  # The loads of these two are close and their deliveries vary most, so they get the paper's 50 seeds.
  close:
    experiment: static.yaml
    plan: {keep: {protocol: [aodv, aodv-blacklist], radio.asymmetry.low-fraction: 0.5}}
    cpu-per-run: 15s
    quick: *short
  mobile:
    experiment: mobile.yaml
    plan: {keep: {top-speed: 20m/s}, seeds: 20}
    cpu-per-run: 25s
    quick: &shorter {seeds: 5, set: {duration: 50s}}
  mobile-curves:
    experiment: mobile.yaml
    plan: {keep: {top-speed: [0m/s, 20m/s]}, seeds: 5}
    cpu-per-run: 25s
    quick: *shorter
    figures:
      - {name: fig11a, caption: "Delivery in motion (Fig. 11a).", metric: delivery_ratio, label: Delivered, unit: "%"}
  second-losses: {experiment: half-weak.yaml, plan: {keep: {protocol: aodv-blacklist}}, cpu-per-run: 11s, quick: *short}
  second-delays: {experiment: half-weak.yaml, plan: {seeds: 101..150}, cpu-per-run: 17s, quick: *short}
  short-timeout: {experiment: why-blacklist.yaml, cpu-per-run: 11s, quick: {skip: true}}
  later-values: {experiment: later-values.yaml, cpu-per-run: 25s, quick: {skip: true}}
  in-ns3: {experiment: in-ns3.yaml, cpu-per-run: 150s, quick: {skip: true}}

claims:
  M1:
    says: One-way links barely enlarge the largest connected group with two powers, and not at all with power control.
    cause: None was found. A separate computation of the same model agrees with ours.
    checks:
      - {<<: &gain {metric: largest_gain_any_links, points: each, about: 0%}, what: "two powers, 100 nodes/km²", in: fraction, within: 5%}
      - {<<: *gain, what: "two powers, half the nodes weak", in: two-power, within: 5%}
      - {<<: *gain, what: Rodoplu and Meng's power control, in: rodoplu-meng}
  M2:
    says: With random ranges down to almost nothing, they enlarge it by about 15%.
    checks:
      - {what: gain, in: min-range, metric: largest_gain_any_links, at: {minimum range (m): [0, 25]}, points: each, about: 15%}
  M3:
    says: With acknowledgements counted, they save up to 7% of hops with two powers, and 10% with random or controlled ones.
    cause: Our power control prices a hop by the two-ray model, which is free space at these distances. A fourth-power law raises the saving to about half the paper's; for the rest none was found.
    checks:
      - {<<: &saving {metric: total_cost_saving, points: peak}, what: two powers, in: fraction, about: 7%}
      - {<<: *saving, what: random ranges, in: min-range, about: 10%}
      - {<<: *saving, what: Rodoplu and Meng's power control, in: rodoplu-meng, about: 10%}
  M4:
    says: With half the nodes weak, plain AODV loses 20% of packets, blacklisting 14%, Hello and ReversePathSearch almost none.
    cause: Our blacklisting loses half as much. With the later values it meets the figure, but Hello then misses its own, and no set-up was found that gives both. RFC 3561's shorter blacklist timeout costs only 1.3 ± 1.6 points.
    checks:
      - &basic {what: plain AODV delivers, in: close, metric: delivery_ratio, at: &aodv {protocol: aodv, radio.asymmetry.low-fraction: 0.5}, about: 80%}
      - &blacklisting {<<: *basic, what: "blacklisting, second sample", in: second-losses, at: {protocol: aodv-blacklist}, about: 86%}
      - &hellos {<<: *basic, what: Hello, in: static, at: &hello {<<: *aodv, protocol: aodv-hello}, about: 100%}
      - &search {<<: *basic, what: ReversePathSearch, in: static, at: &rps {<<: *aodv, protocol: aodv-rps}, about: 100%}
    beside:
      - {<<: *blacklisting, what: "blacklisting, first sample", in: close, at: &blacklist {<<: *aodv, protocol: aodv-blacklist}}
      - {<<: *blacklisting, what: "blacklisting, with a timeout of 5.6 s", in: short-timeout, at: {}}
      - {<<: *basic, what: "plain AODV, on the seeds of M5's second sample", in: second-delays, at: {protocol: aodv}}
      - {<<: *basic, what: "plain AODV, later values", in: later-values, at: {protocol: aodv}}
      - {<<: *blacklisting, what: "blacklisting, later values", in: later-values, at: {protocol: aodv-blacklist}}
      - {<<: *hellos, what: "Hello, later values", in: later-values, at: {protocol: aodv-hello}}
      - {<<: *search, what: "ReversePathSearch, later values", in: later-values, at: {protocol: aodv-rps}}
      - {<<: *basic, what: plain AODV in ns-3, in: in-ns3, at: {protocol: aodv}}
      - {<<: *search, what: ReversePathSearch in ns-3, in: in-ns3, at: {protocol: aodv-rps}}
  M5:
    says: ReversePathSearch has the lowest delay.
    checks:
      - &slower {what: "seconds, the others minus ReversePathSearch, second sample", in: second-delays, metric: mean_delay_s, at: {protocol: &others [aodv, aodv-blacklist, aodv-hello]}, less: {protocol: aodv-rps}, points: each, above: 0}
    beside:
      - {<<: *slower, what: first sample, in: static, at: {<<: *aodv, protocol: *others}}
      - {what: networks in which Hello is the slower, in: static, metric: mean_delay_s, at: *hello, less: {protocol: aodv-rps}, share-of-seeds: [0, 1e9], above: 50%}
      - {<<: *slower, what: with the later values, in: later-values, at: {protocol: *others}}
  M6:
    says: Routing load rises from ReversePathSearch to blacklisting, plain AODV and Hello.
    checks:
      - &load-1 {what: "load, blacklisting minus ReversePathSearch", in: static, metric: normalised_routing_load, at: *blacklist, less: {protocol: aodv-rps}, points: each, above: 0}
      - &load-2 {<<: *load-1, what: "load, plain AODV minus blacklisting", in: close, at: *aodv, less: {protocol: aodv-blacklist}}
      - &load-3 {<<: *load-1, what: "load, Hello minus plain AODV", at: *hello, less: {protocol: aodv}}
    beside:
      - {<<: *load-1, what: the first with the later values, in: later-values, at: {protocol: aodv-blacklist}}
      - {<<: *load-2, what: the second, in: later-values, at: {protocol: aodv}}
      - {<<: *load-3, what: the third, in: later-values, at: {protocol: aodv-hello}}
  M7:
    says: Plain AODV gives up the most searches, then blacklisting; the other two almost none.
    checks:
      - {<<: &failures {in: static, metric: search_failures}, what: plain AODV minus blacklisting, count: true, at: *aodv, less: {protocol: aodv-blacklist}, above: 0}
      - {<<: *failures, what: the other two minus blacklisting, count: true, at: &two {<<: *aodv, protocol: [aodv-hello, aodv-rps]}, less: {protocol: aodv-blacklist}, points: each, below: 0}
      # "Almost none" is taken as a tenth of plain AODV's at most.
      - {<<: *failures, what: the other two over plain AODV, at: *two, gain-over: {protocol: aodv}, points: each, about: -100%, within: 10%}
  M8:
    says: At up to 20 m/s these orders hold, and ReversePathSearch stays clearly ahead.
    checks:
      - &delivery {what: "delivery, the others minus ReversePathSearch", in: mobile, metric: delivery_ratio, at: {protocol: *others}, less: {protocol: aodv-rps}, points: each, below: 0%}
      - {<<: *delivery, what: "delivery, plain AODV minus blacklisting", at: {protocol: aodv}, less: {protocol: aodv-blacklist}}
      - {<<: *delivery, what: "delivery, blacklisting minus Hello", at: {protocol: aodv-blacklist}, less: {protocol: aodv-hello}}
      - {<<: *slower, what: "seconds, the others minus ReversePathSearch", in: mobile, at: {protocol: *others}}
      - {<<: *load-1, in: mobile, at: {protocol: aodv-blacklist}}
      - {<<: *load-2, in: mobile, at: {protocol: aodv}}
      - {<<: *load-3, in: mobile, at: {protocol: aodv-hello}}
  M9:
    says: Hello is as slow as plain AODV and blacklisting, since its searches and breaks rise with the one-way links.
    checks:
      # "Similar" delays are taken to be within a quarter, as counts and sizes are.
      - &similar {what: "Hello's delay over plain AODV's, second sample", in: second-delays, metric: mean_delay_s, at: {protocol: aodv-hello}, gain-over: {protocol: aodv}, about: 0%, within: 25%}
      - {<<: *similar, what: "over blacklisting's, second sample", gain-over: {protocol: aodv-blacklist}}
      - &rising {what: "its discoveries, minus those with no weak nodes", in: hello, metric: route_discoveries, count: true, at: *hello, less: {radio.asymmetry.low-fraction: 0}, above: 0}
      - {<<: *rising, what: "its breaks, likewise", metric: route_breaks}
    beside:
      - {<<: *similar, what: "over plain AODV's, first sample", in: static, at: *hello}
      - {<<: *similar, what: "over blacklisting's, first sample", in: static, at: *hello, gain-over: {protocol: aodv-blacklist}}
      - {what: networks in which Hello has under 75% of plain AODV's delay, in: static, metric: mean_delay_s, at: *hello, gain-over: {protocol: aodv}, share-of-seeds: [-100%, -25%], below: 50%}
