package org.backhop.server.replay;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.LogFilter;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;
import org.backhop.server.GuardedSession;
import org.jspecify.annotations.Nullable;

/** Replays a recording up to the first action that differs. */
public final class Replay {
  private final Catalog catalog;
  private final @Nullable LogFilter logFilter;
  private final Consumer<String> log;

  /** How a replay ended. */
  public enum Ending {
    /** Every action of a whole session was the same. */
    SAME,
    /** Every action was the same, but the recorded run never finished. */
    SAME_BUT_UNFINISHED,
    DIFFERENT,
    /** A protocol failed in the replay. */
    FAILED
  }

  /** {@code text} is for a person to read. */
  public record Result(Ending ending, String text) {}

  /** {@code log} gets the protocols' lines that pass the filter; with no filter, none. */
  public Replay(Catalog catalog, @Nullable LogFilter logFilter, Consumer<String> log) {
    this.catalog = catalog;
    this.logFilter = logFilter;
    this.log = log;
  }

  /**
   * Replays a file.
   *
   * @throws BadInputException if it cannot be read, or needs a protocol that is not here
   */
  public Result of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException | BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  Result of(InputStream in) throws IOException {
    Recording recording = new Recording(in);
    ReplayLog lines = new ReplayLog(logFilter, log);
    long actions = 0;
    long now = 0;
    try (GuardedSession session = new GuardedSession(catalog)) {
      for (Request request; (request = recording.nextRequest()) != null; ) {
        now = request.hasBatch() ? request.getBatch().getNowNs() : now;
        Response replayed = session.answer(withOwnLogFilter(request));
        lines.write(request.getBatch(), replayed.getActions());
        if (replayed.hasFailure()) {
          return failed(replayed.getFailure());
        }
        Response recorded = recording.nextResponse();
        if (recorded == null) {
          break;
        }
        Optional<String> difference =
            recorded.hasFailure()
                ? Optional.of(
                    "  recorded: "
                        + recorded.getFailure().getMessage()
                        + "\n  replayed: no failure")
                : Differences.first(recorded, replayed);
        if (difference.isPresent()) {
          String where = "first difference at " + Time.format(now) + ", after " + actions;
          return new Result(Ending.DIFFERENT, where + " equal actions:\n" + difference.get());
        }
        actions += recorded.getActions().getActionsCount();
        if (request.hasClose()) {
          return new Result(Ending.SAME, same(actions, request.getClose().getNowNs()));
        }
      }
    }
    return new Result(
        Ending.SAME_BUT_UNFINISHED,
        same(actions, now) + ", where the recording stops before the end of its run");
  }

  private static String same(long actions, long until) {
    return "all " + actions + " actions are the same, up to " + Time.format(until);
  }

  private static Result failed(Failure failure) {
    return switch (failure.getKind()) {
      case PROTOCOL ->
          new Result(
              Ending.FAILED,
              (failure.getMessage() + "\n" + failure.getJavaStack()).stripTrailing());
      case BAD_INPUT ->
          throw new BadInputException(
              failure.getMessage() + " If it was recorded with a plug-in, give --plugin.");
      default -> throw new BadInputException(failure.getMessage());
    };
  }

  private Request withOwnLogFilter(Request request) {
    if (!request.hasOpen()) {
      return request;
    }
    Open.Builder open = request.getOpen().toBuilder().clearLog();
    if (logFilter != null) {
      open.setLog(logFilter);
    }
    return Request.newBuilder().setOpen(open).build();
  }
}
