/**
 * What a routing protocol sees. Start at {@link org.backhop.api.Protocol} and {@link
 * org.backhop.api.ProtocolProvider}.
 */
@NullMarked
package org.backhop.api;

import org.jspecify.annotations.NullMarked;
