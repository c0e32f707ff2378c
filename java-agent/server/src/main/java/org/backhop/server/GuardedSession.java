package org.backhop.server;

import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;

/**
 * A session on its caller's own thread. If a protocol hangs, nothing but the end of the process
 * frees that thread, so the cause is written to standard error and the process ends with status 1.
 */
public final class GuardedSession implements AutoCloseable {
  private final Session session;
  private final Watchdog watchdog = new Watchdog(Watchdog.configuredLimit());
  private final Watchdog.Watch watch;

  public GuardedSession(Catalog catalog) {
    session = new Session(catalog);
    watch = watchdog.watch(session, (failure, stuck) -> halt(failure));
  }

  public Response answer(Request request) {
    return watch.during(() -> session.answer(request));
  }

  Response answer(byte[] request) {
    return watch.during(() -> session.answer(request));
  }

  @Override
  public void close() {
    watchdog.close();
  }

  private static void halt(Response failure) {
    System.err.println("backhop: " + failure.getFailure().getMessage());
    System.err.print(failure.getFailure().getJavaStack());
    Runtime.getRuntime().halt(1);
  }
}
