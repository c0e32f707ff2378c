package org.backhop.protocols.abp;

/** The paper's two accounts of how a node changes its next hop. */
enum Relearning {
  /** §VIII-A: the neighbour that brings a first copy replaces the next hop at once. */
  IMMEDIATE,

  /**
   * §VI-B: the route is invalid, and packets are flooded, for a route's lifetime. Then the
   * neighbour that brought the latest first copy becomes the next hop.
   */
  OBSERVE
}
