# A3 to A6: is AODV's excess ours, or does ns-2's AODV send as much on these networks?
scenario: network.yaml
set: {traffic.0.start: [440s, 445s]}
vary:
  protocol: [aodv, ns2-aodv]
  load:
    tcp-30: &tcp {duration: 500s, mobility.pause: 0s, traffic.0.type: tcp, traffic.0.size: 512B, traffic.0.window: 20, traffic.0.flows: 30}
    tcp-10: {<<: *tcp, traffic.0.flows: 10}
    tcp-150: {<<: *tcp, duration: 480s, mobility.pause: 60s, traffic.0.flows: 150}
    udp-30: {duration: 500s, mobility.pause: 0s, traffic.0.rate: 4/s}
    udp-150: {duration: 480s, traffic.0.rate: 4/s, traffic.0.flows: 150}
seeds: 4
