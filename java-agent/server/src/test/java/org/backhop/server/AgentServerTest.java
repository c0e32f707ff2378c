package org.backhop.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.TlsChannelCredentials;
import java.lang.management.ManagementFactory;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.Request;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentServerTest {
  private static final String LOOPBACK = "127.0.0.1:0";
  private static final String CURVE = "ec -pkeyopt ec_paramgen_curve:P-256";

  private final BlockingQueue<String> notices = new LinkedBlockingQueue<>();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"loops, 1, has not returned after 1s", "hoards, 0, exhausted the Java heap"})
  void otherSessionsGoOnAfterAFault(String fault, int hangSeconds, String cause) throws Exception {
    AgentServer.Options options = new AgentServer.Options(LOOPBACK, null, null);
    List<Request> sound = Requests.session("none");
    try (AgentServer agent =
            AgentServer.start(options, Catalog.load(), notices::add, Time.seconds(hangSeconds));
        Shim bystander = new GrpcShim(agent);
        Shim culprit = new GrpcShim(agent)) {
      bystander.exchangeAll(sound.subList(0, 3));

      Failure failure = culprit.exchangeAll(Requests.session(fault)).getFailure();

      assertThat(failure.getMessage())
          .contains("protocol faulty on node 1 (10.0.0.2) at 2.5s with seed 42", cause);
      assertThat(failure.getJavaStack()).contains("Faulty");
      assertThat(bystander.exchange(sound.get(3)).getActions().getActionsCount()).isEqualTo(1);
    }
  }

  @Test
  void anAgentForOneAtATimeReportsALoopAndServesTheNext() throws Exception {
    AgentServer.Options options = new AgentServer.Options(LOOPBACK, null, null, true);
    try (AgentServer agent =
            AgentServer.start(options, Catalog.load(), notices::add, Time.seconds(1));
        Shim culprit = new GrpcShim(agent);
        Shim next = new GrpcShim(agent)) {
      assertThat(culprit.exchangeAll(Requests.session("loops")).getFailure().getMessage())
          .contains("protocol faulty on node 1", "has not returned after 1s");
      assertThat(next.exchangeAll(Requests.session("none")).hasReport()).isTrue();
    }
  }

  @Test
  void anAgentThatPollsUsesNoCpuWhileItsSimulatorIsSilent() throws Exception {
    AgentServer.Options options = new AgentServer.Options(LOOPBACK, null, null, true);
    try (AgentServer agent = AgentServer.start(options, Catalog.load(), notices::add);
        Shim shim = new GrpcShim(agent)) {
      shim.exchangeAll(Requests.session("none").subList(0, 3));
      Thread.sleep(200);
      long before = networkCpuNanos();
      Thread.sleep(500);

      assertThat(before).isPositive();
      assertThat(networkCpuNanos() - before).isLessThan(Time.millis(5));
    }
  }

  private static long networkCpuNanos() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("backhop-network"))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }

  @Test
  void forgetsASimulatorThatGoesAway() throws Exception {
    try (AgentServer agent = start(LOOPBACK, null, null)) {
      try (Shim shim = new GrpcShim(agent)) {
        shim.exchange(Requests.open());
        assertThat(agent.openSessions()).isEqualTo(1);
      }

      assertThat(notices.poll(5, TimeUnit.SECONDS)).contains("went away");
      assertThat(agent.openSessions()).isZero();
    }
  }

  @Test
  void twoHundredSessionsLeaveMemoryAndThreadsFlat() throws Exception {
    // Each session holds about a megabyte, so a leak of even a few would show.
    Event.Builder[] nodes =
        IntStream.range(0, 1000)
            .mapToObj(node -> Requests.up(node, "none"))
            .toArray(Event.Builder[]::new);
    List<Request> whole = List.of(Requests.open(), Requests.batch(0, nodes), Requests.close(1));
    try (AgentServer agent = start(LOOPBACK, null, null)) {
      runSessions(agent, whole, 20);
      long heap = liveHeap();
      int threads = Thread.activeCount();

      runSessions(agent, whole, 200);

      assertThat(liveHeap()).isLessThan(heap + (8 << 20));
      assertThat(Thread.activeCount()).isLessThan(threads + 10);
    }
  }

  @Test
  void onlyLoopbackAndUnixSocketsGoWithoutAToken() {
    assertThatThrownBy(() -> start("0.0.0.0:0", null, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs a token");
  }

  @Test
  void aTokenIsChecked() throws Exception {
    ChannelCredentials plain = InsecureChannelCredentials.create();
    try (AgentServer agent = start(LOOPBACK, "secret", null);
        Shim none = new GrpcShim(agent);
        Shim wrong = new GrpcShim(agent, "secres", plain);
        Shim right = new GrpcShim(agent, "secret", plain)) {
      assertThatThrownBy(() -> none.exchange(Requests.open()))
          .hasMessageContaining("needs a token");
      assertThatThrownBy(() -> wrong.exchange(Requests.open()))
          .hasMessageContaining("not this agent's");
      assertThat(right.exchange(Requests.open()).hasOpened()).isTrue();
    }
  }

  @Test
  void servesOverTls() throws Exception {
    Path certificate = identity("agent", "rsa:2048").certificateChain();
    ChannelCredentials trusting =
        TlsChannelCredentials.newBuilder().trustManager(certificate.toFile()).build();

    try (AgentServer agent =
            start(LOOPBACK, null, new AgentServer.Tls(certificate, folder.resolve("agent.key")));
        Shim secure = new GrpcShim(agent, null, trusting);
        Shim plain = new GrpcShim(agent)) {
      assertThat(secure.exchangeAll(Requests.session("none")).hasReport()).isTrue();
      assertThatThrownBy(() -> plain.exchange(Requests.open())).hasMessageContaining("UNAVAILABLE");
    }
  }

  @ParameterizedTest
  @CsvSource({"rsa:2048, rsa:2048", "rsa:2048, " + CURVE, CURVE + ", " + CURVE})
  void refusesAKeyThatIsNotTheCertificates(String kind, String otherKind) throws Exception {
    AgentServer.Tls own = identity("own", kind);
    var mixed =
        new AgentServer.Tls(own.certificateChain(), identity("other", otherKind).privateKey());

    assertThatThrownBy(() -> start(LOOPBACK, null, mixed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("other.key: this is not the key of the first certificate in");
    start(LOOPBACK, null, own).close();
    assertThat(notices).isEmpty();
  }

  private AgentServer.Tls identity(String name, String kind) throws Exception {
    run(
        "openssl req -x509 -newkey %s -nodes -days 1 -subj /CN=agent -addext subjectAltName=IP:127.0.0.1 -keyout %s.key -out %s.pem"
            .formatted(kind, name, name));
    return new AgentServer.Tls(folder.resolve(name + ".pem"), folder.resolve(name + ".key"));
  }

  private void run(String command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command.split(" ", -1)).directory(folder.toFile());
    assertThat(builder.start().waitFor()).isZero();
  }

  @Test
  void aUnixSocketIsPrivateExclusiveAndRemoved() throws Exception {
    Path socket = folder.resolve("agent.sock");
    try (AgentServer agent = start("unix:" + socket, null, null);
        Shim shim = new GrpcShim(agent)) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(socket)))
          .isEqualTo("rw-------");
      assertThatThrownBy(() -> start("unix:" + socket, null, null)).hasMessageContaining("in use");
      assertThat(shim.exchangeAll(Requests.session("none")).hasReport()).isTrue();
    }
    assertThat(socket).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"touch", "mkfifo", "mkdir", "ln -s nowhere"})
  void neverReplacesAFileWithItsSocket(String maker) throws Exception {
    run(maker + " kept");
    Path file = folder.resolve("kept");

    assertThatThrownBy(() -> start("unix:" + file, null, null))
        .hasMessageContaining("not a socket");
    assertThat(file).existsNoFollowLinks();
  }

  @Test
  void takesTheSocketOfAnAgentThatDied() throws Exception {
    Path socket = folder.resolve("left");
    try (ServerSocketChannel dead = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      dead.bind(UnixDomainSocketAddress.of(socket));
    }
    try (AgentServer agent = start("unix:" + socket, null, null);
        Shim shim = new GrpcShim(agent)) {
      assertThat(shim.exchange(Requests.open()).hasOpened()).isTrue();
    }
  }

  @Test
  void saysWhenThePortIsTaken() {
    try (AgentServer first = start(LOOPBACK, null, null)) {
      assertThatThrownBy(() -> start(first.address(), null, null))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("already in use");
    }
  }

  @Test
  void refusesAMessageOverTheLimit() {
    ByteString name = ByteString.copyFrom(new byte[Session.MAX_MESSAGE_BYTES]);
    Request large =
        Request.newBuilder().setOpen(Requests.opening().setSimulatorBytes(name)).build();
    try (AgentServer agent = start(LOOPBACK, null, null);
        Shim shim = new GrpcShim(agent)) {
      assertThatThrownBy(() -> shim.exchange(large)).hasMessageContaining("exceeds maximum size");
    }
  }

  private AgentServer start(String listen, String token, AgentServer.Tls tls) {
    return AgentServer.start(
        new AgentServer.Options(listen, token, tls), Catalog.load(), notices::add);
  }

  /** Every other session is abandoned before its Close. */
  private static void runSessions(AgentServer agent, List<Request> whole, int count)
      throws Exception {
    for (int i = 0; i < count; i++) {
      try (Shim shim = new GrpcShim(agent)) {
        assertThat(shim.exchangeAll(whole.subList(0, 2 + i % 2)).hasFailure()).isFalse();
      }
    }
  }

  private static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
