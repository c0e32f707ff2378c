package org.backhop.runtime;

import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;

/**
 * What carries out the nodes' decisions: a simulator's session, or the testkit. It must not call
 * the {@link Engine} back from these methods.
 *
 * <p>A handle is released by the first call for it in which {@code keep} is false.
 */
public interface Host {
  /** {@code mode} is the transmission's own or the node's default; a broadcast ignores it. */
  void transmitControl(int node, Transmission transmission, UnicastMode mode, ControlPacket packet);

  void transmitData(
      int node,
      Transmission transmission,
      UnicastMode mode,
      long handle,
      byte[] header,
      boolean keep);

  void deliver(int node, long handle, boolean keep);

  void drop(int node, long handle, DropReason reason, boolean keep);

  void withdraw(int node, Address nextHop);

  /** Only for a node whose protocol asks for motion, energy or its queue. */
  NodeReading read(int node);

  boolean wantsLog(int node, long now);

  void log(String line);
}
