scenario: blackhole.yaml
vary:
  roles.0.share: [0%, 5%, 20%]
seeds: 10
