package org.backhop.protocols.loadng;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.protocols.oneway.ForwardCheck;
import org.backhop.protocols.oneway.ForwardCheck.Role;

/** FBC's exchange in LOADng: an RREQ and an RREP that set out with a hop limit of one. */
record CheckDialect(Router router) implements ForwardCheck.Dialect {
  @Override
  public ControlPacket request(Address neighbour) {
    int sequence = router.signalling().nextSequence();
    return Signalling.packet(new Rreq(router.address(), sequence, neighbour, 0, 1));
  }

  @Override
  public ControlPacket reply(Address neighbour) {
    int sequence = router.signalling().nextSequence();
    return Signalling.packet(new Rrep(router.address(), sequence, neighbour, 0, 1, false));
  }

  @Override
  public Role roleOf(ControlPacket packet) {
    List<Role> roles = new ArrayList<>();
    Codec.decode(packet.buffer(), each -> roles.add(roleOf(each)), fault -> roles.add(Role.NONE));
    return roles.size() == 1 ? roles.get(0) : Role.NONE;
  }

  private static Role roleOf(Message message) {
    if (message instanceof Rreq request && request.hopCount() == 0 && request.hopLimit() == 1) {
      return Role.REQUEST;
    }
    if (message instanceof Rrep reply && reply.hopCount() == 0 && reply.hopLimit() == 1) {
      return Role.REPLY;
    }
    return Role.NONE;
  }
}
