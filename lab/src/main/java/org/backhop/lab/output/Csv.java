package org.backhop.lab.output;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** A table as RFC 4180 has it, with line feeds. An empty cell is a missing value. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@].*", Pattern.DOTALL);
  private static final Pattern SIGNED_QUANTITY =
      Pattern.compile("[-+][\\d.]+([eE][-+]?\\d+)? ?[a-zA-Z/%]*");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n#']");
  private static final MathContext DIGITS = new MathContext(12);

  private final StringBuilder text = new StringBuilder();

  public Csv(List<String> header) {
    row(header);
  }

  public void row(List<String> cells) {
    text.append(cells.stream().map(Csv::cell).collect(joining(","))).append('\n');
  }

  /** Rounded just enough to hide the last bits of a sum. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
        : "";
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  private static String cell(String value) {
    boolean formula = FORMULA.matcher(value).matches() && !SIGNED_QUANTITY.matcher(value).matches();
    String safe = formula ? "'" + value : value;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
