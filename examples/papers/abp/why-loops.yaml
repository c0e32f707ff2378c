# A8: the first 40 s, with and without the two departures in how a node learns.
scenario: network.yaml
set: {mobility.pause: 0s, duration: 40s}
vary:
  learning:
    as-published: {}
    mended: {parameters.alternatives: nearer, parameters.relearning: newest}
seeds: 10
