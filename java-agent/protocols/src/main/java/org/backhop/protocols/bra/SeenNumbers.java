package org.backhop.protocols.bra;

/** The recent sequence numbers of one peer, by which a retransmission is recognised (BRA §V-B). */
final class SeenNumbers {
  static final int SPACE = 1 << Short.SIZE;

  private int newest;

  /** Bit i stands for {@code newest - i}. Control overtakes data, so one number is not enough. */
  private long seen;

  /** Returns whether the number is new. One far from the rest means that the peer started again. */
  boolean add(int number) {
    int ahead = (short) (number - newest);
    if (Math.abs(ahead) >= Long.SIZE) {
      seen = 0;
      ahead = 0;
      newest = number;
    } else if (ahead > 0) {
      seen <<= ahead;
      ahead = 0;
      newest = number;
    }
    long bit = 1L << -ahead;
    boolean isNew = (seen & bit) == 0;
    seen |= bit;
    return isNew;
  }
}
