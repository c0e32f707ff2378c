package example.gossip;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Protocol;
import org.backhop.api.Time;
import org.backhop.api.Transmission;

/** Floods each packet under a number, which lets a node tell the copies that it has seen. */
final class Gossip implements Protocol {
  private static final long MEMORY = Time.seconds(10);

  private record PacketId(Address source, int number) {}

  private final NodeContext context;
  private final double probability;
  private final long jitter;
  private final Set<PacketId> seen = new HashSet<>();
  private int nextNumber;

  Gossip(NodeContext context, double probability, long jitter) {
    this.context = context;
    this.probability = probability;
    this.jitter = jitter;
    // Not from zero: the others still remember the numbers used before a reboot.
    this.nextNumber = context.random().nextInt();
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    int number = nextNumber++;
    remember(new PacketId(packet.source(), number));
    packet.setHeader(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    context.link().broadcast(packet);
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    byte[] header = packet.header();
    if (header.length != Integer.BYTES) {
      context.metrics().count(Metrics.MALFORMED_PACKETS);
      packet.drop(DropReason.MALFORMED);
    } else if (!remember(new PacketId(packet.source(), ByteBuffer.wrap(header).getInt()))) {
      packet.drop(DropReason.DUPLICATE);
    } else if (packet.destination().equals(context.address())) {
      packet.deliver();
    } else if (context.random().nextDouble() < probability) {
      context.metrics().count("gossip_relayed");
      context.link().send(Transmission.toAll(packet).after(context.jitter(jitter)));
    } else {
      context.log(() -> "keeping quiet about " + packet);
      packet.drop(DropReason.OTHER);
    }
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    // Gossip has no ports, so no control packet comes.
  }

  /** Returns false if the packet was known already. */
  private boolean remember(PacketId id) {
    boolean isNew = seen.add(id);
    if (isNew) {
      context.after(MEMORY, () -> seen.remove(id));
    }
    return isNew;
  }
}
