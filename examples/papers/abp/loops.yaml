# Not one of the paper's experiments: section VIII proves its bound on loops, and these runs test it.
scenario: network.yaml
set: {duration: 40s, mobility.pause: 0s, traffic.0.flows: 10}
seeds: 3
