package org.backhop.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.junit.jupiter.api.Test;

class InProcessTest extends SessionContract {
  @Override
  Shim connect() {
    return connect(new String[0]);
  }

  private static Shim connect(String[] plugins) {
    InProcess session = new InProcess(plugins);
    return new Shim() {
      @Override
      public Response exchange(Request request) throws Exception {
        return Response.parseFrom(session.exchange(request.toByteArray()));
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }

  @Test
  void aMissingPluginIsTheAnswerToOpen() throws Exception {
    try (Shim shim = connect(new String[] {"absent.jar"})) {
      Failure failure = shim.exchange(Requests.open()).getFailure();

      assertThat(failure.getKind()).isEqualTo(Failure.Kind.BAD_INPUT);
      assertThat(failure.getMessage()).contains("absent.jar: no such file");
    }
  }
}
