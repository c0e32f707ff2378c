package org.backhop.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.server.Requests.at;
import static org.backhop.server.Requests.batch;
import static org.backhop.server.Requests.data;
import static org.backhop.server.Requests.local;
import static org.backhop.server.Requests.open;
import static org.backhop.server.Requests.up;

import java.util.List;
import java.util.stream.Stream;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Time;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Drop;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.LogFilter;
import org.backhop.contract.v1.NodeDown;
import org.backhop.contract.v1.Outcome;
import org.backhop.contract.v1.OverheardFrame;
import org.backhop.contract.v1.Received;
import org.backhop.contract.v1.Report;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Sense;
import org.backhop.contract.v1.SenseQuery;
import org.backhop.contract.v1.TableQuery;
import org.backhop.contract.v1.Transmit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What agent.proto promises, on every transport. */
abstract class SessionContract {
  private Shim shim;

  abstract Shim connect();

  @BeforeEach
  void openShim() {
    shim = connect();
  }

  @AfterEach
  void closeShim() {
    shim.close();
  }

  @Test
  void refusesAnotherVersionAndNamesBoth() throws Exception {
    Failure failure =
        failureOf(Request.newBuilder().setOpen(Requests.opening().setContractVersion(9)).build());

    assertThat(failure.getKind()).isEqualTo(Failure.Kind.VERSION);
    assertThat(failure.getMessage()).contains("version 9", "version 1");
  }

  @Test
  void aTimerRunsFromItsEventsTimeAndNotTheBatchs() throws Exception {
    startTwoNodes();

    Actions waiting = actions(batch(2, local(7, 0, 1).setTimeNs(Time.seconds(1.5))));
    Actions due = actions(batch(2.5));

    assertThat(waiting.getActionsList()).isEmpty();
    assertThat(waiting.getWakeNs()).isEqualTo(Time.seconds(2.5));
    Transmit transmit = due.getActions(0).getTransmit();
    assertThat(transmit.getDelivery()).isEqualTo(Delivery.UNICAST_ACKNOWLEDGED);
    assertThat(transmit.getNextHopMac()).isEqualTo(101);
    assertThat(transmit.getData().getHandle()).isEqualTo(7);
    assertThat(due.getWakeNs()).isZero();
  }

  @Test
  void aNextHopThatNoStationHasGetsAMacThatNobodyAnswers() throws Exception {
    startTwoNodes();
    actions(batch(1, local(7, 0, 5)));

    assertThat(actions(batch(2)).getActions(0).getTransmit().getNextHopMac())
        .isEqualTo(AddressBook.NOBODY);
  }

  @Test
  void learnsAForeignStationFromItsControlPacket() throws Exception {
    startTwoNodes();
    Control.Builder control = Control.newBuilder().setPort(Faulty.PORT).setTtl(1).setSource(99);
    Received.Builder frame = Received.newBuilder().setSenderMac(555).setControl(control);

    Transmit answer = actions(batch(1, at(0).setReceived(frame))).getActions(0).getTransmit();

    assertThat(answer.getNextHop()).isEqualTo(99);
    assertThat(answer.getNextHopMac()).isEqualTo(555);
  }

  @Test
  void aFailedFrameComesBackUnderItsNewHandle() throws Exception {
    startTwoNodes();
    Outcome.Builder outcome =
        Outcome.newBuilder()
            .setResult(Outcome.Result.RETRY_LIMIT)
            .setNextHop(Address.ofNode(1).bits())
            .setNextHopMac(101)
            .setData(data(8, 0, 1));

    Actions actions = actions(batch(1, at(0).setOutcome(outcome)));

    assertThat(actions.getActions(0).getWithdraw().getNextHopMac()).isEqualTo(101);
    assertThat(actions.getActions(1).getDrop()).isEqualTo(drop(8, Drop.Reason.RETRY_LIMIT));
  }

  @Test
  void aNodeThatIsDownDropsWhatItHeldAndWhatComes() throws Exception {
    startTwoNodes();

    Actions actions =
        actions(
            batch(
                1,
                local(7, 0, 1),
                at(0).setNodeDown(NodeDown.getDefaultInstance()),
                local(8, 0, 1)));

    assertThat(actions.getActionsList())
        .map(Action::getDrop)
        .containsExactly(drop(7, Drop.Reason.NODE_DOWN), drop(8, Drop.Reason.NODE_DOWN));
    assertThat(actions.getWakeNs()).isZero();
  }

  @Test
  void answersWithTablesAndTheReport() throws Exception {
    startTwoNodes();
    actions(batch(1, local(7, 0, 1), local(8, 1, 0)));

    Request query = Request.newBuilder().setTableQuery(TableQuery.newBuilder().setNode(1)).build();
    assertThat(shim.exchange(query).getTable().getRoutes(0).getDestination())
        .isEqualTo(Address.ofNode(1).bits());
    Report report = shim.exchange(Requests.close(1)).getReport();
    assertThat(report.getHandlesHeld()).isEqualTo(2);
    assertThat(report.getMetrics(0).getName()).isEqualTo("held");
    assertThat(report.getMetrics(0).getCount()).isEqualTo(2);
  }

  @Test
  void logsPassTheFilterOfNodeAndTime() throws Exception {
    LogFilter.Builder filter =
        LogFilter.newBuilder().addNodes(1).setFromNs(Time.seconds(2)).setUntilNs(Time.seconds(3));
    shim.exchange(Request.newBuilder().setOpen(Requests.opening().setLog(filter)).build());

    assertThat(actions(batch(1, up(0, "none"), up(1, "none"), local(1, 1, 0))).getLogList())
        .isEmpty();
    assertThat(actions(batch(2, local(2, 0, 1), local(3, 1, 0))).getLogList())
        .containsExactly("2.000000s node 1: holding the packet from 10.0.0.2 to 10.0.0.1");
    assertThat(actions(batch(4, local(4, 1, 0))).getLogList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "throws, ArithmeticException: on request",
    "recurses, StackOverflowError",
    "stalls, do not let time advance",
    "drops-twice, dropped after it had been dropped"
  })
  void aFaultNamesProtocolNodeTimeAndSeed(String fault, String cause) throws Exception {
    Failure failure = shim.exchangeAll(Requests.session(fault)).getFailure();

    assertThat(failure.getKind()).isEqualTo(Failure.Kind.PROTOCOL);
    assertThat(failure.getMessage())
        .contains("protocol faulty on node 1 (10.0.0.2) at 2.5s with seed 42", cause);
    assertThat(failure.getJavaStack()).contains("\tat ");
  }

  @Test
  void aMisspeltProtocolIsBadInput() throws Exception {
    Failure failure = failureOf(open(), batch(0, at(0).setNodeUp(Requests.nodeUp(0, "fualty"))));

    assertThat(failure.getKind()).isEqualTo(Failure.Kind.BAD_INPUT);
    assertThat(failure.getMessage()).contains("did you mean 'faulty'");
  }

  @Test
  void aSessionMustBeginWithOpen() throws Exception {
    assertThat(failureOf(batch(0)).getKind()).isEqualTo(Failure.Kind.CONTRACT);
  }

  @Test
  void timeMustNotRunBackwards() throws Exception {
    assertThat(failureOf(open(), batch(2), batch(1)).getMessage()).contains("time ran backwards");
  }

  @Test
  void everyDropReasonHasItsNameInTheContract() {
    assertThat(Drop.Reason.values())
        .extracting(Drop.Reason::name)
        .containsAll(Stream.of(DropReason.values()).map(DropReason::name).toList());
  }

  @Test
  void asksAboutANodeBeforeItRunsAndAboutNoOther() throws Exception {
    SenseQuery.Builder aboutNode1 = SenseQuery.newBuilder();
    aboutNode1.addQuestionsBuilder().setNode(1).addSenses(Sense.SENSE_MOTION);
    shim.exchange(Requests.openSensing());

    assertThat(shim.exchange(batch(0, up(0, "none"), compassUp())).getSenseQuery())
        .isEqualTo(aboutNode1.build());
    Actions started = actions(Requests.standingAt(5));
    assertThat(started.getLogList()).containsExactly("backhop: compass: x 5.0");
    assertThat(started.getActionsList())
        .map(action -> action.getListen().getSensesCount())
        .containsExactly(0, 3);

    assertThat(shim.exchange(batch(0.5, local(7, 0, 1))).hasActions()).isTrue();

    OverheardFrame.Builder frame = OverheardFrame.newBuilder().setData(data(0, 0, 9));
    frame.setSenderMac(100).setNextHopMac(555).setSignalDbm(-71);
    assertThat(shim.exchange(batch(0.7, at(1).setOverheard(frame))).hasSenseQuery()).isTrue();
    assertThat(actions(Requests.standingAt(6)).getLogList())
        .containsExactly("backhop: compass: 0.0.0.0 OptionalDouble[-71.0]");

    assertThat(shim.exchange(batch(1)).getSenseQuery()).isEqualTo(aboutNode1.build());
    assertThat(actions(Requests.standingAt(8)).getLogList())
        .containsExactly("backhop: compass: x 8.0");
  }

  @Test
  void anOlderShimIsRefusedByWhatItCannotGive() throws Exception {
    Failure failure = failureOf(open(), batch(0, compassUp()));

    assertThat(failure.getKind()).isEqualTo(Failure.Kind.BAD_INPUT);
    assertThat(failure.getMessage()).contains("compass asks for Sense.MOTION", "does not give");
  }

  @Test
  void aNodeWithNoPositionIsNotPutAtTheOrigin() throws Exception {
    Request.Builder nothing = Request.newBuilder();
    nothing.getSenseAnswerBuilder().addStatesBuilder();

    assertThat(
            failureOf(Requests.openSensing(), batch(0, compassUp()), nothing.build()).getMessage())
        .contains("node 1 has none");
  }

  @Test
  void aQueryMustBeAnswered() throws Exception {
    assertThat(failureOf(Requests.openSensing(), batch(0, compassUp()), batch(1)).getMessage())
        .contains("got no answer");
  }

  private static Event.Builder compassUp() {
    return at(1).setNodeUp(Requests.nodeUp(1, "compass"));
  }

  private void startTwoNodes() throws Exception {
    shim.exchange(open());
    assertThat(actions(batch(0, up(0, "none"), up(1, "none"))).getActionsList())
        .map(action -> action.getListen().getPortsList())
        .containsExactly(List.of(Faulty.PORT), List.of(Faulty.PORT));
  }

  private Actions actions(Request batch) throws Exception {
    var response = shim.exchange(batch);
    assertThat(response.getFailure().getMessage()).isEmpty();
    return response.getActions();
  }

  private Failure failureOf(Request... requests) throws Exception {
    return shim.exchangeAll(List.of(requests)).getFailure();
  }

  private static Drop drop(long handle, Drop.Reason reason) {
    return Drop.newBuilder().setHandle(handle).setReason(reason).build();
  }
}
