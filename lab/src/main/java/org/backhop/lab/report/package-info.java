/** The pages and drawings that a sweep and a run leave for people to look at. */
@NullMarked
package org.backhop.lab.report;

import org.jspecify.annotations.NullMarked;
