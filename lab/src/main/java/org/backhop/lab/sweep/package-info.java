/**
 * Many runs. An {@link org.backhop.lab.sweep.Experiment} says which, a {@link
 * org.backhop.lab.sweep.Sweep} does those that its folder lacks, and {@link
 * org.backhop.lab.sweep.Results} has the numbers.
 */
@NullMarked
package org.backhop.lab.sweep;

import org.jspecify.annotations.NullMarked;
