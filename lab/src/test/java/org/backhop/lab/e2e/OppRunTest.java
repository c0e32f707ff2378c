package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.e2e.OppRun.Scalars;
import org.backhop.lab.run.Tool;
import org.backhop.runtime.Catalog;
import org.backhop.server.AgentServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BackhopRouter in a user's omnetpp.ini, with INET's own radio, applications and lifecycle. */
@Tag("simulator")
@ExtendWith(InOmnet.class)
class OppRunTest {
  private static final String RECEIVED = "host[4].app[0] packetReceived:count";
  private static final String NO_REBOOT_WAIT =
      "--**.backhop.protocolParameters={'reboot-wait': false}";

  private OppRun chain;

  @BeforeEach
  void find(@TempDir Path results) {
    chain = new OppRun(Backhop.CHECKOUT.resolve("lab/src/test/resources/omnet/chain"), results);
  }

  @Test
  void theSeedSetDecidesARunAndTheTransportDoesNot() throws IOException {
    Scalars run = chain.runOne("Udp");
    assertThat(run.get(RECEIVED)).isEqualTo(100);
    assertThat(run.get("host[1].backhop dataSent:count")).isEqualTo(100);
    assertThat(run.get("backhopAgent route_discoveries")).isOne();

    AgentServer.Options loopback = new AgentServer.Options("127.0.0.1:0", null, null);
    try (AgentServer agent = AgentServer.start(loopback, Catalog.load(), notice -> {})) {
      String address = "--*.backhopAgent.address=\"" + agent.address() + "\"";
      assertThat(chain.runOne("Udp", address)).isEqualTo(run);
    }
    String delay = "backhopAgent discovery_delay_s:mean";
    assertThat(chain.runOne("Udp", "--seed-set=7").get(delay)).isNotEqualTo(run.get(delay));
  }

  @Test
  void tcpAndPingWorkFromTimeZero() throws IOException {
    assertThat(chain.runOne("Tcp").get("host[4].app[0] packetReceived:sum(packetBytes)"))
        .isEqualTo(100_000);
    assertThat(chain.runOne("Ping").get("host[0].app[0] pingRxSeq:count")).isEqualTo(10);
  }

  /** ABP attaches a header, IP cuts the packet in two, and the MAC cuts the first part again. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv", "abp"})
  void fragmentsArriveWithChecksumsOn(String protocol) throws IOException {
    Scalars run =
        chain.runOne(
            "Udp",
            "--**.backhop.protocol=\"" + protocol + "\"",
            "--**.messageLength=3000B",
            "--**.crcMode=\"computed\"",
            "--**.checksumMode=\"computed\"",
            "--**.fcsMode=\"computed\"");
    assertThat(run.get(RECEIVED)).isGreaterThanOrEqualTo(95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 2 4", "1 3 5"})
  void javaAndInetAodvAlternateAlongAChainAndMendABreak(String inetHosts) throws IOException {
    List<String> options = new ArrayList<>(List.of(NO_REBOOT_WAIT));
    for (String host : inetHosts.split(" ", -1)) {
      options.add("--*.host[" + host + "].typename=\"AodvRouter\"");
    }
    Scalars run = chain.runOne("Relay", options.toArray(String[]::new));
    // The first 81 packets cross host 2.
    assertThat(run.get(RECEIVED)).isGreaterThanOrEqualTo(96);
  }

  @Test
  void anInetHostDoesNotPickUpAnUnacknowledgedUnicast() throws IOException {
    Scalars run =
        chain.runOne(
            "Udp",
            "--*.host[5].typename=\"AodvRouter\"",
            "--*.host[5].mobility.initialX=200m",
            "--*.host[5].mobility.initialY=200m",
            "--**.dcf.typename=\"BackhopDcf\"",
            "--**.backhop.protocolParameters={unicast: 'unacknowledged'}");
    assertThat(run.get(RECEIVED)).isGreaterThanOrEqualTo(98);
    assertThat(run.get("host[5].wlan[0].mac packetSentToUpper:count")).isGreaterThan(100);
    assertThat(run.get("host[5].wlan[0].mac packetReceivedFromUpper:count")).isLessThan(10);
  }

  @Test
  void aRelayThatIsShutDownOrCrashesLosesItsRoutesAndStartsAgain() throws IOException {
    assertThat(chain.run(chain.command("Restart", NO_REBOOT_WAIT)))
        .hasSize(2)
        .allSatisfy(
            run -> {
              assertThat(run.get(RECEIVED)).isBetween(97.0, 99.0);
              assertThat(run.get("backhopAgent route_discoveries")).isEqualTo(2);
              assertThat(run.get("host[1].backhop packetDropRetryLimitReached:count")).isOne();
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"CrashInAnExchange", "QosCrashInAnExchange"})
  void aHostThatCrashesAtAnyStepOfAnExchangeSendsAgainAfterItsRestart(String config)
      throws IOException {
    assertThat(chain.run(chain.command(config, NO_REBOOT_WAIT)))
        .hasSize(17)
        .allSatisfy(
            run -> assertThat(run.get("host[1].app[0] packetReceived:count")).isGreaterThan(30));
  }

  @Test
  void anInterfaceThatWasOffSendsAgain() throws IOException {
    assertThat(chain.runOne("RadioOff").get(RECEIVED)).isEqualTo(92);
  }

  @Test
  void aHostMayBeDeleted() throws IOException {
    assertThat(chain.runOne("Deleted").get(RECEIVED)).isGreaterThanOrEqualTo(97);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--**.backhop.protocol=\"adov\" | aodv",
        "--**.backhop.protocolParameters={helos: true} | hellos",
        "--**.backhop.protocolParameters=[1] | must be a map",
        "--**.backhop.queueLength=0 | at least 1",
        "--**.backhop.interface=\"wlan7\" | no interface named 'wlan7'",
        "--**.dcf.typename=\"Dcf\" | to be a BackhopDcf",
        "--**.backhop.interface=\"lo0\" | has no MAC address",
        "--**.backhop.gatewayAddress=\"10.9.9.9\" | not a host of the ad hoc network",
        "--**.backhop.gatewayAddress=\"hots[4]\" | hots[4]",
        "--**.aodv.netDiameter=0 | net-diameter",
        "--**.ipv4.ip.typename=\"Ipv4\" | needs a BackhopIpv4",
        "--simtime-resolution=us | ns or finer"
      })
  void aMistakeStopsTheRunAndIsNamed(String option, String cause) {
    Tool.Output output = Tool.run(chain.command("Udp", option));
    assertThat(output.succeeded()).isFalse();
    assertThat(output.err()).contains(cause);
  }

  @Test
  void theExampleRunsOnInetsAodvAndOursAndUnderOppRunall() throws IOException {
    OppRun example = new OppRun(Backhop.example("omnet"), chain.results());
    String received = "host[0].app[0] packetReceived:count";
    assertThat(example.runOne("InetAodv").get(received)).isPositive();
    assertThat(example.runOne("Backhop").get(received)).isGreaterThan(200);

    List<String> all = new ArrayList<>(List.of("opp_runall", "-j1", "-b3"));
    all.addAll(example.command("Compare", "--sim-time-limit=10s"));
    assertThat(example.run(all))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .allSatisfy(run -> assertThat(run.get("backhopAgent route_discoveries")).isPositive());
  }

  /** INET's free space at 2.412 GHz, from 2 mW over 200 m. With QoS, the burst goes as A-MSDUs. */
  @ParameterizedTest
  @ValueSource(strings = {"Burst", "QosBurst"})
  void aPluginSensesWhatTheIniFileSetsUp(String config, @TempDir Path folder) throws IOException {
    Scalars run =
        survey(
            config,
            folder,
            "--*.host[5].mobility.initialX=100m",
            "--**.maxAMsduSize=1200",
            "--**.backhop.protocolParameters={battery: true}",
            "--**.energyStorage.typename=\"SimpleEpEnergyStorage\"",
            "--**.energyStorage.nominalCapacity=70J");

    double freeSpace = 20 * Math.log10(299_792_458 / 2.412e9 / (4 * Math.PI * 200));
    assertThat(run.get("backhopAgent x_m:mean")).isEqualTo(200);
    assertThat(run.get("backhopAgent signal_dbm:mean"))
        .isCloseTo(10 * Math.log10(2) + freeSpace, within(0.05));
    assertThat(run.get("backhopAgent left_j:mean")).isEqualTo(70);
    assertThat(run.get("backhopAgent overheard_bytes:mean")).isEqualTo(228);
    assertThat(run.get("backhopAgent overheard_bytes:count"))
        .isGreaterThan(150)
        .isEqualTo(run.get("backhopAgent x_m:count"));
  }

  @Test
  void aHostThatSensesMayBeDeleted(@TempDir Path folder) throws IOException {
    assertThat(survey("Deleted", folder).get(RECEIVED)).isGreaterThan(95);
  }

  private Scalars survey(String config, Path folder, String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("--*.backhopAgent.plugins=\"" + DirectProtocol.jar(Surveyor.class, folder) + "\"");
    all.add("--**.backhop.protocol=\"surveyor\"");
    return chain.runOne(config, all.toArray(String[]::new));
  }
}
