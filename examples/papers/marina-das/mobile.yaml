# Fig. 11: half the nodes are weak, and all move without a pause.
scenario: network.yaml
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps]
  top-speed:
    0m/s: {mobility: null}
    1m/s: {mobility: {model: random-waypoint, speed: [0m/s, 1m/s]}}
    5m/s: {mobility: {model: random-waypoint, speed: [0m/s, 5m/s]}}
    10m/s: {mobility: {model: random-waypoint, speed: [0m/s, 10m/s]}}
    15m/s: {mobility: {model: random-waypoint, speed: [0m/s, 15m/s]}}
    20m/s: {mobility: {model: random-waypoint, speed: [0m/s, 20m/s]}}
seeds: 25
