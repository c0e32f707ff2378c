package org.backhop.lab.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.backhop.contract.v1.Route;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoopsTest {
  private final Loops loops = new Loops();

  private void route(long now, int node, int nextHop, long expires) {
    Route.Builder route = Route.newBuilder().setDestination(9).setValid(true);
    loops.update(node, List.of(route.setNextHop(nextHop).setExpiresNs(expires).build()), now);
  }

  /** Nodes 1, 2 and 3 form a loop at time 10, and node 4 leads into it. */
  @BeforeEach
  void formALoop() {
    route(0, 1, 2, 50);
    route(0, 2, 3, 60);
    assertThat(loops.count()).isZero();
    route(10, 3, 1, 70);
    route(11, 4, 1, 12);
  }

  @Test
  void aLoopEndsWhenANextHopChanges() {
    route(25, 2, 9, 80);
    loops.finish(100);
    assertThat(List.of((long) loops.count(), loops.longest())).containsExactly(1L, 15L);
  }

  @Test
  void aRefreshedLoopLastsUntilItsFirstRouteExpires() {
    route(20, 1, 2, 90);
    loops.finish(100);
    assertThat(List.of((long) loops.count(), loops.longest())).containsExactly(1L, 50L);
  }

  @Test
  void aRouteLearntAgainAfterItExpiredMakesAnotherLoop() {
    route(55, 1, 2, 90);
    loops.finish(58);
    assertThat(List.of((long) loops.count(), loops.longest())).containsExactly(2L, 40L);
  }
}
