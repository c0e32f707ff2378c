/** Means with their intervals, and grids of them over the values of varied keys. */
@NullMarked
package org.backhop.lab.stats;

import org.jspecify.annotations.NullMarked;
