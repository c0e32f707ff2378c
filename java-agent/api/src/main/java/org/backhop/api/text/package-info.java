/** Reads what users type, in parameters and scenario files alike. */
@NullMarked
package org.backhop.api.text;

import org.jspecify.annotations.NullMarked;
