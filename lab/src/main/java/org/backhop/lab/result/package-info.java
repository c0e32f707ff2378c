/** The result record of one run, and its summary. docs/results.md defines the keys. */
@NullMarked
package org.backhop.lab.result;

import org.jspecify.annotations.NullMarked;
