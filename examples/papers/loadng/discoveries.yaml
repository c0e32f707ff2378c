# Figs. 14 to 17. Only Loop Exploration has a way back of its own, so only its probes are echoed.
scenario: network.yaml
vary:
  protocol:
    single-try: {protocol: loadng}
    rbc3: {protocol: loadng-rbc}
    fbc: {protocol: loadng-fbc}
    le: {protocol: loadng-le, traffic.0.echo: true}
  radio.asymmetry.probability: [0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]
seeds: 5
