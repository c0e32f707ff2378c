package org.backhop.protocols.loadng;

import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Timer;
import org.backhop.protocols.common.PacketBuffer;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.Rreq;

/** A router's own packets: sent if there is a route, and held while one is sought (§12). */
final class Discoveries {
  private final Router router;
  private final Forwarding forwarding;
  private final PacketBuffer waiting;
  private final long replyWait;
  private final long minInterval;
  private final int retries;
  private final Map<Address, Search> searches = new HashMap<>();
  private long nextRequestAt;

  Discoveries(Router router, Forwarding forwarding) {
    this.router = router;
    this.forwarding = forwarding;
    waiting = router.newBuffer();
    replyWait = LoadngParameters.replyWait(router.parameters());
    minInterval = router.parameters().get(LoadngParameters.RREQ_MIN_INTERVAL);
    retries = router.parameters().get(LoadngParameters.RREQ_RETRIES);
  }

  void send(DataPacket packet) {
    Address destination = packet.destination();
    if (!searches.containsKey(destination) && !hasRoute(destination)) {
      Search search = new Search(destination);
      searches.put(destination, search);
      search.queueRequest();
    }
    if (!searches.containsKey(destination) || isBeingRenewed(destination)) {
      forwarding.relay(null, packet);
    } else {
      waiting.add(packet);
    }
  }

  /** A route that has merely run out carries on, so that a flow does not stall at each renewal. */
  private boolean isBeingRenewed(Address destination) {
    return router.routes().servesMeanwhile(destination) && !waiting.holds(destination);
  }

  /** An RREP has arrived, for this router or on its way to another. */
  void onReply(Rrep reply) {
    Search search = searches.get(reply.originator());
    if (search != null && hasRoute(reply.originator())) {
      search.record.found(reply.hopCount());
      search.end();
    }
  }

  /** An awaited route counts, or two routers that talk would set off each other's searches. */
  private boolean hasRoute(Address destination) {
    return router.routes().servesOwnPackets(destination) || router.routes().isAwaited(destination);
  }

  private final class Search {
    private final Address destination;
    private final Metrics.Discovery record;
    private final Timer turn = router.node().newTimer(this::request);
    private final Timer timeout = router.node().newTimer(this::timeOut);
    private int requests;

    Search(Address destination) {
      this.destination = destination;
      record = router.node().metrics().discoveryStarted(destination);
    }

    void queueRequest() {
      long now = router.node().now();
      long at = Math.max(now, nextRequestAt);
      nextRequestAt = at + minInterval;
      turn.start(at - now);
    }

    /** §12.1. */
    private void request() {
      Signalling signalling = router.signalling();
      int sequence = signalling.nextSequence();
      signalling.flood(
          new Rreq(
              router.address(),
              sequence,
              destination,
              0,
              signalling.hopLimit(),
              router.costing().of(0)));
      requests++;
      timeout.start(replyWait);
    }

    private void timeOut() {
      if (requests <= retries) {
        queueRequest();
      } else {
        record.failed();
        end();
      }
    }

    /** Even after a failure there may be a route, from the destination's own discovery. */
    void end() {
      turn.cancel();
      timeout.cancel();
      searches.remove(destination);
      for (DataPacket packet : waiting.take(destination)) {
        if (hasRoute(destination)) {
          forwarding.pace(destination);
          forwarding.relay(null, packet);
        } else {
          packet.drop(DropReason.NO_ROUTE);
        }
      }
    }
  }
}
