/** The agent: one {@link org.backhop.server.Session} a simulation, over gRPC or in-process. */
@NullMarked
package org.backhop.server;

import org.jspecify.annotations.NullMarked;
