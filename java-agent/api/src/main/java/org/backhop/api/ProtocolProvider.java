package org.backhop.api;

import java.util.Set;

/**
 * Names a protocol and makes it for each node.
 *
 * <p>Providers are found by {@link java.util.ServiceLoader}: list yours in the jar's {@code
 * META-INF/services/org.backhop.api.ProtocolProvider}. One provider serves many nodes and
 * simulations at once, so it keeps no state.
 */
public interface ProtocolProvider {
  /** Lower case, with hyphens: {@code aodv-rps}. */
  String name();

  /** One line for {@code backhop protocols}. */
  String description();

  /** The specification or paper that the protocol follows. */
  default String source() {
    return "";
  }

  /** What users may set. {@code unicast} and {@code as-published} are always among them. */
  default ParameterSet parameters() {
    return ParameterSet.of();
  }

  /** The UDP ports of the protocol's control packets. */
  Set<Integer> ports();

  /** What the protocol will ask about its node, with these parameters. */
  default Set<Sense> senses(Parameters parameters) {
    return Set.of();
  }

  /** Makes one node's protocol, which should not send before {@link Protocol#start}. */
  Protocol create(NodeContext context, Parameters parameters);
}
