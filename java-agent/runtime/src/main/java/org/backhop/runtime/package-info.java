/**
 * Runs protocols: their timers, packet ownership and metrics. The server and the testkit share it,
 * so a protocol meets the same rules in a test as in a simulator. It is not for protocols to use.
 */
@NullMarked
package org.backhop.runtime;

import org.jspecify.annotations.NullMarked;
