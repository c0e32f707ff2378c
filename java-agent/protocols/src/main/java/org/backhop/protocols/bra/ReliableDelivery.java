package org.backhop.protocols.bra;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.SendFailure;
import org.backhop.api.Timer;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/**
 * The sender's half of BRA §V-B: numbered packets, sent again until they are acknowledged. One is
 * outstanding for each neighbour, and there is no back-off (the paper's footnote 2). A two-way link
 * is left to a MAC that acknowledges.
 */
final class ReliableDelivery implements Unicasting {
  private final NodeContext context;
  private final Rdbfa rdbfa;
  private final Forwarding forwarding;
  private final Outcomes outcomes;
  private final long timeoutPerHop;
  private final long ackHeadStart;
  private final int retries;
  private final int queueLength;
  private final Map<Address, Peer> peers = new HashMap<>();
  private int waitingData;
  private int waitingControl;

  ReliableDelivery(
      NodeContext context,
      Parameters parameters,
      Rdbfa rdbfa,
      Forwarding forwarding,
      Outcomes outcomes) {
    this.context = context;
    this.rdbfa = rdbfa;
    this.forwarding = forwarding;
    this.outcomes = outcomes;
    this.timeoutPerHop = parameters.get(LayerParameters.ACK_TIMEOUT);
    this.ackHeadStart = parameters.get(LayerParameters.ACK_HEAD_START);
    this.retries = parameters.get(LayerParameters.ACK_RETRIES);
    this.queueLength = parameters.get(LayerParameters.QUEUE_LENGTH);
  }

  static Design design(NodeContext context, Parameters parameters) {
    return (rdbfa, forwarding, outcomes) ->
        new ReliableDelivery(context, parameters, rdbfa, forwarding, outcomes);
  }

  @Override
  public void send(Transmission request) {
    Way way = Way.to(request.nextHop(), rdbfa);
    if (way == null) {
      forwarding.tryOrRefuse(request);
    } else if (forwarding.isLeftToMac(way)
        || request.mode() == UnicastMode.UNACKNOWLEDGED
        || expiresOn(way, request.payload())) {
      forwarding.sendOnce(request, way);
    } else {
      peers.computeIfAbsent(request.nextHop(), Peer::new).add(request);
    }
  }

  @Override
  public void withdraw(Address neighbour) {
    Peer peer = peers.get(neighbour);
    if (peer != null) {
      for (Transmission request = peer.poll(); request != null; request = peer.poll()) {
        outcomes.failed(request, SendFailure.Cause.WITHDRAWN);
      }
    }
  }

  /**
   * An acknowledgement has just left. If it has relays, which this node may be unable to sense, the
   * packet sent on straight behind it would collide with it every time.
   */
  @Override
  public void onUnicast(Address origin, Payload payload, boolean routed) {
    if (!routed && rdbfa.reverseRoute(origin).size() > 1) {
      forwarding.keepQuiet(ackHeadStart);
    }
  }

  @Override
  public void onAck(Address origin, int number) {
    Peer peer = peers.get(origin);
    if (peer != null && peer.outstanding != null && peer.number == number) {
      release(peer.outstanding.request.payload());
      outcomes.sent(peer.outstanding.request);
      peer.sendNext();
    }
  }

  /** A packet whose TTL runs out on the way is never acknowledged, yet no link is broken. */
  private boolean expiresOn(Way way, Payload payload) {
    return payload instanceof DataPacket data
        && data.ttl() < way.hops().size() + (data.source().equals(context.address()) ? 0 : 1);
  }

  private static void release(Payload payload) {
    if (payload instanceof DataPacket data) {
      data.drop(DropReason.SPARE_COPY);
    }
  }

  private final class Peer {
    private final Address address;
    private final Timer timeout = context.newTimer(this::onTimeout);
    private final Deque<Transmission> control = new ArrayDeque<>();
    private final Deque<Transmission> data = new ArrayDeque<>();
    private @Nullable Attempt outstanding;

    // The paper starts from zero, but then a peer that has not noticed a reboot would take new
    // packets for duplicates, and acknowledge them.
    private int number = context.random().nextInt(SeenNumbers.SPACE);

    Peer(Address address) {
      this.address = address;
    }

    /** Like the interface queue, this puts control first, and data cannot crowd it out. */
    void add(Transmission request) {
      boolean isData = request.payload() instanceof DataPacket;
      if (outstanding != null && (isData ? waitingData : waitingControl) >= queueLength) {
        outcomes.failed(request, SendFailure.Cause.QUEUE_FULL);
        return;
      }
      if (isData) {
        data.add(request);
        waitingData++;
      } else {
        control.add(request);
        waitingControl++;
      }
      if (outstanding == null) {
        sendNext();
      }
    }

    @Nullable Transmission poll() {
      if (!control.isEmpty()) {
        waitingControl--;
        return control.remove();
      }
      if (!data.isEmpty()) {
        waitingData--;
        return data.remove();
      }
      return null;
    }

    void sendNext() {
      timeout.cancel();
      outstanding = null;
      for (Transmission request = poll(); request != null; request = poll()) {
        number = (number + 1) % SeenNumbers.SPACE;
        if (transmit(request, 0)) {
          return;
        }
      }
    }

    /** Each attempt takes the way that is best now. Returns false if there is none. */
    private boolean transmit(Transmission request, int retry) {
      Way way = Way.to(address, rdbfa);
      if (way == null) {
        outcomes.unreachable(request);
        return false;
      }
      if (retry > 0) {
        context.metrics().count(LayerMetrics.RETRANSMISSIONS);
      }
      Attempt attempt = new Attempt(this, request, retry, way.roundTripHops() * timeoutPerHop);
      outstanding = attempt;
      Payload payload = request.payload();
      forwarding.send(
          payload instanceof DataPacket kept ? kept.copy() : payload, way, number, null, attempt);
      return true;
    }

    private void onTimeout() {
      Attempt last = outstanding;
      if (last == null) {
        return;
      }
      if (last.retry == retries) {
        context.metrics().count(LayerMetrics.FAILURES);
        context.log(() -> "no acknowledgement from " + address);
        outcomes.failed(last.request, SendFailure.Cause.RETRY_LIMIT);
        // Later than that news, so that the protocol can still withdraw what waits behind.
        outstanding = null;
        context.after(0, this::resume);
      } else if (!transmit(last.request, last.retry + 1)) {
        sendNext();
      }
    }

    private void resume() {
      if (outstanding == null) {
        sendNext();
      }
    }
  }

  /** One transmission of the outstanding packet. A late acknowledgement can make it obsolete. */
  private final class Attempt implements Radio.Watcher {
    private final Peer peer;
    private final Transmission request;
    private final int retry;
    private final long timeout;

    Attempt(Peer peer, Transmission request, int retry, long timeout) {
      this.peer = peer;
      this.request = request;
      this.retry = retry;
      this.timeout = timeout;
    }

    /**
     * The clock starts when the frame has left, so that a long queue is not taken for a loss. It is
     * jittered, because successive hops whose acknowledgements have collided would otherwise repeat
     * the same collision at every retry.
     */
    @Override
    public void sent() {
      if (equals(peer.outstanding)) {
        peer.timeout.start(timeout + context.jitter(timeout));
      }
    }

    @Override
    public void failed(SendFailure failure) {
      release(failure.payload());
      if (failure.isLinkBreak()) {
        sent(); // The frame may have arrived though the MAC heard nothing.
      } else if (equals(peer.outstanding)) {
        outcomes.failed(request, failure.cause());
        peer.sendNext();
      }
    }
  }
}
