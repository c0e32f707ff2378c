package org.backhop.server;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Deliver;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Drop;
import org.backhop.contract.v1.Forward;
import org.backhop.contract.v1.Listen;
import org.backhop.contract.v1.LogFilter;
import org.backhop.contract.v1.Transmit;
import org.backhop.contract.v1.Withdraw;
import org.backhop.runtime.Host;
import org.backhop.runtime.NodeReading;
import org.backhop.runtime.NodeSetup;
import org.jspecify.annotations.Nullable;

/** Collects the nodes' decisions in one batch as the contract's actions. */
final class ActionWriter implements Host {
  private static final Map<DropReason, Drop.Reason> REASONS = new EnumMap<>(DropReason.class);

  static {
    for (DropReason each : DropReason.values()) {
      REASONS.put(each, Drop.Reason.valueOf(each.name()));
    }
  }

  private final AddressBook stations;
  private final SenseExchange senses;
  private final @Nullable LogFilter logFilter;
  private Actions.Builder actions = Actions.newBuilder();

  ActionWriter(AddressBook stations, SenseExchange senses, @Nullable LogFilter logFilter) {
    this.stations = stations;
    this.senses = senses;
    this.logFilter = logFilter;
  }

  /** Hands over what was collected, and starts afresh. */
  Actions finish(long nextDeadline) {
    Actions done = actions.setWakeNs(nextDeadline >= Time.NEVER ? 0 : nextDeadline).build();
    actions = Actions.newBuilder();
    return done;
  }

  void listen(NodeSetup node) {
    Listen.Builder listen = Listen.newBuilder().addAllPorts(new TreeSet<>(node.provider().ports()));
    node.senses().forEach(sense -> listen.addSenses(SenseExchange.inContract(sense)));
    actions.addActions(by(node.index()).setListen(listen));
  }

  @Override
  public void transmitControl(
      int node, Transmission transmission, UnicastMode mode, ControlPacket packet) {
    Control.Builder control =
        Control.newBuilder()
            .setPort(packet.port())
            .setTtl(packet.ttl())
            .setPayload(UnsafeByteOperations.unsafeWrap(packet.bytes()));
    actions.addActions(by(node).setTransmit(transmit(transmission, mode).setControl(control)));
  }

  @Override
  public void transmitData(
      int node,
      Transmission transmission,
      UnicastMode mode,
      long handle,
      byte[] header,
      boolean keep) {
    Forward.Builder forward =
        Forward.newBuilder().setHandle(handle).setHeader(ByteString.copyFrom(header)).setKeep(keep);
    actions.addActions(by(node).setTransmit(transmit(transmission, mode).setData(forward)));
  }

  @Override
  public void deliver(int node, long handle, boolean keep) {
    actions.addActions(by(node).setDeliver(Deliver.newBuilder().setHandle(handle).setKeep(keep)));
  }

  @Override
  public void drop(int node, long handle, DropReason reason, boolean keep) {
    Drop.Reason named = Objects.requireNonNull(REASONS.get(reason));
    actions.addActions(
        by(node).setDrop(Drop.newBuilder().setHandle(handle).setReason(named).setKeep(keep)));
  }

  @Override
  public void withdraw(int node, Address nextHop) {
    actions.addActions(
        by(node).setWithdraw(Withdraw.newBuilder().setNextHopMac(stations.macOf(nextHop))));
  }

  @Override
  public NodeReading read(int node) {
    return senses.read(node);
  }

  @Override
  public boolean wantsLog(int node, long now) {
    return logFilter != null && LogFilters.passes(logFilter, node, now);
  }

  @Override
  public void log(String line) {
    actions.addLog(line);
  }

  private static Action.Builder by(int node) {
    return Action.newBuilder().setNode(node);
  }

  private Transmit.Builder transmit(Transmission transmission, UnicastMode mode) {
    Transmit.Builder transmit =
        Transmit.newBuilder().setDelayNs(transmission.delay()).setToken(transmission.token());
    if (transmission.isBroadcast()) {
      return transmit.setDelivery(Delivery.BROADCAST);
    }
    return transmit
        .setNextHop(transmission.nextHop().bits())
        .setNextHopMac(stations.macOf(transmission.nextHop()))
        .setDelivery(
            switch (mode) {
              case ACKNOWLEDGED -> Delivery.UNICAST_ACKNOWLEDGED;
              case UNACKNOWLEDGED -> Delivery.UNICAST_UNACKNOWLEDGED;
              case BEST_EFFORT -> Delivery.UNICAST_BEST_EFFORT;
            });
  }
}
