# Section VIII: the paper's most mobile network, in which the authors saw no complete loop.
scenario: network.yaml
set: {mobility.pause: 0s}
seeds: 5
