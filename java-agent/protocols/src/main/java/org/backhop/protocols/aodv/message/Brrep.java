package org.backhop.protocols.aodv.message;

import org.backhop.api.Address;

/**
 * A backtrack route reply (Marina and Das, §3.3): its sender has no way left to the originator. On
 * the wire it is an empty route reply with an extension that may not be skipped.
 */
public record Brrep(Address destination, Address originator) implements Message {}
