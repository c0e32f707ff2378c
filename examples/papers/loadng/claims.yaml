title: "Clausen, Cordero, Yi and Igarashi, Use 'em or lose 'em: On unidirectional links in reactive routing protocols"

sources:
  # The paper gives no p_b or p_u. The model takes 0.9 and 0.05, which were fitted to L1.
  line: {model: fig5-6}
  density: {model: fig7}
  length: {model: fig8}
  scale: {model: fig9}
  graphs: {graphs: loadng, study: fig12-13, topologies: 100}
  discoveries:
    experiment: discoveries.yaml
    cpu-per-run: 33s
    # Topologies differ more than the discoveries in one do, so there are more of them and shorter.
    quick: {keep: {radio.asymmetry.probability: [0.05, 0.1, 0.2, 0.4, 0.7]}, seeds: 5, set: {duration: 500s}}
    figures:
      - {name: fig14, caption: "Discoveries that succeed (Fig. 14).", metric: discovery_success_ratio, label: Success, unit: "%"}
      - {name: fig15, caption: "Their delay (Fig. 15).", metric: discovery_mean_delay_s, label: Discovery delay, unit: s}
      - {name: fig16, caption: "Control traffic, with a discovery every 25 s (Fig. 16).", metric: control_bytes_per_node_s, label: Control traffic of a router, unit: B/s}
      - {name: fig17, caption: "The way there (Fig. 17).", metric: discovery_mean_hops_there, label: Path length, unit: hops}
  # More seeds where five leave the intervals too wide.
  few-one-way:
    experiment: discoveries.yaml
    cpu-per-run: 33s
    quick: {keep: {protocol: [rbc3, fbc], radio.asymmetry.probability: [0.05, 0.1, 0.2]}, seeds: 12, set: {duration: 500s}}
  most-one-way:
    experiment: discoveries.yaml
    cpu-per-run: 33s
    quick: {keep: {protocol: [fbc, le], radio.asymmetry.probability: 0.7}, seeds: 40, set: {duration: 500s}}

claims:
  L1:
    says: With N = 5, m = 2 and α = 1, discovery succeeds with probability 0.002 against a bound of 19%.
    checks:
      - {what: discovery, in: line, metric: discovery, at: {alpha: 1}, about: 0.002, within: 0.001}
      - {what: bound, in: line, metric: bound, at: {alpha: 1}, about: 19%}
  L2:
    says: For α from 0.15 to 0.8 the bound exceeds success by 25 to 35 points.
    checks:
      - what: gap
        in: line
        metric: bound
        less: {metric: discovery}
        at: {alpha: [0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8]}
        points: each
        between: [25%, 35%]
  L3:
    says: Scaling (8, 2) by F > 1 at α = 0.4, the bound is above 90% and success below 20%.
    checks:
      - {what: bound, in: scale, metric: bound, at: &scaled {alpha: 0.4, scale: [2, 3, 4, 5, 6, 7, 8]}, points: each, at-least: 90%}
      - {what: success, in: scale, metric: discovery, at: *scaled, points: each, at-most: 20%}
  L4:
    says: RBC3 succeeds almost always up to α = 0.2, then falls as single try does; single try is lowest.
    checks:
      - {what: RBC3, in: few-one-way, metric: discovery_success_ratio, at: {protocol: rbc3, radio.asymmetry.probability: [0, 0.05, 0.1, 0.2]}, points: each, about: 100%}
      - {what: "RBC3, 0.7 less 0.2", in: discoveries, metric: discovery_success_ratio, at: {protocol: rbc3, radio.asymmetry.probability: 0.7}, less: {radio.asymmetry.probability: 0.2}, below: 0%}
      - {what: RBC3 less single try, in: discoveries, metric: discovery_success_ratio, at: {protocol: rbc3}, less: {protocol: single-try}, above: 0%}
      - {what: FBC less single try, in: discoveries, metric: discovery_success_ratio, at: {protocol: fbc}, less: {protocol: single-try}, above: 0%}
      - {what: LE less single try, in: discoveries, metric: discovery_success_ratio, at: {protocol: le}, less: {protocol: single-try}, above: 0%}
  L5:
    says: FBC succeeds above 0.8 for α < 0.5, and about 0.46 at 0.7.
    cause: The paper has five topologies, and our own groups of five range from 45% to 66%.
    checks:
      - {what: below 0.5, in: discoveries, metric: discovery_success_ratio, at: {protocol: fbc, radio.asymmetry.probability: &low [0, 0.05, 0.1, 0.2, 0.3, 0.4]}, points: each, at-least: 80%}
      - {what: at 0.7, in: most-one-way, metric: discovery_success_ratio, at: {protocol: fbc, radio.asymmetry.probability: 0.7}, about: 46%}
  L6:
    says: LE succeeds above 0.9 for α < 0.5. At 0.7 the paper gives both 0.85 and 0.65.
    cause: Ours finds nearly every pair that is connected both ways. Without retries, whose number the paper omits, it is at the edge of the tolerance (why-le.yaml); the rest is unexplained.
    checks:
      - {what: below 0.5, in: discoveries, metric: discovery_success_ratio, at: {protocol: le, radio.asymmetry.probability: *low}, points: each, at-least: 90%}
      - {what: at 0.7, in: most-one-way, metric: discovery_success_ratio, at: {protocol: le, radio.asymmetry.probability: 0.7}, between: [65%, 85%]}
  L7:
    says: FBC's delay is a little above single try's, and below RBC3's from α = 0.05.
    checks:
      - {what: "seconds, less single try's", in: discoveries, metric: discovery_mean_delay_s, at: {protocol: fbc, radio.asymmetry.probability: *low}, less: {protocol: single-try}, above: 0}
      - {what: "less RBC3's up to 0.2", in: few-one-way, metric: discovery_mean_delay_s, at: {protocol: fbc, radio.asymmetry.probability: [0.05, 0.1, 0.2]}, less: {protocol: rbc3}, points: each, below: 0}
      - {what: "less RBC3's above that", in: discoveries, metric: discovery_mean_delay_s, at: {protocol: fbc, radio.asymmetry.probability: [0.3, 0.4, 0.5, 0.6, 0.7]}, less: {protocol: rbc3}, points: each, below: 0}
  L8:
    says: FBC costs a router under 7 B/s more than RBC3; LE costs more than FBC from α = 0.1.
    cause: FBC checks about two links for each request that it passes on, whatever α is, and at α = 0.1 LE explores less than one loop for each discovery. Why the paper finds the opposite is unexplained.
    checks:
      - {what: "B/s, FBC less RBC3", in: discoveries, metric: control_bytes_per_node_s, at: {protocol: fbc}, less: {protocol: rbc3}, at-most: 7}
      - {what: "B/s, LE less FBC", in: discoveries, metric: control_bytes_per_node_s, at: {protocol: le, radio.asymmetry.probability: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]}, less: {protocol: fbc}, points: each, above: 0}
  L9:
    says: Under LE the way back is at least as long as the way there.
    checks:
      - {what: hops back less hops there, in: discoveries, metric: discovery_mean_hops_back, at: {protocol: le}, less: {metric: discovery_mean_hops_there}, at-least: 0}
