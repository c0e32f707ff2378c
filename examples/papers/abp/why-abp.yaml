# A5 to A7: ABP's UDP results, with the channel relieved in one way or another.
scenario: network.yaml
set: {traffic.0.rate: 4/s}
vary:
  load:
    moving: &moving {duration: 500s, mobility.pause: 0s, traffic.0.start: [440s, 445s]}
    moving-fast-radio: {<<: *moving, radio.rate: 11Mb/s, radio.control-rate: 11Mb/s}
    at-rest: &rest {duration: 100s, mobility.pause: 900s}
    at-rest-fast-radio: {<<: *rest, radio.rate: 11Mb/s, radio.control-rate: 11Mb/s}
    at-rest-slow-start: {<<: *rest, traffic.0.start: [1s, 60s]}
seeds: 5
