package org.backhop.protocols.bra;

import java.util.function.Supplier;
import org.backhop.api.LinkListener;
import org.backhop.api.NodeContext;
import org.backhop.api.SendFailure;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;

/**
 * Tells the protocol above what became of its transmissions, as far as it asked to hear. The news
 * goes by a timer, because a link never calls its listener from inside one of its own methods.
 */
final class Outcomes {
  private final NodeContext context;
  private final Supplier<LinkListener> listener;

  Outcomes(NodeContext context, Supplier<LinkListener> listener) {
    this.context = context;
    this.listener = listener;
  }

  void sent(Transmission request) {
    if (request.token() != 0) {
      context.after(0, () -> listener.get().onSent(request.nextHop(), request.token()));
    }
  }

  /** The request's payload must be as the protocol gave it, and still held. */
  void failed(Transmission request, SendFailure.Cause cause) {
    SendFailure failure =
        new SendFailure(request.nextHop(), request.payload(), cause, request.token());
    if (isWanted(request, cause)) {
      context.after(0, () -> listener.get().onSendFailed(failure));
    } else {
      failure.discard();
      if (cause == SendFailure.Cause.RETRY_LIMIT) {
        sent(request);
      }
    }
  }

  void unreachable(Transmission request) {
    context.metrics().count(LayerMetrics.UNREACHABLE);
    failed(request, SendFailure.Cause.UNREACHABLE);
  }

  private static boolean isWanted(Transmission request, SendFailure.Cause cause) {
    boolean acknowledged = request.mode() == null || request.mode() == UnicastMode.ACKNOWLEDGED;
    return switch (cause) {
      case RETRY_LIMIT -> acknowledged;
      case UNREACHABLE -> acknowledged || request.token() != 0;
      case QUEUE_FULL -> request.token() != 0;
      case WITHDRAWN -> true;
    };
  }
}
