/**
 * AODV, and Marina and Das's three ways to keep it off one-way links. A bare section number is one
 * of RFC 3561. Start at {@link org.backhop.protocols.aodv.Aodv}.
 */
@NullMarked
package org.backhop.protocols.aodv;

import org.jspecify.annotations.NullMarked;
