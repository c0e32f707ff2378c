package org.backhop.api;

/**
 * One line of a routing table.
 *
 * @param valid whether data would take this route now
 * @param expires a simulated time, or {@link Time#NEVER}
 * @param detail whatever else is worth showing, such as a sequence number
 */
public record Route(
    Address destination, Address nextHop, int hops, boolean valid, long expires, String detail) {}
