package org.backhop.protocols.abp;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Timer;

/**
 * Decides when a receiver whose application is silent sends a dummy packet (§V-C). Only data asks
 * for one, so they end one interval after the data does.
 */
final class SilentEndpoint {
  private final NodeContext context;
  private final Consumer<Address> sendDummy;
  private final long interval;
  private final long firstDelay;
  private final Map<Address, Peer> peers = new HashMap<>();

  private final class Peer {
    private final Timer dummy;

    /** When the silence since the last packet to this peer reaches the interval. */
    private long due;

    Peer(Address address) {
      dummy = context.newTimer(() -> sendDummy.accept(address));
    }
  }

  SilentEndpoint(NodeContext context, Parameters parameters, Consumer<Address> sendDummy) {
    this.context = context;
    this.sendDummy = sendDummy;
    this.interval = parameters.get(AbpParameters.ACTIVITY_INTERVAL);
    this.firstDelay = parameters.get(AbpParameters.FIRST_DUMMY_DELAY);
  }

  void onDataFrom(Address source) {
    Peer peer = peers.computeIfAbsent(source, Peer::new);
    if (!peer.dummy.isRunning()) {
      long left = peer.due - context.now();
      peer.dummy.start(left > 0 ? left : firstDelay);
    }
  }

  /** This node sent a packet of its own, data or dummy. */
  void onSentTo(Address destination) {
    Peer peer = peers.computeIfAbsent(destination, Peer::new);
    peer.due = context.now() + interval;
    peer.dummy.cancel();
  }
}
