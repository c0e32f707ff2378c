package org.backhop.server;

import static org.backhop.server.ContractViolation.check;

import java.util.LinkedHashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.SendFailure;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeUp;
import org.backhop.contract.v1.Outcome;
import org.backhop.contract.v1.Received;
import org.backhop.runtime.Catalog;
import org.backhop.runtime.Datagram;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;
import org.backhop.runtime.NodeSetup;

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
      case NODE_UP -> start(index, event.getNodeUp());
      case NODE_DOWN -> engine.stop(index);
      case STATION ->
          stations.pair(new Address(event.getStation().getAddress()), event.getStation().getMac());
      case LOCAL_PACKET, RECEIVED, OUTCOME -> pass(index, event);
      case BODY_NOT_SET -> throw new ContractViolation("an event is of no kind that is known");
    }
  }

  private void start(int index, NodeUp up) {
    check(engine.node(index) == null, "NodeUp came for a node that is up");
    ProtocolProvider provider = catalog.find(up.getProtocol());
    Map<String, String> settings = new LinkedHashMap<>();
    up.getParametersList().forEach(each -> settings.put(each.getName(), each.getValue()));
    Parameters parameters;
    try {
      parameters = provider.parameters().resolve(settings);
    } catch (BadInputException e) {
      throw new BadInputException(provider.name() + ": " + e.getMessage(), e);
    }
    Address address = new Address(up.getAddress());
    stations.pair(address, up.getMac());
    actions.listen(index, provider.ports());
    engine.start(new NodeSetup(index, address, provider, parameters, up.getSeed()));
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
    if (frame.hasControl()) {
      Address source = new Address(frame.getControl().getSource());
      Address sender = stations.sender(frame.getSenderMac(), source);
      node.control(sender, packet(frame.getControl()), frame.getBroadcast());
    } else {
      Address sender = stations.sender(frame.getSenderMac(), Address.UNSPECIFIED);
      Data data = frame.getData();
      node.data(sender, datagram(data), data.getHeader().toByteArray(), frame.getBroadcast());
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
