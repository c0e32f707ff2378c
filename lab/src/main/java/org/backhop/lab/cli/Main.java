package org.backhop.lab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.IoErrors;
import org.backhop.lab.output.VisibleText;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.WarmAgents;
import org.backhop.server.WarmWorker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code backhop} command. A subcommand prints through its {@code CommandLine}'s writers, and
 * reports trouble by throwing: {@link BadInputException} for status 2, {@link RunFailedException}
 * or an {@link IOException} for status 1.
 */
@Command(
    name = "backhop",
    description =
        "Routing protocols for ad hoc networks with one-way links, in ns-3, ns-2 and OMNeT++.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    scope = ScopeType.INHERIT)
public final class Main {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  /** The launcher carries these out itself. */
  private static final String[] CHECKOUT_COMMANDS = {
    "In a checkout:",
    "  build      Build what is out of date, and run nothing.",
    "  install    Make a copy that works without the checkout, or a release archive.",
    "  test       Run the linters and all the tests."
  };

  private Main() {}

  /** Suppliers, so that only the command in use is loaded. */
  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    // Running simulations.
    commands.put("run", () -> new RunCommand());
    commands.put("show", () -> new ShowCommand());
    commands.put("sweep", () -> new SweepCommand());
    commands.put("check", () -> new CheckCommand());
    commands.put("reproduce", () -> new ReproduceCommand());
    commands.put("protocols", () -> new ProtocolsCommand());

    // Studies.
    commands.put("topology", () -> new TopologyCommand());
    commands.put("model", () -> new ModelCommand());

    // The agent.
    commands.put("agent", AgentCommand::new);
    commands.put("replay", ReplayCommand::new);

    // The installation.
    commands.put("doctor", () -> new DoctorCommand());
    commands.put("bench", () -> new BenchCommand());

    return commands;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    // No command for users, and quicker to start without the parser.
    if (args.length > 1 && args[0].equals(WarmAgents.COMMAND)) {
      WarmWorker.serve(Path.of(args[1]), List.of(args).subList(2, args.length));
    }
    PrintWriter err = writer(FileDescriptor.err);
    try {
      System.exit(execute(writer(FileDescriptor.out), err, args));
    } catch (OutOfMemoryError e) {
      err.println("backhop: out of memory; allow more with, say, BACKHOP_JAVA_OPTS=-Xmx4g");
      System.exit(FAILED);
    }
  }

  /** Runs a command line and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    return dispatch(new VisibleText(out), new VisibleText(err), args);
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String[] args) {
    Map<String, Supplier<Object>> commands = commands();
    CommandLine line = new CommandLine(new Main());
    String first = args.length > 0 ? args[0] : "--help";
    if (!first.startsWith("-") && !first.equals("help") && !commands.containsKey(first)) {
      err.println("backhop: " + Spelling.unknown("command", first, commands.keySet()));
      err.flush();
      return BAD_INPUT;
    }
    commands.forEach(
        (name, command) -> {
          if (name.equals(first) || !commands.containsKey(first)) {
            line.addSubcommand(name, command.get());
          }
        });
    if (first.equals("help")) {
      line.addSubcommand(new CommandLine.HelpCommand());
    }
    line.getCommandSpec().usageMessage().footer(CHECKOUT_COMMANDS);
    line.setOut(out)
        .setErr(err)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e, err))
        .setExecutionExceptionHandler((e, unused, parsed) -> failure(e, err));
    int status = BAD_INPUT;
    if (args.length == 0) {
      line.usage(err);
    } else {
      status = line.execute(args);
    }
    if (out.checkError() && status == DONE) {
      err.println("backhop: could not write to standard output");
      status = FAILED;
    }
    err.flush();
    return status;
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = e.getMessage();
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      message =
          Spelling.unknown(
              "option",
              unmatched.getUnmatched().get(0).replaceFirst("=.*", ""),
              command.options().stream().map(OptionSpec::longestName).toList());
    } else if (e.getCause() instanceof BadInputException cause && e.getArgSpec() != null) {
      String name = e.getArgSpec() instanceof OptionSpec option ? option.longestName() + ": " : "";
      message = name + cause.getMessage();
    }
    err.println("backhop: " + message + " (see '" + command.qualifiedName() + " --help')");
    return BAD_INPUT;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof BadInputException || e instanceof RunFailedException) {
      err.println("backhop: " + e.getMessage());
    } else if (e instanceof IOException io) {
      err.println("backhop: " + IoErrors.describe(io));
    } else if (e instanceof UncheckedIOException io) {
      err.println("backhop: " + IoErrors.describe(Objects.requireNonNull(io.getCause())));
    } else {
      err.println("backhop: internal error");
      e.printStackTrace(err);
    }
    return e instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  /** Not over System.out, which would hide a failed write. */
  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"backhop " + Installation.version()};
    }
  }
}
