package org.backhop.lab.bench;

import java.util.function.ToDoubleFunction;

/** What the runs of the workloads came to. */
@FunctionalInterface
interface Medians {
  double of(Workload workload, ToDoubleFunction<Sample> measure);
}
