package org.backhop.protocols.abp;

/** The paper's two accounts of the silence that brings a dummy packet. */
enum DummyTimer {
  /** §V-C: nothing was sent back to that source. */
  PER_PEER,

  /** §IX: the node sent nothing to anyone. The dummy goes to the source that it heard last. */
  PER_NODE
}
