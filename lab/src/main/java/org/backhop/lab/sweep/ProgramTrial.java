package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Shell;
import org.backhop.lab.result.ProgramRecord;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.ProgramOutput;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Tool;
import org.backhop.lab.run.UserProgram;
import org.backhop.lab.scenario.Scenario;

/** A run of the user's own program. */
final class ProgramTrial extends Trial {
  private final ProgramCommand program;
  private final InputFiles inputs;
  private final Executable executable;
  private final String id;

  /** A command's first word, and the file that it names. */
  record Executable(Path file, String word, Value written) implements Engine {
    static Executable of(String word, ProgramCommand program) {
      try {
        Path beside = program.folder().resolve(word);
        Path file = word.contains("/") ? beside : Tool.find(word).orElse(beside);
        return new Executable(file.toAbsolutePath(), word, program.written());
      } catch (InvalidPathException e) {
        throw program.written().error("'" + word + "' cannot be a file's name here");
      }
    }

    @Override
    public Build build(Installation installation, List<Path> plugins) throws IOException {
      return Build.ofProgram(installation, file, plugins);
    }

    @Override
    public void require(Installation installation) {
      if (!Files.isRegularFile(file)) {
        throw written.error(
            "there is no file "
                + file.normalize()
                + (word.contains("/") ? "" : ", nor on the PATH"));
      }
      if (!Files.isExecutable(file)) {
        throw written.error(file.normalize() + " is not executable");
      }
    }
  }

  ProgramTrial(
      Experiment experiment, Point point, int seed, ProgramCommand program, InputFiles inputs) {
    super(experiment, point, seed);
    this.program = program;
    this.inputs = inputs;
    List<String> words = words("{out}");
    executable = Executable.of(words.get(0), program);
    String meaning = Shell.command(words) + "\n" + UserProgram.variables(seed, List.of());
    id = idOf(Hashing.sha256().newHasher().putString(meaning, UTF_8));
  }

  @Override
  public String name() {
    return point().settings().isEmpty() ? "the program, seed " + seed() : super.name();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String command(RunOptions options) {
    List<String> words = new ArrayList<>(List.of("env"));
    if (!program.folder().toString().isEmpty()) {
      words.add("--chdir=" + program.folder());
    }
    UserProgram.variables(seed(), options.plugins())
        .forEach((name, value) -> words.add(name + "=" + value));
    words.addAll(words("."));
    return Shell.command(words);
  }

  @Override
  public Scenario resolve() {
    throw program.written().error("a program has no scenario");
  }

  @Override
  Engine engine() {
    return executable;
  }

  @Override
  Optional<RunStore.Stored> storedIn(RunStore store) throws IOException {
    Optional<RunStore.Stored> run = store.read(id);
    return run.isPresent() && inputs.haveChanged(run.get().inputs()) ? Optional.empty() : run;
  }

  @Override
  RunStore.Finished perform(Means means) throws IOException {
    ProgramOutput output = new ProgramOutput(means.output());
    List<String> command = new ArrayList<>(words(means.output().toAbsolutePath().toString()));
    command.set(0, executable.file().toString());
    List<String> arguments = words("{out}").stream().skip(1).toList();
    Map<String, String> before = inputs.stampsOfFilesIn(arguments);

    ProgramRecord measured =
        ProgramRecord.parse(
            new UserProgram(command, program.folder(), seed(), program.timeout())
                .run(
                    means.installation(),
                    means.options(),
                    output,
                    means.progress().listener(this)));
    requireSeed(measured);

    List<String> notes = new ArrayList<>(output.notes());
    Map<String, String> read = new TreeMap<>();
    for (Map.Entry<String, String> file : inputs.stampsOfFilesIn(arguments).entrySet()) {
      if (file.getValue().equals(before.get(file.getKey()))) {
        read.put(file.getKey(), inputs.hash(file.getKey()));
      } else {
        notes.add(
            "%s changed during a run, so it is taken for output; {out} gives each run a folder of its own"
                .formatted(file.getKey()));
      }
    }
    if (!measured.executable().equals(executable.file().toRealPath())) {
      read.putAll(inputs.hashesOfProgram(measured.executable()));
    }
    JsonArray resolved = new JsonArray();
    words("{out}").forEach(resolved::add);
    return new RunStore.Finished(
        "program: " + resolved + "\nseeds: [" + seed() + "]\n",
        measured.toRecord(seed(), notes),
        read);
  }

  /** Runs that all had one seed would give intervals of no width. */
  private void requireSeed(ProgramRecord measured) {
    if (!program.takesSeed() && !measured.rngRun().equals(Integer.toString(seed()))) {
      throw new RunFailedException(
          "the program set RngRun to %s, which undoes seed %d; remove that, or pass it {seed}"
              .formatted(measured.rngRun(), seed()));
    }
  }

  private List<String> words(String out) {
    return program.at(point(), seed(), out);
  }
}
