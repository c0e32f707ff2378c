/** Greedy geographic forwarding, with a location service that floods. */
@NullMarked
package example.greedy;

import org.jspecify.annotations.NullMarked;
