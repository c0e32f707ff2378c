package org.backhop.protocols.abp;

/**
 * The paper's two accounts of the silence that brings a dummy packet.
 *
 * <p>We take §V-C's. Under §IX's a node that sends elsewhere never answers, and the routes to it
 * expire.
 */
enum DummyTimer {
  /** §V-C: nothing was sent back to that source. */
  PER_PEER,

  /** §IX: the node sent nothing to anyone. The dummy goes to the source that it heard last. */
  PER_NODE
}
