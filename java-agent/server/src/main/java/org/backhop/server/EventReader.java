package org.backhop.server;

import static org.backhop.server.ContractViolation.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Overheard;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.SendFailure;
import org.backhop.api.Sense;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeUp;
import org.backhop.contract.v1.Outcome;
import org.backhop.contract.v1.OverheardFrame;
import org.backhop.contract.v1.Received;
import org.backhop.runtime.Catalog;
import org.backhop.runtime.Datagram;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;
import org.backhop.runtime.NodeSetup;
import org.jspecify.annotations.Nullable;

/** Checks the contract's events and passes each to its node. */
final class EventReader {
  private static final int MAX_NODES = 1 << 20;

  private final Catalog catalog;
  private final Engine engine;
  private final AddressBook stations;
  private final ActionWriter actions;

  EventReader(Catalog catalog, Engine engine, AddressBook stations, ActionWriter actions) {
    this.catalog = catalog;
    this.engine = engine;
    this.stations = stations;
    this.actions = actions;
  }

  static int checkedNode(int number) {
    check(number >= 0 && number < MAX_NODES, "a node's number is over the limit of 2^20");
    return number;
  }

  void read(Event event) {
    int index = checkedNode(event.getNode());
    switch (event.getBodyCase()) {
      case NODE_UP -> start(event);
      case NODE_DOWN -> engine.stop(index);
      case STATION ->
          stations.pair(new Address(event.getStation().getAddress()), event.getStation().getMac());
      case LOCAL_PACKET, RECEIVED, OUTCOME -> pass(index, event);
      case OVERHEARD -> overhear(engine.node(index), event.getOverheard());
      case BODY_NOT_SET -> throw new ContractViolation("an event is of no kind that is known");
    }
  }

  private void start(Event event) {
    check(engine.node(event.getNode()) == null, "NodeUp came for a node that is up");
    NodeSetup setup = setupOf(event);
    stations.pair(setup.address(), event.getNodeUp().getMac());
    actions.listen(setup);
    engine.start(setup);
  }

  /** What a NodeUp event starts. Asking changes nothing. */
  NodeSetup setupOf(Event event) {
    NodeUp up = event.getNodeUp();
    ProtocolProvider provider = catalog.find(up.getProtocol());
    Map<String, String> settings = new LinkedHashMap<>();
    up.getParametersList().forEach(each -> settings.put(each.getName(), each.getValue()));
    Parameters parameters;
    try {
      parameters = provider.parameters().resolve(settings);
    } catch (BadInputException e) {
      throw new BadInputException(provider.name() + ": " + e.getMessage(), e);
    }
    return new NodeSetup(
        checkedNode(event.getNode()),
        new Address(up.getAddress()),
        provider,
        parameters,
        up.getSeed());
  }

  private void pass(int index, Event event) {
    Node node = engine.node(index);
    if (node == null) {
      dropAtStoppedNode(index, event);
    } else if (event.hasLocalPacket()) {
      node.localPacket(datagram(event.getLocalPacket()));
    } else if (event.hasReceived()) {
      receive(node, event.getReceived());
    } else {
      report(node, event.getOutcome());
    }
  }

  private void dropAtStoppedNode(int index, Event event) {
    Data data =
        event.hasLocalPacket()
            ? event.getLocalPacket()
            : event.hasReceived() ? event.getReceived().getData() : event.getOutcome().getData();
    if (data.getHandle() != 0) {
      actions.drop(index, data.getHandle(), DropReason.NODE_DOWN, false);
    }
  }

  private void receive(Node node, Received frame) {
    Address source = new Address(frame.getControl().getSource());
    Address sender = stations.sender(frame.getSenderMac(), source);
    noteSignal(node, sender, frame.hasSignalDbm(), frame.getSignalDbm());
    if (frame.hasControl()) {
      node.control(sender, packet(frame.getControl()), frame.getBroadcast());
    } else {
      Data data = frame.getData();
      node.data(sender, datagram(data), data.getHeader().toByteArray(), frame.getBroadcast());
    }
  }

  private void overhear(@Nullable Node node, OverheardFrame frame) {
    if (node == null) {
      return;
    }
    Address sender = stations.addressOf(frame.getSenderMac());
    Address nextHop = stations.addressOf(frame.getNextHopMac());
    noteSignal(node, sender, frame.hasSignalDbm(), frame.getSignalDbm());
    Data data = frame.getData();
    node.overheard(
        frame.hasControl()
            ? new Overheard.Control(sender, nextHop, packet(frame.getControl()))
            : fieldsOf(data).overheard(sender, nextHop, data.getHeader().toByteArray()));
  }

  private static void noteSignal(Node node, Address sender, boolean measured, double dbm) {
    if (node.senses(Sense.SIGNAL)) {
      node.signal(sender, measured ? OptionalDouble.of(dbm) : OptionalDouble.empty());
    }
  }

  private static void report(Node node, Outcome outcome) {
    Address nextHop =
        outcome.getNextHopMac() == 0 ? Address.BROADCAST : new Address(outcome.getNextHop());
    if (outcome.getResult() == Outcome.Result.SENT) {
      node.sent(nextHop, outcome.getToken());
      return;
    }
    SendFailure.Cause cause =
        switch (outcome.getResult()) {
          case RETRY_LIMIT -> SendFailure.Cause.RETRY_LIMIT;
          case WITHDRAWN -> SendFailure.Cause.WITHDRAWN;
          case QUEUE_FULL -> SendFailure.Cause.QUEUE_FULL;
          default -> throw new ContractViolation("an outcome has no result that is known");
        };
    Payload payload =
        outcome.hasControl()
            ? packet(outcome.getControl())
            : node.hold(datagram(outcome.getData()), outcome.getData().getHeader().toByteArray());
    node.sendFailed(new SendFailure(nextHop, payload, cause, outcome.getToken()));
  }

  private static ControlPacket packet(Control control) {
    try {
      return new ControlPacket(
          control.getPort(), control.getTtl(), control.getPayload().toByteArray());
    } catch (IllegalArgumentException e) {
      throw new ContractViolation(String.valueOf(e.getMessage()));
    }
  }

  private static Datagram datagram(Data data) {
    check(data.getHandle() != 0, "a frame has neither a control packet nor a handle");
    return fieldsOf(data);
  }

  private static Datagram fieldsOf(Data data) {
    return new Datagram(
        data.getHandle(),
        new Address(data.getSource()),
        new Address(data.getDestination()),
        data.getIpProtocol(),
        data.getTtl(),
        data.getSizeBytes(),
        data.getLocal());
  }
}
