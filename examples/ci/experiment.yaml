# Every protocol on one network, for:
#   backhop check examples/ci/experiment.yaml --baseline examples/ci/baseline.json
scenario: scenario.yaml
vary:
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
    - ns3-aodv
    - ns3-dsr
    - ns3-olsr
    - ns3-dsdv
# In this network some flows need a one-way link, so the protocols differ.
seeds: [6]
