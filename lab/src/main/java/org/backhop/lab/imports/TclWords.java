package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits Tcl into commands and words. It substitutes nothing and runs nothing. */
final class TclWords {
  private final String text;
  private int at;

  private TclWords(String text) {
    this.text = text;
  }

  /**
   * Each command's words, without the quotes or braces around them. Brackets stay.
   *
   * @return empty if a quote, brace or bracket is still open at the end
   */
  static Optional<List<List<String>>> split(String text) {
    return new TclWords(text).commands();
  }

  private Optional<List<List<String>>> commands() {
    List<List<String>> commands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == ';' || next == '\n') {
        commands.add(words);
        words = new ArrayList<>();
        at++;
      } else if (Character.isWhitespace(next)) {
        at++;
      } else if (next == '#') {
        // Tcl takes this for a comment only where a command begins, but no word here starts so.
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else {
        int start = at;
        if (!skipWord()) {
          return Optional.empty();
        }
        int trim = next == '"' || next == '{' ? 1 : 0;
        words.add(text.substring(start + trim, at - trim));
      }
    }
    commands.add(words);
    commands.removeIf(List::isEmpty);
    return Optional.of(commands);
  }

  private boolean skipWord() {
    char first = text.charAt(at);
    int depth = 0;
    for (int i = first == '"' ? at + 1 : at; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == (first == '{' ? '{' : '[')) {
        depth++;
      } else if (depth > 0 && c == (first == '{' ? '}' : ']')) {
        depth--;
        if (first == '{' && depth == 0) {
          at = i + 1;
          return true;
        }
      } else if (depth == 0 && (first == '"' ? c == '"' : c == ';' || Character.isWhitespace(c))) {
        at = first == '"' ? i + 1 : i;
        return true;
      }
    }
    at = text.length();
    return depth == 0 && first != '"';
  }
}
