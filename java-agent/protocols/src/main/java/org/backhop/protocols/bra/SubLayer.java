package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Link.WayBack;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Overheard;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.Protocol;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;

/**
 * One node's BRA, DBRA or SRL, between the radio and a routing protocol (BRA §V). This class takes
 * the radio's events; {@link TwoWayLink} takes the protocol's requests.
 */
final class SubLayer implements Protocol {
  private final NodeContext context;
  private final Radius radius;
  private final long oneWayDelay;
  private final Rdbfa rdbfa;
  private final Announcer announcer;
  private final LinkMonitor monitor;
  private final Radio radio;
  private final Forwarding forwarding;
  private final Unicasting unicasting;
  private final Protocol upper;
  private final Map<Address, SeenNumbers> seenNumbers = new HashMap<>();

  SubLayer(
      NodeContext context,
      Parameters parameters,
      Radius radius,
      Unicasting.Design design,
      Function<NodeContext, Protocol> makeUpper) {
    this.context = context;
    this.radius = radius;
    oneWayDelay = parameters.get(LayerParameters.ONE_WAY_DELAY);
    rdbfa = new Rdbfa(context.address());
    announcer = new Announcer(context, parameters, rdbfa, radius);
    monitor =
        new LinkMonitor(context, parameters, rdbfa, announcer.radius(), this::find, this::lose);
    radio = new Radio(context, parameters, rdbfa, monitor);
    Outcomes outcomes = new Outcomes(context, this::upper);
    forwarding = new Forwarding(context, radio, monitor, outcomes);
    unicasting = design.create(rdbfa, forwarding, outcomes);
    upper =
        makeUpper.apply(
            context.withLink(new TwoWayLink(context, monitor, radio, forwarding, unicasting)));
  }

  Protocol upper() {
    return upper;
  }

  Rdbfa rdbfa() {
    return rdbfa;
  }

  int radius() {
    return announcer.radius();
  }

  @Override
  public void start() {
    announcer.start();
    upper.start();
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    upper.onLocalPacket(packet);
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    if (packet.port() == Wire.PORT) {
      try {
        onOwnMessage(sender, packet, broadcast);
      } catch (Wire.Malformed e) {
        context.metrics().count(Metrics.MALFORMED_PACKETS);
      }
    } else if (broadcast) {
      monitor.hearTraffic(sender);
      onRoutingBroadcast(sender, packet);
    } else {
      monitor.hearAnswer(sender);
      accept(sender, Envelope.PLAIN, packet);
    }
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    monitor.hearTraffic(sender);
    ByteBuffer header = ByteBuffer.wrap(packet.header());
    try {
      Envelope envelope = header.hasRemaining() ? Envelope.decode(header) : Envelope.PLAIN;
      Wire.require(broadcast ? envelope.equals(Envelope.PLAIN) : envelope.type() == Wire.CARRIED);
      if (relayed(sender, envelope, packet)) {
        return;
      }
      packet.setHeader(Wire.readRest(header));
      if (broadcast) {
        upper.onData(sender, packet, true);
      } else {
        accept(sender, envelope, packet);
      }
    } catch (Wire.Malformed e) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
      packet.drop(DropReason.MALFORMED);
    }
  }

  @Override
  public void onOverheard(Overheard frame) {
    Overhearing.unwrap(frame).ifPresent(upper::onOverheard);
  }

  @Override
  public void onSent(Address nextHop, int token) {
    radio.onSent(token);
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    radio.onSendFailed(failure);
  }

  /** The protocol's routes, then the reverse routes, which data takes only if it says so. */
  @Override
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>(upper.routes());
    for (InNeighbour neighbour : rdbfa.neighbours()) {
      List<Address> hops = neighbour.reverseRoute();
      if (hops.size() > 1) {
        String detail = "reverse route " + hops;
        routes.add(
            new Route(neighbour.address(), hops.get(0), hops.size(), false, Time.NEVER, detail));
      }
    }
    return routes;
  }

  private void onRoutingBroadcast(Address sender, ControlPacket packet) {
    WayBack wayBack = monitor.wayBack(sender);
    radius.onRoutingBroadcast(sender, wayBack == WayBack.NONE);
    if (wayBack == WayBack.NONE) {
      // No answer could get back. This is what takes the place of a blacklist (BRA §V-D).
      context.metrics().count(LayerMetrics.HIDDEN_BROADCASTS);
    } else if (wayBack == WayBack.DIRECT || oneWayDelay == 0) {
      upper.onControl(sender, packet, true);
    } else {
      // A flood's first copy makes the route, and one-way links are long, so they would often win.
      context.after(oneWayDelay, () -> upper.onControl(sender, packet, true));
    }
  }

  private void onOwnMessage(Address sender, ControlPacket packet, boolean broadcast)
      throws Wire.Malformed {
    ByteBuffer in = packet.buffer();
    Wire.require(in.hasRemaining() && !sender.equals(context.address()));
    switch (Wire.high(in.get(0))) {
      case Wire.HELLO, Wire.INCREMENTAL, Wire.COMPLETE ->
          monitor.hearUpdate(sender, Update.decode(in, radius.max()));
      case Wire.BREAK_NOTICE -> {
        monitor.hearTraffic(sender);
        unicasting.onBreakNotice(in, packet.ttl());
      }
      default -> {
        monitor.hearTraffic(sender);
        Wire.require(!broadcast);
        onEnvelope(sender, Envelope.decode(in), in, packet);
      }
    }
  }

  private void onEnvelope(Address sender, Envelope envelope, ByteBuffer rest, ControlPacket whole)
      throws Wire.Malformed {
    if (relayed(sender, envelope, whole)) {
      return;
    }
    if (envelope.type() == Wire.ACK) {
      Wire.require(!rest.hasRemaining());
      unicasting.onAck(origin(sender, envelope), envelope.number());
    } else {
      accept(sender, envelope, Envelope.decodeControl(rest, whole.ttl()));
    }
  }

  /** Passes a source-routed packet on, unless its route ends here (BRA §V-A). */
  private boolean relayed(Address sender, Envelope envelope, Payload whole) throws Wire.Malformed {
    if (!envelope.isRouted()) {
      return false;
    }
    List<Address> route = envelope.route();
    int here = route.indexOf(context.address());
    Wire.require(here > 0 && route.get(here - 1).equals(sender));
    if (here == route.size() - 1) {
      return false;
    }
    radio.send(route.get(here + 1), whole);
    return true;
  }

  /** The receiver's half of BRA §V-B: acknowledges every copy, and passes up the first. */
  private void accept(Address sender, Envelope envelope, Payload payload) {
    Address origin = origin(sender, envelope);
    if (envelope.isNumbered()) {
      List<Address> back = envelope.isRouted() ? List.of() : rdbfa.reverseRoute(origin);
      // With no reverse route known, the link may be a two-way one that is too new to have one.
      forwarding.acknowledge(envelope.number(), back.isEmpty() ? List.of(origin) : back);
      if (!seenNumbers.computeIfAbsent(origin, peer -> new SeenNumbers()).add(envelope.number())) {
        context.metrics().count(LayerMetrics.DUPLICATES);
        if (payload instanceof DataPacket data) {
          data.drop(DropReason.DUPLICATE);
        }
        return;
      }
    }
    unicasting.onUnicast(origin, payload, envelope.isRouted());
    if (payload instanceof DataPacket data) {
      upper.onData(origin, data, false);
    } else {
      upper.onControl(origin, (ControlPacket) payload, false);
    }
  }

  private static Address origin(Address sender, Envelope envelope) {
    return envelope.isRouted() ? envelope.route().get(0) : sender;
  }

  private void find(Address neighbour) {
    context.log(() -> "hears " + neighbour);
    unicasting.onNeighbourFound(neighbour);
    upper.onNeighbourFound(neighbour);
  }

  private void lose(InNeighbour neighbour) {
    context.log(() -> "no longer hears " + neighbour.address());
    unicasting.onNeighbourLost(neighbour);
    upper.onNeighbourLost(neighbour.address());
  }
}
