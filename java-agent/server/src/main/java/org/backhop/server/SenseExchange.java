package org.backhop.server;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.backhop.api.BadInputException;
import org.backhop.api.Sense;
import org.backhop.api.Vector3;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Coordinates;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeState;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.SenseAnswer;
import org.backhop.contract.v1.SenseQuery;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;
import org.backhop.runtime.NodeReading;
import org.backhop.runtime.NodeSetup;
import org.jspecify.annotations.Nullable;

/**
 * Asks the shim about the nodes that will run in a batch, before any of them does. A protocol needs
 * its answers at once, and the agent cannot speak in the middle of a batch.
 */
final class SenseExchange {
  private static final Set<Sense> IN_A_STATE = Set.of(Sense.MOTION, Sense.ENERGY, Sense.QUEUE);

  private final Open open;
  private final Map<Integer, NodeReading> readings = new HashMap<>();
  private boolean anyNodeAsks;
  private @Nullable Pending pending;

  private record Pending(Batch batch, List<Integer> nodes) {}

  SenseExchange(Open open) {
    this.open = open;
  }

  static org.backhop.contract.v1.Sense inContract(Sense sense) {
    return org.backhop.contract.v1.Sense.valueOf("SENSE_" + sense.name());
  }

  boolean awaitsAnswer() {
    return pending != null;
  }

  /**
   * Null if the batch can be handled as it is.
   *
   * @param setups says what a NodeUp event will start
   */
  @Nullable SenseQuery queryFor(Batch batch, Engine engine, Function<Event, NodeSetup> setups) {
    Map<Integer, Set<Sense>> wanted = new TreeMap<>();
    for (int i = 0; i < batch.getEventsCount(); i++) {
      Event event = batch.getEvents(i);
      if (event.hasNodeUp()) {
        NodeSetup setup = setups.apply(event);
        for (Sense sense : setup.senses()) {
          requireOfShim(sense, setup.provider().name());
          if (IN_A_STATE.contains(sense)) {
            anyNodeAsks = true;
            add(wanted, setup.index(), sense);
          }
        }
      } else if (anyNodeAsks && !event.hasStation()) {
        add(wanted, engine.node(EventReader.checkedNode(event.getNode())));
      }
    }
    if (anyNodeAsks) {
      engine.forEachNodeDueBy(batch.getNowNs(), node -> add(wanted, node));
    }
    if (wanted.isEmpty()) {
      return null;
    }
    pending = new Pending(batch, List.copyOf(wanted.keySet()));
    SenseQuery.Builder query = SenseQuery.newBuilder();
    wanted.forEach(
        (node, senses) -> {
          SenseQuery.Question.Builder question = query.addQuestionsBuilder().setNode(node);
          senses.forEach(sense -> question.addSenses(inContract(sense)));
        });
    return query.build();
  }

  /** Returns the batch that waited for the answer. */
  Batch accept(SenseAnswer answer) {
    Pending asked = pending;
    if (asked == null) {
      throw new ContractViolation("a SenseAnswer came unasked");
    }
    ContractViolation.check(
        answer.getStatesCount() == asked.nodes().size(), "a SenseAnswer does not fit its query");
    pending = null;
    for (int i = 0; i < answer.getStatesCount(); i++) {
      readings.put(asked.nodes().get(i), readingOf(answer.getStates(i)));
    }
    return asked.batch();
  }

  NodeReading read(int node) {
    return Objects.requireNonNull(readings.get(node));
  }

  private void requireOfShim(Sense sense, String protocol) {
    if (!open.getSensesList().contains(inContract(sense))) {
      throw new BadInputException(
          protocol
              + " asks for Sense."
              + sense
              + ", which the shim in "
              + (open.getSimulator().isEmpty() ? "this simulator" : open.getSimulator())
              + " does not give; build the simulation with this release of Backhop or a later one.");
    }
  }

  private static void add(Map<Integer, Set<Sense>> wanted, @Nullable Node node) {
    for (Sense sense : IN_A_STATE) {
      if (node != null && node.senses(sense)) {
        add(wanted, node.setup().index(), sense);
      }
    }
  }

  private static void add(Map<Integer, Set<Sense>> wanted, int node, Sense sense) {
    wanted.computeIfAbsent(node, unused -> EnumSet.noneOf(Sense.class)).add(sense);
  }

  private static NodeReading readingOf(NodeState state) {
    return new NodeReading(
        state.hasPositionM() ? vector(state.getPositionM()) : null,
        state.hasVelocityMps() ? vector(state.getVelocityMps()) : null,
        state.hasEnergyJ() ? state.getEnergyJ() : null,
        state.hasQueueFrames() ? state.getQueueFrames() : null);
  }

  private static Vector3 vector(Coordinates coordinates) {
    return new Vector3(coordinates.getX(), coordinates.getY(), coordinates.getZ());
  }
}
