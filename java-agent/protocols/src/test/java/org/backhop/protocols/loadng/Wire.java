package org.backhop.protocols.loadng;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.ControlPacket;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;

/** What LOADng routers said, for tests to read. */
final class Wire {
  private Wire() {}

  static Message decode(ControlPacket packet) {
    List<Message> messages = new ArrayList<>();
    Codec.decode(
        packet.buffer(),
        messages::add,
        fault -> {
          throw new AssertionError(fault + " in " + packet);
        });
    return messages.get(0);
  }

  static boolean carries(Frame frame, Class<? extends Message> type) {
    return frame.isControl() && type.isInstance(decode(frame.control()));
  }

  static List<Frame> frames(TestNetwork network, Class<? extends Message> type) {
    return network.frames().stream().filter(frame -> carries(frame, type)).toList();
  }

  static <M extends Message> List<M> messages(TestNetwork network, Class<M> type) {
    return frames(network, type).stream().map(frame -> type.cast(decode(frame.control()))).toList();
  }

  /** The unicast messages as "Rrep D>B", with one letter of {@code names} for each node. */
  static List<String> unicasts(TestNetwork network, String names) {
    return network.frames().stream()
        .filter(frame -> frame.isControl() && !frame.isBroadcast())
        .map(
            frame ->
                String.format(
                    "%s %c>%c",
                    decode(frame.control()).getClass().getSimpleName(),
                    names.charAt(frame.sender()),
                    names.charAt(frame.nextHop().nodeIndex())))
        .toList();
  }
}
