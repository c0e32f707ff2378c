# Clausen, Cordero, Yi and Igarashi, "Use 'em or lose 'em: On unidirectional links in reactive
# routing protocols", section 6: 200 separate discoveries.
# Not in the paper: the time between them, and LOADng's timers, which are Backhop's defaults.
# Probes are not echoed, since a destination with no way back would start a discovery of its own.
duration: 5000s
simulator: ns2
protocol: loadng
parameters: {as-published: true}
nodes: {count: 125, area: [1500m, 1500m]}
radio:
  range: 250m
  rate: 11Mb/s
  control-rate: 11Mb/s
  asymmetry: {model: probabilistic, per: link, probability: 0}
traffic:
  - {type: discovery, interval: 25s, echo: false}
