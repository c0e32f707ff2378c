# Ranges are spread evenly about 220 m, as in the BRA paper's diversity model. The flows start once
# the link layers have found their neighbours, and stop early so that little is left under way.
# Without jitter, two flows that start within a frame of each other would collide at every packet.
duration: 60s
nodes: {count: 40, area: [900m, 900m]}
radio:
  range: 220m
  asymmetry: {model: diversity, diversity: 80m}
traffic:
  - {type: cbr, flows: 10, rate: 2/s, size: 512B, jitter: true, start: [5s, 15s], stop: 58s}
