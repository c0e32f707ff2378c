package org.backhop.testkit;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.DropReason;

/** A packet from {@link TestNetwork#send}, and what has become of it so far. */
public final class TestPacket {
  private final int number;
  private final int source;
  private final int destination;
  private final List<List<Integer>> paths = new ArrayList<>();
  private final List<Drop> drops = new ArrayList<>();

  /** One copy given up at one node. */
  public record Drop(int node, DropReason reason) {}

  TestPacket(int number, int source, int destination) {
    this.number = number;
    this.source = source;
    this.destination = destination;
  }

  public int source() {
    return source;
  }

  public int destination() {
    return destination;
  }

  public boolean isDelivered() {
    return !paths.isEmpty();
  }

  /** More than one means that the application got duplicates. */
  public int deliveries() {
    return paths.size();
  }

  /** The nodes that the first copy to be delivered passed, with both ends; empty if none was. */
  public List<Integer> path() {
    return paths.isEmpty() ? List.of() : paths.get(0);
  }

  public List<Drop> drops() {
    return List.copyOf(drops);
  }

  void delivered(List<Integer> path) {
    paths.add(path);
  }

  void dropped(int node, DropReason reason) {
    drops.add(new Drop(node, reason));
  }

  @Override
  public String toString() {
    return "packet " + number + " from " + source + " to " + destination;
  }
}
