package org.backhop.lab.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.Progress;
import org.backhop.lab.playback.Playback;
import org.backhop.lab.result.ResultRecord;
import org.backhop.lab.run.Backend;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.scenario.ProtocolKeys;
import org.backhop.lab.scenario.Scenario;
import org.backhop.runtime.Catalog;
import org.backhop.server.replay.NodeNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Run one simulation.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
  private Path file;

  @Option(names = "--protocol", paramLabel = "NAME", description = "See 'backhop protocols'.")
  private @Nullable String protocol;

  @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replaces a scenario key, such as radio.range=200m. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--simulator", paramLabel = "ns3|omnet|ns2", description = "Default: ns3.")
  private @Nullable String simulator;

  @Option(names = "--json", description = "Print the result record instead of a summary.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write the record, the resolved scenario, each packet's fate and a playback here.")
  private @Nullable Path out;

  @Option(
      names = "--pcap",
      description = "Capture every frame, in DIR/capture.pcap or without --out in ./capture.pcap.")
  private boolean pcap;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Record the session, for 'backhop replay'.")
  private @Nullable Path recording;

  @Option(
      names = "--agent",
      paramLabel = "ADDRESS",
      description = "Use the running agent at HOST:PORT or unix:PATH.")
  private @Nullable String address;

  @Mixin private AgentOptions agent;
  @Mixin private LogOptions log;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Scenario scenario = scenario();
    RunPlan.Builder extras = extras(scenario);
    // Bad options are refused before any folder is made.
    agent.runOptions(extras);
    scenario.notes().forEach(note -> err.println("backhop: " + note));
    if (out == null && !pcap) {
      print(ResultRecord.of(scenario, simulate(scenario, agent.runOptions(extras))));
      return Main.DONE;
    }
    try (RunFolder folder = new RunFolder(out != null ? out : Path.of("."))) {
      if (pcap) {
        extras.setPcapFile(folder.staged("capture.pcap").toString());
      }
      if (out != null) {
        extras.setTracePaths(true).setJournal(Playback.request(scenario.plan()));
      }
      RunOutcome outcome = simulate(scenario, agent.runOptions(extras));
      JsonObject record = ResultRecord.of(scenario, outcome);
      print(record);
      if (out != null) {
        folder
            .describe(String.valueOf(file.getFileName()), scenario.asRun(outcome), outcome, record)
            .forEach(
                omission ->
                    err.println("backhop: " + Playback.FILE + " is thinned out: " + omission));
      }
      folder.publish().forEach(written -> err.println("wrote " + written));
    }
    return Main.DONE;
  }

  private Scenario scenario() {
    Value written = Yaml.read(file);
    Value document = Overrides.apply(written, assignments);
    document = replace(document, "protocol", protocol);
    document = replace(document, "seed", seed);
    document = replace(document, "simulator", simulator);
    ProtocolKeys protocols = ProtocolKeys.of(Catalog.load(agent.plugins()), List.of(written));
    return Scenario.of(document, address != null ? protocols.allowingUnknown() : protocols);
  }

  private static Value replace(Value document, String key, @Nullable String value) {
    if (value != null && value.isBlank()) {
      throw new BadInputException("--" + key + ": the value is empty");
    }
    return value == null ? document : Overrides.set(document, key, value, "--" + key);
  }

  private RunPlan.Builder extras(Scenario scenario) {
    RunPlan.Builder extras = RunPlan.newBuilder();
    log.filter(scenario.numbers()::index).ifPresent(extras.getAgentBuilder()::setLog);
    if (scenario.isBaseline() && (recording != null || extras.getAgent().hasLog())) {
      throw new BadInputException(
          scenario.plan().getProtocol()
              + " is the simulator's own, so there is no session to record or log");
    }
    if (pcap) {
      Backend backend = Installation.current().backend(scenario.simulator());
      if (!backend.captures()) {
        throw new BadInputException(
            "--pcap: " + backend.title() + "'s frames have no real bytes, so there is no capture");
      }
    }
    if (address != null) {
      if (!address.matches("unix:.+|.+:\\d{1,5}")) {
        throw new BadInputException("--agent: '" + address + "' is not HOST:PORT or unix:PATH");
      }
      extras.getAgentBuilder().setAddress(address);
    }
    if (recording != null) {
      Path writable = AtomicFiles.writableFile(recording).toAbsolutePath();
      extras.getAgentBuilder().setRecordFile(writable.toString());
    }
    return extras;
  }

  private RunOutcome simulate(Scenario scenario, RunOptions options) {
    double duration = Time.toSeconds(scenario.plan().getDurationNs());
    NodeNames names = Playback.names(scenario);
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      RunListener listener =
          new RunListener() {
            @Override
            public void reached(double seconds) {
              progress.show(
                  seconds / duration, (long) seconds + " of " + Numbers.brief(duration, 3) + " s");
            }

            @Override
            public void said(String line) {
              progress.message(names.inLog(line));
            }
          };
      return Simulation.run(Installation.current(), scenario, options, listener);
    }
  }

  private void print(JsonObject record) {
    PrintWriter writer = spec.commandLine().getOut();
    writer.print(json ? Json.pretty(record) : ResultRecord.summary(record));
    writer.flush();
  }
}
