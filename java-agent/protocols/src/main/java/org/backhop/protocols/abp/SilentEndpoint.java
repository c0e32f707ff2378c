package org.backhop.protocols.abp;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Timer;

/**
 * Decides when a receiver whose application is silent sends a dummy packet (§V-C). Only data and
 * probes ask for one, so they end one interval after the data does.
 */
final class SilentEndpoint {
  /** A probe is answered this many jitters later, when its flood has moved on. */
  private static final int ANSWER_JITTERS = 3;

  private final NodeContext context;
  private final Consumer<Address> sendDummy;
  private final long interval;
  private final long firstDelay;
  private final long answerDelay;
  private final boolean perPeer;
  private final Map<Address, Silence> silences = new HashMap<>();

  private final class Silence {
    private Address peer = Address.UNSPECIFIED;
    private final Timer dummy = context.newTimer(() -> sendDummy.accept(peer));

    /** When the next dummy goes, if data comes before then. */
    private long due;
  }

  SilentEndpoint(NodeContext context, Parameters parameters, Consumer<Address> sendDummy) {
    this.context = context;
    this.sendDummy = sendDummy;
    this.interval = parameters.get(AbpParameters.ACTIVITY_INTERVAL);
    this.firstDelay = parameters.get(AbpParameters.FIRST_DUMMY_DELAY);
    this.answerDelay = ANSWER_JITTERS * parameters.get(AbpParameters.FLOOD_JITTER);
    this.perPeer = parameters.get(AbpParameters.DUMMY_TIMER) == DummyTimer.PER_PEER;
  }

  /** With {@code sourceWaits}, the packet is answered as soon as a flow's first is. */
  void onDataFrom(Address source, boolean sourceWaits) {
    Silence silence = silenceTowards(source);
    silence.peer = source;
    long now = context.now();
    boolean overdue = !silence.dummy.isRunning() && silence.due <= now;
    if (overdue || (sourceWaits && silence.due > now + firstDelay)) {
      silence.due = now + firstDelay;
      silence.dummy.cancel();
    }
    if (!silence.dummy.isRunning()) {
      silence.dummy.start(silence.due - now);
    }
  }

  void onProbeFrom(Address source) {
    context.after(answerDelay, () -> sendDummy.accept(source));
  }

  /** This node sent a packet of its own, data or dummy. */
  void onSentTo(Address destination) {
    Silence silence = silenceTowards(destination);
    silence.due = context.now() + interval;
    silence.dummy.cancel();
  }

  private Silence silenceTowards(Address peer) {
    return silences.computeIfAbsent(perPeer ? peer : Address.BROADCAST, key -> new Silence());
  }
}
