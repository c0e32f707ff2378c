package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;

/** Which copies of a request a node acts on, and where it sends replies. */
interface PathSearch {
  /** Makes one node's search from the steps that all searches share. */
  interface Factory {
    PathSearch create(Router router, Requests requests, Replies replies);
  }

  /** Whether this copy could matter. Asking changes nothing. */
  boolean examines(Rreq request);

  void onRequest(Address sender, Rreq request, int ttl);

  void onReply(Address sender, Rrep reply);

  default void onReplyFailed(Address nextHop, Rrep reply) {}

  default void onReplyAcknowledged(Address neighbour) {}

  default void onBacktrack(Address sender, Brrep backtrack) {}
}
