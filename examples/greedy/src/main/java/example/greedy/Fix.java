package example.greedy;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Sensors;
import org.backhop.api.Vector3;

/**
 * The one message: where a node was at some time. With a TTL of one it is a beacon, and with more
 * it is flooded.
 *
 * @param sought a node that should answer with its own fix, or {@link Address#UNSPECIFIED}
 */
record Fix(Address node, long time, Vector3 position, Vector3 velocity, Address sought) {
  static final int PORT = 6600;
  static final int VECTOR_BYTES = 3 * Float.BYTES;
  private static final int BYTES = 2 * Integer.BYTES + Long.BYTES + 2 * VECTOR_BYTES;

  static Fix of(NodeContext context, Address sought) {
    Sensors sensors = context.sensors();
    return new Fix(
        context.address(), context.now(), sensors.position(), sensors.velocity(), sought);
  }

  /** If the node has kept its course. */
  Vector3 positionAt(long now) {
    return position.moved(velocity, now - time);
  }

  ControlPacket toPacket(int ttl) {
    ByteBuffer out = ByteBuffer.allocate(BYTES).putInt(node.bits()).putLong(time);
    out.put(bytesOf(position)).put(bytesOf(velocity)).putInt(sought.bits());
    return new ControlPacket(PORT, ttl, out.array());
  }

  static Optional<Fix> read(ControlPacket packet) {
    ByteBuffer in = packet.buffer();
    if (in.remaining() != BYTES) {
      return Optional.empty();
    }
    Address node = new Address(in.getInt());
    return Optional.of(
        new Fix(node, in.getLong(), vector(in), vector(in), new Address(in.getInt())));
  }

  static byte[] bytesOf(Vector3 vector) {
    return ByteBuffer.allocate(VECTOR_BYTES)
        .putFloat((float) vector.x())
        .putFloat((float) vector.y())
        .putFloat((float) vector.z())
        .array();
  }

  static Vector3 vector(ByteBuffer in) {
    return new Vector3(in.getFloat(), in.getFloat(), in.getFloat());
  }
}
