/** Measures what simulations cost, against the project's targets. */
@NullMarked
package org.backhop.lab.bench;

import org.jspecify.annotations.NullMarked;
