package org.backhop.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import java.security.MessageDigest;

/** Refuses calls that do not bring the agent's token. */
final class TokenCheck implements ServerInterceptor {
  static final Metadata.Key<String> AUTHORIZATION =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  private final byte[] expected;

  TokenCheck(String token) {
    expected = ("Bearer " + token).getBytes(UTF_8);
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    String given = headers.get(AUTHORIZATION);
    if (given != null && MessageDigest.isEqual(given.getBytes(UTF_8), expected)) {
      return next.startCall(call, headers);
    }
    String cause = given == null ? "this agent needs a token" : "the token is not this agent's";
    call.close(
        Status.UNAUTHENTICATED.withDescription(cause + "; set BACKHOP_AGENT_TOKEN"),
        new Metadata());
    return new ServerCall.Listener<>() {};
  }
}
