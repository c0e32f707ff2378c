package org.backhop.lab.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.util.Random;

/**
 * Independent random streams from one seed. Each purpose has its own, so that changing the traffic,
 * say, leaves the nodes where they were. {@link Random} is used because its algorithm is part of
 * Java's specification: a seed means the same network under every Java.
 */
public final class Seeds {
  private Seeds() {}

  public static Random stream(long seed, String purpose) {
    return stream(seed, purpose, 0);
  }

  /** The stream of one node or flow. */
  public static Random stream(long seed, String purpose, int index) {
    return new Random(
        Hashing.murmur3_128()
            .newHasher()
            .putLong(seed)
            .putInt(index)
            .putString(purpose, UTF_8)
            .hash()
            .asLong());
  }
}
