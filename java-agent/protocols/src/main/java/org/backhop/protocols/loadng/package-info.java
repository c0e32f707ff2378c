/**
 * LOADng, to draft-clausen-lln-loadng-15, with the mechanisms of Clausen, Cordero, Yi and Igarashi,
 * "Use 'em or lose 'em". A bare section number is the draft's; "paper" marks the other.
 */
@NullMarked
package org.backhop.protocols.loadng;

import org.jspecify.annotations.NullMarked;
