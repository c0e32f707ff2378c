package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.backhop.api.Address;
import org.junit.jupiter.api.Test;

class RdbfaTest {
  private static final int RADIUS = 8;
  private static final Address A = Address.ofNode(0);
  private static final Address B = Address.ofNode(1);
  private static final Address C = Address.ofNode(2);
  private static final Address D = Address.ofNode(3);
  private static final Address E = Address.ofNode(4);

  private final Rdbfa a = new Rdbfa(A);
  private final Rdbfa b = new Rdbfa(B);
  private final Rdbfa c = new Rdbfa(C);

  /** The ring A → B → C → A. */
  @Test
  void braFigure6RoundByRound() {
    b.hear(A, vectorOf(a), 0);
    assertThat(b.vector().entries()).containsExactly(entry(A, B, 1));
    assertThat(b.reverseRoute(A)).isEmpty();

    c.hear(B, vectorOf(b), 0);
    assertThat(c.vector().entries()).containsExactly(entry(B, C, 1), entry(A, B, 2));

    a.hear(C, vectorOf(c), 0);
    assertThat(a.vector().entries()).containsExactly(entry(C, A, 1), entry(B, C, 2));
    assertThat(b.reverseRoute(A)).isEmpty();

    b.hear(A, vectorOf(a), 0);
    assertThat(b.reverseRoute(A)).containsExactly(C, A);
  }

  @Test
  void refusesAPathThroughItself() {
    a.hear(B, complete(entry(A, B, 1), entry(C, A, 2)), 0);
    assertThat(a.vector().entries()).map(Entry::origin).containsOnly(B);
  }

  @Test
  void refusesOldNewsOfALinkThatComesByADetour() {
    a.hear(B, complete(), 0);
    a.hear(C, complete(entry(B, C, 1), entry(D, B, 2)), 0);
    assertThat(a.vector().entries()).map(Entry::origin).containsOnly(B, C);
  }

  @Test
  void findsNoReverseRouteInFirstHopsThatLoop() {
    a.hear(B, complete(entry(A, C, 3), entry(C, D, 2), entry(D, C, 3)), 0);
    assertThat(a.reverseRoute(B)).isEmpty();
  }

  @Test
  void keepsThePathsBehindANodeThatBecomesANeighbour() {
    a.hear(B, complete(entry(C, B, 1), entry(D, C, 2), entry(E, D, 3)), 0);
    a.hear(C, new Update(Wire.HELLO, RADIUS, List.of()), 0);
    assertThat(a.vector().entries())
        .containsExactly(entry(B, A, 1), entry(C, A, 1), entry(D, C, 2), entry(E, D, 3));
  }

  @Test
  void keepsItsFirstHopWhenAnEqualPathAppears() {
    a.hear(B, complete(), 0);
    a.hear(C, complete(entry(D, C, 1)), 0);
    a.markAnnounced();
    a.hear(B, complete(entry(D, B, 1)), 0);
    assertThat(a.vector().get(D)).isEqualTo(entry(D, C, 2));
  }

  @Test
  void keepsAnOriginOnlyWithinThatOriginsRadius() {
    a.hear(B, complete(new Entry(C, B, 1, 1), new Entry(D, B, 1, 2)), 0);
    assertThat(a.vector().entries()).map(Entry::origin).containsOnly(B, D);
  }

  private static Entry entry(Address origin, Address firstHop, int distance) {
    return new Entry(origin, firstHop, distance, RADIUS);
  }

  private static Update complete(Entry... entries) {
    return new Update(Wire.COMPLETE, RADIUS, List.of(entries));
  }

  private static Update vectorOf(Rdbfa node) {
    return complete(node.vector().entries().toArray(Entry[]::new));
  }
}
