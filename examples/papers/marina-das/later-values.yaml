# Half the nodes are weak, with the frames of ns-2 since March 2002 and RFC 3561's route lifetime.
scenario: network.yaml
set:
  radio.preamble: 192us
  radio.control-rate: 1Mb/s
  parameters.active-route-timeout: 3s
  parameters.my-route-timeout: 6s
vary:
  protocol: [aodv, aodv-blacklist, aodv-hello, aodv-rps]
seeds: 20
