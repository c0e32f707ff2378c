# Every protocol, with its defaults, over seven obstacles. See docs/choosing.md.
#   backhop sweep examples/course/course.yaml --set simulator=ns2 --out course
scenario: network.yaml
vary:
  obstacle:
    # Marina and Das's network and load.
    dense:
      nodes: {count: 100, area: [575m, 575m]}
      traffic: [{flows: 20, rate: 4/s, size: 512B, start: [4s, 10s], stop: 28s}]
    many-flows:
      traffic: [{flows: 30, rate: 4/s, size: 64B, start: [4s, 10s], stop: 28s}]
    # In these two, all flows send at the same instants.
    one-to-many:
      traffic: [{from: 0, flows: 12, rate: 1/s, size: 128B, start: 4s, stop: 28s}]
    many-to-one:
      traffic: [{to: 0, flows: 12, rate: 1/s, size: 128B, start: 4s, stop: 28s}]
    tcp:
      traffic: [{type: tcp, flows: 4, packets: 200, start: [4s, 8s]}]
    restarts:
      outages:
        - {node: 0, start: 0s, stop: 3s}
        - {node: 1, start: 0s, stop: 6s}
        - {node: 2, start: 0s, stop: 9s}
        - {node: 3, start: 0s, stop: 12s}
        - {node: 4, start: 10s, stop: 11s}
        - {node: 5, start: 12s, stop: 13s}
        - {node: 6, start: 14s, stop: 15s}
        - {node: 7, start: 16s, stop: 17s}
    fast:
      mobility: {model: random-waypoint, speed: [10m/s, 20m/s], pause: 0s}
  links:
    two-way: {}
    # Ranges are spread evenly from 130 to 370 m, as in the BRA paper's diversity model.
    one-way: {radio.asymmetry: {model: diversity, diversity: 240m}}
  # Differences are taken from the first.
  protocol:
    - aodv
    - aodv-blacklist
    - aodv-hello
    - aodv-rps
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
seeds: 10
