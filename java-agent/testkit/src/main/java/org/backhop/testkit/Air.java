package org.backhop.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.Sense;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;

/** Carries frames over the links, and loses some. */
final class Air {
  private final Engine engine;
  private final Agenda agenda;
  private final Handles handles;
  private final Links links;
  private final RandomGenerator random;
  private final List<Frame> frames = new ArrayList<>();
  private BiPredicate<Frame, Integer> blocked = (frame, receiver) -> false;

  Air(Engine engine, Agenda agenda, Handles handles, Links links, long seed) {
    this.engine = engine;
    this.agenda = agenda;
    this.handles = handles;
    this.links = links;
    this.random = new SplittableRandom(seed);
  }

  List<Frame> frames() {
    return frames;
  }

  void block(BiPredicate<Frame, Integer> which) {
    blocked = which;
  }

  Frame record(Outgoing outgoing) {
    Frame frame = outgoing.sentAt(engine.now());
    frames.add(frame);
    return frame;
  }

  /** Whether one attempt gets through. */
  boolean reaches(Frame frame, int receiver) {
    Links.Quality quality = links.quality(frame.sender(), receiver);
    return quality != null
        && (frame.isBroadcast() || quality.carriesUnicast())
        && engine.node(receiver) != null
        && !blocked.test(frame, receiver)
        && survives();
  }

  boolean carriesAcknowledgement(int from, int to) {
    return links.has(from, to) && survives();
  }

  void broadcast(Outgoing outgoing, Frame frame) {
    for (int receiver : links.hearers(frame.sender())) {
      if (reaches(frame, receiver)) {
        arrive(outgoing, receiver);
      }
    }
  }

  /** Gives one attempt at a unicast to the other nodes in range that ask for such frames. */
  void overhear(Outgoing outgoing, Frame frame) {
    for (int hearer : links.hearers(frame.sender())) {
      Node node = engine.node(hearer);
      if (node != null
          && node.senses(Sense.OVERHEARING)
          && !frame.isTo(hearer)
          && reaches(frame, hearer)) {
        agenda.at(engine.now(), () -> handOverheard(outgoing, hearer));
      }
    }
  }

  private void handOverheard(Outgoing outgoing, int hearer) {
    Node node = engine.node(hearer);
    if (node != null) {
      measure(outgoing.sender(), node);
      node.overheard(outgoing.asOverheardBy(hearer));
    }
  }

  /** Tells a node that asks how strong the frame is that it is about to get. */
  void measure(int sender, Node receiver) {
    if (receiver.senses(Sense.SIGNAL)) {
      double dbm = links.signalDbm(sender, receiver.setup().index());
      receiver.signal(Address.ofNode(sender), OptionalDouble.of(dbm));
    }
  }

  void arrive(Outgoing outgoing, int receiver) {
    Links.Quality quality = links.quality(outgoing.sender(), receiver);
    long delay = quality == null ? 0 : quality.extraDelay();
    agenda.at(engine.now() + delay, () -> receive(outgoing, receiver));
  }

  private void receive(Outgoing outgoing, int receiver) {
    Node node = engine.node(receiver);
    if (node == null) {
      return;
    }
    measure(outgoing.sender(), node);
    Address sender = Address.ofNode(outgoing.sender());
    boolean broadcast = outgoing.transmission().isBroadcast();
    Copy data = outgoing.data();
    if (data == null) {
      node.control(sender, (ControlPacket) outgoing.transmission().payload(), broadcast);
    } else {
      node.data(sender, handles.issue(data.movedTo(receiver)), outgoing.header(), broadcast);
    }
  }

  private boolean survives() {
    return links.loss() == 0 || random.nextDouble() >= links.loss();
  }
}
