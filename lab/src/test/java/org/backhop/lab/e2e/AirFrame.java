package org.backhop.lab.e2e;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.scenario.Simulator;

/** One frame of a runner's capture. Its length is without the FCS. */
record AirFrame(long timeNs, Kind kind, int length) {
  enum Kind {
    RTS,
    CTS,
    DATA,
    ACK
  }

  /**
   * What a data frame adds to its IP datagram, with the FCS. ns-2 has four addresses and no LLC.
   */
  static int overheadBytes() {
    return InSimulator.simulator() == Simulator.NS2 ? 34 : 36;
  }

  private static final int FILE_HEADER_BYTES = 24;

  static List<AirFrame> readAll(Path capture) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(capture)).order(ByteOrder.nativeOrder());
    bytes.position(FILE_HEADER_BYTES);
    List<AirFrame> frames = new ArrayList<>();
    while (bytes.hasRemaining()) {
      long timeNs = bytes.getInt() * 1_000_000_000L + bytes.getInt();
      byte[] frame = new byte[bytes.getInt()];
      int length = bytes.getInt();
      bytes.get(frame);
      frames.add(new AirFrame(timeNs, kindOf(frame[0] & 0xff), length));
    }
    return frames;
  }

  private static Kind kindOf(int frameControl) {
    return switch (frameControl) {
      case 0xb4 -> Kind.RTS;
      case 0xc4 -> Kind.CTS;
      case 0xd4 -> Kind.ACK;
      case 0x08 -> Kind.DATA;
      default -> throw new AssertionError("a frame of type " + frameControl);
    };
  }
}
