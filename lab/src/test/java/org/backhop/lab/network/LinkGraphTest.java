package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class LinkGraphTest {
  private static final int NODES = 30;

  @Test
  void componentsAndDistancesAgreeWithJGraphT() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      double density = 0.02 + 0.001 * seed;
      Graph<Integer, DefaultEdge> reference = new DefaultDirectedGraph<>(DefaultEdge.class);
      for (int node = 0; node < NODES; node++) {
        reference.addVertex(node);
      }
      LinkGraph graph =
          LinkGraph.of(
              NODES, (a, b) -> random.nextDouble() < density && reference.addEdge(a, b) != null);

      var sets = new KosarajuStrongConnectivityInspector<>(reference).stronglyConnectedSets();
      Components components = graph.components();
      assertThat(components.count()).isEqualTo(sets.size());
      assertThat(components.largest())
          .isEqualTo(sets.stream().mapToInt(Set::size).max().orElseThrow());
      for (Set<Integer> set : sets) {
        assertThat(set).allMatch(node -> components.joins(node, set.iterator().next()));
      }
      var paths = new BFSShortestPath<>(reference).getPaths(0);
      int[] hops = graph.hopsFrom(0);
      for (int node = 0; node < NODES; node++) {
        assertThat(hops[node]).isEqualTo((int) paths.getWeight(node));
      }
    }
  }

  @Test
  void aOneWayRingIsConnectedOnlyByItsOneWayLinks() {
    LinkGraph ring = LinkGraph.of(4, (a, b) -> (a < 3 && b == (a + 1) % 3) || a + b == 5);
    assertThat(ring.linkCount()).isEqualTo(5);
    assertThat(ring.components().connectedPairs()).isEqualTo(1);
    assertThat(ring.twoWay().components().connectedPairs()).isEqualTo(1.0 / 6);
  }
}
