/**
 * The Ad hoc Bridging Protocol. Sections are those of Gopalan, Garepalli and Yang, <i>Ad Hoc
 * Bridging Protocol</i>.
 */
@NullMarked
package org.backhop.protocols.abp;

import org.jspecify.annotations.NullMarked;
