# M4 to M6: the networks of --quick, with the channel relieved in one way or another.
scenario: network.yaml
set: {duration: 100s}
vary:
  case:
    rps-half-load: &half {protocol: aodv-rps, traffic.0.rate: 2/s}
    basic-half-load: {<<: *half, protocol: aodv}
    blacklisting-half-load: {<<: *half, protocol: aodv-blacklist}
    hello-half-load: {<<: *half, protocol: aodv-hello}
    rps-fast-handshake: {protocol: aodv-rps, radio.control-rate: 2Mb/s}
    hello-patient: {protocol: aodv-hello, parameters.allowed-hello-loss: 4}
compare: case
seeds: 10
