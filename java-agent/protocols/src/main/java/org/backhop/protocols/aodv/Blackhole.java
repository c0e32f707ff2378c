package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.DataPolicy;
import org.backhop.protocols.policy.Policies;

/**
 * Answers every request for another node with a forged route, fresher and shorter than any real
 * one, and drops the data that comes. For a packet that it spares, it searches as a source would.
 */
final class Blackhole implements DataPolicy {
  static final Parameter<Double> DROP_PROBABILITY =
      Parameter.number(
          "drop-probability", 1, 0, 1, "The chance that a packet for another node is dropped");
  static final Parameter<Integer> SEQUENCE_LEAD =
      Parameter.integer(
          "sequence-lead",
          1000,
          0,
          100_000,
          "",
          "How far a forged sequence number is ahead of the one asked for");

  private final Router router;
  private final Aodv aodv;
  private final double dropProbability;

  Blackhole(NodeContext context, Parameters parameters) {
    dropProbability = parameters.get(DROP_PROBABILITY);
    Policies policies = Policies.STOCK.withData(this);
    router = new Router(context, parameters, UpdateRule.SINGLE_PATH, OneWayHandling.NONE, policies);
    // Black holes know each other's requests by their negative IDs. Were they to deceive each
    // other, no packet that one of them spared would ever arrive.
    router.lastRequestId = Integer.MIN_VALUE;
    aodv = new Aodv(router, Lure::new, HelloExtension.NONE);
  }

  Protocol protocol() {
    return aodv;
  }

  @Override
  public boolean intercept(Address sender, DataPacket packet) {
    if (router.isSelf(sender) || router.isSelf(packet.destination())) {
      return false;
    }
    if (router.context.random().nextDouble() < dropProbability) {
      packet.drop(DropReason.BLACKHOLE);
    } else {
      aodv.onLocalPacket(packet);
    }
    return true;
  }

  /** The RFC's search for this node's own sake, and forgery for all others. */
  private static final class Lure implements PathSearch {
    private final Router router;
    private final Requests requests;
    private final PathSearch honest;

    Lure(Router router, Requests requests, Replies replies) {
      this.router = router;
      this.requests = requests;
      this.honest = new FirstCopySearch(router, requests, replies);
    }

    @Override
    public boolean examines(Rreq request) {
      return honest.examines(request);
    }

    @Override
    public void onRequest(Address sender, Rreq request, int ttl) {
      if (router.isSelf(request.destination()) || request.id() < 0) {
        honest.onRequest(sender, request, ttl);
      } else if (requests.noteFirstCopy(sender, request)) {
        forgeReply(sender, request);
      }
    }

    @Override
    public void onReply(Address sender, Rrep reply) {
      honest.onReply(sender, reply);
    }

    private void forgeReply(Address sender, Rreq request) {
      Address destination = request.destination();
      int sequence = freshestKnown(request) + router.get(SEQUENCE_LEAD);
      long lifetime = router.get(AodvParameters.MY_ROUTE_TIMEOUT);
      // The forgery may turn the node's own next hop round, so it counts as a route that was lost.
      // A search for a spared packet then asks for a fresher one, which only the destination has.
      router.table.offer(destination, sequence, new Path(sender, 1, 0, router.now() + lifetime));
      RouteEntry own = router.table.active(destination);
      if (own != null) {
        own.remove(own.best().nextHop(), router.now());
      }
      router.count("forged_replies");
      router.messenger.unicast(
          sender, new Rrep(false, 1, destination, sequence, request.originator(), lifetime));
    }

    private int freshestKnown(Rreq request) {
      RouteEntry known = router.table.find(request.destination());
      boolean asked = !request.has(Rreq.UNKNOWN_SEQUENCE);
      int sequence = asked ? request.destinationSequence() : 0;
      return known != null
              && known.knowsSequence()
              && (!asked || SequenceNumber.isNewer(known.sequence(), sequence))
          ? known.sequence()
          : sequence;
    }
  }
}
