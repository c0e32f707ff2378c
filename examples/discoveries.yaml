# Clausen, Cordero, Yi and Igarashi, "Use 'em or lose 'em", section 6, cut from 200 discoveries to 30.
# Compare: --protocol loadng, loadng-rbc, loadng-fbc or loadng-le.
duration: 750s
protocol: loadng-le
parameters: {as-published: true}
nodes: {count: 125, area: [1500m, 1500m]}
radio:
  rate: 11Mb/s
  asymmetry: {model: probabilistic, per: link, probability: 0.5}
traffic:
  - {type: discovery, interval: 25s}
