package org.backhop.api;

import java.util.Set;
import java.util.function.Function;

/**
 * A layer between the radio and any protocol, such as BRA.
 *
 * <p>Providers are found by {@link java.util.ServiceLoader}. With a layer named {@code bra}, every
 * protocol {@code x} can also be run as {@code x-bra}.
 */
public interface LinkLayerProvider {
  String name();

  /** A phrase that can follow "over". */
  String description();

  String source();

  /** The layer's own parameters, and defaults that it changes, such as the way of unicasting. */
  ParameterSet parameters();

  Set<Integer> ports();

  /** What the layer itself will ask about its node. */
  default Set<Sense> senses(Parameters parameters) {
    return Set.of();
  }

  /**
   * Makes one node's layer, which takes the radio's events and passes on what is not its own.
   *
   * @param upper makes the protocol above, from a context {@link NodeContext#withLink with the
   *     layer as its link}
   */
  Protocol wrap(NodeContext context, Parameters parameters, Function<NodeContext, Protocol> upper);

  /** The given protocol, run over this layer. */
  default ProtocolProvider under(ProtocolProvider upper) {
    return new LayeredProvider(upper, this);
  }
}
