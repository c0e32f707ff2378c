package org.backhop.protocols.aodv.message;

/** The answer to a route reply that asks for one, §5.4. */
public record RrepAck() implements Message {}
