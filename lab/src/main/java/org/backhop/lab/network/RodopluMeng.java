package org.backhop.lab.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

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
    TwoRay propagation = radios.propagation();
    for (int node = 0; node < radios.count(); node++) {
      Position here = positions.get(node);
      // A relay is always nearer than the node that it stands in for, so one pass settles it.
      List<Integer> nearestFirst =
          Arrays.stream(fullPower.outNeighbours(node))
              .boxed()
              .sorted(Comparator.comparingDouble(other -> here.distanceTo(positions.get(other))))
              .toList();
      List<Integer> enclosure = new ArrayList<>();
      for (int other : nearestFirst) {
        Position there = positions.get(other);
        double direct = power(propagation, here, there);
        boolean relayed =
            enclosure.stream()
                .filter(relay -> fullPower.has(relay, other))
                .map(positions::get)
                .anyMatch(
                    via -> power(propagation, here, via) + power(propagation, via, there) < direct);
        if (!relayed) {
          enclosure.add(other);
          radios.setRange(node, here.distanceTo(there));
        }
      }
    }
  }

  private static double power(TwoRay propagation, Position from, Position to) {
    double distance = from.distanceTo(to);
    return propagation.loss(distance * distance);
  }
}
