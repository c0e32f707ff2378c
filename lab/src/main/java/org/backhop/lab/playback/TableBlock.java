package org.backhop.lab.playback;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.contract.run.RouteSpan;
import org.backhop.contract.run.TableJournal;
import org.backhop.contract.v1.Route;
import org.backhop.server.replay.NodeNames;

/** One node's routing table over time. Thinning keeps fewer of the looks at it. */
record TableBlock(TableJournal table, NodeNames names) implements Block.Content {
  static String id(int node) {
    return "table-" + node;
  }

  @Override
  public void write(JsonWriter json, int stride) throws IOException {
    json.beginObject().name("looks").beginArray();
    for (int look = 0; look < table.getLooksNsCount(); look++) {
      if (Block.keeps(look, stride)) {
        json.value(Block.micros(table.getLooksNs(look)));
      }
    }
    json.endArray().name("routes").beginArray();
    for (RouteSpan span : inOrder()) {
      // Among the looks that are kept: the first that saw the route, and the first after them.
      int first = span.getFirstLook() / stride;
      int end = (span.getLastLook() + 1) / stride;
      if (first < end) {
        Route route = span.getRoute();
        json.beginArray().value(first).value(end - first);
        json.value(names.number(new Address(route.getDestination())))
            .value(names.number(new Address(route.getNextHop())));
        json.value(route.getHops())
            .value(route.getValid())
            .value(names.inPlaceOfAddresses(route.getDetail()))
            .endArray();
      }
    }
    json.endArray().endObject();
  }

  private List<RouteSpan> inOrder() {
    return table.getRoutesList().stream()
        .sorted(Comparator.comparingInt(span -> span.getRoute().getDestination()))
        .toList();
  }
}
