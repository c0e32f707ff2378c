/** A whole routing protocol, written against Backhop's API alone. */
@NullMarked
package example.gossip;

import org.jspecify.annotations.NullMarked;
