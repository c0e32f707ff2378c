package org.backhop.server;

import java.nio.file.Path;
import java.util.Arrays;
import org.backhop.api.BadInputException;
import org.backhop.contract.v1.Failure;
import org.backhop.runtime.Catalog;
import org.jspecify.annotations.Nullable;

/** One session inside the simulator's own process. The shims call it through JNI, by name. */
public final class InProcess implements AutoCloseable {
  private @Nullable GuardedSession session;
  private String refusal = "";

  /** It throws nothing: a bad plug-in is the answer to the first request. */
  public InProcess(String[] pluginJars) {
    try {
      session = new GuardedSession(Catalog.load(Arrays.stream(pluginJars).map(Path::of).toList()));
    } catch (BadInputException e) {
      refusal = String.valueOf(e.getMessage());
    }
  }

  /** Takes a serialized Request and gives a serialized Response. */
  public byte[] exchange(byte[] request) {
    return session == null
        ? Session.failure(Failure.Kind.BAD_INPUT, refusal, null).toByteArray()
        : session.answer(request).toByteArray();
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }
}
