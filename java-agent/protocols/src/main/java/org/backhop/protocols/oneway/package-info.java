/** Ways to keep route discovery off one-way links, which AODV and LOADng can both take. */
@NullMarked
package org.backhop.protocols.oneway;

import org.jspecify.annotations.NullMarked;
