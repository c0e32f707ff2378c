# Figs. 5, 8 and 11 (TCP), and 14, 17 and 20 (UDP). The pauses are those of the Monarch scenarios.
scenario: network.yaml
vary:
  protocol: [abp, ns2-aodv, ns2-dsr]
  transport:
    tcp: {traffic.0.type: tcp, traffic.0.size: 512B, traffic.0.window: 20}
    udp: {traffic.0.rate: 4/s}
  mobility.pause: [0s, 30s, 60s, 120s, 300s, 600s, 900s]
seeds: 5
