package org.backhop.protocols.aodv;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.Link;
import org.backhop.api.Metrics;
import org.backhop.api.Overheard;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;
import org.backhop.api.UnicastMode;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Codec;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.protocols.aodv.message.Rerr;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.RrepAck;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.Cost;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.FloodPolicy;
import org.backhop.protocols.policy.RouteReply;

/**
 * One node's AODV. It hands each event to the class for that part of the RFC:
 *
 * <ul>
 *   <li>§6.1 {@link SequenceNumber}
 *   <li>§6.2 {@link RoutingTable}, {@link RouteEntry}, {@link UpdateRule}, {@link Forwarding}
 *   <li>§6.3 and §6.4 {@link RouteDiscovery}, {@link RequestOrigin}
 *   <li>§6.5 {@link Requests}; §6.6 and §6.7 {@link Replies}; a {@link PathSearch} joins the two
 *   <li>§6.8 {@link org.backhop.protocols.oneway.Blacklisting}
 *   <li>§6.9 {@link Hellos}
 *   <li>§6.10 and §6.11 {@link RouteErrors}
 *   <li>§6.12 {@link LocalRepair}
 *   <li>§6.13 {@link RebootWait}
 * </ul>
 *
 * <p>It adds the last link to the cost of a request or reply as that arrives. Those classes so see
 * the cost at this node, beside the hop count at the sender.
 */
final class Aodv implements Protocol {
  private final Router router;
  private final RouteErrors errors;
  private final Forwarding forwarding;
  private final PathSearch search;
  private final Hellos hellos;

  Aodv(Router router, PathSearch.Factory searches, HelloExtension helloExtension) {
    this.router = router;
    this.errors = new RouteErrors(router);
    this.forwarding = new Forwarding(router, errors);
    this.search =
        searches.create(router, new Requests(router, forwarding), new Replies(router, forwarding));
    this.hellos = new Hellos(router, forwarding, helloExtension);
  }

  @Override
  public void start() {
    hellos.start();
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    if (!router.policies.data().intercept(router.address(), packet)) {
      forwarding.originate(packet);
    }
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    hellos.heardFrom(sender);
    if (!router.policies.data().intercept(sender, packet)) {
      forwarding.receive(sender, packet);
    }
  }

  @Override
  public void onOverheard(Overheard frame) {
    if (frame instanceof Overheard.Data data) {
      router.policies.data().onOverheard(data);
    }
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    hellos.heardFrom(sender);
    if (router.oneWay.intercept(sender, packet, broadcast)) {
      return;
    }
    Message message = Codec.decode(packet).orElse(null);
    if (message == null || !couldSend(sender, message)) {
      router.count(Metrics.MALFORMED_PACKETS);
    } else if (message instanceof Rreq request) {
      Cost cost = router.costing.afterLink(request.cost(), request.hopCount(), sender);
      onRequest(sender, request.withCost(cost), packet.ttl());
    } else if (message instanceof Rrep reply) {
      onReply(
          sender, reply.withCost(router.costing.afterLink(reply.cost(), reply.hopCount(), sender)));
    } else if (message instanceof Rerr error) {
      errors.onError(sender, error);
    } else if (message instanceof Hello hello) {
      hellos.onHello(hello);
    } else if (message instanceof Brrep backtrack) {
      search.onBacktrack(sender, backtrack);
    } else {
      router.oneWay.onReplyAcknowledged(sender);
      search.onReplyAcknowledged(sender);
    }
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    if (router.oneWay.intercept(failure)) {
      return;
    }
    if (!router.heedsLinkFeedback && failure.isLinkBreak()) {
      failure.discard();
    } else if (failure.payload() instanceof DataPacket packet) {
      forwarding.onFailed(failure, packet);
    } else if (failure.payload() instanceof ControlPacket packet) {
      onControlFailed(failure, packet);
    }
  }

  @Override
  public List<Route> routes() {
    return router.table.describe(!router.reboot.isWaiting());
  }

  private boolean couldSend(Address sender, Message message) {
    return !router.isSelf(sender)
        && !sender.equals(Address.UNSPECIFIED)
        && !sender.equals(Address.BROADCAST)
        && !(message instanceof Hello hello && !hello.sender().equals(sender));
  }

  private void onRequest(Address sender, Rreq request, int ttl) {
    if (router.isSelf(request.originator())) {
      return;
    }
    if (!router.policies.flood().equals(FloodPolicy.STOCK)) {
      router.policies.flood().onCopy(Requests.describe(sender, request));
    }
    if (!search.examines(request) || router.context.link().wayBack(sender) == Link.WayBack.NONE) {
      return;
    }
    router.reboot.noteRefusal();
    Runnable process = () -> search.onRequest(sender, request, ttl);
    if (router.oneWay.comparesCopies()) {
      router.oneWay.admit(
          new OneWayHandling.Copy(
              sender,
              Requests.identityOf(request),
              request.hopCount(),
              couldAnswer(request),
              () -> search.examines(request) && (ttl > 1 || couldAnswer(request)),
              process));
    } else {
      router.oneWay.admit(sender, process);
    }
  }

  private boolean couldAnswer(Rreq request) {
    return router.isSelf(request.destination())
        || router.usableRoute(request.destination()) != null;
  }

  private void onReply(Address sender, Rrep reply) {
    if (reply.wantsAck()) {
      router.messenger.unicast(sender, new RrepAck());
    }
    // A route to itself is one of the ways in which AODV can come to loop.
    if (!router.isSelf(reply.destination())) {
      int hops = reply.hopCount() + 1;
      RouteReply offer =
          new RouteReply(
              sender,
              reply.originator(),
              reply.destination(),
              reply.destinationSequence(),
              hops,
              reply.cost().orElse(hops));
      router.policies.replies().admit(offer, () -> search.onReply(sender, reply));
    }
  }

  /**
   * §6.11 (i) takes only failed data as a break: replies go out amid a flood, and often fail on a
   * sound link. A link layer's own word that the neighbour is gone is a break whatever was sent
   * (BRA §V-D).
   */
  private void onControlFailed(SendFailure failure, ControlPacket packet) {
    boolean macsWord =
        failure.cause() == SendFailure.Cause.RETRY_LIMIT
            && router.get(Parameters.UNICAST) == UnicastMode.ACKNOWLEDGED
            && router.context.link().wayBack(failure.nextHop()) != Link.WayBack.INDIRECT;
    if (failure.isLinkBreak() && !macsWord) {
      forwarding.onLinkLost(failure.nextHop());
    }
    if (Codec.decode(packet).orElse(null) instanceof Rrep reply) {
      if (failure.isLinkBreak()) {
        router.oneWay.onReplyFailed(failure.nextHop());
      }
      search.onReplyFailed(failure.nextHop(), reply);
    }
  }
}
