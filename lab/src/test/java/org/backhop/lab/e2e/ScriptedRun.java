package org.backhop.lab.e2e;

import com.google.common.net.InetAddresses;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.AgentGrpc;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.ContractVersion;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeState;
import org.backhop.contract.v1.NodeUp;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.contract.v1.Sense;
import org.backhop.contract.v1.Transmit;

/** One run whose agent is the test itself, so that it sees and says exactly what crosses. */
final class ScriptedRun extends AgentGrpc.AgentImplBase {
  static final int CONTROL_PORT = 654;

  final List<Event> events = new ArrayList<>();
  final List<Batch> batches = new ArrayList<>();

  /** Of the node that asks, by the time of each batch. */
  final NavigableMap<Long, NodeState> states = new TreeMap<>();

  private final Map<Integer, NodeUp> nodes = new HashMap<>();
  private final Actions.Builder actions = Actions.newBuilder();
  private final Path capture;
  private Consumer<Event> script = event -> {};
  private long wakeNs;
  private int asker = -1;
  private List<Sense> senses = List.of();
  private Batch waiting = Batch.getDefaultInstance();

  ScriptedRun(Path folder) {
    capture = folder.resolve("air.pcap");
  }

  /** The script sees each event once every node of its batch is known, and may act. */
  RunOutcome run(String scenario, Consumer<Event> script) throws IOException {
    this.script = script;
    Server server =
        NettyServerBuilder.forAddress(
                new InetSocketAddress(InetAddresses.forString("127.0.0.1"), 0))
            .addService(this)
            .build()
            .start();
    try {
      RunPlan.Builder extras = RunPlan.newBuilder().setPcapFile(capture.toString());
      extras.getAgentBuilder().setAddress("127.0.0.1:" + server.getPort());
      return Runner.run(Runner.scenario(scenario), extras);
    } finally {
      server.shutdownNow();
    }
  }

  NodeUp node(int number) {
    return Objects.requireNonNull(nodes.get(number));
  }

  Action.Builder act(int node) {
    return actions.addActionsBuilder().setNode(node);
  }

  /** A Transmit with no payload yet. A broadcast ignores {@code to}. */
  Transmit.Builder transmit(int from, Delivery way, int to) {
    Transmit.Builder transmit = act(from).getTransmitBuilder().setDelivery(way).setToken(1);
    return way == Delivery.BROADCAST
        ? transmit
        : transmit.setNextHop(node(to).getAddress()).setNextHopMac(node(to).getMac());
  }

  /** Has one node ask for these, and for its state before every batch. */
  void ask(int node, Sense... wanted) {
    asker = node;
    senses = List.of(wanted);
  }

  void wakeAt(long timeNs) {
    wakeNs = timeNs;
  }

  synchronized List<Event> events(Predicate<Event> kind) {
    return events.stream().filter(kind).toList();
  }

  List<AirFrame> air() throws IOException {
    return AirFrame.readAll(capture);
  }

  @Override
  public StreamObserver<Request> session(StreamObserver<Response> responses) {
    return new StreamObserver<>() {
      @Override
      public void onNext(Request request) {
        responses.onNext(answer(request));
      }

      @Override
      public void onError(Throwable cause) {}

      @Override
      public void onCompleted() {
        responses.onCompleted();
      }
    };
  }

  private synchronized Response answer(Request request) {
    Response.Builder response = Response.newBuilder();
    if (request.hasOpen()) {
      response
          .getOpenedBuilder()
          .setContractVersion(ContractVersion.CONTRACT_VERSION_CURRENT_VALUE);
    } else if (request.hasBatch() && asker >= 0) {
      waiting = request.getBatch();
      response.getSenseQueryBuilder().addQuestionsBuilder().setNode(asker).addAllSenses(senses);
    } else if (request.hasSenseAnswer()) {
      states.put(waiting.getNowNs(), request.getSenseAnswer().getStates(0));
      response.setActions(react(waiting));
    } else if (request.hasBatch()) {
      response.setActions(react(request.getBatch()));
    } else {
      response.getReportBuilder();
    }
    return response.build();
  }

  private Actions react(Batch batch) {
    batches.add(batch);
    events.addAll(batch.getEventsList());
    actions.clear();
    for (Event event : batch.getEventsList()) {
      if (event.hasNodeUp()) {
        nodes.put(event.getNode(), event.getNodeUp());
        act(event.getNode())
            .getListenBuilder()
            .addPorts(CONTROL_PORT)
            .addAllSenses(event.getNode() == asker ? senses : List.of());
      }
    }
    batch.getEventsList().forEach(script);
    return actions.setWakeNs(wakeNs > batch.getNowNs() ? wakeNs : 0).build();
  }
}
