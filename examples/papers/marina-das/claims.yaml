title: Marina and Das, Routing Performance in the Presence of Unidirectional Links in Multihop Wireless Networks

sources:
  two-power: {graphs: marina-das, study: fig2-3-two-power, topologies: 1000}
  random-power: {graphs: marina-das, study: fig2-3-random-power, topologies: 1000}
  rodoplu-meng: {graphs: marina-das, study: fig2-3-rodoplu-meng, topologies: 1000}
  fraction: {graphs: marina-das, study: fig4, topologies: 1000}
  min-range: {graphs: marina-das, study: fig5, topologies: 1000}
  static:
    experiment: static.yaml
    cpu-per-run: 170s
    quick: {keep: {radio.asymmetry.low-fraction: 0.5}, seeds: 10, set: {duration: 100s}}
    figures: &figures
      - {name: delivery, caption: "Delivery (Figs. 8a and 11a).", metric: delivery_ratio, label: Delivered, unit: "%"}
      - {name: delay, caption: "Delay (Figs. 8b and 11b).", metric: mean_delay_s, label: Delay, unit: s}
      - {name: failures, caption: "Route search failures (Figs. 8c and 11c).", metric: search_failures, count: true, label: Search failures}
      - {name: discoveries, caption: "Route discoveries (Fig. 9a).", metric: route_discoveries, count: true, label: Route discoveries}
      - {name: breaks, caption: "Route breaks (Fig. 9b).", metric: route_breaks, count: true, label: Route breaks}
      - {name: load, caption: "Routing load (Figs. 10 and 11d).", metric: normalised_routing_load, label: Control packets per delivered packet}
  mobile:
    experiment: mobile.yaml
    cpu-per-run: 250s
    quick: {keep: {top-speed: 20m/s}, seeds: 6, set: {duration: 50s}}
    figures: *figures

claims:
  M1:
    says: One-way links barely change connectivity in TwoPower, and not at all in R&M.
    cause: Unexplained. A separate computation of the same model agrees with ours.
    checks:
      - {what: "gain in the largest component, TwoPower", in: fraction, metric: largest_gain_any_links, points: each, about: 0%, within: 5%}
      - {what: the same against density, in: two-power, metric: largest_gain_any_links, points: each, about: 0%, within: 5%}
      - {what: R&M, in: rodoplu-meng, metric: largest_gain_any_links, points: each, about: 0%}
  M2:
    says: In RandomPower with a very small minimum range they enlarge the largest component by about 15%.
    checks:
      - {what: minimum 0 and 25 m, in: min-range, metric: largest_gain_any_links, at: {minimum range (m): [0, 25]}, about: 15%}
  M3:
    says: With per-hop acknowledgements counted they save at most about 7% of path cost in TwoPower, and 10% in RandomPower and R&M.
    cause: Our R&M prices a hop by the two-ray model, which is free space at these distances; a fourth-power law raises the saving to within the tolerance.
    checks:
      - {what: TwoPower, in: fraction, metric: total_cost_saving, points: peak, about: 7%}
      - {what: RandomPower, in: min-range, metric: total_cost_saving, points: peak, about: 10%}
      - {what: R&M, in: rodoplu-meng, metric: total_cost_saving, points: peak, about: 10%}
  M4:
    says: At rest, with half the nodes weak, basic AODV loses up to 20%, blacklisting 14%, and Hello and ReversePathSearch almost nothing.
    cause: The load is at the limit of our channel. At half the packet rate all four figures are within the tolerance (why-load.yaml).
    checks:
      - {what: basic delivers, in: static, metric: delivery_ratio, at: &basic {protocol: aodv, radio.asymmetry.low-fraction: 0.5}, about: 80%}
      - {what: blacklisting, in: static, metric: delivery_ratio, at: &blacklisting {protocol: aodv-blacklist, radio.asymmetry.low-fraction: 0.5}, about: 86%}
      - {what: Hello, in: static, metric: delivery_ratio, at: &hello {protocol: aodv-hello, radio.asymmetry.low-fraction: 0.5}, about: 100%}
      - {what: ReversePathSearch, in: static, metric: delivery_ratio, at: &rps {protocol: aodv-rps, radio.asymmetry.low-fraction: 0.5}, about: 100%}
  M5:
    says: ReversePathSearch has the lowest delay.
    cause: The load is at the limit of our channel. At half the packet rate the order holds (why-load.yaml).
    checks:
      - {what: seconds more than it, in: static, metric: mean_delay_s, at: {protocol: &others [aodv, aodv-blacklist, aodv-hello], radio.asymmetry.low-fraction: 0.5}, less: {protocol: aodv-rps}, points: each, above: 0}
  M6:
    says: Routing load rises from ReversePathSearch to blacklisting, basic AODV and Hello.
    cause: The load is at the limit of our channel. At half the packet rate the order holds (why-load.yaml).
    checks:
      - {what: blacklisting less ReversePathSearch, in: static, metric: normalised_routing_load, at: *blacklisting, less: {protocol: aodv-rps}, above: 0}
      - {what: basic less blacklisting, in: static, metric: normalised_routing_load, at: *basic, less: {protocol: aodv-blacklist}, above: 0}
      - {what: Hello less basic, in: static, metric: normalised_routing_load, at: *hello, less: {protocol: aodv}, above: 0}
  M7:
    says: Basic AODV has the most route search failures, then blacklisting; the other two have almost none.
    checks:
      - {what: basic less blacklisting, in: static, metric: search_failures, count: true, at: *basic, less: {protocol: aodv-blacklist}, above: 0}
      - {what: blacklisting less ReversePathSearch, in: static, metric: search_failures, count: true, at: *blacklisting, less: {protocol: aodv-rps}, above: 0}
      # "Almost none" is taken as a tenth of basic AODV's at most.
      - {what: Hello over basic, in: static, metric: search_failures, at: *hello, gain-over: {protocol: aodv}, about: -100%, within: 10%}
      - {what: ReversePathSearch over basic, in: static, metric: search_failures, at: *rps, gain-over: {protocol: aodv}, about: -100%, within: 10%}
  M8:
    says: At speeds up to 20 m/s the order holds, and ReversePathSearch stays clearly ahead.
    checks:
      - {what: delivery less ReversePathSearch's, in: mobile, metric: delivery_ratio, at: &fast {protocol: *others, top-speed: 20m/s}, less: {protocol: aodv-rps}, points: each, below: 0%}
      - {what: delay less its, in: mobile, metric: mean_delay_s, at: *fast, less: {protocol: aodv-rps}, points: each, above: 0}
      - {what: load less its, in: mobile, metric: normalised_routing_load, at: *fast, less: {protocol: aodv-rps}, points: each, above: 0}
      - {what: "load, basic less blacklisting", in: mobile, metric: normalised_routing_load, at: {protocol: aodv, top-speed: [1m/s, 5m/s, 10m/s, 15m/s, 20m/s]}, less: {protocol: aodv-blacklist}, above: 0}
      - {what: "load, Hello less basic", in: mobile, metric: normalised_routing_load, at: {protocol: aodv-hello, top-speed: [1m/s, 5m/s, 10m/s, 15m/s, 20m/s]}, less: {protocol: aodv}, above: 0}
