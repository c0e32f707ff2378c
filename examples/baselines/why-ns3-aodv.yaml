# Why ns-3's AODV delivers less than ns-2's on a busy mobile network. See docs/baselines.md.
scenario: network.yaml
vary:
  protocol:
    # As `backhop bench` runs it. The cases below it change one thing, or two.
    bench: &bench {protocol: ns3-aodv, parameters.GratuitousReply: false}
    # A neighbour is kept for AllowedHelloLoss times HelloInterval, even with Hellos off.
    neighbours-kept: {<<: *bench, parameters.AllowedHelloLoss: 1000}
    destination-only: {<<: *bench, parameters.DestinationOnly: true}
    both: {<<: *bench, parameters.AllowedHelloLoss: 1000, parameters.DestinationOnly: true}
    ns3-aodv: {protocol: ns3-aodv}
    hellos: {protocol: ns3-aodv, parameters.EnableHello: true}
    ns2-aodv: {protocol: ns2-aodv}
seeds: 4
