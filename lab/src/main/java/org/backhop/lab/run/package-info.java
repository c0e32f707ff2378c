/** Runs one simulation in a child process. */
@NullMarked
package org.backhop.lab.run;

import org.jspecify.annotations.NullMarked;
