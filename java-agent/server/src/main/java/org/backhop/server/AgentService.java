package org.backhop.server;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.backhop.contract.v1.AgentGrpc;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;

/** The gRPC service: one {@link Session} for each call. */
final class AgentService extends AgentGrpc.AgentImplBase {
  private final Catalog catalog;
  private final Watchdog watchdog;
  private final Consumer<String> notices;
  private final AtomicInteger openSessions = new AtomicInteger();

  AgentService(Catalog catalog, Watchdog watchdog, Consumer<String> notices) {
    this.catalog = catalog;
    this.watchdog = watchdog;
    this.notices = notices;
  }

  int openSessions() {
    return openSessions.get();
  }

  @Override
  public StreamObserver<Request> session(StreamObserver<Response> responses) {
    // With a handler set, writing to a cancelled call does not throw. onError tells of the loss.
    ((ServerCallStreamObserver<Response>) responses).setOnCancelHandler(() -> {});
    openSessions.incrementAndGet();
    return new Call(responses);
  }

  private final class Call implements StreamObserver<Request> {
    private final StreamObserver<Response> responses;
    private final Session session = new Session(catalog);
    private final Watchdog.Watch watch;
    private boolean finished;

    Call(StreamObserver<Response> responses) {
      this.responses = responses;
      this.watch = watchdog.watch(session, this::onHang);
    }

    @Override
    public void onNext(Request request) {
      Response response = watch.during(() -> session.answer(request));
      send(response, session.hasEnded());
    }

    @Override
    public void onError(Throwable cause) {
      if (finish()) {
        notices.accept("a simulator went away in mid-session: " + cause.getMessage());
      }
    }

    @Override
    public synchronized void onCompleted() {
      if (finish()) {
        responses.onCompleted();
      }
    }

    private synchronized void send(Response response, boolean last) {
      if (!finished) {
        responses.onNext(response);
        if (last) {
          onCompleted();
        }
      }
    }

    private synchronized boolean finish() {
      if (finished) {
        return false;
      }
      finished = true;
      watch.close();
      openSessions.decrementAndGet();
      return true;
    }

    // Nothing else ends a loop that never looks at its interrupt. The thread holds no lock that
    // another session needs, and its session is over.
    @SuppressWarnings({"deprecation", "removal"})
    private void onHang(Response failure, Thread stuck) {
      send(failure, true);
      try {
        stuck.stop();
      } catch (UnsupportedOperationException | NoSuchMethodError e) {
        // From Java 20 the method refuses, and from 26 it is gone.
        notices.accept("a hung protocol will keep one core busy until this agent is restarted");
      }
    }
  }
}
