/** AODV's messages and their wire format, RFC 3561 §5 and §9. */
@NullMarked
package org.backhop.protocols.aodv.message;

import org.jspecify.annotations.NullMarked;
