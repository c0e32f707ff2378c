package org.backhop.lab.ns2;

import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.Waypoint;

/**
 * A plan's network and traffic as Tcl for ns-2.35, with ns-2's AODV whatever the plan's protocol.
 * ns-2 has one basic rate, so broadcasts go at the plan's control rate.
 *
 * <p>At its end the script prints {@code flow INDEX GENERATED DELIVERED} for each flow.
 */
public final class Ns2Script {
  /** ns-2 wants every position strictly inside a field that starts at the origin. */
  private static final double MARGIN_METRES = 1;

  private static final double OUT_OF_REACH_METRES = 100_000;
  private static final int CBR_PACKET_TYPE = 2;

  /** What each neighbour hears of a frame is not measured, and would be most of the trace. */
  private static final String TRACE_HELPERS =
      """
      Node/MobileNode instproc full-trace [Node/MobileNode info instargs mobility-trace] \\
        [Node/MobileNode info instbody mobility-trace]
      Node/MobileNode instproc mobility-trace {event layer} {
        if {"$event $layer" ni {"Recv RTR" "Recv MAC" "Drop MAC"}} {
          return [$self full-trace $event $layer]
        }
        set silent [new Connector]
        $silent target [[Simulator instance] nullagent]
        return $silent
      }
      proc progress {} {
        set ns [Simulator instance]
        puts "progress [$ns now]"
        flush stdout
        $ns after 1 progress
      }
      """;

  private final RunPlan plan;
  private final boolean traced;
  private final StringBuilder tcl = new StringBuilder();
  private final List<Waypoint> points;
  private final double west;
  private final double south;

  private Ns2Script(RunPlan plan, boolean traced) {
    this.plan = plan;
    this.traced = traced;
    points = plan.getNodesList().stream().flatMap(n -> n.getWaypointsList().stream()).toList();
    west = points.stream().mapToDouble(Waypoint::getXM).min().orElseThrow() - MARGIN_METRES;
    south = points.stream().mapToDouble(Waypoint::getYM).min().orElseThrow() - MARGIN_METRES;
  }

  /**
   * The whole script.
   *
   * @throws BadInputException if the plan needs something that ns-2 lacks
   */
  public static String of(RunPlan plan) {
    return render(plan, false);
  }

  /**
   * A script that also writes a trace to the file that is its argument. It prints {@code source
   * NODE:PORT} for each flow, and {@code progress SECONDS} as it goes.
   */
  static String traced(RunPlan plan) {
    return render(plan, true);
  }

  private static String render(RunPlan plan, boolean traced) {
    refuse(plan.getRadio().getBlockedCount() > 0, "blocked links");
    refuse(plan.getRadio().getUnicastMarginDb() != 0, "unicast margin");
    refuse(plan.getNodesList().stream().anyMatch(n -> n.getOutagesCount() > 0), "outages");
    refuse(plan.getFlowsList().stream().anyMatch(f -> f.getUdp().getEcho()), "echoes");
    Ns2Script script = new Ns2Script(plan, traced);
    script.radio(plan.getRadio());
    script.field();
    for (int node = 0; node < plan.getNodesCount(); node++) {
      script.node(node, plan.getNodes(node));
    }
    script.calibrate();
    for (int flow = 0; flow < plan.getFlowsCount(); flow++) {
      script.flow(flow, plan.getFlows(flow));
    }
    if (traced) {
      script.line("$ns at 0 progress");
    }
    script.line("$ns at %.9f {close $trace; exit 0}", seconds(plan.getDurationNs()));
    script.line("$ns run");
    return script.tcl.toString();
  }

  private static void refuse(boolean used, String what) {
    if (used) {
      throw new BadInputException("ns-2 has no " + what);
    }
  }

  private void radio(RadioPlan radio) {
    line("Phy/WirelessPhy set freq_ %s", radio.getFrequencyHz());
    line("Phy/WirelessPhy set CSThresh_ %s", watts(radio.getCarrierSenseDbm()));
    line("Phy/WirelessPhy set CPThresh_ %s", Math.pow(10, radio.getCaptureDb() / 10));
    line("Antenna/OmniAntenna set Z_ %s", radio.getAntennaHeightM());
    line("Mac/802_11 set dataRate_ %d", radio.getUnicastBps());
    line("Mac/802_11 set basicRate_ %d", radio.getControlBps());
    line("Mac/802_11 set RTSThreshold_ %d", radio.getRtsCts() ? 0 : 65535);
  }

  private void field() {
    double east = points.stream().mapToDouble(Waypoint::getXM).max().orElseThrow();
    double north = points.stream().mapToDouble(Waypoint::getYM).max().orElseThrow();
    line("set ns [new Simulator]");
    // Zero would ask for a seed from the clock.
    line("$defaultRNG seed %d", plan.getSeed() % (Integer.MAX_VALUE - 1) + 1);
    line("set trace [open %s w]", traced ? "[lindex $argv 0]" : "/dev/null");
    line("$ns trace-all $trace");
    if (traced) {
      tcl.append(TRACE_HELPERS);
    }
    line("set field [new Topography]");
    line(
        "$field load_flatgrid %.0f %.0f",
        Math.ceil(east - west + MARGIN_METRES), Math.ceil(north - south + MARGIN_METRES));
    line("create-god %d", plan.getNodesCount() + 1);
    line(
        "$ns node-config -adhocRouting AODV -llType LL -macType Mac/802_11"
            + " -ifqType Queue/DropTail/PriQueue -ifqLen %1$d -antType Antenna/OmniAntenna"
            + " -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy"
            + " -channel [new Channel/WirelessChannel] -topoInstance $field"
            + " -agentTrace %2$s -routerTrace %2$s -macTrace %2$s -movementTrace OFF",
        plan.getRadio().getQueuePackets(), traced ? "ON" : "OFF");
  }

  private void node(int index, NodePlan node) {
    Waypoint from = node.getWaypoints(0);
    place(index, from.getXM() - west, from.getYM() - south, node);
    for (Waypoint to : node.getWaypointsList()) {
      double metres = Math.hypot(to.getXM() - from.getXM(), to.getYM() - from.getYM());
      if (metres > 0) {
        refuse(to.getTimeNs() == from.getTimeNs(), "jumps");
        line(
            "$ns at %.9f {$node(%d) setdest %s %s %s}",
            seconds(from.getTimeNs()),
            index,
            to.getXM() - west,
            to.getYM() - south,
            metres / seconds(to.getTimeNs() - from.getTimeNs()));
      }
      from = to;
    }
  }

  private void place(int index, double x, double y, NodePlan radio) {
    line("Phy/WirelessPhy set Pt_ %s", watts(radio.getTransmitDbm()));
    line("Phy/WirelessPhy set RXThresh_ %s", watts(radio.getReceiveDbm()));
    line("set node(%d) [$ns node]", index);
    line("$node(%d) random-motion 0", index);
    line("$node(%1$d) set X_ %2$s; $node(%1$d) set Y_ %3$s; $node(%1$d) set Z_ 0", index, x, y);
  }

  /**
   * ns-2's channel works out once, from whoever sends first, how far any signal goes. A weak first
   * sender would cut every range short, so one more node, strong and far away, goes first.
   */
  private void calibrate() {
    double strongest =
        plan.getNodesList().stream().mapToDouble(NodePlan::getTransmitDbm).max().orElseThrow();
    int index = plan.getNodesCount();
    place(index, -OUT_OF_REACH_METRES, 0, NodePlan.newBuilder().setTransmitDbm(strongest).build());
    line("set first [new Agent/UDP]; $ns attach-agent $node(%d) $first", index);
    line("set unused [new Agent/Null]; $ns attach-agent $node(0) $unused");
    line("$ns connect $first $unused; $ns at 0 {$first send 1}");
  }

  private void flow(int index, FlowPlan flow) {
    int size = flow.getSizeBytes();
    line("set source(%d) [new %s]", index, flow.hasUdp() ? "Agent/UDP" : "Agent/TCP/Newreno");
    line("set sink(%d) [new %s]", index, flow.hasUdp() ? "Agent/LossMonitor" : "Agent/TCPSink");
    line("$source(%d) set packetSize_ %d", index, size);
    line("$ns attach-agent $node(%d) $source(%d)", flow.getFrom(), index);
    line("$ns attach-agent $node(%d) $sink(%d)", flow.getTo(), index);
    line("$ns connect $source(%1$d) $sink(%1$d)", index);
    if (traced) {
      line("puts \"source %d:[$source(%d) port]\"", flow.getFrom(), index);
    }
    String counts;
    if (flow.hasUdp()) {
      // ns-2's AODV ignores a broken link under a packet of type udp, and keeps the route for ever.
      line("$source(%d) set_pkttype %d", index, CBR_PACKET_TYPE);
      for (long time : flow.getUdp().getTimesNsList()) {
        line("$ns at %.9f {$source(%d) send %d}", seconds(time), index, size);
      }
      counts = flow.getUdp().getTimesNsCount() + " [$sink(" + index + ") set npkts_]";
    } else {
      transfer(index, flow);
      // Segment 0 is the SYN, and the sender's count of acknowledged segments stands for delivery.
      counts =
          "[expr max(0, [$source(%1$d) set maxseq_])] [expr max(0, [$source(%1$d) set ack_])]"
              .formatted(index);
    }
    line("$ns at %.9f {puts \"flow %d %s\"}", seconds(plan.getDurationNs()), index, counts);
  }

  private void transfer(int index, FlowPlan flow) {
    long bytes = flow.getTcp().getMaxBytes();
    long segments = (bytes + flow.getSizeBytes() - 1) / flow.getSizeBytes();
    line("$source(%d) set window_ %d", index, flow.getTcp().getWindowSegments());
    line("set ftp(%1$d) [$source(%1$d) attach-app FTP]", index);
    line(
        "$ns at %.9f {$ftp(%d) %s}",
        seconds(flow.getTcp().getStartNs()), index, bytes == 0 ? "start" : "produce " + segments);
    line("$ns at %.9f {$ftp(%d) stop}", seconds(flow.getTcp().getStopNs()), index);
  }

  @FormatMethod
  private void line(String format, Object... values) {
    tcl.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static double watts(double dbm) {
    return Math.pow(10, dbm / 10) / 1000;
  }

  private static double seconds(long nanos) {
    return nanos / 1e9;
  }
}
