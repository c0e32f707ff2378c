/** The commands: options in, text out. The work is done in the other packages. */
@NullMarked
package org.backhop.lab.cli;

import org.jspecify.annotations.NullMarked;
