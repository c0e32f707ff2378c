package org.backhop.protocols.abp;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;

/** Provides {@code abp}. */
public final class AbpProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "abp";
  }

  @Override
  public String description() {
    return "Learns routes from data packets as a bridge does, and floods where it has none";
  }

  @Override
  public String source() {
    return "Gopalan, Garepalli and Yang, Ad Hoc Bridging Protocol";
  }

  @Override
  public ParameterSet parameters() {
    return AbpParameters.ALL;
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(Dummy.PORT);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Abp(context, parameters);
  }
}
