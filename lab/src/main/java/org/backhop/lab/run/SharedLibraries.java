package org.backhop.lab.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks the system which libraries a program loads. */
public final class SharedLibraries {
  private static final Pattern LIBRARY =
      Pattern.compile("^\\s*\\S+ => (/.+) \\(0x", Pattern.MULTILINE);
  private static final Predicate<String> SIMULATORS =
      Pattern.compile("/lib(ns3|opp|INET|omnet|backhop)[^/]*$").asPredicate();
  private static final Predicate<String> SYSTEMS =
      Pattern.compile("^(/usr)?/lib(64)?/").asPredicate();

  private SharedLibraries() {}

  /** A runner, and then those of its libraries that are Backhop's or a simulator's. */
  static List<Path> withRunner(Path runner) {
    return with(runner, SIMULATORS);
  }

  /** As for a runner, and any other libraries that are not the system's. */
  public static List<Path> withUsersProgram(Path program) {
    return with(program, SIMULATORS.or(SYSTEMS.negate()));
  }

  private static List<Path> with(Path program, Predicate<String> wanted) {
    Stream<Path> libraries =
        LIBRARY
            .matcher(Tool.run(List.of("ldd", program.toString())).out())
            .results()
            .map(match -> match.group(1))
            .filter(wanted)
            .map(Path::of);
    return Stream.concat(Stream.of(program), libraries).toList();
  }
}
