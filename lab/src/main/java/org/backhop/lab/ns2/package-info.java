/** Runs a plan through ns-2's own AODV, as a yardstick. */
@NullMarked
package org.backhop.lab.ns2;

import org.jspecify.annotations.NullMarked;
