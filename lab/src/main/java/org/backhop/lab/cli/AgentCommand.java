package org.backhop.lab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.UserText;
import org.backhop.runtime.Catalog;
import org.backhop.server.AgentServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "agent", description = "Serve the Java protocols to simulators, over gRPC.")
final class AgentCommand implements Callable<Integer> {
  private static final int MOST_TOKEN_CHARACTERS = 4096;

  @Spec private CommandSpec spec;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "HOST:PORT, where port 0 picks one, or unix:PATH. Default: ${DEFAULT-VALUE}.")
  private String listen = "127.0.0.1:0";

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own protocols.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Holds the token that clients must present; BACKHOP_AGENT_TOKEN is used otherwise."
              + " Any address but loopback needs one.")
  private @Nullable Path tokenFile;

  @Option(names = "--tls-cert", paramLabel = "FILE", description = "A certificate chain, in PEM.")
  private @Nullable Path certificate;

  @Option(
      names = "--tls-key",
      paramLabel = "FILE",
      description = "Its private key, in PKCS #8 PEM.")
  private @Nullable Path key;

  @Option(
      names = "--until-stdin-closes",
      description = "End when standard input does, and so with the program that started the agent.")
  private boolean untilStdinCloses;

  @Option(
      names = "--one-at-a-time",
      description = "Quicker for a single simulation. Several may have to wait for each other.")
  private boolean oneAtATime;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    AgentServer server =
        AgentServer.start(
            new AgentServer.Options(listen, token(), tls(), oneAtATime),
            Catalog.load(plugins),
            notice -> err.println("backhop agent: " + notice));
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    spec.commandLine().getOut().println("listening on " + server.address());
    if (untilStdinCloses) {
      System.in.transferTo(OutputStream.nullOutputStream());
    } else {
      server.awaitEnd();
    }
    return Main.DONE;
  }

  private @Nullable String token() {
    String text =
        tokenFile == null
            ? System.getenv("BACKHOP_AGENT_TOKEN")
            : UserText.read(tokenFile, MOST_TOKEN_CHARACTERS);
    if (text == null || (tokenFile == null && text.isBlank())) {
      return null;
    }
    if (!text.strip().matches("[!-~]+")) {
      String source = tokenFile == null ? "BACKHOP_AGENT_TOKEN" : tokenFile.toString();
      throw new BadInputException(source + ": a token is one word of printable ASCII");
    }
    return text.strip();
  }

  private AgentServer.@Nullable Tls tls() {
    if (certificate != null && key != null) {
      return new AgentServer.Tls(certificate, key);
    }
    if (certificate != null || key != null) {
      throw new BadInputException("--tls-cert and --tls-key go together");
    }
    return null;
  }
}
