package org.backhop.protocols.aodv;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.common.ExpiringMap;
import org.backhop.protocols.oneway.Blacklisting;
import org.backhop.protocols.oneway.OneWayHandling;

/**
 * Marina and Das's Hello technique, their §3.2. Each Hello lists the nodes whose Hellos its sender
 * hears. A node that is not in the list knows the link to be one-way, and ignores requests over it.
 *
 * <p>Where the paper is silent: a request from a neighbour that has sent no list is taken, a Hello
 * over a one-way link gives no route, and being dropped from a list counts as lost Hellos do.
 */
final class NeighbourLists implements HelloExtension, OneWayHandling {
  private final NodeContext context;
  private final ExpiringMap<Address, Boolean> heard;

  /** By each neighbour's last Hello. It outlasts lost Hellos, which say nothing of the way back. */
  private final ExpiringMap<Address, Boolean> hearsUs;

  NeighbourLists(NodeContext context, Parameters parameters) {
    this.context = context;
    this.heard = new ExpiringMap<>(context, AodvParameters.helloLifetime(parameters));
    this.hearsUs = new ExpiringMap<>(context, parameters.get(AodvParameters.DELETE_PERIOD));
  }

  @Override
  public List<Address> neighbours() {
    return heard.keys();
  }

  /** As in the RFC's §6.9, any packet stands in for a lost Hello of a node that sends them. */
  @Override
  public void heardFrom(Address neighbour) {
    if (hearsUs.contains(neighbour)) {
      heard.put(neighbour, true);
    }
  }

  @Override
  public Verdict judge(Hello hello) {
    heard.put(hello.sender(), true);
    List<Address> listed = hello.neighbours();
    if (listed == null) {
      return Verdict.USABLE;
    }
    boolean wasTwoWay = Boolean.TRUE.equals(hearsUs.get(hello.sender()));
    boolean isTwoWay = listed.contains(context.address());
    hearsUs.put(hello.sender(), isTwoWay);
    if (isTwoWay) {
      return Verdict.USABLE;
    }
    return wasTwoWay ? Verdict.JUST_LOST : Verdict.ONE_WAY;
  }

  @Override
  public boolean comparesCopies() {
    return false;
  }

  @Override
  public void admit(Address sender, Runnable process) {
    if (Boolean.FALSE.equals(hearsUs.get(sender))) {
      context.metrics().count(Blacklisting.IGNORED_REQUESTS);
    } else {
      process.run();
    }
  }
}
