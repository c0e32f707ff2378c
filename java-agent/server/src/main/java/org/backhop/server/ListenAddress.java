package org.backhop.server;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.net.HostAndPort;
import io.grpc.netty.shaded.io.netty.channel.epoll.Epoll;
import io.grpc.netty.shaded.io.netty.channel.unix.DomainSocketAddress;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.api.BadInputException;

/** Reads {@code HOST:PORT} or {@code unix:PATH}. */
final class ListenAddress {
  static final String UNIX = "unix:";

  // S_IFMT and S_IFSOCK.
  private static final int FILE_TYPE = 0xf000;
  private static final int SOCKET = 0xc000;

  private ListenAddress() {}

  static SocketAddress parse(String text) {
    if (text.startsWith(UNIX)) {
      Path path = Path.of(text.substring(UNIX.length())).toAbsolutePath();
      makeRoom(path);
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

  /** Java's own channels, which stand in where epoll is missing, have their own kind of address. */
  static SocketAddress bindable(SocketAddress address) {
    return address instanceof DomainSocketAddress unix && !Epoll.isAvailable()
        ? UnixDomainSocketAddress.of(unix.path())
        : address;
  }

  /** Binding would replace whatever has the name. Only a dead agent's socket may go. */
  private static void makeRoom(Path path) {
    if (!Files.exists(path, NOFOLLOW_LINKS)) {
      return;
    }
    try {
      int mode = (Integer) Files.getAttribute(path, "unix:mode", NOFOLLOW_LINKS);
      if ((mode & FILE_TYPE) != SOCKET) {
        throw new BadInputException(
            "cannot listen on " + path + ": it exists, and is not a socket");
      }
      if (isListenedTo(path)) {
        throw new BadInputException("cannot listen on " + path + ": it is in use");
      }
      Files.delete(path);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot listen on " + path + ": it may be in use: " + e.getMessage(), e);
    }
  }

  private static boolean isListenedTo(Path socket) throws IOException {
    try {
      SocketChannel.open(UnixDomainSocketAddress.of(socket)).close();
      return true;
    } catch (ConnectException refused) {
      return false;
    }
  }
}
