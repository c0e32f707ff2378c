package org.backhop.server;

import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;

/** Pairs stations' MAC and IPv4 addresses, in place of ARP, which one-way links defeat. */
final class AddressBook {
  /** A locally administered unicast address that no simulator hands out. */
  static final long NOBODY = 0x02ff_ffff_fffeL;

  private final Map<Long, Address> addresses = new HashMap<>();
  private final Map<Address, Long> macs = new HashMap<>();

  void pair(Address address, long mac) {
    Address former = addresses.put(mac, address);
    if (former != null) {
      macs.remove(former, mac);
    }
    macs.put(address, mac);
  }

  /** The sender of a frame. A control packet's IP source names one that is not yet known. */
  Address sender(long mac, Address ipSource) {
    Address known = addresses.get(mac);
    if (known != null) {
      return known;
    }
    if (!ipSource.equals(Address.UNSPECIFIED)) {
      pair(ipSource, mac);
    }
    return ipSource;
  }

  Address addressOf(long mac) {
    return addresses.getOrDefault(mac, Address.UNSPECIFIED);
  }

  long macOf(Address address) {
    return macs.getOrDefault(address, NOBODY);
  }
}
