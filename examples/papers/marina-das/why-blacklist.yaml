# M4: the paper gives no blacklist-timeout. This is RFC 3561's, which ends before a search's third try.
scenario: network.yaml
set: {protocol: aodv-blacklist}
vary:
  parameters.blacklist-timeout: [5.6s]
seeds: 101..130
