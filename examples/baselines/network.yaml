# The mobile network of `backhop bench`, at that command's default duration.
duration: 60s
nodes: {count: 50, area: [1500m, 300m]}
mobility: {model: random-waypoint, speed: [1m/s, 20m/s], pause: 0s}
radio: {broadcast-rate: 1Mb/s}
traffic: [{type: cbr, flows: 20, rate: 4/s, size: 512B, start: [0s, 10s]}]
