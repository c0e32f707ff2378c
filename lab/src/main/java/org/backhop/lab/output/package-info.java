/** Writes files whole or not at all, and text for terminals, shells and other programs. */
@NullMarked
package org.backhop.lab.output;

import org.jspecify.annotations.NullMarked;
