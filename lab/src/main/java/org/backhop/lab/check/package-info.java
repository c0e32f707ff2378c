/** Compares an experiment's results with a stored baseline. */
@NullMarked
package org.backhop.lab.check;

import org.jspecify.annotations.NullMarked;
