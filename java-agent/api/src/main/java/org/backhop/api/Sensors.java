package org.backhop.api;

import java.util.OptionalDouble;

/**
 * What the simulator knows of this node. Reading one whose {@link Sense} the provider did not name
 * ends the run.
 *
 * <p>Motion, energy and the queue are read as the batch window closes, by default within 5 µs of
 * the event that the protocol is handling.
 */
public interface Sensors {
  /**
   * In metres.
   *
   * @throws BadInputException if the simulation gives the node no position
   */
  Vector3 position();

  /**
   * In metres a second.
   *
   * @throws BadInputException if the simulation gives the node no position
   */
  Vector3 velocity();

  /**
   * What is left in the node's battery.
   *
   * @throws BadInputException if the simulation gives the node none
   */
  double energyJoules();

  /**
   * The frames in the node's queue, and the one that its MAC is sending. Those that the protocol
   * sends while it handles this event, and those that are still delayed, do not count yet.
   */
  int queueLength();

  /**
   * The strength of the last frame that came from this neighbour, overheard ones included. While
   * the radio hands over a frame, that is the frame.
   *
   * @return empty if none came, or it came by a device that measures none, such as a cable
   */
  OptionalDouble signalDbm(Address neighbour);
}
