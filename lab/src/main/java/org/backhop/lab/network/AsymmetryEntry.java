package org.backhop.lab.network;

import com.google.protobuf.InvalidProtocolBufferException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.AsymmetryRequest;
import org.backhop.contract.run.AsymmetryResult;
import org.backhop.contract.v1.Setting;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;

/** The asymmetry models for users' ns-3 programs, whose helper calls this through JNI, by name. */
public final class AsymmetryEntry {
  private static final String SOURCE = "BackhopAsymmetryHelper";

  private AsymmetryEntry() {}

  /** Takes a serialized AsymmetryRequest and gives a serialized AsymmetryResult. */
  public static byte[] draw(byte[] request) throws InvalidProtocolBufferException {
    try {
      return draw(AsymmetryRequest.parseFrom(request)).toByteArray();
    } catch (BadInputException e) {
      return AsymmetryResult.newBuilder()
          .setError(String.valueOf(e.getMessage()))
          .build()
          .toByteArray();
    }
  }

  private static AsymmetryResult draw(AsymmetryRequest request) {
    Asymmetry model = AsymmetryKeys.read(keys(request));
    List<Trajectory> nodes =
        request.getPositionsList().stream()
            .map(point -> Trajectory.restingAt(new Position(point.getXM(), point.getYM())))
            .toList();
    if (nodes.isEmpty()) {
      return AsymmetryResult.getDefaultInstance();
    }
    Area area = Area.around(nodes);
    double[] ranges = new double[nodes.size()];
    Arrays.fill(ranges, request.getRangeM());
    TwoRay propagation = new TwoRay(request.getFrequencyHz(), request.getAntennaHeightM());
    Radios radios = new Radios(propagation, request.getReceiveDbm(), ranges);
    model.apply(
        radios,
        request.getMoving() ? nodes.stream().map(node -> roaming(node, area)).toList() : nodes,
        area,
        request.getSeed());

    AsymmetryResult.Builder result = AsymmetryResult.newBuilder().addAllBlocked(radios.blocked());
    for (int node = 0; node < radios.count(); node++) {
      result.addNodes(radios.plan(node));
    }
    return result.build();
  }

  private static Value keys(AsymmetryRequest request) {
    Value keys =
        Overrides.set(Yaml.parse("{}", Path.of(SOURCE)), "model", request.getModel(), SOURCE);
    for (Setting setting : request.getParametersList()) {
      keys = Overrides.set(keys, setting.getName(), setting.getValue(), SOURCE);
    }
    return keys;
  }

  /** Where a program's node will go is not known, so it may come near any other. */
  private static Trajectory roaming(Trajectory node, Area area) {
    return Trajectory.startingAt(node.at(0))
        .reach(1, new Position(area.minX(), area.minY()))
        .reach(2, new Position(area.maxX(), area.maxY()))
        .build();
  }
}
