package org.backhop.api;

import java.util.Set;
import java.util.TreeSet;

/** A protocol over a link layer. */
record LayeredProvider(ProtocolProvider upper, LinkLayerProvider layer)
    implements ProtocolProvider {
  @Override
  public String name() {
    return upper.name() + "-" + layer.name();
  }

  @Override
  public String description() {
    return upper.name() + " over " + layer.description();
  }

  @Override
  public String source() {
    return upper.source().isEmpty() ? layer.source() : upper.source() + "; " + layer.source();
  }

  @Override
  public ParameterSet parameters() {
    return upper.parameters().and(layer.parameters());
  }

  @Override
  public Set<Integer> ports() {
    Set<Integer> ports = new TreeSet<>(upper.ports());
    ports.addAll(layer.ports());
    return ports;
  }

  @Override
  public Set<Sense> senses(Parameters parameters) {
    Set<Sense> senses = new TreeSet<>(upper.senses(parameters));
    senses.addAll(layer.senses(parameters));
    return senses;
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return layer.wrap(context, parameters, above -> upper.create(above, parameters));
  }
}
