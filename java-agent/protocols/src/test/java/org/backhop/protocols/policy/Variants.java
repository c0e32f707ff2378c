package org.backhop.protocols.policy;

import java.util.Set;
import java.util.function.Function;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Sense;
import org.backhop.protocols.aodv.AodvProvider;
import org.backhop.protocols.loadng.LoadngProvider;
import org.backhop.runtime.Catalog;
import org.backhop.testkit.TestNetwork;

/** Variants as a plug-in would write them, from outside the protocols' packages. */
final class Variants {
  private Variants() {}

  /**
   * One that asks for every sense, and floods the whole network at once.
   *
   * @param name {@code aodv} or {@code loadng}, perhaps with a link layer after a hyphen
   */
  static TestNetwork.Builder of(String name, Function<NodeContext, Policies> policies) {
    ProtocolProvider provider = name.startsWith("aodv") ? aodv(policies) : loadng(policies);
    for (LinkLayerProvider layer : Catalog.load().linkLayers()) {
      if (name.endsWith("-" + layer.name())) {
        provider = layer.under(provider);
      }
    }
    TestNetwork.Builder network = TestNetwork.of(provider);
    return name.startsWith("aodv") ? network.set("expanding-ring", "false") : network;
  }

  private static ProtocolProvider aodv(Function<NodeContext, Policies> policies) {
    return new AodvProvider() {
      @Override
      public Set<Sense> senses(Parameters parameters) {
        return Set.of(Sense.values());
      }

      @Override
      protected Policies policies(NodeContext context, Parameters parameters) {
        return policies.apply(context);
      }
    };
  }

  private static ProtocolProvider loadng(Function<NodeContext, Policies> policies) {
    return new LoadngProvider() {
      @Override
      public Set<Sense> senses(Parameters parameters) {
        return Set.of(Sense.values());
      }

      @Override
      protected Policies policies(NodeContext context, Parameters parameters) {
        return policies.apply(context);
      }
    };
  }
}
