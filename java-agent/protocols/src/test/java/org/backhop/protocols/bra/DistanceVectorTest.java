package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.backhop.api.Address;
import org.junit.jupiter.api.Test;

class DistanceVectorTest {
  private static final int ORIGINS = 200;

  @Test
  void takesUpdatesAsAnOrderedMapWould() {
    for (int seed = 1; seed <= 20; seed++) {
      Random random = new Random(seed);
      DistanceVector vector = new DistanceVector(random.nextInt(4));
      Map<Address, Entry> expected = new LinkedHashMap<>();
      for (int round = 0; round < 60; round++) {
        List<Entry> news = news(random, seed);
        Map<Address, Entry> before = Map.copyOf(expected);
        for (Entry entry : news) {
          expected.compute(
              entry.origin(), (origin, old) -> entry.distance() == Entry.WITHDRAWN ? null : entry);
        }

        assertThat(vector.apply(Entries.copyOf(news))).isEqualTo(!expected.equals(before));
        assertThat(vector.entries()).as("seed %d", seed).isEqualTo(List.copyOf(expected.values()));
        for (int i = 0; i < ORIGINS; i++) {
          assertThat(vector.get(origin(i, seed))).isEqualTo(expected.get(origin(i, seed)));
        }
      }
    }
  }

  @Test
  void comparesEntriesWhateverTheirOrder() {
    Entry first = new Entry(Address.ofNode(1), Address.ofNode(0), 1, 2);
    Entry second = new Entry(Address.ofNode(2), Address.ofNode(1), 2, 2);
    Entry wider = new Entry(Address.ofNode(2), Address.ofNode(1), 2, 3);
    DistanceVector both = vectorOf(first, second);

    assertThat(both.hasSameEntriesAs(vectorOf(second, first))).isTrue();
    assertThat(both.hasSameEntriesAs(vectorOf(first, wider))).isFalse();
    assertThat(vectorOf(first).hasSameEntriesAs(both)).isFalse();
  }

  private static DistanceVector vectorOf(Entry... entries) {
    DistanceVector vector = new DistanceVector(0);
    vector.apply(Entries.copyOf(List.of(entries)));
    return vector;
  }

  /** Mostly few, so that some updates change nothing. */
  private static List<Entry> news(Random random, int seed) {
    List<Entry> all = new ArrayList<>();
    for (int i = 0; i < ORIGINS; i++) {
      Address origin = origin(i, seed);
      int distance = random.nextInt(3);
      all.add(
          distance == Entry.WITHDRAWN
              ? Entry.withdrawal(origin)
              : new Entry(origin, Address.ofNode(random.nextInt(2)), distance, 2));
    }
    Collections.shuffle(all, random);
    return all.subList(0, random.nextInt(random.nextBoolean() ? 3 : ORIGINS));
  }

  /** Addresses far apart share slots of the hash table, as consecutive ones seldom do. */
  private static Address origin(int index, int seed) {
    return Address.ofNode(index << seed);
  }
}
