package org.backhop.server;

import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.StreamObserver;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.backhop.contract.v1.AgentGrpc;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;

/** A session on its own connection to an agent. */
final class GrpcShim implements Shim, StreamObserver<Response> {
  private final BlockingQueue<Object> answers = new LinkedBlockingQueue<>();
  private final ManagedChannel channel;
  private final StreamObserver<Request> requests;

  GrpcShim(AgentServer agent) {
    this(agent, null, InsecureChannelCredentials.create());
  }

  GrpcShim(AgentServer agent, String token, ChannelCredentials credentials) {
    Metadata headers = new Metadata();
    if (token != null) {
      headers.put(TokenCheck.AUTHORIZATION, "Bearer " + token);
    }
    channel =
        Grpc.newChannelBuilder(agent.address(), credentials).proxyDetector(to -> null).build();
    requests =
        AgentGrpc.newStub(channel)
            .withInterceptors(MetadataUtils.newAttachHeadersInterceptor(headers))
            .session(this);
  }

  @Override
  public Response exchange(Request request) throws Exception {
    requests.onNext(request);
    Object answer = answers.poll(30, TimeUnit.SECONDS);
    if (answer instanceof Response response) {
      return response;
    }
    throw answer == null ? new TimeoutException() : (Exception) answer;
  }

  @Override
  public void onNext(Response response) {
    answers.add(response);
  }

  @Override
  public void onError(Throwable error) {
    answers.add(error);
  }

  @Override
  public void onCompleted() {
    answers.add(new IllegalStateException("the agent ended the call"));
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }
}
