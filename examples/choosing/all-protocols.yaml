# Every protocol, with its defaults, on sparse and dense networks under light load. See docs/choosing.md.
#   backhop sweep examples/choosing/all-protocols.yaml --out results
scenario: network.yaml
vary:
  density:
    sparse: {nodes.area: [900m, 900m]}
    dense: {nodes.area: [600m, 600m]}
  motion:
    static: {}
    mobile: {mobility: {model: random-waypoint, speed: [1m/s, 10m/s], pause: 0s}}
  asymmetry:
    slight: {radio.asymmetry.diversity: 80m}
    strong: {radio.asymmetry.diversity: 320m}
  # Differences are taken from the first.
  protocol:
    - aodv-rps
    - aodv
    - aodv-blacklist
    - aodv-hello
    - aodv-fbc
    - aodv-srl
    - aodv-bra
    - aodv-dbra
    - loadng
    - loadng-rbc
    - loadng-fbc
    - loadng-le
    - loadng-dbra
    - abp
seeds: 3
