package example.greedy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Protocol;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;
import org.backhop.api.Vector3;

/** The source writes the destination's position on each packet, and every hop gets nearer to it. */
final class Greedy implements Protocol {
  private static final long PATIENCE = Time.seconds(3);
  private static final int BEACONS_MISSED = 3;

  private final NodeContext context;
  private final long beaconInterval;
  private final Locations locations;
  private final Map<Address, Fix> neighbours = new TreeMap<>();

  /** This node's own packets whose destination is being looked for. */
  private final List<DataPacket> waiting = new ArrayList<>();

  Greedy(NodeContext context, long beaconInterval) {
    this.context = context;
    this.beaconInterval = beaconInterval;
    this.locations = new Locations(context);
  }

  @Override
  public void start() {
    context.after(context.jitter(beaconInterval), this::beacon);
  }

  private void beacon() {
    context.link().broadcast(Fix.of(context, Address.UNSPECIFIED).toPacket(1));
    context.after(beaconInterval / 2 + context.jitter(beaconInterval), this::beacon);
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    Fix fix = Fix.read(packet).orElse(null);
    if (fix == null || fix.time() < 0 || fix.time() > context.now()) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
    } else if (!fix.node().equals(context.address())) {
      if (fix.node().equals(sender)) {
        neighbours.put(sender, fix);
      }
      locations.hear(fix, packet.ttl());
      waiting.removeIf(this::trySend);
    }
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    if (!trySend(packet)) {
      waiting.add(packet);
      context.after(PATIENCE, () -> giveUp(packet));
    }
  }

  private boolean trySend(DataPacket packet) {
    Optional<Vector3> target = locations.find(packet.destination());
    if (target.isPresent()) {
      packet.setHeader(Fix.bytesOf(target.get()));
      forward(packet);
    }
    return target.isPresent();
  }

  private void giveUp(DataPacket packet) {
    if (waiting.remove(packet)) {
      packet.drop(DropReason.BUFFER_TIMEOUT);
    }
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    if (packet.destination().equals(context.address())) {
      packet.deliver();
    } else if (packet.header().length == Fix.VECTOR_BYTES) {
      forward(packet);
    } else {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
      packet.drop(DropReason.MALFORMED);
    }
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    if (failure.isLinkBreak() && neighbours.remove(failure.nextHop()) != null) {
      context.metrics().routeBroken(failure.nextHop());
      context.link().withdraw(failure.nextHop());
    }
    if (failure.payload() instanceof DataPacket packet) {
      forward(packet);
    }
  }

  private void forward(DataPacket packet) {
    neighbours
        .values()
        .removeIf(fix -> context.now() - fix.time() > BEACONS_MISSED * beaconInterval);
    Address next =
        neighbours.containsKey(packet.destination())
            ? packet.destination()
            : nearestTo(Fix.vector(ByteBuffer.wrap(packet.header())));
    if (next.equals(context.address())) {
      context.metrics().count("greedy_dead_ends");
      packet.drop(DropReason.NO_ROUTE);
    } else {
      context.link().unicast(next, packet);
    }
  }

  /** This node itself, if no neighbour is nearer. */
  private Address nearestTo(Vector3 target) {
    Address nearest = context.address();
    double least = context.sensors().position().distanceTo(target);
    for (Fix neighbour : neighbours.values()) {
      double distance = neighbour.positionAt(context.now()).distanceTo(target);
      if (distance < least) {
        nearest = neighbour.node();
        least = distance;
      }
    }
    return nearest;
  }
}
