/** A variant of AODV, made of one policy. */
@NullMarked
package example.signal;

import org.jspecify.annotations.NullMarked;
