package org.backhop.lab.imports;

/** A time during which a file has a node switched off. */
public record Downtime(Place place, int node, long fromNs, long untilNs) {}
