package org.backhop.testkit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Payload;
import org.backhop.api.SendFailure;
import org.backhop.api.UnicastMode;
import org.backhop.runtime.Engine;
import org.backhop.runtime.Node;

/** A node's queue and MAC for one spell of being up: one frame at a time, control first. */
final class Mac {
  private static final int TRIES = 7;

  private final Engine engine;
  private final Agenda agenda;
  private final Handles handles;
  private final Air air;
  private final int queueLimit;
  private final Deque<Outgoing> control = new ArrayDeque<>();
  private final Deque<Outgoing> data = new ArrayDeque<>();
  private boolean busy;
  private boolean sending;
  private boolean off;

  Mac(Engine engine, Agenda agenda, Handles handles, Air air, int queueLimit) {
    this.engine = engine;
    this.agenda = agenda;
    this.handles = handles;
    this.air = air;
    this.queueLimit = queueLimit;
  }

  void send(Outgoing frame) {
    if (frame.transmission().delay() == 0) {
      enqueue(frame);
    } else {
      after(frame.transmission().delay(), () -> enqueue(frame));
    }
  }

  void withdraw(Address nextHop) {
    for (Deque<Outgoing> queue : List.of(control, data)) {
      queue.stream()
          .filter(frame -> frame.nextHop().equals(nextHop))
          .forEach(frame -> fail(frame, SendFailure.Cause.WITHDRAWN));
      queue.removeIf(frame -> frame.nextHop().equals(nextHop));
    }
  }

  int queueLength() {
    return control.size() + data.size() + (sending ? 1 : 0);
  }

  void switchOff() {
    off = true;
    data.forEach(frame -> drop(frame, DropReason.NODE_DOWN));
  }

  private void enqueue(Outgoing frame) {
    (frame.data() == null ? control : data).add(frame);
    if (control.size() + data.size() > queueLimit) {
      Outgoing last = (data.isEmpty() ? control : data).removeLast();
      if (last.transmission().token() != 0) {
        fail(last, SendFailure.Cause.QUEUE_FULL);
      } else {
        drop(last, DropReason.QUEUE_FULL);
      }
    }
    if (!busy) {
      startNext();
    }
  }

  private void startNext() {
    Outgoing next = (control.isEmpty() ? data : control).poll();
    busy = next != null;
    sending = busy;
    if (next != null) {
      Frame frame = air.record(next);
      after(TestNetwork.FRAME_TIME, () -> endAttempt(next, frame, 1, false));
    }
  }

  private void endAttempt(Outgoing outgoing, Frame frame, int attempt, boolean arrivedBefore) {
    if (frame.isBroadcast()) {
      air.broadcast(outgoing, frame);
      finish(outgoing, true);
      return;
    }
    air.overhear(outgoing, frame);
    int receiver = frame.nextHop().nodeIndex();
    boolean arrives = air.reaches(frame, receiver);
    // The receiver's MAC passes up only the first copy of a retried frame.
    if (arrives && !arrivedBefore) {
      air.arrive(outgoing, receiver);
    }
    if (frame.mode() == UnicastMode.UNACKNOWLEDGED
        || (arrives && air.carriesAcknowledgement(receiver, frame.sender()))) {
      finish(outgoing, true);
    } else if (attempt == TRIES) {
      finish(outgoing, frame.mode() == UnicastMode.BEST_EFFORT);
    } else {
      boolean arrived = arrives || arrivedBefore;
      after(TestNetwork.FRAME_TIME, () -> endAttempt(outgoing, frame, attempt + 1, arrived));
    }
  }

  private void finish(Outgoing frame, boolean sent) {
    sending = false;
    int token = frame.transmission().token();
    if (!sent) {
      fail(frame, SendFailure.Cause.RETRY_LIMIT);
    } else if (token != 0) {
      after(0, () -> senderOf(frame).sent(frame.nextHop(), token));
    }
    // After the outcome, so that the protocol can still withdraw what waits behind a failure.
    after(0, this::startNext);
  }

  private void fail(Outgoing frame, SendFailure.Cause cause) {
    after(
        0,
        () -> {
          Node node = senderOf(frame);
          Copy copy = frame.data();
          Payload payload =
              copy == null
                  ? frame.transmission().payload()
                  : node.hold(handles.issue(copy), frame.header());
          int token = frame.transmission().token();
          node.sendFailed(new SendFailure(frame.nextHop(), payload, cause, token));
        });
  }

  private static void drop(Outgoing frame, DropReason reason) {
    Copy copy = frame.data();
    if (copy != null) {
      copy.packet().dropped(frame.sender(), reason);
    }
  }

  private Node senderOf(Outgoing frame) {
    return Objects.requireNonNull(engine.node(frame.sender()));
  }

  private void after(long delay, Runnable action) {
    agenda.at(
        engine.now() + delay,
        () -> {
          if (!off) {
            action.run();
          }
        });
  }
}
