package org.backhop.api;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** A node's context with its link replaced. */
record RelinkedContext(NodeContext node, Link link) implements NodeContext {
  @Override
  public Address address() {
    return node.address();
  }

  @Override
  public long now() {
    return node.now();
  }

  @Override
  public boolean hasRestarted() {
    return node.hasRestarted();
  }

  @Override
  public RandomGenerator random() {
    return node.random();
  }

  @Override
  public Timer newTimer(Runnable action) {
    return node.newTimer(action);
  }

  @Override
  public Metrics metrics() {
    return node.metrics();
  }

  @Override
  public Sensors sensors() {
    return node.sensors();
  }

  @Override
  public void log(Supplier<String> message) {
    node.log(message);
  }

  @Override
  public void warn(String sentence) {
    node.warn(sentence);
  }
}
