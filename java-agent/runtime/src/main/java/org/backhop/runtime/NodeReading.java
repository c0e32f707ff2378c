package org.backhop.runtime;

import org.backhop.api.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * What the host knows of a node now. A part is null if it was not asked for, or the node lacks it.
 */
public record NodeReading(
    @Nullable Vector3 position,
    @Nullable Vector3 velocity,
    @Nullable Double energyJoules,
    @Nullable Integer queueLength) {}
