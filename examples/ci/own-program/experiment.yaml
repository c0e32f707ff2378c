# Your own ns-3 program under CI. ./build makes it; then:
#   backhop sweep experiment.yaml --out results
#   backhop check experiment.yaml --baseline baseline.json --update
program: ./field --protocol={protocol} --nodes={nodes}
vary:
  protocol: [ns3-aodv, ns3-olsr, aodv, aodv-dbra]
  nodes: [15, 25]
seeds: 5
timeout: 5min
