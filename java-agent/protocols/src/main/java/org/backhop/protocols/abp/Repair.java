package org.backhop.protocols.abp;

/** What a node does with data whose route is broken and has no alternative. */
enum Repair {
  /** §VI-B: it floods every packet, until the destination happens to send something. */
  FLOOD,

  /**
   * It holds the packets, as a source does in §V-D, and floods a dummy that asks the destination
   * for one in return. A break then costs one small flood, whatever the flow's rate.
   */
  PROBE
}
