package org.backhop.lab.sweep;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.backhop.lab.run.RunFailedException;

/** Does tasks in their order on several threads. The first that throws ends them all. */
final class Workers {
  interface Task<T> {
    void run(T item) throws IOException;
  }

  private Workers() {}

  static <T> void forEach(List<T> items, int threads, Task<T> task) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    CompletionService<T> done = new ExecutorCompletionService<>(pool);
    for (T item : items) {
      Future<T> unused =
          done.submit(
              () -> {
                task.run(item);
                return item;
              });
    }
    try {
      try {
        for (int i = 0; i < items.size(); i++) {
          done.take().get();
        }
      } finally {
        pool.shutdownNow();
        pool.awaitTermination(1, TimeUnit.MINUTES);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() != null ? e.getCause() : e;
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }
}
