package org.backhop.server;

import java.util.EnumSet;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Close;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeUp;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Sense;
import org.backhop.contract.v1.Setting;

/** A shim's side of a session. Node i has the MAC address 100 + i. */
public final class Requests {
  public static final long SEED = 42;

  private Requests() {}

  public static Open.Builder opening() {
    return Open.newBuilder().setContractVersion(Session.CONTRACT_VERSION).setSeed(SEED);
  }

  public static Request open() {
    return Request.newBuilder().setOpen(opening()).build();
  }

  public static Request close(double seconds) {
    return Request.newBuilder()
        .setClose(Close.newBuilder().setNowNs(Time.seconds(seconds)))
        .build();
  }

  public static Request batch(double seconds, Event.Builder... events) {
    Batch.Builder batch = Batch.newBuilder().setNowNs(Time.seconds(seconds));
    for (Event.Builder event : events) {
      batch.addEvents(event.getTimeNs() == 0 ? event.setTimeNs(batch.getNowNs()) : event);
    }
    return Request.newBuilder().setBatch(batch).build();
  }

  public static Event.Builder at(int node) {
    return Event.newBuilder().setNode(node);
  }

  public static NodeUp.Builder nodeUp(int node, String protocol) {
    return NodeUp.newBuilder()
        .setProtocol(protocol)
        .setAddress(Address.ofNode(node).bits())
        .setMac(100L + node)
        .setSeed(node);
  }

  public static Event.Builder up(int node, String fault) {
    Setting.Builder setting = Setting.newBuilder().setName("fault").setValue(fault);
    return at(node).setNodeUp(nodeUp(node, "faulty").addParameters(setting));
  }

  public static Data.Builder data(long handle, int from, int to) {
    return Data.newBuilder()
        .setHandle(handle)
        .setSource(Address.ofNode(from).bits())
        .setDestination(Address.ofNode(to).bits())
        .setTtl(64)
        .setLocal(true);
  }

  public static Event.Builder local(long handle, int from, int to) {
    return at(from).setLocalPacket(data(handle, from, to));
  }

  /** Node 1, with the given fault, gets a packet for node 0 at 2.5 s. */
  public static List<Request> session(String fault) {
    return List.of(
        open(),
        batch(0, up(0, "none"), up(1, fault)),
        batch(2.5, local(7, 1, 0)),
        batch(3.5),
        close(4));
  }

  /** As a shim opens that gives all that a protocol may ask for. */
  public static Request openSensing() {
    List<Sense> all = List.copyOf(EnumSet.range(Sense.SENSE_MOTION, Sense.SENSE_OVERHEARING));
    return Request.newBuilder().setOpen(opening().addAllSenses(all)).build();
  }

  /** Answers a query about one node. */
  public static Request standingAt(double x) {
    Request.Builder answer = Request.newBuilder();
    answer.getSenseAnswerBuilder().addStatesBuilder().getPositionMBuilder().setX(x);
    return answer.build();
  }
}
