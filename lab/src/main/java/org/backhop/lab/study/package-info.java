/** Studies that need no simulator: of link graphs, and of the LOADng paper's Markov model. */
@NullMarked
package org.backhop.lab.study;

import org.jspecify.annotations.NullMarked;
