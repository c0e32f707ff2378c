/**
 * The decisions of AODV and LOADng that a variant can take over. Extend {@code AodvProvider} or
 * {@code LoadngProvider}, and return yours from its {@code policies}. Start at {@link
 * org.backhop.protocols.policy.Policies}.
 */
@NullMarked
package org.backhop.protocols.policy;

import org.jspecify.annotations.NullMarked;
