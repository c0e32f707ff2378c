package org.backhop.protocols.loadng;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.Metrics;
import org.backhop.api.Overheard;
import org.backhop.api.Protocol;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;
import org.backhop.protocols.common.Cost;
import org.backhop.protocols.loadng.Message.Rerr;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.RrepAck;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.FloodPolicy;
import org.jspecify.annotations.Nullable;

/** One LOADng router: hands each event to the part that deals with it. */
final class Loadng implements Protocol {
  private final Router router;
  private final Forwarding forwarding;
  private final Discoveries discoveries;
  private final Replies replies;
  private final Requests requests;
  private final OneWayHandling oneWay;
  private final @Nullable LoopExploration loops;

  Loadng(Router router, OneWayHandling oneWay, boolean exploresLoops) {
    this.router = router;
    forwarding = new Forwarding(router);
    discoveries = new Discoveries(router, forwarding);
    int repeats = exploresLoops ? router.parameters().get(LoopExploration.RREP_REPEATS) : 0;
    replies = new Replies(router, repeats, discoveries::onReply, this::onOneWayLink);
    requests = new Requests(router, replies);
    this.oneWay = oneWay;
    router
        .routes()
        .onSettled(destination -> forwarding.takeWaiting(destination).forEach(this::resume));
    loops = exploresLoops ? new LoopExploration(router, replies) : null;
  }

  private void resume(DataPacket packet) {
    forwarding.pace(packet.destination());
    if (router.is(packet.source())) {
      discoveries.send(packet);
    } else {
      forwarding.relay(null, packet);
    }
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    if (!router.policies().data().intercept(router.address(), packet)) {
      discoveries.send(packet);
    }
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    if (!router.policies().data().intercept(sender, packet)) {
      forwarding.receive(sender, packet);
    }
  }

  @Override
  public void onOverheard(Overheard frame) {
    if (frame instanceof Overheard.Data data) {
      router.policies().data().onOverheard(data);
    }
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    if (oneWay.intercept(sender, packet, broadcast)) {
      return;
    }
    Codec.decode(
        packet.buffer(),
        message -> process(sender, message),
        fault -> {
          router.node().metrics().count(Metrics.MALFORMED_PACKETS);
          router.node().log(() -> "drops a message from " + sender + ": " + fault);
        });
  }

  private void process(Address sender, Message message) {
    if (message instanceof Rreq request) {
      Cost cost = router.costing().afterLink(request.cost(), request.hopCount(), sender);
      onRequest(sender, request.withCost(cost));
    } else if (message instanceof Rrep reply) {
      replies.process(sender, reply);
    } else if (message instanceof RrepAck ack) {
      oneWay.onReplyAcknowledged(sender);
      replies.process(sender, ack);
    } else if (message instanceof Rerr error) {
      forwarding.process(sender, error);
    } else if (loops != null) {
      loops.process(message);
    }
  }

  /** The request has its cost at this router, and its hop count at the sender. */
  private void onRequest(Address sender, Rreq request) {
    FloodPolicy flood = router.policies().flood();
    if (!flood.equals(FloodPolicy.STOCK) && !router.is(request.originator())) {
      flood.onCopy(Requests.describe(sender, request));
    }
    if (!requests.isWanted(sender, request)) {
      return;
    }
    Runnable process = () -> requests.process(sender, request);
    if (oneWay.comparesCopies()) {
      oneWay.admit(
          new OneWayHandling.Copy(
              sender,
              List.of(request.originator(), request.sequence()),
              request.hopCount(),
              router.is(request.destination()),
              () -> requests.isWanted(sender, request),
              process));
    } else {
      oneWay.admit(sender, process);
    }
  }

  private void onOneWayLink(Replies.Unacknowledged stuck) {
    Runnable blacklist =
        () -> {
          oneWay.onReplyFailed(stuck.path().nextHop());
          router.routes().stopAwaiting(stuck.reply().destination());
        };
    if (loops != null) {
      loops.onOneWayLink(stuck, blacklist);
    } else {
      blacklist.run();
    }
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    if (oneWay.intercept(failure)) {
      return;
    }
    if (failure.payload() instanceof DataPacket packet) {
      onDataFailed(failure, packet);
    } else if (failure.isLinkBreak() && failure.payload() instanceof ControlPacket packet) {
      Codec.decode(packet.buffer(), sent -> onUndelivered(failure.nextHop(), sent), fault -> {});
    }
  }

  private void onDataFailed(SendFailure failure, DataPacket packet) {
    if (failure.cause() == SendFailure.Cause.WITHDRAWN && router.is(packet.source())) {
      discoveries.send(packet);
      return;
    }
    failure.discard();
    if (failure.isLinkBreak()) {
      forwarding.onLinkBroken(failure.nextHop());
    }
    forwarding.reportUndeliverable(packet, null);
  }

  /** §10: the link's word stands in for an RREP_ACK where none was asked for. */
  private void onUndelivered(Address neighbour, Message message) {
    if (!(message instanceof Rrep reply)) {
      return;
    }
    if (reply.ackRequired()) {
      replies.onUndelivered(neighbour, reply);
    } else {
      oneWay.onReplyFailed(neighbour);
      router.routes().expireVia(neighbour);
    }
  }

  @Override
  public List<Route> routes() {
    return router.routes().list();
  }
}
