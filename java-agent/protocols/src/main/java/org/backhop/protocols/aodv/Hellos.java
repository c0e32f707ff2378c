package org.backhop.protocols.aodv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.common.Cost;

/** Sends Hellos if asked to, and watches every neighbour that sends them, §6.9. */
final class Hellos {
  private final Router router;
  private final Forwarding forwarding;
  private final HelloExtension extension;
  private final boolean whenIdle;
  private final long interval;
  private final long maxJitter;
  private final long lifetime;
  private final long deletePeriod;
  private final Timer timer;
  private final Map<Address, Watch> watches = new HashMap<>();

  Hellos(Router router, Forwarding forwarding, HelloExtension extension) {
    this.router = router;
    this.forwarding = forwarding;
    this.extension = extension;
    this.whenIdle = router.get(AodvParameters.HELLOS_WHEN_IDLE);
    this.interval = router.get(AodvParameters.HELLO_INTERVAL);
    this.maxJitter = Math.min(router.get(AodvParameters.HELLO_JITTER), interval / 2);
    this.lifetime = AodvParameters.helloLifetime(router.parameters);
    this.deletePeriod = router.get(AodvParameters.DELETE_PERIOD);
    this.timer = router.context.newTimer(this::tick);
  }

  void start() {
    if (!router.get(AodvParameters.HELLOS)) {
      return;
    }
    timer.start(router.context.jitter(interval));
    if (router.get(AodvParameters.ACTIVE_ROUTE_TIMEOUT) <= lifetime) {
      router.context.warn(
          "active-route-timeout must be more than allowed-hello-loss * hello-interval, "
              + Time.format(lifetime)
              + " (RFC 3561, section 10), or routes expire before a break is noticed");
    }
  }

  /** Any packet shows that its sender is still there. */
  void heardFrom(Address neighbour) {
    extension.heardFrom(neighbour);
    Watch watch = watches.get(neighbour);
    if (watch == null) {
      return;
    }
    if (router.now() - watch.lastHello <= deletePeriod) {
      watch.silence.start(watch.allowedSilence);
    } else {
      watch.silence.cancel();
      watches.remove(neighbour);
    }
  }

  void onHello(Hello hello) {
    Address neighbour = hello.sender();
    HelloExtension.Verdict verdict = extension.judge(hello);
    if (verdict == HelloExtension.Verdict.JUST_LOST) {
      onLost(neighbour);
    }
    if (verdict != HelloExtension.Verdict.USABLE
        || hello.lifetime() == 0
        || router.isForControlOnly(neighbour)
        || router.context.link().wayBack(neighbour) == Link.WayBack.NONE) {
      return;
    }
    Watch watch = watches.computeIfAbsent(neighbour, Watch::new);
    watch.lastHello = router.now();
    // The sender's own ALLOWED_HELLO_LOSS * HELLO_INTERVAL, so the extension of §9.1 is not needed.
    watch.allowedSilence = hello.lifetime();
    watch.silence.start(watch.allowedSilence);

    long expires = router.now() + hello.lifetime();
    int cost = router.costing.afterLink(Cost.NONE, 0, neighbour).value();
    Path direct = new Path(neighbour, 1, cost, router.table.noEarlierThanHeld(neighbour, expires));
    router.table.offer(neighbour, hello.sequence(), direct);
    router.table.noteNeighbour(neighbour, expires);
    forwarding.onRouteLearned(neighbour);
  }

  private void onLost(Address neighbour) {
    boolean linkTells = router.heedsLinkFeedback && router.context.link().reportsFailures();
    if (!linkTells || router.get(AodvParameters.HELLO_BREAKS)) {
      forwarding.onLinkLost(neighbour);
    }
  }

  private void tick() {
    List<Address> neighbours = extension.neighbours();
    // Another broadcast stands in for a plain Hello, but cannot for a list of neighbours.
    long quiet = router.now() - router.messenger.lastBroadcast();
    if (neighbours == null && quiet < interval - maxJitter) {
      timer.start(interval - maxJitter - quiet);
      return;
    }
    if ((whenIdle || forwarding.isOnActiveRoute()) && !router.reboot.isWaiting()) {
      Hello hello = new Hello(router.address(), router.sequence.value(), lifetime, neighbours);
      router.messenger.broadcast(hello, 1);
    }
    // Early rather than late, so that one lost Hello does not use up two intervals. The jitter is
    // many frames long, or a Hello that met another or a steady flow would meet it again next time.
    timer.start(interval - router.context.jitter(maxJitter));
  }

  private final class Watch {
    private final Timer silence;
    private long lastHello;
    private long allowedSilence;

    Watch(Address neighbour) {
      silence = router.context.newTimer(() -> onLost(neighbour));
    }
  }
}
