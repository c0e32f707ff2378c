package org.backhop.lab.e2e;

import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;

/** A plug-in that sends each packet straight to its destination, and two broken builds of it. */
public class DirectProtocol implements ProtocolProvider {
  /** Loses every second packet at the destination, which changes nothing on the air. */
  public static final class Lossy extends DirectProtocol {
    @Override
    boolean delivers(int arrival) {
      return arrival % 2 == 0;
    }
  }

  public static final class Throwing extends DirectProtocol {
    @Override
    boolean delivers(int arrival) {
      throw new IllegalStateException("deliberately broken");
    }
  }

  boolean delivers(int arrival) {
    return true;
  }

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "One hop only";
  }

  @Override
  public Set<Integer> ports() {
    return Set.of();
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Protocol() {
      private int arrivals;

      @Override
      public void onLocalPacket(DataPacket packet) {
        context.link().unicast(packet.destination(), packet);
      }

      @Override
      public void onControl(Address sender, ControlPacket packet, boolean broadcast) {}

      @Override
      public void onData(Address sender, DataPacket packet, boolean broadcast) {
        if (delivers(arrivals++)) {
          packet.deliver();
        } else {
          packet.drop(DropReason.OTHER);
        }
      }
    };
  }
}
