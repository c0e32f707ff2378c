package org.backhop.lab.study;

import java.util.List;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.Asymmetry;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.backhop.lab.network.Radios;
import org.backhop.lab.network.Trajectory;

/** Static, uniformly placed networks: for each seed, the one that a scenario would have. */
public record RandomNetworks(int nodes, Area area, double range, Asymmetry asymmetry) {
  public LinkGraph graph(long seed) {
    List<Trajectory> placed = area.place(nodes, seed).stream().map(Trajectory::restingAt).toList();
    Radios radios = Radios.waveLan(nodes, range);
    asymmetry.apply(radios, placed, area, seed);
    return Network.of(placed, radios).linksAt(0);
  }

  /** Over the seeds 1 to {@code topologies}. */
  public Survey survey(int topologies) {
    return Survey.of(topologies, i -> List.of(new GraphProfile(graph(i + 1L), List.of())));
  }
}
