package org.backhop.protocols.abp;

/** Whose duplicates make them an alternative next hop. */
enum Alternatives {
  /**
   * §V-A: any neighbour's, even one that had the packet from this node and so routes through it.
   */
  ANY,

  /** Only a neighbour that the TTL shows to be nearer the source, which cannot make a loop. */
  NEARER
}
