package org.backhop.lab.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;

/** A plug-in that sends each packet straight to its destination, and broken builds of it. */
public class DirectProtocol implements ProtocolProvider {
  /** Loses every second packet at the destination, which changes nothing on the air. */
  public static final class Lossy extends DirectProtocol {
    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      if (arrival % 2 == 0) {
        packet.deliver();
      } else {
        packet.drop(DropReason.OTHER);
      }
    }
  }

  public static final class Throwing extends DirectProtocol {
    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      throw new IllegalStateException("deliberately broken");
    }
  }

  public static final class Looping extends DirectProtocol {
    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      while (context.now() >= 0) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class Stalling extends DirectProtocol {
    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      context.after(0, () -> arrive(context, packet, arrival));
    }
  }

  public static final class Hoarding extends DirectProtocol {
    private final List<long[]> hoard = new ArrayList<>();

    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      while (hoard.add(new long[1024])) {
        Thread.onSpinWait();
      }
    }
  }

  public static final class DeliveringTwice extends DirectProtocol {
    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      packet.deliver();
      packet.deliver();
    }
  }

  /** Delivers only the first packet that its class ever sees, and says so. */
  public static final class Remembering extends DirectProtocol {
    private static final AtomicBoolean SEEN = new AtomicBoolean();

    @Override
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      if (SEEN.getAndSet(true)) {
        packet.drop(DropReason.OTHER);
      } else {
        System.out.print("the first, in process " + ProcessHandle.current().pid());
        packet.deliver();
      }
    }
  }

  public static final class Exiting extends DirectProtocol {
    @Override
    @SuppressWarnings("SystemExitOutsideMain")
    void arrive(NodeContext context, DataPacket packet, int arrival) {
      System.exit(7);
    }
  }

  /** Packs one of the builds as a plug-in. */
  static Path jar(Class<?> build, Path folder) throws IOException {
    Path jar = Files.createTempFile(folder, "plugin", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + ProtocolProvider.class.getName()));
      out.write(build.getName().getBytes(UTF_8));
      for (Class<?> member : build.getNestMembers()) {
        String name = member.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(name));
        try (InputStream bytes = build.getResourceAsStream("/" + name)) {
          bytes.transferTo(out);
        }
      }
    }
    return jar;
  }

  void arrive(NodeContext context, DataPacket packet, int arrival) {
    packet.deliver();
  }

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "One hop only";
  }

  @Override
  public Set<Integer> ports() {
    return Set.of();
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Protocol() {
      private int arrivals;

      @Override
      public void onLocalPacket(DataPacket packet) {
        context.link().unicast(packet.destination(), packet);
      }

      @Override
      public void onControl(Address sender, ControlPacket packet, boolean broadcast) {}

      @Override
      public void onData(Address sender, DataPacket packet, boolean broadcast) {
        arrive(context, packet, arrivals++);
      }
    };
  }
}
