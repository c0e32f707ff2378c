package org.backhop.server;

import com.google.common.net.HostAndPort;
import io.grpc.netty.shaded.io.netty.channel.unix.DomainSocketAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.backhop.api.BadInputException;

/** Reads {@code HOST:PORT} or {@code unix:PATH}. */
final class ListenAddress {
  static final String UNIX = "unix:";

  private ListenAddress() {}

  static SocketAddress parse(String text) {
    if (text.startsWith(UNIX)) {
      Path path = Path.of(text.substring(UNIX.length())).toAbsolutePath();
      checkFree(path);
      return new DomainSocketAddress(path.toString());
    }
    try {
      HostAndPort given = HostAndPort.fromString(text);
      return new InetSocketAddress(InetAddress.getByName(given.getHost()), given.getPort());
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new BadInputException("'" + text + "' is neither HOST:PORT nor unix:PATH", e);
    } catch (UnknownHostException e) {
      throw new BadInputException("cannot listen on " + text + ": the host is unknown", e);
    }
  }

  static boolean isPrivate(SocketAddress address) {
    return !(address instanceof InetSocketAddress inet) || inet.getAddress().isLoopbackAddress();
  }

  /** Binding replaces whatever has the name, so only a dead agent's socket may be there. */
  private static void checkFree(Path path) {
    if (!Files.exists(path)) {
      return;
    }
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
        SocketChannel.open(UnixDomainSocketAddress.of(path)).close();
      }
    } catch (IOException nobodyListens) {
      return;
    }
    throw new BadInputException("cannot listen on " + path + ": it is in use, or not a socket");
  }
}
