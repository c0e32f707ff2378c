/** The generalized MANET packet format of RFC 5444, for IPv4 addresses. */
@NullMarked
package org.backhop.protocols.loadng.rfc5444;

import org.jspecify.annotations.NullMarked;
