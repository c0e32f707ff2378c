package org.backhop.lab.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.backhop.lab.output.Scratch;

/** A gRPC agent for one run, on a socket that only this user can reach. */
final class OwnAgent implements AutoCloseable {
  private static final int START_SECONDS = 120;
  private static final int LONGEST_SOCKET_PATH = 100;

  private final Scratch scratch;
  private final Child child;
  private final String address;

  private OwnAgent(Scratch scratch, Child child, String address) {
    this.scratch = scratch;
    this.child = child;
    this.address = address;
  }

  static OwnAgent start(Installation installation, List<Path> plugins, RunListener listener)
      throws IOException, InterruptedException {
    Scratch scratch = socketFolder();
    String address = "unix:" + scratch.file("agent");
    List<String> command = new ArrayList<>();
    command.add(installation.launcher().toString());
    command.addAll(
        List.of("agent", "--listen", address, "--until-stdin-closes", "--one-at-a-time"));
    plugins.forEach(plugin -> command.addAll(List.of("--plugin", plugin.toAbsolutePath() + "")));
    CountDownLatch listening = new CountDownLatch(1);
    Transcript errors = new Transcript();
    Child child =
        Child.start(
            AgentJvm.forOwnAgent(withoutCredentials(new ProcessBuilder(command))),
            line -> {
              if (listening.getCount() > 0 && line.startsWith("listening on ")) {
                listening.countDown();
              } else {
                listener.said(line);
              }
            },
            errors::add);
    OwnAgent agent = new OwnAgent(scratch, child, address);
    try {
      agent.await(listening, errors);
      return agent;
    } catch (RuntimeException | InterruptedException e) {
      agent.close();
      throw e;
    }
  }

  /** The user's token and certificates are for some other agent. */
  static ProcessBuilder withoutCredentials(ProcessBuilder builder) {
    builder.environment().remove("BACKHOP_AGENT_TOKEN");
    builder.environment().remove("BACKHOP_AGENT_CA");
    return builder;
  }

  String address() {
    return address;
  }

  @Override
  public void close() throws IOException {
    child.close();
    scratch.close();
  }

  private void await(CountDownLatch listening, Transcript errors) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
    while (!listening.await(100, TimeUnit.MILLISECONDS)) {
      if (!child.isAlive()) {
        String how = Child.describe(child.waitFor());
        throw new RunFailedException(
            ("the agent did not start: " + how + "\n" + errors.text()).strip());
      }
      if (System.nanoTime() - deadline > 0) {
        throw new RunFailedException("the agent did not start within " + START_SECONDS + " s");
      }
    }
  }

  /** A socket's path is short by law, and a cluster's TMPDIR often is not. */
  static Scratch socketFolder() throws IOException {
    Scratch scratch = Scratch.temporary();
    int length = scratch.file("agent").toString().getBytes(StandardCharsets.UTF_8).length;
    if (length <= LONGEST_SOCKET_PATH) {
      return scratch;
    }
    scratch.close();
    return Scratch.in(Path.of("/tmp"));
  }
}
