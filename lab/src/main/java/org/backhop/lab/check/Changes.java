package org.backhop.lab.check;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.result.ProgramRecord;
import org.backhop.lab.sweep.Results;

/** Puts changes into words. */
final class Changes {
  private static final int DIGITS = 4;

  private Changes() {}

  /** Such as {@code delivered: 200 -> 150 (-50, -25%)}. */
  static String of(String metric, double was, double now) {
    String text = metric + ": " + number(was) + " -> " + number(now);
    if (Double.isNaN(now - was)) {
      return text;
    }
    String share = was == 0 ? "" : ", " + signed(100 * (now - was) / Math.abs(was), 2) + "%";
    return text + " (" + signed(now - was, DIGITS - 1) + share + ")";
  }

  static String signed(double value, int digits) {
    return (value > 0 ? "+" : "") + Numbers.brief(value, digits);
  }

  /** Causes that lie outside the protocol. */
  static List<String> causes(List<Comparison.Pair> pairs) {
    List<String> causes = new ArrayList<>();
    if (pairs.stream().anyMatch(pair -> !pair.was().plan().equals(pair.now().plan()))) {
      String changed =
          pairs.get(0).now().values().has(ProgramRecord.MOVEMENT)
              ? "the command, or ns-3's environment,"
              : "the scenario, or a file that it names,";
      causes.add(changed + " is not what the baseline was made from");
    }
    String departed = pairs.get(0).was().text(Results.DEPARTURES);
    String departs = pairs.get(0).now().text(Results.DEPARTURES);
    if (pairs.get(0).was().values().has(Results.DEPARTURES) && !departed.equals(departs)) {
      causes.add(
          "the departures from the paper were [" + departed + "], and are [" + departs + "]");
    }
    String was = pairs.get(0).was().text("simulator");
    String now = pairs.get(0).now().text("simulator");
    if (!was.equals(now)) {
      causes.add("the baseline is from " + was + ", and this is " + now);
    }
    return causes;
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "undefined" : Numbers.brief(value, DIGITS);
  }
}
