package org.backhop.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.TextFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Time;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;
import org.backhop.server.Session;

/** A session's requests, each after its length. None may make a protocol or the agent fail. */
final class SessionTarget implements Target {
  /** Beyond this, periodic timers alone would use up the fuzzer's time. */
  private static final long LATEST = Time.seconds(20);

  private static final String SCRIPT =
      """
      open {contract_version: 1 trace_discoveries: true log {nodes: 0}}
      batch {events {node_up {protocol: "%s" address: 1 mac: 1 parameters {name: "unicast" value: "acknowledged"}}} events {station {address: 2 mac: 2}}}
      batch {now_ns: 1000 events {time_ns: 900 local_packet {handle: 1 source: 1 destination: 3 ttl: 64 local: true}}}
      batch {now_ns: 2000 events {time_ns: 2000 received {sender_mac: 2 data {handle: 2 source: 2 destination: 3 ttl: 9 header: "ab"}}}}
      batch {now_ns: 3000 events {time_ns: 3000 received {sender_mac: 4 control {port: 654 ttl: 1 source: 4 payload: "\\004\\000"}}}}
      table_query {}
      batch {now_ns: 3000000000 events {time_ns: 4000 outcome {result: SENT next_hop: 2 next_hop_mac: 2 token: 1}}}
      batch {now_ns: 3000000000 events {time_ns: 3000000000 node_down {}}}
      close {now_ns: 3000000000}
      """;

  private final Catalog catalog = Catalog.load();

  static List<Request> requests(String protocol) throws IOException {
    List<Request> requests = new ArrayList<>();
    for (String line : SCRIPT.formatted(protocol).lines().toList()) {
      requests.add(TextFormat.parse(line, Request.class));
    }
    return requests;
  }

  @Override
  public List<byte[]> samples() throws IOException {
    List<byte[]> samples = new ArrayList<>();
    for (ProtocolProvider protocol : catalog.protocols()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      for (Request request : requests(protocol.name())) {
        request.writeDelimitedTo(out);
      }
      samples.add(out.toByteArray());
    }
    return samples;
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    InputStream in = new ByteArrayInputStream(input);
    Session session = new Session(catalog);
    Response response = Response.getDefaultInstance();
    while (!session.hasEnded()) {
      Request request;
      try {
        request = Request.parseDelimitedFrom(in);
      } catch (InvalidProtocolBufferException | IllegalArgumentException unreadable) {
        return false;
      }
      if (request == null || request.getBatch().getNowNs() > LATEST) {
        return false;
      }
      response = session.answer(request);
    }
    Failure failure = response.getFailure();
    assertThat(failure.getKind()).as(failure.getJavaStack()).isNotEqualTo(Failure.Kind.PROTOCOL);
    return response.hasReport();
  }
}
