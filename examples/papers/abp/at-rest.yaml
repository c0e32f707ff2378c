# A7's second sample. ns-2's AODV delivers all but a thousandth here, and is not run again.
scenario: network.yaml
set: {mobility.pause: 900s}
seeds: 101..115
