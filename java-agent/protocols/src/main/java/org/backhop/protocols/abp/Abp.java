package org.backhop.protocols.abp;

import java.nio.ByteBuffer;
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
import org.backhop.api.Transmission;

/** One node's ABP: each packet goes through a learning phase and a forwarding phase (§V). */
final class Abp implements Protocol {
  private final NodeContext context;
  private final BridgingTable table;
  private final DuplicateFilter duplicates;
  private final SilentEndpoint endpoint;
  private final SourceBuffer buffer;
  private final long floodJitter;
  private PacketId lastId;
  private long lastFlood;

  Abp(NodeContext context, Parameters parameters) {
    this.context = context;
    table = new BridgingTable(context, parameters);
    duplicates = new DuplicateFilter(context, parameters.get(AbpParameters.ID_WINDOW));
    floodJitter = parameters.get(AbpParameters.FLOOD_JITTER);
    lastId = new PacketId((byte) context.random().nextInt(), (short) 0);
    endpoint = new SilentEndpoint(context, parameters, this::sendDummy);
    buffer = new SourceBuffer(context, parameters, table, this::originate);
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    buffer.onLocalPacket(packet);
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    PacketId id = PacketId.decode(ByteBuffer.wrap(packet.header()));
    if (id == null) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
      packet.drop(DropReason.MALFORMED);
    } else if (!learn(packet.source(), id, sender, broadcast)) {
      packet.drop(DropReason.DUPLICATE);
    } else if (packet.destination().equals(context.address())) {
      endpoint.onDataFrom(packet.source());
      packet.deliver();
      buffer.onHeardFrom(packet.source());
    } else {
      forward(packet, packet.destination(), 0);
      buffer.onHeardFrom(packet.source());
    }
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    Dummy dummy = Dummy.decode(packet);
    if (dummy == null) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
    } else if (learn(dummy.source(), dummy.id(), sender, broadcast)) {
      if (!dummy.destination().equals(context.address()) && dummy.ttl() > 1) {
        forward(dummy.relayed().encode(), dummy.destination(), 0);
      }
      buffer.onHeardFrom(dummy.source());
    }
  }

  @Override
  public void onSent(Address nextHop, int token) {
    buffer.onOutcome(token);
  }

  /** §VI-B: the packet goes to an alternative next hop, and is flooded when none is left. */
  @Override
  public void onSendFailed(SendFailure failure) {
    if (failure.cause() == SendFailure.Cause.QUEUE_FULL) {
      failure.discard();
      buffer.onOutcome(failure.token());
      return;
    }
    if (failure.isLinkBreak()) {
      context.log(() -> "the link to " + failure.nextHop() + " is broken");
      if (table.fail(failure.nextHop())) {
        context.metrics().routeBroken(failure.nextHop());
      }
      // Left in the queue they would fail one by one, and fall behind the identifier window.
      context.link().withdraw(failure.nextHop());
    }
    Address destination = destinationOf(failure.payload());
    if (failure.isLinkBreak() && table.nextHop(destination) != null) {
      context.metrics().count("failovers");
    }
    forward(failure.payload(), destination, failure.token());
  }

  @Override
  public List<Route> routes() {
    return table.routes();
  }

  /** §V-A. Returns whether this is the packet's first copy. */
  private boolean learn(Address source, PacketId id, Address sender, boolean flooded) {
    if (source.equals(context.address())) {
      return false;
    }
    DuplicateFilter.Verdict verdict = duplicates.see(source, id);
    if (verdict == DuplicateFilter.Verdict.FIRST) {
      table.learn(source, sender, flooded);
      return true;
    }
    if (verdict == DuplicateFilter.Verdict.LATE) {
      context.metrics().count("late_packets");
    }
    table.learnAlternative(source, sender);
    return false;
  }

  /** §V-B. */
  private void forward(Payload payload, Address destination, int token) {
    Address nextHop = table.nextHop(destination);
    if (nextHop != null) {
      context.link().send(Transmission.to(nextHop, payload).confirmed(token));
      return;
    }
    context.metrics().count("flooded_packets");
    // Jitter must not reorder a burst, which the identifier window would then cut short.
    lastFlood = Math.max(lastFlood, context.now() + context.jitter(floodJitter));
    context
        .link()
        .send(Transmission.toAll(payload).after(lastFlood - context.now()).confirmed(token));
  }

  /** A packet is numbered as it leaves, so that one that was held does not look old. */
  private void originate(DataPacket packet, int token) {
    packet.setHeader(number(packet.destination()).encode());
    forward(packet, packet.destination(), token);
  }

  private void sendDummy(Address destination) {
    context.metrics().count("dummy_packets");
    Dummy dummy = new Dummy(context.address(), destination, number(destination), Dummy.INITIAL_TTL);
    forward(dummy.encode(), destination, 0);
  }

  private PacketId number(Address destination) {
    endpoint.onSentTo(destination);
    lastId = lastId.next();
    return lastId;
  }

  private static Address destinationOf(Payload payload) {
    return payload instanceof DataPacket packet
        ? packet.destination()
        : Objects.requireNonNull(Dummy.decode((ControlPacket) payload)).destination();
  }
}
