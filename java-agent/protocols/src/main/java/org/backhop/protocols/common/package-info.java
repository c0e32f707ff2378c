/** Parts that several on-demand protocols are built from. */
@NullMarked
package org.backhop.protocols.common;

import org.jspecify.annotations.NullMarked;
