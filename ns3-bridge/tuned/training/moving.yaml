seed: 72
duration: 6s
protocol: aodv-dbra
nodes: {count: 40, area: [1200m, 400m]}
mobility: {model: random-waypoint, speed: [1m/s, 20m/s]}
radio: {broadcast-rate: 1Mb/s}
traffic: [{flows: 15, rate: 4/s, start: [0s, 2s]}]
