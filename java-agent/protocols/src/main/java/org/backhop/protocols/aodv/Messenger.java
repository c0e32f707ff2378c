package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.protocols.aodv.message.Rerr;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;

/** Sends messages, and counts them by type. */
final class Messenger {
  private final NodeContext context;
  private final long maxJitter;
  private final int netDiameter;
  private long lastBroadcast = -Time.NEVER;

  Messenger(NodeContext context, Parameters parameters) {
    this.context = context;
    this.maxJitter = parameters.get(AodvParameters.MAX_JITTER);
    this.netDiameter = parameters.get(AodvParameters.NET_DIAMETER);
  }

  void unicast(Address nextHop, Message message) {
    // ns-3 spends a reply's IP TTL as a budget of hops, and passes on none that comes with 1.
    int ttl = message instanceof Rrep ? netDiameter : 1;
    send(message, Transmission.to(nextHop, message.toPacket(ttl)));
  }

  /** Jitter keeps neighbours that react to the same frame from colliding. */
  void broadcast(Message message, int ttl) {
    // A Hello has its jitter in its period, so that no gap is longer than the interval.
    long delay = message instanceof Hello ? 0 : context.jitter(maxJitter);
    lastBroadcast = context.now();
    send(message, Transmission.toAll(message.toPacket(ttl)).after(delay));
  }

  long lastBroadcast() {
    return lastBroadcast;
  }

  private void send(Message message, Transmission transmission) {
    context.metrics().count(counter(message));
    context.log(() -> "sends " + message + " to " + transmission.nextHop());
    context.link().send(transmission);
  }

  private static String counter(Message message) {
    if (message instanceof Rreq) {
      return "rreq_sent";
    } else if (message instanceof Rrep) {
      return "rrep_sent";
    } else if (message instanceof Rerr) {
      return "rerr_sent";
    } else if (message instanceof Hello) {
      return "hello_sent";
    }
    return message instanceof Brrep ? "brrep_sent" : "rrep_ack_sent";
  }
}
