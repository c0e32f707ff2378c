package org.backhop.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Link;
import org.backhop.api.LinkListener;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Overheard;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.Route;
import org.backhop.api.SendFailure;
import org.backhop.api.Sense;
import org.backhop.api.Sensors;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** One node from start to stop: passes the host's events to its protocol, and the reverse. */
public final class Node {
  private static final byte[] NO_HEADER = new byte[0];
  private static final long BURST_SPAN = Time.millis(1);
  private static final int MOST_TIMERS_IN_A_BURST = 100_000;

  private final Engine engine;
  private final NodeSetup setup;
  private final Host host;
  private final TimerQueue timers;
  private final HeldPackets packets;
  private final Set<Integer> ports;
  private final NodeSensors sensors;
  private final long startTime;
  private @Nullable Protocol protocol;
  private long burstStart;
  private int timersInBurst;

  Node(Engine engine, NodeSetup setup, Host host, TimerQueue timers) {
    this.engine = engine;
    this.setup = setup;
    this.host = host;
    this.timers = timers;
    this.packets = new HeldPackets(setup.index(), setup.address(), host);
    this.ports = Set.copyOf(setup.provider().ports());
    this.sensors = new NodeSensors(setup, host);
    this.startTime = timers.now();
  }

  public NodeSetup setup() {
    return setup;
  }

  public Protocol protocol() {
    return Objects.requireNonNull(protocol, "the provider made no protocol");
  }

  public boolean senses(Sense sense) {
    return sensors.asked().contains(sense);
  }

  /** Comes before the frame itself, if the node senses {@link Sense#SIGNAL}. */
  public void signal(Address sender, OptionalDouble dbm) {
    sensors.noteSignal(sender, dbm);
  }

  /** Takes over a handle, for the packet of a {@link SendFailure}. */
  public DataPacket hold(Datagram datagram, byte[] header) {
    return packets.hold(datagram, header);
  }

  public void localPacket(Datagram datagram) {
    engine.run(this, () -> protocol().onLocalPacket(hold(datagram, NO_HEADER)));
  }

  public void control(Address sender, ControlPacket packet, boolean broadcast) {
    if (ports.contains(packet.port())) {
      engine.run(this, () -> protocol().onControl(sender, packet, broadcast));
    }
  }

  public void data(Address sender, Datagram datagram, byte[] header, boolean broadcast) {
    engine.run(this, () -> protocol().onData(sender, hold(datagram, header), broadcast));
  }

  public void overheard(Overheard frame) {
    boolean foreign =
        frame instanceof Overheard.Control control && !ports.contains(control.packet().port());
    if (senses(Sense.OVERHEARING) && !foreign) {
      engine.run(this, () -> protocol().onOverheard(frame));
    }
  }

  public void sendFailed(SendFailure failure) {
    engine.run(this, () -> protocol().onSendFailed(failure));
  }

  public void sent(Address nextHop, int token) {
    engine.run(this, () -> protocol().onSent(nextHop, token));
  }

  public List<Route> routes() {
    return engine.call(this, () -> List.copyOf(protocol().routes()));
  }

  public int handlesHeld() {
    return packets.size();
  }

  long startTime() {
    return startTime;
  }

  void start() {
    engine.run(
        this,
        () -> {
          protocol = setup.provider().create(new Context(), setup.parameters());
          if (senses(Sense.OVERHEARING)) {
            requireOverhearing(protocol().getClass());
          }
          protocol().start();
        });
  }

  /** A link layer that is older than overhearing would keep every such frame from its protocol. */
  private void requireOverhearing(Class<?> outermost) {
    if (Arrays.stream(outermost.getMethods())
        .anyMatch(
            method ->
                method.getName().equals("onOverheard")
                    && method.getDeclaringClass() == LinkListener.class)) {
      throw new BadInputException(
          setup.provider().name()
              + " asks for overheard frames, but "
              + outermost.getName()
              + " does not implement onOverheard");
    }
  }

  void stop() {
    timers.cancelAll(this);
    packets.dropAll(DropReason.NODE_DOWN);
  }

  /** Lets the protocol's memory go, after it has filled the heap. */
  void abandon() {
    protocol = null;
  }

  void fire(Runnable timerAction) {
    if (timers.now() - burstStart > BURST_SPAN) {
      burstStart = timers.now();
      timersInBurst = 0;
    }
    engine.run(this, ++timersInBurst <= MOST_TIMERS_IN_A_BURST ? timerAction : Node::stalled);
  }

  private static void stalled() {
    throw new IllegalStateException(
        "its timers do not let time advance: "
            + MOST_TIMERS_IN_A_BURST
            + " fired within "
            + Time.format(BURST_SPAN));
  }

  private final class Radio implements Link {
    private final UnicastMode defaultMode = setup.parameters().get(Parameters.UNICAST);

    @Override
    public void send(Transmission transmission) {
      UnicastMode mode = Objects.requireNonNullElse(transmission.mode(), defaultMode);
      if (transmission.payload() instanceof ControlPacket control) {
        if (!ports.contains(control.port())) {
          throw new IllegalArgumentException(
              "sent to port " + control.port() + ", which is not among its provider's ports()");
        }
        host.transmitControl(setup.index(), transmission, mode, control);
      } else if (!packets.transmit((DataPacket) transmission.payload(), transmission, mode)
          && transmission.token() != 0) {
        // The packet's TTL ran out. Its sender still waits to hear that the link is done with it.
        timers
            .newTimer(
                Node.this, () -> protocol().onSent(transmission.nextHop(), transmission.token()))
            .start(0);
      }
    }

    @Override
    public void withdraw(Address nextHop) {
      host.withdraw(setup.index(), nextHop);
    }

    @Override
    public boolean reportsFailures() {
      return defaultMode == UnicastMode.ACKNOWLEDGED;
    }
  }

  private final class Context implements NodeContext {
    private final RandomGenerator random = new SplittableRandom(setup.seed());
    private final Link link = new Radio();
    private final Metrics metrics = new NodeMetrics(setup.index(), engine.tally(), timers::now);

    @Override
    public Address address() {
      return setup.address();
    }

    @Override
    public long now() {
      return timers.now();
    }

    @Override
    public boolean hasRestarted() {
      return engine.hasLostState(setup.index());
    }

    @Override
    public RandomGenerator random() {
      return random;
    }

    @Override
    public Timer newTimer(Runnable action) {
      return timers.newTimer(Node.this, action);
    }

    @Override
    public Link link() {
      return link;
    }

    @Override
    public Metrics metrics() {
      return metrics;
    }

    @Override
    public Sensors sensors() {
      return sensors;
    }

    @Override
    public void log(Supplier<String> message) {
      if (host.wantsLog(setup.index(), now())) {
        host.log(
            String.format(
                Locale.ROOT,
                "%.6fs node %d: %s",
                Time.toSeconds(now()),
                setup.index(),
                message.get()));
      }
    }

    @Override
    public void warn(String sentence) {
      if (engine.tally().isNewWarning(sentence)) {
        host.log("backhop: " + setup.provider().name() + ": " + sentence);
      }
    }
  }
}
