package org.backhop.lab.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;

/**
 * Rodoplu and Meng's topology control, as Marina and Das use it in §2.2. A node's enclosure holds
 * the neighbours that it cannot reach with less power through another node of the enclosure. It
 * turns its power down to reach just those. This is done once, where the nodes start.
 */
public record RodopluMeng() implements Asymmetry {
  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    LinkGraph fullPower = Network.of(nodes, radios).linksAt(0);
    List<Position> positions = nodes.stream().map(node -> node.at(0)).toList();
    for (int node = 0; node < radios.count(); node++) {
      enclose(node, radios, fullPower, positions);
    }
  }

  private static void enclose(int node, Radios radios, LinkGraph links, List<Position> positions) {
    ToDoubleBiFunction<Integer, Integer> range =
        (from, to) ->
            radios.rangeNeeded(from, to, positions.get(from).distanceTo(positions.get(to)));
    ToDoubleBiFunction<Integer, Integer> power =
        (from, to) -> {
          double metres = range.applyAsDouble(from, to);
          return radios.propagation().loss(metres * metres);
        };
    // A relay always needs less range than the node that it stands in for, so one pass settles it.
    List<Integer> nearestFirst =
        Arrays.stream(links.outNeighbours(node))
            .boxed()
            .sorted(Comparator.comparingDouble(other -> range.applyAsDouble(node, other)))
            .toList();
    List<Integer> enclosure = new ArrayList<>();
    for (int other : nearestFirst) {
      double direct = power.applyAsDouble(node, other);
      boolean relayed =
          enclosure.stream()
              .filter(via -> links.has(via, other))
              .anyMatch(
                  via -> power.applyAsDouble(node, via) + power.applyAsDouble(via, other) < direct);
      if (!relayed) {
        enclosure.add(other);
        radios.setRange(node, range.applyAsDouble(node, other));
      }
    }
  }
}
