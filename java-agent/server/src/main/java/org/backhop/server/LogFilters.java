package org.backhop.server;

import org.backhop.contract.v1.LogFilter;

/** The meaning of the contract's {@link LogFilter}. */
public final class LogFilters {
  private LogFilters() {}

  public static boolean passes(LogFilter filter, int node, long time) {
    return time >= filter.getFromNs()
        && (filter.getUntilNs() == 0 || time <= filter.getUntilNs())
        && (filter.getNodesCount() == 0 || filter.getNodesList().contains(node));
  }
}
