package org.backhop.server.replay;

import java.util.Locale;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Drop;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.LogFilter;
import org.backhop.server.LogFilters;
import org.jspecify.annotations.Nullable;

/** A replay's log, which reads as a run's does: it tells of drops, and calls nodes by number. */
final class ReplayLog {
  private final @Nullable LogFilter filter;
  private final Consumer<String> out;
  private final NodeNames names = new NodeNames();

  ReplayLog(@Nullable LogFilter filter, Consumer<String> out) {
    this.filter = filter;
    this.out = out;
  }

  void write(Batch batch, Actions answer) {
    for (Event event : batch.getEventsList()) {
      if (event.hasNodeUp()) {
        names.add(event.getNode(), new Address(event.getNodeUp().getAddress()), event.getNode());
      }
    }
    answer.getLogList().forEach(line -> out.accept(names.inLog(line)));
    for (Action action : answer.getActionsList()) {
      Drop.Reason reason = action.getDrop().getReason();
      boolean loss =
          action.hasDrop() && reason != Drop.Reason.DUPLICATE && reason != Drop.Reason.SPARE_COPY;
      if (loss && filter != null && LogFilters.passes(filter, action.getNode(), batch.getNowNs())) {
        out.accept(
            String.format(
                Locale.ROOT,
                "%.6fs node %d: drops a packet: %s",
                Time.toSeconds(batch.getNowNs()),
                action.getNode(),
                reason.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
      }
    }
  }
}
