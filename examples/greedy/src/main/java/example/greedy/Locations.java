package example.greedy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.Vector3;

/** Finds where far nodes are: a source floods a question, and the node floods its answer. */
final class Locations {
  private static final long LIFETIME = Time.seconds(10);
  private static final long RETRY = Time.seconds(1);
  private static final long JITTER = Time.millis(20);
  private static final int FLOOD_TTL = 32;

  private final NodeContext context;
  private final Map<Address, Fix> latest = new HashMap<>();
  private final Set<Fix> seen = new HashSet<>();
  private final Set<Address> askedFor = new HashSet<>();

  Locations(NodeContext context) {
    this.context = context;
  }

  /** Asks anew from half a fix's lifetime on, so that a steady flow need never wait again. */
  Optional<Vector3> find(Address node) {
    Fix fix = latest.get(node);
    long age = fix == null ? Time.NEVER : context.now() - fix.time();
    if (age > LIFETIME / 2 && askedFor.add(node)) {
      context.after(RETRY, () -> askedFor.remove(node));
      flood(Fix.of(context, node), FLOOD_TTL);
    }
    return fix == null || age > LIFETIME
        ? Optional.empty()
        : Optional.of(fix.positionAt(context.now()));
  }

  void hear(Fix fix, int ttl) {
    if (context.now() - fix.time() >= LIFETIME) {
      return;
    }
    latest.merge(fix.node(), fix, (held, heard) -> heard.time() > held.time() ? heard : held);
    if (ttl > 1 && seen.add(fix)) {
      context.after(LIFETIME, () -> seen.remove(fix));
      if (fix.sought().equals(context.address())) {
        flood(Fix.of(context, Address.UNSPECIFIED), FLOOD_TTL);
      } else {
        flood(fix, ttl - 1);
      }
    }
  }

  private void flood(Fix fix, int ttl) {
    context.link().send(Transmission.toAll(fix.toPacket(ttl)).after(context.jitter(JITTER)));
  }
}
