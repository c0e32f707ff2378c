package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;
import static org.backhop.protocols.aodv.Wiretap.ALL;
import static org.backhop.protocols.aodv.Wiretap.entry;
import static org.backhop.protocols.aodv.Wiretap.inject;
import static org.backhop.protocols.aodv.Wiretap.lastBy;
import static org.backhop.protocols.aodv.Wiretap.nextHops;
import static org.backhop.protocols.aodv.Wiretap.reply;
import static org.backhop.protocols.aodv.Wiretap.request;
import static org.backhop.protocols.aodv.Wiretap.sendAndWait;
import static org.backhop.protocols.aodv.Wiretap.sent;
import static org.backhop.protocols.aodv.Wiretap.sentBy;
import static org.backhop.protocols.aodv.Wiretap.steady;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.Wiretap.Sent;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.protocols.aodv.message.Rerr;
import org.backhop.protocols.aodv.message.Rerr.Unreachable;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.backhop.testkit.TestPacket.Drop;
import org.junit.jupiter.api.Test;

/** RFC 3561 §6.9 to §6.13. Node 0 has a route to node 3 along the chain 0, 1, 2, 3. */
class RouteMaintenanceTest {
  @Test
  void section6_9_hellosAreOffByDefault() {
    assertThat(sent(flowing(steady("aodv", 4), 5), Hello.class)).isEmpty();
  }

  @Test
  void section6_9_onlyNodesOnAnActiveRouteSayHello() {
    TestNetwork network = flowing(steady("aodv", 5).set("hellos", "true"), 5);
    assertThat(sent(network, Hello.class)).extracting(Sent::from).containsOnly(0, 1, 2, 3);
    assertThat(sent(network, Hello.class)).extracting(Sent::ttl).containsOnly(1);
    assertThat(lastBy(network, 0, Hello.class))
        .isEqualTo(new Hello(ofNode(0), 2, Time.seconds(2), null));
    network.runSeconds(3);
    long before = network.count("hello_sent");
    network.runSeconds(10);
    assertThat(network.count("hello_sent")).isEqualTo(before);
  }

  @Test
  void section6_9_hellosAreNeverLateAndDoNotKeepTheirPhase() {
    TestNetwork network =
        TestNetwork.of("aodv").nodes(1).set("hellos", "on").set("hellos-when-idle", "on").build();
    network.runSeconds(100);
    List<Sent<Hello>> hellos = sent(network, Hello.class);
    DoubleSummaryStatistics gaps =
        IntStream.range(1, hellos.size())
            .mapToDouble(i -> hellos.get(i).seconds() - hellos.get(i - 1).seconds())
            .summaryStatistics();
    assertThat(gaps.getMin()).isBetween(0.9, 0.91);
    assertThat(gaps.getMax()).isBetween(0.99, 1.0);
  }

  @Test
  void section6_9_anotherBroadcastStandsInForAHello() {
    TestNetwork network =
        steady("aodv", 3).set("hellos", "true").set("hellos-when-idle", "true").build();
    for (int i = 1; i <= 10; i++) {
      inject(network, 1, 0, request(1, i, 2, 0));
      network.runSeconds(0.5);
    }
    assertThat(sentBy(network, 0, Hello.class)).isEmpty();
    network.runSeconds(0.6);
    assertThat(sentBy(network, 0, Hello.class)).hasSize(1);
  }

  @Test
  void section6_9_aHelloMakesARouteAndSilenceBreaksIt() {
    TestNetwork network = steady("aodv", 3).build();
    inject(network, 1, 0, new Hello(ofNode(1), 4, Time.seconds(2), null));
    assertThat(entry(network, 0, 1).detail()).isEqualTo("seq 4");
    network.runSeconds(1.5);
    inject(network, 1, 0, reply(2, 1, 0, 1));
    network.runSeconds(1.9);
    assertThat(nextHops(network, 0, 2)).containsExactly(1);
    network.runSeconds(0.2);
    assertThat(nextHops(network, 0, 2)).isEmpty();
  }

  @Test
  void section6_10_withoutLinkFeedbackOnlyHellosFindABreak() {
    for (boolean hellos : List.of(true, false)) {
      TestNetwork network =
          flowing(steady("aodv", 4).set("link-feedback", "false").set("hellos", "" + hellos), 3);
      network.links().cut(2, 3);
      for (int i = 0; i < 3; i++) {
        sendAndWait(network, 0, 3);
      }
      assertThat(network.count(Metrics.ROUTE_BREAKS)).isEqualTo(hellos ? 1 : 0);
      assertThat(nextHops(network, 0, 3)).hasSize(hellos ? 0 : 1);
    }
  }

  @Test
  void section6_11_aBreakIsUnicastToALonePrecursorWithTheNextNumber() {
    TestNetwork network = flowing(steady("aodv", 4), 1);
    network.links().cut(2, 3);
    TestPacket packet = sendAndWait(network, 0, 3);
    assertThat(packet.drops()).containsExactly(new Drop(2, DropReason.RETRY_LIMIT));
    assertThat(sent(network, Rerr.class))
        .extracting(each -> List.of(each.from(), each.to(), each.message()))
        .containsExactly(List.of(2, 1, error(false, 3, 1)), List.of(1, 0, error(false, 3, 1)));
    assertThat(network.count(Metrics.ROUTE_BREAKS)).isEqualTo(1);

    network.runSeconds(13.9);
    assertThat(entry(network, 0, 3).valid()).isFalse();
    network.runSeconds(0.2);
    assertThat(entry(network, 0, 3)).as("after DELETE_PERIOD").isNull();
  }

  @Test
  void section6_11_aBreakIsBroadcastToSeveralPrecursorsAndNamesEveryRouteLost() {
    TestNetwork network = flowing(steady("aodv", 5), 1);
    network.links().chain(4, 1);
    sendAndWait(network, 4, 3);
    network.links().cut(1, 2);
    sendAndWait(network, 0, 3);
    assertThat(sent(network, Rerr.class)).extracting(Sent::to).containsExactly(ALL);
    assertThat(lastBy(network, 1, Rerr.class).destinations())
        .extracting(Unreachable::destination)
        .containsExactly(ofNode(2), ofNode(3));
    assertThat(nextHops(network, 4, 3)).isEmpty();
  }

  @Test
  void section6_11_aSourceSendsItsQueuedPacketsByTheNewRoute() {
    TestNetwork network = flowing(steady("aodv", 5), 1);
    network.links().cut(0, 1).chain(0, 4, 2);
    TestPacket tried = network.send(0, 3);
    TestPacket queued = sendAndWait(network, 0, 3);
    assertThat(tried.drops()).containsExactly(new Drop(0, DropReason.RETRY_LIMIT));
    assertThat(queued.path()).containsExactly(0, 4, 2, 3);
  }

  @Test
  void section6_11_dataWithNoRouteIsAnsweredWithinTheRateLimit() {
    TestNetwork network = steady("aodv", 4).build();
    network.links().chain(0, 1);
    for (int i = 0; i < 15; i++) {
      assertThat(network.injectData(0, 1, 0, 3, new byte[0], false).drops())
          .containsExactly(new Drop(1, DropReason.NO_ROUTE));
    }
    network.runSeconds(2);
    assertThat(sent(network, Rerr.class)).hasSize(10).extracting(Sent::to).containsOnly(0);
  }

  @Test
  void section6_11_onlyTheNextHopIsBelievedAndTheNumberNeverFalls() {
    TestNetwork network = steady("aodv", 5).build();
    inject(network, 1, 0, reply(3, 7, 0, 1));
    inject(network, 1, 0, reply(4, 7, 0, 1));
    inject(network, 2, 0, error(false, 3, 8));
    assertThat(nextHops(network, 0, 3)).containsExactly(1);
    inject(network, 1, 0, error(false, 3, 0));
    inject(network, 1, 0, error(false, 4, 12));
    assertThat(nextHops(network, 0, 3)).isEmpty();
    assertThat(entry(network, 0, 3).detail()).isEqualTo("seq 8");
    assertThat(entry(network, 0, 4).detail()).isEqualTo("seq 12");
  }

  @Test
  void section6_11_manyLostRoutesAreSplitOverSeveralErrors() {
    TestNetwork network = steady("aodv", 3).build();
    network.links().chain(0, 1);
    inject(network, 0, 1, request(0, 1, 2, 0));
    for (int destination = 10; destination < 310; destination++) {
      inject(network, 2, 1, reply(destination, 1, 0, 1));
    }
    sendAndWait(network, 1, 10);
    assertThat(sent(network, Rerr.class))
        .extracting(each -> each.message().destinations().size())
        .containsExactly(170, 131);
  }

  @Test
  void section6_12_aRepairSavesThePacketsAndReportsALongerRouteWithTheNFlag() {
    TestNetwork network = flowing(steady("aodv", 5).set("local-repair", "true"), 1);
    network.links().cut(2, 3).chain(2, 4, 3);
    TestPacket first = network.send(0, 3);
    TestPacket second = sendAndWait(network, 0, 3);
    assertThat(first.path()).containsExactly(0, 1, 2, 4, 3);
    assertThat(second.path()).containsExactly(0, 1, 2, 4, 3);
    assertThat(sentBy(network, 2, Rreq.class).get(1))
        .matches(each -> each.ttl() == 3 && each.message().destinationSequence() == 1);
    assertThat(sent(network, Rerr.class))
        .extracting(Sent::message)
        .containsExactly(error(true, 3, 1), error(true, 3, 0));
    assertThat(nextHops(network, 0, 3)).containsExactly(1);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
    assertThat(network.count("local_repairs")).isEqualTo(1);
  }

  @Test
  void section6_12_aBreakThatHellosFindIsRepairedToo() {
    TestNetwork.Builder builder = steady("aodv", 5).set("unicast", "unacknowledged");
    TestNetwork network = flowing(builder.set("hellos", "true").set("local-repair", "true"), 3);
    network.links().cut(2, 3).chain(2, 4, 3);
    sendAndWait(network, 0, 3);
    network.runSeconds(1.1);
    assertThat(sendAndWait(network, 0, 3).path()).containsExactly(0, 1, 2, 4, 3);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
  }

  @Test
  void section6_12_aFailedRepairEndsInAnError() {
    TestNetwork network = flowing(steady("aodv", 4).set("local-repair", "true"), 1);
    network.links().cut(2, 3);
    TestPacket packet = network.send(0, 3);
    network.runSeconds(0.39);
    assertThat(sent(network, Rerr.class)).isEmpty();
    network.runSeconds(0.1);
    assertThat(packet.drops()).containsExactly(new Drop(2, DropReason.NO_ROUTE));
    assertThat(nextHops(network, 0, 3)).isEmpty();
    assertThat(network.count("local_repair_failures")).isEqualTo(1);
  }

  @Test
  void section6_12_aFarDestinationIsNotRepaired() {
    TestNetwork network =
        flowing(steady("aodv", 4).set("local-repair", "true").set("max-repair-ttl", "1"), 1);
    network.links().cut(1, 2);
    assertThat(sendAndWait(network, 0, 3).drops())
        .containsExactly(new Drop(1, DropReason.RETRY_LIMIT));
  }

  @Test
  void section6_12_aLinkThatCarriesNoDataIsNotRepairedForEver() {
    TestNetwork network = flowing(steady("aodv", 4).set("local-repair", "true"), 1);
    network.block((frame, receiver) -> !frame.isControl() && receiver == 3);
    assertThat(sendAndWait(network, 0, 3).drops())
        .containsExactly(new Drop(2, DropReason.RETRY_LIMIT));
    assertThat(network.count("local_repairs")).isEqualTo(1);
  }

  @Test
  void section6_13_aRebootedRelayOnlyReportsErrorsUntilDeletePeriodAfterTheLastData() {
    TestNetwork network = flowing(steady("aodv", 4), 1);
    network.reboot(1);
    int before = sentBy(network, 1, Message.class).size();
    network.runSeconds(1);
    sendAndWait(network, 0, 3);
    network.runSeconds(13.5);
    inject(network, 0, 1, request(0, 50, 3, 0));
    inject(network, 0, 1, request(0, 51, 1, 0));
    assertThat(sentBy(network, 1, Message.class).stream().skip(before))
        .extracting(each -> List.of(each.to(), each.message()))
        .containsExactly(List.of(ALL, error(false, 3, 0)));
    network.runSeconds(1);
    inject(network, 0, 1, request(0, 52, 1, 0));
    assertThat(sentBy(network, 1, Message.class)).hasSize(before + 2);
  }

  @Test
  void section6_13_aRebootedNodeLearnsItsNumberFromARequestWhileItWaits() {
    TestNetwork network = flowing(steady("aodv", 4), 1);
    network.reboot(3);
    inject(network, 2, 3, request(2, 1, 3, 0).withDestinationSequence(40));
    network.runSeconds(15);
    inject(network, 2, 3, request(2, 2, 3, 0));
    assertThat(lastBy(network, 3, Rrep.class).destinationSequence()).isEqualTo(40);
  }

  @Test
  void section6_13_aNodeThatIsFirstSwitchedOnLateDoesNotWait() {
    TestNetwork network = steady("aodv", 4).build();
    network.links().chain(0, 1, 2, 3);
    network.stop(1);
    network.runSeconds(5);
    network.reboot(1);
    assertThat(sendAndWait(network, 0, 3).isDelivered()).isTrue();
    assertThat(network.log()).isEmpty();
  }

  @Test
  void section6_13_aWaitThatTurnsPacketsAwaySaysSoOnce() {
    TestNetwork network = flowing(steady("aodv", 4), 1);
    network.reboot(1);
    assertThat(network.log()).isEmpty();
    sendAndWait(network, 0, 3);
    sendAndWait(network, 0, 3);
    assertThat(network.log()).singleElement().asString().contains("for 15s", "reboot-wait");
    assertThat(network.count("reboot_wait_refusals")).isGreaterThan(1);
  }

  @Test
  void section6_13_theWaitCanBeSwitchedOff() {
    TestNetwork network = flowing(steady("aodv", 4).set("reboot-wait", "false"), 1);
    network.reboot(1);
    sendAndWait(network, 0, 3);
    assertThat(sendAndWait(network, 0, 3).isDelivered()).isTrue();
  }

  private static TestNetwork flowing(TestNetwork.Builder builder, int seconds) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1, 2, 3);
    for (int i = 0; i < seconds; i++) {
      assertThat(sendAndWait(network, 0, 3).isDelivered()).isTrue();
    }
    return network;
  }

  private static Rerr error(boolean noDelete, int destination, int sequence) {
    return new Rerr(noDelete, List.of(new Unreachable(ofNode(destination), sequence)));
  }
}
