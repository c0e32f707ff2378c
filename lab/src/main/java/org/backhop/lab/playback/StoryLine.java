package org.backhop.lab.playback;

/**
 * One sentence of a packet's story, and what the map draws for it.
 *
 * @param other the next hop, or {@code node} where there is none
 */
record StoryLine(long time, Mark mark, int node, int other, String text) {
  /** The page knows these by their names in lower case. */
  enum Mark {
    NOTE,
    HOP,
    FAILED,
    BROADCAST,
    DROP
  }

  static StoryLine at(long time, Mark mark, int node, String text) {
    return new StoryLine(time, mark, node, node, text);
  }
}
