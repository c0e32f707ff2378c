package org.backhop.benchmarks;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.backhop.api.Time;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.ContractVersion;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.Outcome;
import org.backhop.contract.v1.Received;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.contract.v1.Transmit;
import org.backhop.server.InProcess;

/**
 * Plays a shim for 49 nodes on a grid without loss, with 20 flows of 4 packets a second, and keeps
 * its requests. Protocols are deterministic, so a new agent takes the same requests the same way.
 */
final class GridSession {
  private static final int SIDE = 7;
  private static final int NODES = SIDE * SIDE;
  private static final int REACH = 2;
  private static final int FLOWS = 20;
  private static final int FIRST_ADDRESS = 0x0a000001;
  private static final long AIRTIME = Time.millis(1);
  private static final long PACKET_GAP = Time.millis(250) / FLOWS;

  private final InProcess agent;
  private final List<byte[]> requests = new ArrayList<>();
  private final TreeMap<Long, Batch.Builder> agenda = new TreeMap<>();
  private final Map<Long, Data> packets = new HashMap<>();
  private long generated;
  private long delivered;
  private long wake;

  private GridSession(InProcess agent) {
    this.agent = agent;
  }

  static List<byte[]> requests(String protocol, int count) throws InvalidProtocolBufferException {
    try (InProcess agent = new InProcess(new String[0])) {
      GridSession session = new GridSession(agent);
      session.open(protocol);
      while (session.requests.size() < count) {
        session.step();
      }
      if (2 * session.delivered < session.generated) {
        throw new IllegalStateException(protocol + " lost most packets, so its time means little");
      }
      return session.requests;
    }
  }

  private void open(String protocol) throws InvalidProtocolBufferException {
    Open.Builder open = Open.newBuilder();
    open.setContractVersion(ContractVersion.CONTRACT_VERSION_CURRENT_VALUE);
    exchange(Request.newBuilder().setOpen(open));
    for (int node = 0; node < NODES; node++) {
      event(0, node)
          .getNodeUpBuilder()
          .setProtocol(protocol)
          .setAddress(FIRST_ADDRESS + node)
          .setMac(node + 1L)
          .setSeed(node);
    }
  }

  private void step() throws InvalidProtocolBufferException {
    while (agenda.isEmpty() || generated * PACKET_GAP <= agenda.firstKey()) {
      generate();
    }
    long now = wake == 0 ? agenda.firstKey() : Math.min(wake, agenda.firstKey());
    Batch.Builder batch = Objects.requireNonNullElse(agenda.remove(now), Batch.newBuilder());
    Response response = exchange(Request.newBuilder().setBatch(batch.setNowNs(now)));
    wake = response.getActions().getWakeNs();
    for (Action action : response.getActions().getActionsList()) {
      if (action.hasTransmit()) {
        transmit(now, action.getNode(), action.getTransmit());
      } else if (action.hasDeliver()) {
        delivered++;
      }
    }
  }

  private void generate() {
    int from = (int) (generated % FLOWS);
    Data.Builder packet =
        Data.newBuilder()
            .setSource(FIRST_ADDRESS + from)
            .setDestination(FIRST_ADDRESS + NODES - 1 - from)
            .setIpProtocol(17)
            .setTtl(64)
            .setSizeBytes(540)
            .setLocal(true);
    event(generated++ * PACKET_GAP, from).setLocalPacket(hold(packet));
  }

  private void transmit(long now, int sender, Transmit frame) {
    long arrival = now + frame.getDelayNs() + AIRTIME;
    boolean broadcast = frame.getDelivery() == Delivery.BROADCAST;
    for (int node = 0; node < NODES; node++) {
      double distance = Math.hypot(node % SIDE - sender % SIDE, row(node) - row(sender));
      if (node != sender
          && distance <= REACH
          && (broadcast || frame.getNextHopMac() == node + 1L)) {
        Received.Builder received = event(arrival, node).getReceivedBuilder();
        received.setSenderMac(sender + 1L).setBroadcast(broadcast);
        if (frame.hasControl()) {
          received.setControl(frame.getControl().toBuilder().setSource(FIRST_ADDRESS + sender));
        } else {
          Data sent = Objects.requireNonNull(packets.get(frame.getData().getHandle()));
          Data.Builder copy = sent.toBuilder().setHeader(frame.getData().getHeader());
          received.setData(
              hold(copy.setTtl(sent.getTtl() - (sent.getLocal() ? 0 : 1)).setLocal(false)));
        }
      }
    }
    if (frame.getToken() != 0) {
      event(arrival, sender)
          .getOutcomeBuilder()
          .setResult(Outcome.Result.SENT)
          .setToken(frame.getToken())
          .setNextHop(frame.getNextHop())
          .setNextHopMac(frame.getNextHopMac());
    }
  }

  private static int row(int node) {
    return node / SIDE;
  }

  private Data hold(Data.Builder packet) {
    Data held = packet.setHandle(packets.size() + 1L).build();
    packets.put(held.getHandle(), held);
    return held;
  }

  private Event.Builder event(long time, int node) {
    Batch.Builder batch = agenda.computeIfAbsent(time, unused -> Batch.newBuilder());
    return batch.addEventsBuilder().setTimeNs(time).setNode(node);
  }

  private Response exchange(Request.Builder request) throws InvalidProtocolBufferException {
    byte[] bytes = request.build().toByteArray();
    requests.add(bytes);
    Response response = Response.parseFrom(agent.exchange(bytes));
    if (response.hasFailure()) {
      throw new IllegalStateException(response.getFailure().getMessage());
    }
    return response;
  }
}
