package org.backhop.lab.check;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;
import org.backhop.lab.check.Finding.Verdict;

/** Findings in the JUnit XML that CI services show: a test case for each point. */
public final class JunitReport {
  private JunitReport() {}

  public static String of(String experiment, List<Finding> findings) {
    String totals =
        String.format(
            Locale.ROOT,
            "name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\"",
            attribute(experiment),
            findings.size(),
            findings.stream().filter(each -> each.verdict() == Verdict.MOVED).count(),
            findings.stream().filter(each -> each.verdict() == Verdict.FAILED).count(),
            findings.stream().mapToDouble(Finding::wallSeconds).sum());
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites " + totals + ">\n  <testsuite " + totals + ">\n");
    findings.forEach(finding -> xml.append(testCase(experiment, finding)));
    return xml + "  </testsuite>\n</testsuites>\n";
  }

  private static String testCase(String experiment, Finding finding) {
    String opening =
        String.format(
            Locale.ROOT,
            "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"",
            attribute(experiment),
            attribute(finding.point()),
            finding.wallSeconds());
    if (finding.verdict() == Verdict.SAME) {
      return opening + "/>\n";
    }
    String element = finding.verdict() == Verdict.MOVED ? "failure" : "error";
    String text = XmlEscapers.xmlContentEscaper().escape(String.join("\n", finding.lines()));
    return opening
        + (">\n      <" + element + " message=\"" + attribute(finding.lines().get(0)) + "\">")
        + (text + "</" + element + ">\n    </testcase>\n");
  }

  private static String attribute(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
