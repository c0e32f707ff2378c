package org.backhop.protocols.abp;

/**
 * How a node changes its next hop. The paper has two accounts, which are the last two here.
 *
 * <p>As published we take §VIII-A's, because under §VI-B's each flood invalidates more routes, even
 * when nothing moves.
 */
enum Relearning {
  /**
   * At once, but never for a packet that a later one from its source has overtaken. A next hop then
   * always has news at least as fresh as this node's, so the loop of Fig. 4 cannot form.
   */
  NEWEST,

  /** §VIII-A: the neighbour that brings a first copy replaces the next hop at once. */
  IMMEDIATE,

  /**
   * §VI-B: the route is invalid, and packets are flooded, for a route's lifetime. Then the
   * neighbour that brought the latest first copy becomes the next hop.
   */
  OBSERVE
}
