package org.backhop.protocols.bra;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Payload;
import org.backhop.api.SendFailure;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** Puts the protocol's packets on the air, directly or by a reverse route (BRA §V-A). */
final class Forwarding {
  private final NodeContext context;
  private final Radio radio;
  private final LinkMonitor monitor;
  private final Outcomes outcomes;
  private long quietUntil;

  Forwarding(NodeContext context, Radio radio, LinkMonitor monitor, Outcomes outcomes) {
    this.monitor = monitor;
    this.context = context;
    this.radio = radio;
    this.outcomes = outcomes;
  }

  void broadcast(Transmission request) {
    Once once = new Once(request);
    Transmission frame =
        Transmission.toAll(Envelope.PLAIN.around(request.payload())).after(request.delay());
    if (request.token() == 0) {
      context.link().send(frame);
    } else {
      radio.send(frame, Address.BROADCAST, once);
    }
  }

  /** Whether the MAC answers for a frame that goes this way, so the layer need not (BRA §V-B). */
  boolean isLeftToMac(Way way) {
    return radio.acknowledges() && way.isDirect() && radio.hears(way.firstHop());
  }

  /**
   * For a packet to which the layer knows no way. A few lost updates say little on a busy channel,
   * so where the MAC can settle whether a two-way link is gone, it is asked.
   */
  void tryOrRefuse(Transmission request) {
    Address neighbour = request.nextHop();
    if (radio.acknowledges()
        && request.mode() != UnicastMode.UNACKNOWLEDGED
        && monitor.wasTwoWay(neighbour)) {
      Once once = new Once(request);
      Payload payload = Envelope.PLAIN.around(request.payload());
      radio.send(new Transmission(neighbour, payload, 0, request.mode(), 0), neighbour, once);
    } else {
      outcomes.unreachable(request);
    }
  }

  /** Sends a packet that the layer does not acknowledge. */
  void sendOnce(Transmission request, Way way) {
    send(request.payload(), way, Envelope.UNNUMBERED, request.mode(), new Once(request));
  }

  void send(
      Payload payload, Way way, int number, @Nullable UnicastMode mode, Radio.Watcher watcher) {
    if (!way.isDirect()) {
      context.metrics().count(LayerMetrics.REVERSE_ROUTED);
    }
    Envelope envelope = Envelope.along(context.address(), way.hops(), Wire.CARRIED, number);
    Address target = way.hops().get(way.hops().size() - 1);
    // A bare routing message tells its receiver that this node hears it.
    Payload wrapped =
        payload instanceof ControlPacket control && !radio.hears(way.firstHop())
            ? envelope.enclose(control)
            : envelope.around(payload);
    Transmission frame = radio.hop(way.firstHop(), wrapped, mode);
    radio.send(frame.after(Math.max(0, quietUntil - context.now())), target, watcher);
  }

  /** Delays the protocol's unicasts until this much time has passed. */
  void keepQuiet(long duration) {
    quietUntil = context.now() + duration;
  }

  void acknowledge(int number, List<Address> hops) {
    context.metrics().count(LayerMetrics.ACKS);
    Envelope ack = Envelope.along(context.address(), hops, Wire.ACK, number);
    radio.send(hops.get(0), Wire.packet(1, ack.encode()));
  }

  /** Passes the radio's outcome up, with the packet as it was before it got its envelope. */
  private final class Once implements Radio.Watcher {
    private final Transmission request;
    private final byte[] header;

    Once(Transmission request) {
      this.request = request;
      this.header = request.payload() instanceof DataPacket data ? data.header() : new byte[0];
    }

    @Override
    public void sent() {
      outcomes.sent(request);
    }

    @Override
    public void failed(SendFailure failure) {
      Payload payload = request.payload();
      if (failure.payload() instanceof DataPacket returned) {
        returned.setHeader(header);
        payload = returned;
      }
      outcomes.failed(
          new Transmission(request.nextHop(), payload, 0, request.mode(), request.token()),
          failure.cause());
    }
  }
}
