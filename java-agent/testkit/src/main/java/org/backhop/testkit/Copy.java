package org.backhop.testkit;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.runtime.Datagram;

/** One copy of a packet, at the last node of its path. */
record Copy(TestPacket packet, List<Integer> path, int ttl) {
  private static final int UDP = 17;
  private static final int SIZE_BYTES = 540;

  int node() {
    return path.get(path.size() - 1);
  }

  Copy movedTo(int node) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(node);
    return new Copy(packet, List.copyOf(longer), isLocal() ? ttl : ttl - 1);
  }

  Datagram under(long handle) {
    Address source = Address.ofNode(packet.source());
    Address destination = Address.ofNode(packet.destination());
    return new Datagram(handle, source, destination, UDP, ttl, SIZE_BYTES, isLocal());
  }

  private boolean isLocal() {
    return path.size() == 1;
  }
}
