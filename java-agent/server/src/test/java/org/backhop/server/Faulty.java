package org.backhop.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;

/**
 * Sends each packet straight to its destination a second later, answers control packets, and
 * misbehaves on request. The stored recording was made with it, so its sound behaviour must stay.
 */
public final class Faulty implements ProtocolProvider {
  public static final int PORT = 700;

  enum Fault {
    NONE,
    THROWS,
    LOOPS,
    RECURSES,
    STALLS,
    HOARDS,
    DROPS_TWICE
  }

  private static final Parameter<Fault> FAULT = Parameter.choice("fault", Fault.NONE, "");

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public String description() {
    return "Misbehaves on request";
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(FAULT);
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(PORT);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Node(context, parameters.get(FAULT), new ArrayList<>());
  }

  private record Node(NodeContext context, Fault fault, List<long[]> hoard) implements Protocol {
    @Override
    public void onLocalPacket(DataPacket packet) {
      context.log(() -> "holding " + packet);
      context.metrics().count("held");
      switch (fault) {
        case NONE ->
            context.after(
                Time.seconds(1), () -> context.link().unicast(packet.destination(), packet));
        case THROWS -> throw new ArithmeticException("on request");
        case RECURSES -> onLocalPacket(packet);
        case STALLS -> context.after(0, () -> onLocalPacket(packet));
        case LOOPS, HOARDS -> {
          while (context.now() >= 0) {
            if (fault == Fault.HOARDS) {
              hoard.add(new long[1024]);
            }
          }
        }
        case DROPS_TWICE -> {
          packet.drop(DropReason.OTHER);
          packet.drop(DropReason.OTHER);
        }
      }
    }

    @Override
    public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
      context.link().unicast(sender, packet);
    }

    @Override
    public void onData(Address sender, DataPacket packet, boolean broadcast) {
      packet.deliver();
    }

    @Override
    public void onSendFailed(SendFailure failure) {
      context.link().withdraw(failure.nextHop());
      failure.discard();
    }

    @Override
    public List<Route> routes() {
      return List.of(new Route(context.address(), context.address(), 0, true, Time.NEVER, "self"));
    }
  }
}
