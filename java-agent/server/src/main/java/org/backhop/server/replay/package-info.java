/** Feeds a recorded session to the protocols again, with no simulator. */
@NullMarked
package org.backhop.server.replay;

import org.jspecify.annotations.NullMarked;
