package org.backhop.lab.imports;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a table of positions holds. */
public enum Column {
  ID("#|id|no|nr|(node|vehicle)(id|no|nr|number)?"),
  TIME("t|(sim|timestep)?time|timestamp|seconds"),
  X(coordinate("x")),
  Y(coordinate("y")),
  Z(coordinate("z")),
  OTHER(".*");

  private final Pattern names;

  Column(String names) {
    this.names = Pattern.compile(names, Pattern.DOTALL);
  }

  private static String coordinate(String axis) {
    String word = "(pos|position|coord|coordinate|loc|location)?";
    return "(node|vehicle)?" + word + axis + word;
  }

  /** By a header's word for it, without any unit. */
  static Column named(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
    return Arrays.stream(values())
        .filter(each -> each.names.matcher(plain).matches())
        .findFirst()
        .orElseThrow();
  }

  /** As {@code nodes.columns} has it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
