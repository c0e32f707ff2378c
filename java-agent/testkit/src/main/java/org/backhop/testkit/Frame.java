package org.backhop.testkit;

import java.util.HexFormat;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.Time;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/**
 * A frame that a node sent, counted once however often the MAC tried.
 *
 * @param time when it went on the air
 * @param control the routing message, or null for data
 * @param data the user's packet, or null for a routing message
 * @param headerHex the header attached to data
 */
public record Frame(
    long time,
    int sender,
    Address nextHop,
    UnicastMode mode,
    @Nullable ControlPacket control,
    @Nullable TestPacket data,
    String headerHex) {

  public boolean isBroadcast() {
    return nextHop.equals(Address.BROADCAST);
  }

  public boolean isControl() {
    return control != null;
  }

  public boolean isTo(int node) {
    return nextHop.equals(Address.ofNode(node));
  }

  public byte[] header() {
    return HexFormat.of().parseHex(headerHex);
  }

  @Override
  public String toString() {
    String target = isBroadcast() ? "*" : String.valueOf(nextHop.nodeIndex());
    String content = control != null ? control.toString() : (data + " " + headerHex).strip();
    return Time.format(time) + " " + sender + " > " + target + " " + content;
  }
}
