package org.backhop.protocols.loadng;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.protocols.oneway.Blacklisting;
import org.backhop.protocols.oneway.ForwardCheck;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.Policies;

/**
 * {@code loadng}, and within it the paper's other three configurations (paper §6.2). A variant
 * extends this, with its own name and {@link #policies}.
 */
public class LoadngProvider implements ProtocolProvider {
  @Override
  public String name() {
    return "loadng";
  }

  @Override
  public String description() {
    return "LOADng with a single try at each discovery";
  }

  @Override
  public String source() {
    return "draft-clausen-lln-loadng-15; Clausen et al., Use 'em or lose 'em";
  }

  @Override
  public ParameterSet parameters() {
    return LoadngParameters.ALL;
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(Codec.PORT);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return create(Router.of(context, parameters, policies(context, parameters)));
  }

  /** Makes one router's policies. */
  protected Policies policies(NodeContext context, Parameters parameters) {
    return Policies.STOCK;
  }

  Protocol create(Router router) {
    return new Loadng(router, blacklisting(router), /* exploresLoops= */ false);
  }

  /** LOADng's RREP_ACK names its RREP, so {@link Replies} does the waiting itself. */
  private static OneWayHandling blacklisting(Router router) {
    long holdTime = router.parameters().get(LoadngParameters.B_HOLD_TIME);
    return new Blacklisting(router.node(), holdTime, /* asksForAcknowledgement= */ false, 0);
  }

  /** {@code loadng-rbc}. */
  public static final class Rbc extends LoadngProvider {
    @Override
    public String name() {
      return "loadng-rbc";
    }

    @Override
    public String description() {
      return "LOADng with acknowledged replies, a blacklist and three retries";
    }

    @Override
    public ParameterSet parameters() {
      return LoadngParameters.RBC3;
    }
  }

  /** {@code loadng-fbc}. */
  public static final class Fbc extends LoadngProvider {
    @Override
    public String name() {
      return "loadng-fbc";
    }

    @Override
    public String description() {
      return "LOADng that checks each link both ways before a request crosses it";
    }

    @Override
    public ParameterSet parameters() {
      return LoadngParameters.ALL
          .and(LoadngParameters.MAX_HOP_LIMIT.where(hops -> hops > 1, "more than the check's 1"))
          .and(ForwardCheck.PARAMETERS);
    }

    @Override
    Protocol create(Router router) {
      OneWayHandling check =
          new ForwardCheck(
              router.node(), router.parameters(), new CheckDialect(router), blacklisting(router));
      return new Loadng(router, check, /* exploresLoops= */ false);
    }
  }

  /** {@code loadng-le}. */
  public static final class Le extends LoadngProvider {
    @Override
    public String name() {
      return "loadng-le";
    }

    @Override
    public String description() {
      return "LOADng that uses one-way links, by exploring loops round them";
    }

    @Override
    public ParameterSet parameters() {
      return LoopExploration.PARAMETERS;
    }

    @Override
    Protocol create(Router router) {
      return new Loadng(router, blacklisting(router), /* exploresLoops= */ true);
    }
  }
}
