# An ordinary ns-2 script: five nodes in a line, and one flow from end to end. See docs/ns2.md.
#   export LD_LIBRARY_PATH=$PWD/build/lib
#   ns examples/ns2/manet.tcl AODV         ;# ns-2's own
#   ns examples/ns2/manet.tcl aodv-dbra    ;# any of Backhop's
# It writes manet.tr and manet.nam. A second argument, new, asks for the new trace format.
lassign $argv routing format
if {$routing eq ""} { set routing aodv }

load libbackhop-ns2.so ;# The first of the two lines that Backhop needs.

set ns [new Simulator]
if {$format eq "new"} { $ns use-newtrace }
set trace [open manet.tr w]
set animation [open manet.nam w]
$ns trace-all $trace
$ns namtrace-all-wireless $animation 1000 300
set field [new Topography]
$field load_flatgrid 1000 300
create-god 5

$ns node-config -adhocRouting $routing ;# The second.
$ns node-config -llType LL -macType Mac/802_11 -ifqType Queue/DropTail/PriQueue -ifqLen 50 \
    -antType Antenna/OmniAntenna -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \
    -channel [new Channel/WirelessChannel] -topoInstance $field \
    -agentTrace ON -routerTrace ON -macTrace OFF -movementTrace OFF
for {set i 0} {$i < 5} {incr i} {
  set node($i) [$ns node]
  $node($i) set X_ [expr {100 + 200 * $i}]
  $node($i) set Y_ 150
  $ns initial_node_pos $node($i) 30
}

set udp [new Agent/UDP]
set sink [new Agent/LossMonitor]
$ns attach-agent $node(0) $udp
$ns attach-agent $node(4) $sink
$ns connect $udp $sink
set cbr [new Application/Traffic/CBR]
$cbr attach-agent $udp
$cbr set packetSize_ 512
$cbr set interval_ 0.25
$ns at 5 "$cbr start"
$ns at 24.9 "$cbr stop"

proc finish {} {
  global ns trace animation sink routing
  $ns flush-trace
  close $trace
  close $animation
  puts "$routing delivered [$sink set npkts_] of 80 packets"
  exit 0
}
$ns at 30 finish
$ns run
