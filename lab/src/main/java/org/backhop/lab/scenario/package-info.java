/** Turns a scenario file and its seed into one explicit plan, the same for every simulator. */
@NullMarked
package org.backhop.lab.scenario;

import org.jspecify.annotations.NullMarked;
