package org.backhop.protocols.abp;

import java.util.List;
import java.util.Objects;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.Protocol;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;

/**
 * One node's ABP: each packet goes through a learning phase and a forwarding phase (§V).
 *
 * <p>{@link BridgingTable} learns (§V-A, §VI), {@link Outbox} sends (§V-B), {@link SilentEndpoint}
 * answers (§V-C), {@link HoldBuffer} quells floods (§V-D), {@link Neighbours} judges links (§II,
 * §VI-B) and {@link DuplicateFilter} damps copies (§VII).
 */
final class Abp implements Protocol {
  private final NodeContext context;
  private final BridgingTable table;
  private final Neighbours neighbours;
  private final DuplicateFilter duplicates;
  private final SilentEndpoint endpoint;
  private final HoldBuffer buffer;
  private final Outbox outbox;
  private final boolean probing;
  private PacketId lastId;

  Abp(NodeContext context, Parameters parameters) {
    this.context = context;
    neighbours = new Neighbours(context, parameters);
    table = new BridgingTable(context, parameters, neighbours);
    duplicates = new DuplicateFilter(context, parameters.get(AbpParameters.ID_WINDOW));
    outbox = new Outbox(context, parameters);
    probing = AbpParameters.probes(parameters);
    int drawn = context.random().nextInt();
    lastId = new PacketId((byte) drawn, (short) (drawn >> Byte.SIZE));
    endpoint = new SilentEndpoint(context, parameters, this::sendDummy);
    buffer = new HoldBuffer(context, parameters, table, this::sendData, this::sendProbe);
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    buffer.onLocalPacket(packet);
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    DataHeader header = DataHeader.decode(packet.header());
    if (header == null) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
      packet.drop(DropReason.MALFORMED);
    } else {
      Arrival arrival = new Arrival(packet.source(), header.id(), sender, packet.ttl(), broadcast);
      neighbours.admit(arrival, () -> receiveData(arrival, packet, header));
    }
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    Dummy dummy = Dummy.decode(packet);
    if (dummy == null) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
    } else {
      Arrival arrival = new Arrival(dummy.source(), dummy.id(), sender, dummy.ttl(), broadcast);
      neighbours.admit(arrival, () -> receiveDummy(arrival, dummy));
    }
  }

  @Override
  public void onSent(Address nextHop, int token) {
    neighbours.onAcknowledged(nextHop);
    outbox.finish(token).run();
  }

  /** §VI-B: the packet goes to an alternative next hop, and has no route when none is left. */
  @Override
  public void onSendFailed(SendFailure failure) {
    Runnable done = outbox.finish(failure.token());
    if (failure.cause() == SendFailure.Cause.QUEUE_FULL) {
      failure.discard();
      done.run();
      return;
    }
    Address neighbour = failure.nextHop();
    Payload payload = failure.payload();
    Address destination = destinationOf(payload);
    if (failure.isLinkBreak()) {
      // Left in the queue they would overtake this packet, or fail one by one.
      context.link().withdraw(neighbour);
      if (neighbours.deservesRetry(failure)) {
        context.metrics().count("link_retries");
        outbox.retry(neighbour, payload, done);
        return;
      }
      breakLink(neighbour, destination);
    }
    if (probing && payload instanceof DataPacket packet && table.nextHop(destination) == null) {
      buffer.onNumberedPacket(packet);
      done.run();
    } else {
      forward(payload, destination, done);
    }
  }

  @Override
  public List<Route> routes() {
    return table.routes();
  }

  private void receiveData(Arrival arrival, DataPacket packet, DataHeader header) {
    boolean first = learn(arrival);
    boolean forMe = packet.destination().equals(context.address());
    boolean detoured = !forMe && duplicates.isNewDetour(packet.source(), header);
    if (!first && !detoured) {
      packet.drop(DropReason.DUPLICATE);
      return;
    }
    if (forMe) {
      endpoint.onDataFrom(packet.source(), probing && arrival.broadcast());
      packet.deliver();
    } else if (probing && !arrival.broadcast()) {
      buffer.onNumberedPacket(packet);
    } else {
      relay(arrival, packet, packet.destination());
    }
    buffer.onHeardFrom(packet.source());
  }

  private void receiveDummy(Arrival arrival, Dummy dummy) {
    if (!learn(arrival)) {
      return;
    }
    if (dummy.destination().equals(context.address())) {
      if (dummy.probe()) {
        endpoint.onProbeFrom(dummy.source());
      }
    } else if (dummy.ttl() > 1) {
      if (dummy.probe()) {
        // Not by the routes that are left, since many of them lead to the break.
        outbox.flood(dummy.relayed().encode(), Outbox.NOTHING);
      } else {
        relay(arrival, dummy.relayed().encode(), dummy.destination());
      }
    }
    buffer.onHeardFrom(dummy.source());
  }

  /** §V-A. Returns whether this is the packet's first copy. */
  private boolean learn(Arrival arrival) {
    if (arrival.source().equals(context.address())) {
      return false;
    }
    DuplicateFilter.Verdict verdict = duplicates.see(arrival.source(), arrival.id());
    switch (verdict) {
      case NEWEST -> table.learn(arrival);
      case OVERTAKEN -> table.learnFromOvertaken(arrival);
      case REPEAT -> table.learnAlternative(arrival);
      case LATE -> context.metrics().count("late_packets");
    }
    return verdict.isFirstCopy();
  }

  private void breakLink(Address neighbour, Address destination) {
    context.log(() -> "the link to " + neighbour + " is broken");
    neighbours.onBreak(neighbour);
    if (table.fail(neighbour)) {
      context.metrics().routeBroken(neighbour);
    }
    if (table.nextHop(destination) != null) {
      context.metrics().count("failovers");
    }
  }

  private void relay(Arrival arrival, Payload payload, Address destination) {
    if (probing && arrival.broadcast() && arrival.sender().equals(table.nextHop(destination))) {
      // The next hop itself has no route, and would drop the packet as a duplicate.
      outbox.flood(payload, Outbox.NOTHING);
    } else {
      forward(payload, destination, Outbox.NOTHING);
    }
  }

  /** §V-B. */
  private void forward(Payload payload, Address destination, Runnable done) {
    Address nextHop = table.nextHop(destination);
    if (nextHop != null) {
      outbox.unicast(nextHop, payload, done);
    } else {
      outbox.flood(payload, done);
    }
  }

  /** A packet is numbered as it leaves its source, so that one held there does not look old. */
  private void sendData(DataPacket packet, Runnable done) {
    if (packet.header().length == 0) {
      endpoint.onSentTo(packet.destination());
      packet.setHeader(new DataHeader(nextId(), 0).encode());
    }
    forward(packet, packet.destination(), done);
  }

  private void sendDummy(Address destination) {
    context.metrics().count("dummy_packets");
    endpoint.onSentTo(destination);
    forward(newDummy(destination, false), destination, Outbox.NOTHING);
  }

  private void sendProbe(Address destination) {
    context.metrics().count("probes");
    outbox.flood(newDummy(destination, true), Outbox.NOTHING);
  }

  private ControlPacket newDummy(Address destination, boolean probe) {
    return new Dummy(context.address(), destination, nextId(), Dummy.INITIAL_TTL, probe).encode();
  }

  private PacketId nextId() {
    lastId = lastId.next();
    return lastId;
  }

  private static Address destinationOf(Payload payload) {
    return payload instanceof DataPacket packet
        ? packet.destination()
        : Objects.requireNonNull(Dummy.decode((ControlPacket) payload)).destination();
  }
}
