/**
 * BRA, DBRA and SRL: link layers that make one-way links look two-way to any routing protocol.
 *
 * <p>"BRA §n" cites Ramasubramanian and Mossé, <i>BRA: A Bidirectional Routing Abstraction for
 * Asymmetric Mobile Ad Hoc Networks</i>. "SRL §n" cites Ramasubramanian, Chandra and Mossé,
 * <i>Providing a Bidirectional Abstraction for Unidirectional Ad Hoc Networks</i>.
 */
@NullMarked
package org.backhop.protocols.bra;

import org.jspecify.annotations.NullMarked;
