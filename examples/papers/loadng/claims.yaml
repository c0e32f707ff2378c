title: "Clausen, Cordero, Yi and Igarashi, Use 'em or lose 'em: On unidirectional links in reactive routing protocols"

sources:
  # The paper gives no p_b or p_u. The model takes 0.9 and 0.05, which were fitted to its figures.
  line:
    model: fig5-6
    figures:
      - {name: fig6, caption: "The model: the best possible success minus that of route discovery (Fig. 6).", metric: bound, less: {metric: discovery}, label: Gap, unit: "%"}
  density: {model: fig7}
  length: {model: fig8}
  scale: {model: fig9}
  graphs: {graphs: loadng, study: fig12-13, topologies: 100}
  discoveries:
    experiment: discoveries.yaml
    plan: {keep: {radio.asymmetry.probability: [0.05, 0.1, 0.2, 0.4, 0.7]}, seeds: 5}
    cpu-per-run: 7s
    quick: &short {seeds: 5, set: {duration: 500s}}
    figures:
      - {name: fig14, caption: "Discoveries that succeed (Fig. 14).", metric: discovery_success_ratio, label: Success, unit: "%"}
      - {name: fig15, caption: "Their delay (Fig. 15).", metric: discovery_mean_delay_s, label: Discovery delay, unit: s}
      - {name: fig16, caption: "FBC's control traffic minus RBC3's, with a discovery every 25 s (Fig. 16).", metric: control_bytes_per_node_s, at: {protocol: fbc}, less: {protocol: rbc3}, label: Extra traffic of a router, unit: B/s}
  # The last points at which the paper bounds a success ratio, which is then near its bound.
  near-bounds:
    experiment: discoveries.yaml
    plan: {keep: {protocol: [rbc3, fbc, le], radio.asymmetry.probability: [0.2, 0.4]}, seeds: 15}
    cpu-per-run: 7s
    quick: *short
  # With so few two-way links, networks differ far more than the discoveries in one do.
  most-one-way:
    experiment: discoveries.yaml
    plan: {keep: {protocol: [fbc, le], radio.asymmetry.probability: 0.7}, seeds: 30}
    cpu-per-run: 7s
    quick: {<<: *short, seeds: 20}
  no-retries: {experiment: why-le.yaml, cpu-per-run: 7s, quick: {skip: true}}
  no-restarts: {experiment: why-fbc.yaml, cpu-per-run: 4s, quick: {skip: true}}
  second-delays: {experiment: delays.yaml, cpu-per-run: 8s, quick: {skip: true}}
  second-ways: {experiment: ways-back.yaml, cpu-per-run: 7s, quick: {skip: true}}
  third-ways: {experiment: ways-back.yaml, plan: {keep: {radio.asymmetry.probability: 0.05}, seeds: 121..220}, cpu-per-run: 7s, quick: {skip: true}}
  in-ns3: {experiment: in-ns3.yaml, cpu-per-run: 33s, quick: {skip: true}}

claims:
  L1:
    says: In a model of a line of 5 routers with only one-way links, discovery succeeds 0.2% of the time, where 19% is possible.
    checks:
      - {what: discovery, in: line, metric: discovery, at: {alpha: 1}, about: 0.002, within: 0.001, fitted: true}
      - {what: possible, in: line, metric: bound, at: {alpha: 1}, about: 19%, fitted: true}
  L2:
    says: With 15% to 80% of links one-way, it falls 25 to 35 points short of what is possible.
    checks:
      - what: the gap
        in: line
        metric: bound
        less: {metric: discovery}
        at: {alpha: [0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8]}
        points: each
        between: [25%, 35%]
        within: 0
        fitted: true
  L3:
    says: On longer, denser lines with 40% one-way, over 90% is possible and discovery stays under 20%.
    checks:
      - {what: possible, in: scale, metric: bound, at: &scaled {alpha: 0.4, scale: [2, 3, 4, 5, 6, 7, 8]}, points: each, above: 90%, fitted: true}
      - {what: discovery, in: scale, metric: discovery, at: *scaled, points: each, below: 20%, fitted: true}
  L4:
    says: Blacklisting (RBC3) nearly always finds a route with up to 20% of links one-way, then fails; a single try does worst.
    checks:
      - {<<: &success {in: discoveries, metric: discovery_success_ratio, points: each}, what: RBC3's success, at: {protocol: rbc3, radio.asymmetry.probability: [0.05, 0.1]}, about: 100%}
      - {<<: *success, what: 20% one-way, in: near-bounds, at: {protocol: rbc3, radio.asymmetry.probability: 0.2}, about: 100%}
      - {<<: *success, what: minus its success at 0.2, at: {protocol: rbc3, radio.asymmetry.probability: [0.4, 0.7]}, less: {radio.asymmetry.probability: 0.2}, below: 0%}
      - &best {<<: *success, what: the others' success minus a single try's, at: {protocol: [rbc3, fbc, le]}, less: {protocol: single-try}, above: 0%}
    beside:
      - {<<: *best, what: the same in ns-3, in: in-ns3}
  L5:
    says: Forward checks (FBC) find over 80% of routes with under half the links one-way, and 46% with 70%.
    cause: None was found. At 70% a network's success has a standard deviation of 12 points, so the paper's five topologies could miss by nearly this much.
    checks:
      - {<<: *success, what: up to 20% one-way, at: {protocol: fbc, radio.asymmetry.probability: &low [0.05, 0.1, 0.2]}, above: 80%}
      - {<<: *success, what: 40% one-way, in: near-bounds, at: {protocol: fbc, radio.asymmetry.probability: 0.4}, above: 80%}
      - &fbc {<<: *success, what: 70% one-way, in: most-one-way, at: {protocol: fbc, radio.asymmetry.probability: 0.7}, about: 46%}
    beside:
      - {<<: *fbc, what: the same in ns-3, in: in-ns3}
  L6:
    says: Loop Exploration (LE) finds over 90% with under half one-way, and 65% or 85% with 70%; the paper gives both.
    checks:
      - {<<: *success, what: up to 20% one-way, at: {protocol: le, radio.asymmetry.probability: *low}, above: 90%}
      - {<<: *success, what: 40% one-way, in: near-bounds, at: {protocol: le, radio.asymmetry.probability: 0.4}, above: 90%}
      - &le {<<: *success, what: 70% one-way, in: most-one-way, at: {protocol: le, radio.asymmetry.probability: 0.7}, between: [60%, 90%], within: 0}
    beside:
      - {<<: *le, what: the same in ns-3, in: in-ns3}
      - {<<: *le, what: the same with no retries, in: no-retries, at: {}}
  L7:
    says: FBC finds a route more slowly than a single try, and faster than RBC3.
    checks:
      - {<<: &delay {in: discoveries, metric: discovery_mean_delay_s, at: {protocol: fbc}, points: each}, what: "seconds, FBC minus a single try", less: {protocol: single-try}, above: 0}
      - &faster {<<: *delay, what: "seconds, FBC minus RBC3", at: {protocol: fbc, radio.asymmetry.probability: [0.1, 0.2, 0.4, 0.7]}, less: {protocol: rbc3}, below: 0}
      - {<<: *faster, what: "5% one-way, second sample", in: second-delays, at: {protocol: fbc}}
    beside:
      - {<<: *faster, what: "5% one-way, first sample", at: {protocol: fbc, radio.asymmetry.probability: 0.05}}
  L8:
    says: FBC costs a router under 7 B/s more than RBC3, and LE costs more than FBC from 10% one-way.
    cause: Our routers restart between discoveries, so FBC checks its links anew in each. With no restarts LE does cost more, but then FBC costs less than RBC3. No reading was found that gives both.
    checks:
      - {<<: &cost {in: discoveries, metric: control_bytes_per_node_s, points: each}, what: "B/s, FBC minus RBC3", at: {protocol: fbc}, less: {protocol: rbc3}, below: 7}
      - {<<: *cost, what: "B/s, LE minus FBC", at: {protocol: le, radio.asymmetry.probability: [0.1, 0.2, 0.4, 0.7]}, less: {protocol: fbc}, above: 0}
    beside:
      - &kept {what: "control bytes with no restarts, LE over FBC", in: no-restarts, metric: control_bytes, at: {protocol: le}, gain-over: {protocol: fbc}, above: 0%}
      - {<<: *kept, what: "the same, FBC over RBC3", at: {protocol: fbc}, gain-over: {protocol: rbc3}}
  L9:
    says: Under LE the way back is at least as long as the way there.
    checks:
      - &back {what: hops back minus hops there, in: discoveries, metric: discovery_mean_hops_back, at: {protocol: le, radio.asymmetry.probability: [0.2, 0.4, 0.7]}, less: {metric: discovery_mean_hops_there}, points: each, at-least: 0}
      - {<<: *back, what: "10% one-way, second sample", in: second-ways, at: {radio.asymmetry.probability: 0.1}}
      - {<<: *back, what: "5% one-way, third sample", in: third-ways, at: {}}
    beside:
      - {<<: *back, what: first samples, at: {protocol: le, radio.asymmetry.probability: [0.05, 0.1]}}
      - {<<: *back, what: "5% one-way, second sample", in: second-ways, at: {radio.asymmetry.probability: 0.05}}
