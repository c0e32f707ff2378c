/** The one place that reads users' files: as text, and as YAML that knows its file and line. */
@NullMarked
package org.backhop.lab.input;

import org.jspecify.annotations.NullMarked;
