package org.backhop.server;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JVM that serves a sweep's runs one after another, so that its start and its compiling are paid
 * for once. Each connection is an {@link InProcess} session, with the plug-ins loaded afresh, and
 * each message follows its length in four bytes. Only this build's runners speak to it.
 */
public final class WarmWorker {
  /** Its line on standard error, once it listens and after each byte on standard input. */
  public static final String CAUGHT_UP = "backhop worker: caught up";

  /** As the simulator's thread has in-process. */
  private static final long STACK_BYTES = 8L << 20;

  private final String[] plugins;
  private ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);

  private WarmWorker(List<String> plugins) {
    this.plugins = plugins.toArray(String[]::new);
  }

  /** Serves until standard input closes, and then ends the process. */
  public static void serve(Path socket, List<String> plugins) throws IOException {
    // One stream keeps a plug-in's lines in order with ours.
    System.setOut(System.err);
    ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    server.bind(UnixDomainSocketAddress.of(socket));
    WarmWorker worker = new WarmWorker(plugins);
    new Thread(null, () -> worker.accept(server), "backhop-worker", STACK_BYTES).start();
    do {
      System.err.println(CAUGHT_UP);
    } while (System.in.read() >= 0);
    Runtime.getRuntime().halt(0);
  }

  private void accept(ServerSocketChannel server) {
    try {
      while (true) {
        try (SocketChannel runner = server.accept();
            InProcess session = new InProcess(plugins)) {
          for (byte[] request; (request = read(runner)) != null; ) {
            write(runner, session.exchange(request));
          }
        }
      }
    } catch (IOException | RuntimeException | Error e) {
      System.err.println("backhop: " + e);
    } finally {
      // A runner must never wait for a worker that no longer answers.
      Runtime.getRuntime().halt(1);
    }
  }

  /** Null once the runner has hung up. It sends nothing more until it has its answer. */
  private byte @Nullable [] read(SocketChannel runner) throws IOException {
    buffer.clear();
    if (!fill(runner, Integer.BYTES) || !fill(runner, Integer.BYTES + buffer.getInt(0))) {
      return null;
    }
    byte[] request = new byte[buffer.getInt(0)];
    buffer.get(Integer.BYTES, request);
    return request;
  }

  private boolean fill(SocketChannel runner, int bytes) throws IOException {
    makeRoom(bytes);
    while (buffer.position() < bytes) {
      if (runner.read(buffer) < 0) {
        return false;
      }
    }
    return true;
  }

  private void write(SocketChannel runner, byte[] response) throws IOException {
    buffer.clear();
    makeRoom(Integer.BYTES + response.length);
    buffer.putInt(response.length).put(response).flip();
    while (buffer.hasRemaining()) {
      runner.write(buffer);
    }
  }

  private void makeRoom(int bytes) {
    if (buffer.capacity() < bytes) {
      buffer = ByteBuffer.allocateDirect(Math.max(bytes, 2 * buffer.capacity())).put(buffer.flip());
    }
  }
}
