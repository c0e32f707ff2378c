package org.backhop.server;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.unix.DomainSocketAddress;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.backhop.api.BadInputException;
import org.backhop.runtime.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * The standalone agent. By default each call runs on a thread of its own, off the network's, so a
 * protocol that hangs stops only its own simulation.
 */
public final class AgentServer implements AutoCloseable {
  private static final int LAST_JAVA_THAT_STOPS_THREADS = 19;

  private final Watchdog watchdog;
  private final AgentService service;
  private final SocketAddress requested;
  private final Server server;
  private final EventLoopGroup loops;

  /** The files of a TLS identity, in PEM. */
  public record Tls(Path certificateChain, Path privateKey) {}

  /**
   * How to listen.
   *
   * @param listen {@code HOST:PORT}, where port 0 picks a free one, or {@code unix:PATH}
   * @param token what clients must present; needed for any address that other machines can reach
   * @param oneAtATime answers on the network's own thread, which saves two hand-overs in each round
   *     trip, and polls between messages. Sessions may then have to wait for each other.
   */
  public record Options(
      String listen, @Nullable String token, @Nullable Tls tls, boolean oneAtATime) {
    public Options(String listen, @Nullable String token, @Nullable Tls tls) {
      this(listen, token, tls, false);
    }
  }

  /** Starts to serve. {@code notices} gets a line for what an operator should know. */
  public static AgentServer start(Options options, Catalog catalog, Consumer<String> notices) {
    return start(options, catalog, notices, Watchdog.configuredLimit());
  }

  static AgentServer start(
      Options options, Catalog catalog, Consumer<String> notices, long hangLimit) {
    AgentServer agent = new AgentServer(options, catalog, notices, hangLimit);
    try {
      agent.server.start();
      if (agent.requested instanceof DomainSocketAddress socket) {
        Files.setPosixFilePermissions(
            Path.of(socket.path()), PosixFilePermissions.fromString("rw-------"));
      }
      return agent;
    } catch (IOException e) {
      agent.close();
      String cause = Throwables.getRootCause(e).getMessage();
      throw new BadInputException("cannot listen on " + options.listen() + ": " + cause, e);
    }
  }

  private AgentServer(Options options, Catalog catalog, Consumer<String> notices, long hangLimit) {
    requested = ListenAddress.parse(options.listen());
    String token = options.token();
    if (token == null && !ListenAddress.isPrivate(requested)) {
      throw new BadInputException(
          "other machines could reach "
              + options.listen()
              + ", so it needs a token: give --token-file, or set BACKHOP_AGENT_TOKEN");
    }
    NettyServerBuilder builder =
        NettyServerBuilder.forAddress(ListenAddress.bindable(requested))
            .maxInboundMessageSize(Session.MAX_MESSAGE_BYTES)
            // A fixed window needs no pings to size it.
            .flowControlWindow(NettyServerBuilder.DEFAULT_FLOW_CONTROL_WINDOW);
    // A loop on the network's thread must be stopped before its failure can be sent.
    if (options.oneAtATime() && Runtime.version().feature() <= LAST_JAVA_THAT_STOPS_THREADS) {
      builder.directExecutor();
    }
    if (token != null) {
      builder.intercept(new TokenCheck(token));
    }
    Tls tls = options.tls();
    if (tls != null) {
      TlsIdentity.check(tls, notices);
      secure(builder, tls);
    }
    boolean polls = options.oneAtATime() && Runtime.getRuntime().availableProcessors() > 1;
    loops = NetworkLoops.serve(builder, requested instanceof DomainSocketAddress, polls);
    watchdog = new Watchdog(hangLimit);
    service = new AgentService(catalog, watchdog, notices);
    server = builder.addService(service).build();
  }

  /** Where clients connect, with the port that was picked. */
  public String address() {
    if (requested instanceof InetSocketAddress inet) {
      return HostAndPort.fromParts(inet.getHostString(), server.getPort()).toString();
    }
    return ListenAddress.UNIX + ((DomainSocketAddress) requested).path();
  }

  int openSessions() {
    return service.openSessions();
  }

  public void awaitEnd() throws InterruptedException {
    server.awaitTermination();
  }

  /** Ends every session at once, and removes a Unix socket's file. */
  @Override
  public void close() {
    try {
      server.shutdownNow().awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    watchdog.close();
    loops.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly(2000);
  }

  private static void secure(NettyServerBuilder builder, Tls tls) {
    try {
      builder.useTransportSecurity(tls.certificateChain().toFile(), tls.privateKey().toFile());
    } catch (RuntimeException e) {
      throw new BadInputException("cannot use the TLS certificate and key: " + e.getMessage(), e);
    }
  }
}
