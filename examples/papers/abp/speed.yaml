# Figs. 7, 10 and 13 (TCP), and 16, 19 and 22 (UDP).
scenario: network.yaml
vary:
  protocol: [abp, ns2-aodv, ns2-dsr]
  transport:
    tcp: {traffic.0.type: tcp, traffic.0.size: 512B, traffic.0.window: 20}
    udp: {traffic.0.rate: 4/s}
  top-speed:
    1m/s: {mobility.speed: [0m/s, 1m/s]}
    5m/s: {mobility.speed: [0m/s, 5m/s]}
    10m/s: {mobility.speed: [0m/s, 10m/s]}
    15m/s: {mobility.speed: [0m/s, 15m/s]}
    20m/s: {mobility.speed: [0m/s, 20m/s]}
seeds: 5
