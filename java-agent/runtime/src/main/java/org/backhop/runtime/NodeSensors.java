package org.backhop.runtime;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.Sense;
import org.backhop.api.Sensors;
import org.backhop.api.Vector3;
import org.jspecify.annotations.Nullable;

/** One node's {@link Sensors}. It refuses what was not asked for, and what the node lacks. */
final class NodeSensors implements Sensors {
  private static final String NO_MOTION =
      "a position, and node %d has none: give it a mobility model";
  private static final String NO_BATTERY =
      "its remaining energy, and node %d has no battery: give the scenario the key energy, or the"
          + " node of your own simulation a source of energy in joules";

  private final NodeSetup setup;
  private final Host host;
  private final Set<Sense> asked;
  private final Map<Address, Double> signals = new HashMap<>();

  NodeSensors(NodeSetup setup, Host host) {
    this.setup = setup;
    this.host = host;
    this.asked = setup.senses();
  }

  Set<Sense> asked() {
    return asked;
  }

  void noteSignal(Address neighbour, OptionalDouble dbm) {
    if (dbm.isPresent()) {
      signals.put(neighbour, dbm.getAsDouble());
    } else {
      signals.remove(neighbour);
    }
  }

  @Override
  public Vector3 position() {
    return present(read(Sense.MOTION).position(), NO_MOTION);
  }

  @Override
  public Vector3 velocity() {
    return present(read(Sense.MOTION).velocity(), NO_MOTION);
  }

  @Override
  public double energyJoules() {
    return present(read(Sense.ENERGY).energyJoules(), NO_BATTERY);
  }

  @Override
  public int queueLength() {
    return present(read(Sense.QUEUE).queueLength(), "its queue's length, and node %d has no queue");
  }

  @Override
  public OptionalDouble signalDbm(Address neighbour) {
    require(Sense.SIGNAL);
    Double dbm = signals.get(neighbour);
    return dbm == null ? OptionalDouble.empty() : OptionalDouble.of(dbm);
  }

  private NodeReading read(Sense sense) {
    require(sense);
    return host.read(setup.index());
  }

  private void require(Sense sense) {
    if (!asked.contains(sense)) {
      throw new IllegalStateException(
          "it read Sense." + sense + ", which is not among its provider's senses()");
    }
  }

  private <T> T present(@Nullable T value, String lack) {
    if (value == null) {
      throw new BadInputException(
          setup.provider().name() + " asks for " + String.format(Locale.ROOT, lack, setup.index()));
    }
    return value;
  }
}
