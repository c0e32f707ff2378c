package org.backhop.lab.playback;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** Joins the page's markup, style, script and data into one file that asks for no other. */
final class PlaybackPage {
  /** Each comes after those that it imports. Their top-level names must all differ. */
  private static final List<String> MODULES =
      List.of(
          "dom", "data", "scene", "camera", "pen", "map", "markers", "chart", "panel", "losses",
          "player", "main");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./[a-z]+\\.js\";$");

  private PlaybackPage() {}

  static void write(List<Block> blocks, Path file) throws IOException {
    // As one module, the script needs no bundler, and its hash can be all that may run.
    StringBuilder script = new StringBuilder();
    for (String module : MODULES) {
      script.append(IMPORT.matcher(resource(module + ".js")).replaceAll(""));
    }
    String hash =
        Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
    String page =
        resource("playback.html")
            .replace("SCRIPT-HASH", hash)
            .replace("<!-- style -->", "<style>" + resource("playback.css") + "</style>");
    int end = page.indexOf("</body>");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(page, 0, end);
      for (Block block : blocks) {
        out.write(block.element());
      }
      out.write("<script type=\"module\">" + script + "</script>\n" + page.substring(end));
    }
  }

  /** With the line ends that a browser would give it before taking the hash. */
  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(PlaybackPage.class, name), UTF_8)
        .replace("\r\n", "\n");
  }
}
