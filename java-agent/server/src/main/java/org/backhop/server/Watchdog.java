package org.backhop.server;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.Response;
import org.jspecify.annotations.Nullable;

/** Notices a protocol that does not return. */
final class Watchdog implements AutoCloseable {
  static final String LIMIT_VARIABLE = "BACKHOP_HANG_TIMEOUT";

  private static final long DEFAULT_LIMIT = Time.seconds(10);
  private static final long TICK = Time.millis(100);

  private final long limit;
  private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService ticker =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "backhop-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  /** {@code limit} is in wall nanoseconds. Zero means never. */
  Watchdog(long limit) {
    this.limit = limit;
    if (limit > 0) {
      var unused = ticker.scheduleWithFixedDelay(this::tick, TICK, TICK, TimeUnit.NANOSECONDS);
    }
  }

  /** The user's limit or the default; none under a debugger, where a pause is a breakpoint. */
  static long configuredLimit() {
    String given = System.getenv(LIMIT_VARIABLE);
    if (isUnderDebugger()) {
      return 0;
    }
    try {
      return given == null || given.isBlank() ? DEFAULT_LIMIT : Quantity.nanoseconds(given);
    } catch (BadInputException e) {
      throw new BadInputException(LIMIT_VARIABLE + ": " + e.getMessage(), e);
    }
  }

  /** Looks for the debugger's threads, since the management API would slow every start. */
  static boolean isUnderDebugger() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith("JDWP"));
  }

  /** {@code onHang} gets the failure to report and the thread that is stuck. */
  Watch watch(Session session, BiConsumer<Response, Thread> onHang) {
    Watch watch = new Watch(session, onHang);
    watches.add(watch);
    return watch;
  }

  @Override
  public void close() {
    ticker.shutdownNow();
  }

  /** An executor never runs a task again once it has thrown, so nothing may get out. */
  private void tick() {
    try {
      watches.forEach(Watch::tick);
    } catch (OutOfMemoryError e) {
      // Some protocol has filled the heap, and its own session says so.
    } catch (RuntimeException | Error e) {
      System.err.println("backhop: could not deal with a protocol that hangs: " + e);
    }
  }

  /** The watch on one session. */
  final class Watch implements AutoCloseable {
    private final Session session;
    private final BiConsumer<Response, Thread> onHang;
    private volatile @Nullable Thread answering;
    private volatile boolean answeredSinceTick;
    private long stuckFor;

    private Watch(Session session, BiConsumer<Response, Thread> onHang) {
      this.session = session;
      this.onHang = onHang;
    }

    Response during(Supplier<Response> answer) {
      answering = Thread.currentThread();
      try {
        return answer.get();
      } finally {
        answering = null;
        answeredSinceTick = true;
      }
    }

    /** Counts ticks and not the clock, so that a suspended process is not taken for a hung one. */
    private void tick() {
      Thread thread = answering;
      stuckFor = thread == null || answeredSinceTick ? 0 : stuckFor + TICK;
      answeredSinceTick = false;
      if (thread != null && stuckFor > limit) {
        close();
        String message =
            session.whereabouts()
                + " has not returned after "
                + Time.format(limit)
                + " and is taken to loop for ever; "
                + LIMIT_VARIABLE
                + " sets this limit";
        Throwable where = new Throwable("stuck here");
        where.setStackTrace(thread.getStackTrace());
        onHang.accept(Session.failure(Failure.Kind.PROTOCOL, message, where), thread);
      }
    }

    @Override
    public void close() {
      watches.remove(this);
    }
  }
}
