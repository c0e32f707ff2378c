# Four ways to treat one-way links, as more and more nodes get the short range.
#   backhop sweep examples/two-power-sweep.yaml --out results
scenario: marina-das.yaml
set: {duration: 40s}
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps]
  radio.asymmetry.low-fraction: [0, 0.25, 0.5]
seeds: 5
