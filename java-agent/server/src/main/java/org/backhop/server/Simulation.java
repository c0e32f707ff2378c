package org.backhop.server;

import static org.backhop.server.ContractViolation.check;

import java.util.Comparator;
import java.util.stream.Stream;
import org.backhop.api.Time;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Discovery;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Metric;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.Report;
import org.backhop.contract.v1.Response;
import org.backhop.contract.v1.Route;
import org.backhop.contract.v1.SenseAnswer;
import org.backhop.contract.v1.SenseQuery;
import org.backhop.contract.v1.Table;
import org.backhop.runtime.Catalog;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;
import org.backhop.runtime.Tally;

/** The state of an open session, and its answers. */
final class Simulation {
  private final Engine engine;
  private final ActionWriter actions;
  private final EventReader events;
  private final SenseExchange senses;
  private long busyWallNanos;

  Simulation(Catalog catalog, Open open) {
    AddressBook stations = new AddressBook();
    senses = new SenseExchange(open);
    actions = new ActionWriter(stations, senses, open.hasLog() ? open.getLog() : null);
    engine = new Engine(actions, open.getSeed());
    events = new EventReader(catalog, engine, stations, actions);
    engine.tally().countFrom(open.getCountFromNs());
    if (open.getTraceDiscoveries()) {
      engine.tally().traceDiscoveries();
    }
  }

  String whereabouts() {
    return engine.whereabouts();
  }

  void abandon() {
    engine.abandon();
  }

  boolean awaitsSenseAnswer() {
    return senses.awaitsAnswer();
  }

  /** With the batch's actions, or first with a question about its nodes. */
  void answer(Batch batch, Response.Builder response) {
    SenseQuery query = senses.queryFor(batch, engine, events::setupOf);
    if (query == null) {
      response.setActions(run(batch));
    } else {
      response.setSenseQuery(query);
    }
  }

  Actions resume(SenseAnswer answer) {
    return run(senses.accept(answer));
  }

  private Actions run(Batch batch) {
    long start = System.nanoTime();
    for (Event event : batch.getEventsList()) {
      check(event.getTimeNs() <= batch.getNowNs(), "an event is later than its batch");
      advanceTo(event.getTimeNs());
      events.read(event);
    }
    advanceTo(batch.getNowNs());
    Actions answer = actions.finish(engine.nextDeadline());
    busyWallNanos += System.nanoTime() - start;
    return answer;
  }

  /** Empty for a node that is down. */
  Table table(int index) {
    Table.Builder table = Table.newBuilder();
    Node node = engine.node(EventReader.checkedNode(index));
    if (node != null) {
      table.setProtocol(node.setup().provider().name());
      node.routes()
          .forEach(
              route ->
                  table.addRoutes(
                      Route.newBuilder()
                          .setDestination(route.destination().bits())
                          .setNextHop(route.nextHop().bits())
                          .setHops(route.hops())
                          .setValid(route.valid())
                          .setExpiresNs(route.expires())
                          .setDetail(route.detail())));
    }
    return table.build();
  }

  Report report() {
    Tally tally = engine.tally();
    Stream<Metric.Builder> counters =
        tally.counters().entrySet().stream()
            .map(each -> Metric.newBuilder().setName(each.getKey()).setCount(each.getValue()));
    Stream<Metric.Builder> samples =
        tally.samples().entrySet().stream()
            .map(
                each ->
                    Metric.newBuilder()
                        .setName(each.getKey())
                        .setObserved(true)
                        .setCount(each.getValue().getCount())
                        .setSum(each.getValue().getSum())
                        .setMin(each.getValue().getMin())
                        .setMax(each.getValue().getMax()));
    Report.Builder report =
        Report.newBuilder()
            .setHandlesHeld(engine.handlesHeld())
            .setBusyWallNs(busyWallNanos)
            .setCountedFromNs(tally.countsFrom())
            .setAsPublished(tally.asPublished())
            .addAllDepartures(tally.departures());
    Stream.concat(counters, samples)
        .sorted(Comparator.comparing(Metric.Builder::getName))
        .forEach(report::addMetrics);
    for (Tally.EndedDiscovery discovery : tally.discoveries()) {
      report.addDiscoveries(
          Discovery.newBuilder()
              .setNode(discovery.node())
              .setDestination(discovery.destination().bits())
              .setStartNs(discovery.start())
              .setEndNs(discovery.end())
              .setFound(discovery.found())
              .setHops(discovery.hops()));
    }
    for (Tally.RouteBreak each : tally.breaks()) {
      report
          .addBreaksBuilder()
          .setTimeNs(each.time())
          .setNode(each.node())
          .setNextHop(each.nextHop().bits());
    }
    return report.build();
  }

  private void advanceTo(long time) {
    check(time >= engine.now(), "time ran backwards");
    check(time < Time.NEVER, "a time is out of range");
    engine.advanceTo(time);
  }
}
