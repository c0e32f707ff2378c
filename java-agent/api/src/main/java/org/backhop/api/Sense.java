package org.backhop.api;

/**
 * What a protocol may ask about its node. Each costs run time, so a protocol gets only those that
 * its provider names in {@link ProtocolProvider#senses}.
 */
public enum Sense {
  /** {@link Sensors#position} and {@link Sensors#velocity}. */
  MOTION,
  /** {@link Sensors#energyJoules}. */
  ENERGY,
  /** {@link Sensors#queueLength}. */
  QUEUE,
  /** {@link Sensors#signalDbm}. */
  SIGNAL,
  /** {@link LinkListener#onOverheard}. */
  OVERHEARING
}
