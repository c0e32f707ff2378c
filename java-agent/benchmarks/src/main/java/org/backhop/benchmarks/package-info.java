/** JMH benchmarks of what the agent does for each batch. */
@NullMarked
package org.backhop.benchmarks;

import org.jspecify.annotations.NullMarked;
