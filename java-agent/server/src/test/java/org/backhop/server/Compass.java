package org.backhop.server;

import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Overheard;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Sense;
import org.backhop.api.Time;

/** Logs what it senses: as it starts, a second later, and at each frame that it overhears. */
public final class Compass implements ProtocolProvider {
  @Override
  public String name() {
    return "compass";
  }

  @Override
  public String description() {
    return "Logs what it senses";
  }

  @Override
  public Set<Integer> ports() {
    return Set.of();
  }

  @Override
  public Set<Sense> senses(Parameters parameters) {
    return Set.of(Sense.MOTION, Sense.SIGNAL, Sense.OVERHEARING);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Needle(context);
  }

  private record Needle(NodeContext context) implements Protocol {
    @Override
    public void start() {
      tellPosition();
      context.after(Time.seconds(1), this::tellPosition);
    }

    private void tellPosition() {
      context.warn("x " + context.sensors().position().x());
    }

    @Override
    public void onOverheard(Overheard frame) {
      context.warn(frame.nextHop() + " " + context.sensors().signalDbm(frame.sender()));
    }

    @Override
    public void onLocalPacket(DataPacket packet) {
      packet.drop(DropReason.NO_ROUTE);
    }

    @Override
    public void onControl(Address sender, ControlPacket packet, boolean broadcast) {}

    @Override
    public void onData(Address sender, DataPacket packet, boolean broadcast) {
      packet.deliver();
    }
  }
}
