package org.backhop.protocols.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Timer;

/** Data packets that wait for a route, first in, first out. It owns them while they wait. */
public final class PacketBuffer {
  public static final Parameter<Integer> BUFFER_SIZE =
      Parameter.integer(
          "buffer-size", 64, 0, 1_000_000, "packets", "Most packets that wait for a route");
  public static final Parameter<Long> BUFFER_TIMEOUT =
      Parameter.interval(
          "buffer-timeout", Time.seconds(30), "Longest time that a packet waits for a route");

  private final NodeContext context;
  private final int capacity;
  private final long timeout;
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private final Timer expiry;

  private record Waiting(DataPacket packet, long deadline) {
    boolean isFor(Address destination) {
      return packet.destination().equals(destination);
    }
  }

  /** A buffer with the {@link #BUFFER_SIZE} and {@link #BUFFER_TIMEOUT} among the parameters. */
  public PacketBuffer(NodeContext context, Parameters parameters) {
    this.context = context;
    this.capacity = parameters.get(BUFFER_SIZE);
    this.timeout = parameters.get(BUFFER_TIMEOUT);
    this.expiry = context.newTimer(this::dropExpired);
  }

  /** Adds a packet. In a full buffer the oldest gives way, as in ns-2 and ns-3. */
  public void add(DataPacket packet) {
    if (capacity == 0) {
      packet.drop(DropReason.NO_ROUTE);
      return;
    }
    if (waiting.size() == capacity) {
      waiting.remove().packet().drop(DropReason.BUFFER_FULL);
    }
    waiting.add(new Waiting(packet, context.now() + timeout));
    if (!expiry.isRunning()) {
      expiry.start(timeout);
    }
  }

  public boolean holds(Address destination) {
    return waiting.stream().anyMatch(each -> each.isFor(destination));
  }

  /** Hands over the packets for a destination, oldest first. */
  public List<DataPacket> take(Address destination) {
    List<DataPacket> taken = new ArrayList<>();
    for (Waiting each : waiting) {
      if (each.isFor(destination)) {
        taken.add(each.packet());
      }
    }
    waiting.removeIf(each -> each.isFor(destination));
    return taken;
  }

  public void drop(Address destination, DropReason reason) {
    take(destination).forEach(packet -> packet.drop(reason));
  }

  private void dropExpired() {
    while (!waiting.isEmpty() && waiting.element().deadline() <= context.now()) {
      waiting.remove().packet().drop(DropReason.BUFFER_TIMEOUT);
    }
    if (!waiting.isEmpty()) {
      expiry.start(waiting.element().deadline() - context.now());
    }
  }
}
