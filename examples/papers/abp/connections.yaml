# Figs. 6, 9 and 12 (TCP), and 15, 18 and 21 (UDP).
scenario: network.yaml
vary:
  protocol: [abp, ns2-aodv, ns2-dsr]
  transport:
    tcp: {traffic.0.type: tcp, traffic.0.size: 512B, traffic.0.window: 20}
    udp: {traffic.0.rate: 4/s}
  traffic.0.flows: [10, 30, 60, 100, 150]
seeds: 5
