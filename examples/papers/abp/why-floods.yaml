# Not one of the paper's experiments: which departure stops the floods from feeding on themselves?
scenario: network.yaml
set:
  simulator: ns3
  radio.broadcast-rate: 2Mb/s
  duration: 25s
  mobility: {model: random-waypoint, speed: [1m/s, 20m/s], pause: 0s}
  traffic.0.rate: 4/s
  traffic.0.stop: 23s
vary:
  design:
    as-published: {}
    link-retries-alone: {parameters.link-retries: 2}
    probes-alone: {parameters.repair: probe}
    defaults-but-probes: {parameters.as-published: false, parameters.repair: flood}
    defaults: {parameters.as-published: false}
    aodv: {protocol: aodv}
seeds: 3
