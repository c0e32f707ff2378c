# Does using one-way links pay under directional shadowing on 802.11g? See docs/one-way-study.md.
#   backhop sweep examples/one-way-study.yaml --out study
scenario: shadowing.yaml
vary:
  # The first avoids one-way links, and the differences are taken from it.
  protocol: [aodv-hello, aodv-rps, aodv, aodv-dbra]
  field:
    dense: {nodes.area: [700m, 700m]}
    sparse: {nodes.area: [1100m, 1100m]}
  # 1 is the control: as much shadowing, but the same in both directions.
  radio.shadowing.correlation: [1, 0.5]
seeds: 12
