package org.backhop.protocols.policy;

/** Which route replies a node accepts, whether they are for itself or to be passed on. */
@FunctionalInterface
public interface ReplyPolicy {
  /** Leaves every reply to the protocol, which takes the freshest and then the cheapest route. */
  ReplyPolicy STOCK = (reply, process) -> process.run();

  /**
   * Decides on a reply from which the protocol has learned nothing yet. Any acknowledgement that it
   * asked for has been sent.
   *
   * @param process has the protocol handle the reply: run it now, later or never
   */
  void admit(RouteReply reply, Runnable process);
}
