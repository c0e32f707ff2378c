package org.backhop.runtime;

import java.util.LinkedHashSet;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** One node's claims on data packets. It sees that each handle is released exactly once. */
final class HeldPackets {
  /** Far above any real header, and within what a fragment of one frame can carry. */
  private static final int MAX_HEADER_BYTES = 1024;

  private final int node;
  private final Address address;
  private final Host host;
  private final Set<Held> held = new LinkedHashSet<>();

  HeldPackets(int node, Address address, Host host) {
    this.node = node;
    this.address = address;
    this.host = host;
  }

  DataPacket hold(Datagram datagram, byte[] header) {
    Held packet = new Held(datagram);
    held.add(packet);
    return new Claim(packet, header);
  }

  int size() {
    return held.size();
  }

  /** Returns false if the packet was dropped instead, because its TTL had run out. */
  boolean transmit(DataPacket packet, Transmission transmission, UnicastMode mode) {
    if (!(packet instanceof Claim claim) || claim.owner() != this) {
      throw new IllegalArgumentException("sent a packet that this node was not handed: " + packet);
    }
    Datagram datagram = claim.packet.datagram;
    if (!datagram.local() && datagram.ttl() <= 1) {
      claim.drop(DropReason.TTL_EXPIRED);
      return false;
    }
    boolean keep = claim.giveUp("sent");
    host.transmitData(node, transmission, mode, datagram.handle(), claim.header, keep);
    return true;
  }

  void dropAll(DropReason reason) {
    held.forEach(packet -> host.drop(node, packet.datagram.handle(), reason, false));
    held.clear();
  }

  private static final class Held {
    private final Datagram datagram;
    private int claims;

    Held(Datagram datagram) {
      this.datagram = datagram;
    }
  }

  private final class Claim implements DataPacket {
    private final Held packet;
    private byte[] header;
    private @Nullable String fate;

    Claim(Held packet, byte[] header) {
      this.packet = packet;
      this.header = header;
      packet.claims++;
    }

    HeldPackets owner() {
      return HeldPackets.this;
    }

    /** Returns whether other claims keep the handle alive. */
    boolean giveUp(String how) {
      checkOwned(how);
      fate = how;
      if (--packet.claims > 0) {
        return true;
      }
      held.remove(packet);
      return false;
    }

    private void checkOwned(String use) {
      if (fate != null) {
        throw new IllegalStateException(
            this + " was " + use + " after it had been " + fate + "; copy() it first to keep it");
      }
    }

    @Override
    public Address source() {
      return packet.datagram.source();
    }

    @Override
    public Address destination() {
      return packet.datagram.destination();
    }

    @Override
    public int ipProtocol() {
      return packet.datagram.ipProtocol();
    }

    @Override
    public int ttl() {
      return packet.datagram.ttl();
    }

    @Override
    public int sizeBytes() {
      return packet.datagram.sizeBytes() + header.length;
    }

    @Override
    public byte[] header() {
      return header.clone();
    }

    @Override
    public void setHeader(byte[] header) {
      checkOwned("given a header");
      if (header.length > MAX_HEADER_BYTES) {
        throw new IllegalArgumentException(
            "a header of " + header.length + " bytes is over the limit of " + MAX_HEADER_BYTES);
      }
      this.header = header.clone();
    }

    @Override
    public DataPacket copy() {
      checkOwned("copied");
      return new Claim(packet, header);
    }

    @Override
    public void deliver() {
      if (!destination().equals(address)) {
        throw new IllegalStateException(this + " was delivered at " + address);
      }
      host.deliver(node, packet.datagram.handle(), giveUp("delivered"));
    }

    @Override
    public void drop(DropReason reason) {
      host.drop(node, packet.datagram.handle(), reason, giveUp("dropped"));
    }

    @Override
    public String toString() {
      return "the packet from " + source() + " to " + destination();
    }
  }
}
