package org.backhop.protocols.aodv;

import static org.backhop.protocols.aodv.AodvParameters.BLACKLIST_TIMEOUT;

import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.message.Codec;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.oneway.Blacklisting;
import org.backhop.protocols.oneway.ForwardCheck;
import org.backhop.protocols.oneway.ForwardCheck.Role;
import org.backhop.protocols.oneway.OneWayHandling;

/**
 * {@code aodv-fbc}: AODV with the {@link ForwardCheck}.
 *
 * <p>A request at the edge of its ring is checked only by a node that could answer it.
 */
public final class AodvFbcProvider extends AodvProvider {
  /**
   * Each hop waits for its check, so by the RFC's values a ring would end before its reply could
   * come, and every search would flood several times.
   */
  private static final Parameter<Integer> RING_SLACK = AodvParameters.TIMEOUT_BUFFER.withDefault(8);

  /** Checks with RTS and CTS take several times as long as those for which the default is set. */
  private static final Parameter<Long> JITTER =
      ForwardCheck.MAX_JITTER.withDefault(Time.millis(200));

  @Override
  public String name() {
    return "aodv-fbc";
  }

  @Override
  public String description() {
    return "AODV that checks each link both ways before a request crosses it";
  }

  @Override
  public String source() {
    return "RFC 3561; Clausen et al., Use 'em or lose 'em";
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters()
        .and(BLACKLIST_TIMEOUT)
        .and(ForwardCheck.PARAMETERS)
        .and(RING_SLACK, JITTER);
  }

  @Override
  protected OneWayHandling oneWayHandling(NodeContext context, Parameters parameters) {
    long holdTime = parameters.get(BLACKLIST_TIMEOUT);
    OneWayHandling blacklisting =
        new Blacklisting(context, holdTime, /* asksForAcknowledgement= */ false, 0);
    return new ForwardCheck(context, parameters, new CheckDialect(context.address()), blacklisting);
  }

  /** The exchange carries no route: its request has the ID 0, and its reply a lifetime of 0. */
  private record CheckDialect(Address self) implements ForwardCheck.Dialect {
    @Override
    public ControlPacket request(Address neighbour) {
      int flags = Rreq.DESTINATION_ONLY | Rreq.UNKNOWN_SEQUENCE;
      return new Rreq(flags, 0, 0, neighbour, 0, self, 0).toPacket(1);
    }

    @Override
    public ControlPacket reply(Address neighbour) {
      return new Rrep(false, 0, self, 0, neighbour, 0).toPacket(1);
    }

    @Override
    public Role roleOf(ControlPacket packet) {
      Message message = Codec.decode(packet).orElse(null);
      if (message instanceof Rreq request && request.hopCount() == 0 && request.id() == 0) {
        return Role.REQUEST;
      }
      if (message instanceof Rrep reply && reply.hopCount() == 0 && reply.lifetime() == 0) {
        return Role.REPLY;
      }
      return Role.NONE;
    }
  }
}
