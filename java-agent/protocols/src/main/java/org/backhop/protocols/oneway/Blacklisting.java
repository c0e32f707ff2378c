package org.backhop.protocols.oneway;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;

/**
 * Ignores route requests from a neighbour that a route reply did not reach: RFC 3561 §6.8, Marina
 * and Das's BlackListing, and the Reverse Bidirectionality Check of Clausen et al., §4.1.
 */
public final class Blacklisting implements OneWayHandling {
  /** Route requests ignored because they came over a link taken to be one-way. */
  public static final String IGNORED_REQUESTS = "rreq_ignored";

  private final NodeContext context;
  private final Blacklist blacklist;
  private final boolean asksForAcknowledgement;
  private final AwaitedAcknowledgements awaited;

  /**
   * Blacklists on the link's word that a reply failed, and also on a missing acknowledgement if it
   * {@code asksForAcknowledgement}.
   */
  public Blacklisting(
      NodeContext context,
      long holdTime,
      boolean asksForAcknowledgement,
      long acknowledgementWait) {
    this.context = context;
    this.blacklist = new Blacklist(context, holdTime);
    this.asksForAcknowledgement = asksForAcknowledgement;
    this.awaited = new AwaitedAcknowledgements(context, acknowledgementWait, blacklist::add);
  }

  @Override
  public boolean comparesCopies() {
    return false;
  }

  @Override
  public void admit(Address sender, Runnable process) {
    if (blacklist.contains(sender)) {
      context.metrics().count(IGNORED_REQUESTS);
    } else {
      process.run();
    }
  }

  @Override
  public boolean onReplySending(Address nextHop) {
    if (asksForAcknowledgement) {
      awaited.expect(nextHop);
    }
    return asksForAcknowledgement;
  }

  @Override
  public void onReplyAcknowledged(Address neighbour) {
    awaited.cancel(neighbour);
    // One that comes late still shows that the link works both ways.
    blacklist.remove(neighbour);
  }

  @Override
  public void onReplyFailed(Address nextHop) {
    awaited.cancel(nextHop);
    blacklist.add(nextHop);
  }
}
