package org.backhop.lab.e2e;

import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Overheard;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Sense;
import org.backhop.api.Sensors;
import org.backhop.api.Vector3;
import org.backhop.protocols.aodv.AodvProvider;
import org.backhop.protocols.policy.DataPolicy;
import org.backhop.protocols.policy.Policies;

/** A plug-in: AODV that logs and observes what its node senses as each data packet arrives. */
public final class Surveyor extends AodvProvider {
  private static final Parameter<Boolean> BATTERY = Parameter.flag("battery", false, "Read it too");

  @Override
  public String name() {
    return "surveyor";
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters().and(BATTERY);
  }

  @Override
  public Set<Sense> senses(Parameters parameters) {
    return Set.of(Sense.values());
  }

  @Override
  protected Policies policies(NodeContext context, Parameters parameters) {
    return Policies.STOCK.withData(new Survey(context, parameters.get(BATTERY)));
  }

  private record Survey(NodeContext context, boolean battery) implements DataPolicy {
    @Override
    public boolean intercept(Address sender, DataPacket packet) {
      if (packet.destination().equals(context.address())) {
        Sensors sensors = context.sensors();
        note("x_m", sensors.position().x());
        note("speed_mps", sensors.velocity().distanceTo(Vector3.ZERO));
        note("signal_dbm", sensors.signalDbm(sender).orElseThrow());
        if (battery) {
          note("left_j", sensors.energyJoules());
        }
      }
      return false;
    }

    @Override
    public void onOverheard(Overheard.Data frame) {
      note("overheard_bytes", frame.sizeBytes());
    }

    private void note(String name, double value) {
      context.metrics().observe(name, value);
      context.log(() -> name + " " + value);
    }
  }
}
