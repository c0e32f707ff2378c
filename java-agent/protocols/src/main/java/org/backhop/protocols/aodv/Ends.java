package org.backhop.protocols.aodv;

import org.backhop.api.Address;

/** The two ends of a route discovery. A reply names no request, so these must identify it. */
record Ends(Address originator, Address destination) {}
