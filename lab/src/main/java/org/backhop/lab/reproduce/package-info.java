/** The papers' claims, the measurements behind each, and the verdicts. */
@NullMarked
package org.backhop.lab.reproduce;

import org.jspecify.annotations.NullMarked;
