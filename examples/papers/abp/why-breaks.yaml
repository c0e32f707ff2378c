# A5 and A7: nodes at rest, when two MAC failures in a row are not yet a broken link.
scenario: network.yaml
set: {mobility.pause: 900s, parameters.link-retries: 2}
seeds: 5
