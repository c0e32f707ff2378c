package org.backhop.benchmarks;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.backhop.contract.v1.Request;
import org.backhop.server.InProcess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time for one request, over a whole session, in a JVM set up as the simulators' own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(ExchangeBenchmark.REQUESTS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmn12m"})
public class ExchangeBenchmark {
  static final int REQUESTS = 20_000;

  @Param({"aodv", "abp", "aodv-dbra", "loadng-le"})
  public String protocol = "aodv";

  private List<byte[]> requests = List.of();

  @Setup
  public void record() throws InvalidProtocolBufferException {
    requests = GridSession.requests(protocol, REQUESTS);
  }

  /** All that a shim's call does in Java: decoding, timers, the protocol and encoding. */
  @Benchmark
  public void exchange(Blackhole sink) {
    try (InProcess agent = new InProcess(new String[0])) {
      for (byte[] request : requests) {
        sink.consume(agent.exchange(request));
      }
    }
  }

  /** The part of that which is protobuf's parser. */
  @Benchmark
  public void decode(Blackhole sink) throws InvalidProtocolBufferException {
    for (byte[] request : requests) {
      sink.consume(Request.parseFrom(request));
    }
  }
}
