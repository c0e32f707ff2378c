package org.backhop.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Route;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.backhop.runtime.Catalog;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Host;
import org.backhop.runtime.Node;
import org.backhop.runtime.NodeReading;
import org.backhop.runtime.NodeSetup;

/**
 * Nodes that run a protocol in virtual time. Node i has {@link Address#ofNode}(i).
 *
 * <pre>{@code
 * TestNetwork network = TestNetwork.of("aodv").nodes(3).build();
 * network.links().chain(0, 1, 2);
 * TestPacket packet = network.send(0, 2);
 * network.runFor(Time.seconds(1));
 * assertEquals(List.of(0, 1, 2), packet.path());
 * }</pre>
 *
 * <p>Each attempt to send a frame takes {@link #FRAME_TIME}, and an acknowledged unicast gets
 * seven.
 */
public final class TestNetwork {
  public static final long FRAME_TIME = 1_000_000;

  private static final int DEFAULT_TTL = 64;

  private record Role(ProtocolProvider provider, Parameters parameters) {
    Role(ProtocolProvider provider, Map<String, String> settings) {
      this(provider, provider.parameters().resolve(settings));
    }
  }

  private final Role usual;
  private final Map<Integer, Role> roles;
  private final int queueLimit;
  private final Agenda agenda = new Agenda();
  private final Handles handles = new Handles();
  private final List<String> log = new ArrayList<>();
  private final List<Runnable> invariants = new ArrayList<>();
  private final RandomGenerator seeds;
  private final Engine engine;
  private final Links links;
  private final Surroundings surroundings;
  private final Air air;
  private final Mac[] macs;
  private final boolean logs;
  private int packetsMade;

  private TestNetwork(Builder builder) {
    usual = new Role(builder.provider, builder.settings);
    roles = Map.copyOf(builder.roles);
    queueLimit = builder.queueLimit;
    logs = builder.logs;
    seeds = new SplittableRandom(builder.seed);
    engine = new Engine(new Actions(), builder.seed);
    links = new Links(builder.nodes);
    surroundings = new Surroundings(builder.nodes, engine::now, links);
    air = new Air(engine, agenda, handles, links, seeds.nextLong());
    macs = new Mac[builder.nodes];
  }

  public static Builder of(ProtocolProvider provider) {
    return new Builder(provider);
  }

  /** A protocol on the class path, by its name. */
  public static Builder of(String protocol) {
    return of(Catalog.load().find(protocol));
  }

  /** There are none at first. */
  public Links links() {
    return links;
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public int size() {
    return macs.length;
  }

  public long now() {
    return engine.now();
  }

  /** Hands a new packet to the protocol of node {@code from}, now. */
  public TestPacket send(int from, int to) {
    return send(from, to, DEFAULT_TTL);
  }

  public TestPacket send(int from, int to, int ttl) {
    if (from == to) {
      throw new IllegalArgumentException("a node's packets to itself never reach its protocol");
    }
    TestPacket packet = new TestPacket(packetsMade++, from, to);
    if (isUp(from)) {
      node(from).localPacket(handles.issue(new Copy(packet, List.of(from), ttl)));
    } else {
      packet.dropped(from, DropReason.NODE_DOWN);
    }
    return packet;
  }

  /** Has {@code receiver} hear a routing message now, whether or not there is a link. */
  public void injectControl(int sender, int receiver, ControlPacket packet, boolean broadcast) {
    air.measure(sender, node(receiver));
    node(receiver).control(Address.ofNode(sender), packet, broadcast);
  }

  /** Has {@code receiver} hear a new packet from {@code source} by way of {@code sender}, now. */
  public TestPacket injectData(
      int sender, int receiver, int source, int destination, byte[] header, boolean broadcast) {
    TestPacket packet = new TestPacket(packetsMade++, source, destination);
    Copy copy = new Copy(packet, List.of(sender), DEFAULT_TTL).movedTo(receiver);
    air.measure(sender, node(receiver));
    node(receiver).data(Address.ofNode(sender), handles.issue(copy), header.clone(), broadcast);
    return packet;
  }

  /** From now on loses each frame and receiver that match, in place of any earlier rule. */
  public void block(BiPredicate<Frame, Integer> frameAndReceiver) {
    air.block(frameAndReceiver);
  }

  /** Runs a check after every event from now on. */
  public void always(Runnable invariant) {
    invariants.add(invariant);
  }

  public void runFor(long duration) {
    long end = now() + duration;
    while (Math.min(agenda.nextTime(), engine.nextDeadline()) <= end) {
      if (engine.nextDeadline() <= agenda.nextTime()) {
        engine.advanceTo(engine.nextDeadline());
      } else {
        engine.advanceTo(agenda.nextTime());
        agenda.runNext();
      }
      invariants.forEach(Runnable::run);
    }
    engine.advanceTo(end);
  }

  public void runSeconds(double seconds) {
    runFor(Time.seconds(seconds));
  }

  public boolean isUp(int node) {
    return engine.node(node) != null;
  }

  public void stop(int node) {
    if (isUp(node)) {
      macs[node].switchOff();
      engine.stop(node);
    }
  }

  /** Starts the node with no memory, stopping it first if it is up. */
  public void reboot(int node) {
    stop(node);
    macs[node] = new Mac(engine, agenda, handles, air, queueLimit);
    Role role = roles.getOrDefault(node, usual);
    engine.start(
        new NodeSetup(
            node, Address.ofNode(node), role.provider(), role.parameters(), seeds.nextLong()));
  }

  /** The node's protocol, or the link layer around it, for a test that looks inside. */
  public <T extends Protocol> T protocol(int node, Class<T> type) {
    return type.cast(node(node).protocol());
  }

  /** Empty while the node is down. */
  public List<Route> routes(int node) {
    return isUp(node) ? node(node).routes() : List.of();
  }

  /** The node's first valid route to a destination. */
  public Optional<Route> route(int node, int destination) {
    Address address = Address.ofNode(destination);
    return routes(node).stream()
        .filter(route -> route.valid() && route.destination().equals(address))
        .findFirst();
  }

  /** A live view of every frame sent so far, in order. */
  public List<Frame> frames() {
    return Collections.unmodifiableList(air.frames());
  }

  /** A counter, added up over all nodes. */
  public long count(String metric) {
    return engine.tally().counters().getOrDefault(metric, 0L);
  }

  public DoubleSummaryStatistics observed(String metric) {
    return engine.tally().samples().getOrDefault(metric, new DoubleSummaryStatistics());
  }

  /** Packets that protocols were handed and have not yet sent, delivered or dropped. */
  public int handlesHeld() {
    return handles.size();
  }

  /** What the protocols logged, if {@link Builder#logging} was asked for. */
  public List<String> log() {
    return List.copyOf(log);
  }

  private Node node(int index) {
    Node node = engine.node(index);
    if (node == null) {
      throw new IllegalStateException("node " + index + " is not up");
    }
    return node;
  }

  private final class Actions implements Host {
    @Override
    public void transmitControl(
        int node, Transmission transmission, UnicastMode mode, ControlPacket packet) {
      macs[node].send(new Outgoing(node, transmission, mode, null, ""));
    }

    @Override
    public void transmitData(
        int node,
        Transmission transmission,
        UnicastMode mode,
        long handle,
        byte[] header,
        boolean keep) {
      Copy copy = handles.use(node, handle, keep);
      macs[node].send(
          new Outgoing(node, transmission, mode, copy, HexFormat.of().formatHex(header)));
    }

    @Override
    public void deliver(int node, long handle, boolean keep) {
      Copy copy = handles.use(node, handle, keep);
      copy.packet().delivered(copy.path());
    }

    @Override
    public void drop(int node, long handle, DropReason reason, boolean keep) {
      handles.use(node, handle, keep).packet().dropped(node, reason);
    }

    @Override
    public void withdraw(int node, Address nextHop) {
      macs[node].withdraw(nextHop);
    }

    @Override
    public NodeReading read(int node) {
      return surroundings.read(node, macs[node].queueLength());
    }

    @Override
    public boolean wantsLog(int node, long now) {
      return logs;
    }

    @Override
    public void log(String line) {
      log.add(line);
    }
  }

  /** What cannot change once the nodes have started. */
  public static final class Builder {
    private final ProtocolProvider provider;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<Integer, Role> roles = new HashMap<>();
    private int nodes = 2;
    private long seed = 1;
    private int queueLimit = Integer.MAX_VALUE;
    private boolean logs;

    private Builder(ProtocolProvider provider) {
      this.provider = provider;
    }

    public Builder nodes(int count) {
      nodes = count;
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets a parameter as a user would: {@code set("radius", "2")}. */
    public Builder set(String parameter, String value) {
      settings.put(parameter, value);
      return this;
    }

    /** Has one node run another protocol, with these parameters and none of those {@link #set}. */
    public Builder role(int node, ProtocolProvider protocol, Map<String, String> parameters) {
      roles.put(node, new Role(protocol, parameters));
      return this;
    }

    /** The same, for a protocol on the class path. */
    public Builder role(int node, String protocol, Map<String, String> parameters) {
      return role(node, Catalog.load().find(protocol), parameters);
    }

    /** Limits each node's queue, which otherwise has room for everything. */
    public Builder queue(int frames) {
      queueLimit = frames;
      return this;
    }

    public Builder logging() {
      logs = true;
      return this;
    }

    /** Starts every node, at time zero. */
    public TestNetwork build() {
      for (int node : roles.keySet()) {
        Objects.checkIndex(node, nodes);
      }
      TestNetwork network = new TestNetwork(this);
      for (int node = 0; node < nodes; node++) {
        network.reboot(node);
      }
      return network;
    }
  }
}
