# L5 and L6: what our searches owe to values and readings that the paper leaves open.
scenario: network.yaml
set: {duration: 500s, radio.asymmetry.probability: 0.7}
vary:
  protocol:
    fbc: {protocol: loadng-fbc}
    le: {protocol: loadng-le, traffic.0.echo: true}
  search:
    ours: {}
    four-requests: {parameters.rreq-retries: 3}
    short-jitter: {parameters.rreq-max-jitter: 10ms}
    no-capture: {radio.capture: 60dB}
compare: search
seeds: 20
