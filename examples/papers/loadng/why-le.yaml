# L6: what Loop Exploration's success owes to the retries, whose number the paper leaves open.
scenario: network.yaml
set: {radio.asymmetry.probability: 0.7, protocol: loadng-le, traffic.0.echo: true, parameters.rreq-retries: 0}
seeds: 10
