/**
 * A virtual-time network over a directed graph, for testing protocols. It has no collisions and no
 * real radio, so no number from it is fit to publish. Start at {@link
 * org.backhop.testkit.TestNetwork}.
 */
@NullMarked
package org.backhop.testkit;

import org.jspecify.annotations.NullMarked;
