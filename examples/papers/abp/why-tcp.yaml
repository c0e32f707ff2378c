# A1: TCP in constant motion, when ABP has Backhop's departures and so floods no data.
scenario: network.yaml
set: {mobility.pause: 0s, traffic.0.type: tcp, traffic.0.size: 512B, traffic.0.window: 20}
vary:
  protocol:
    mended: {parameters.as-published: false}
    ns2-aodv: {protocol: ns2-aodv}
    ns2-dsr: {protocol: ns2-dsr}
seeds: 3
