package org.backhop.lab.output;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Any text as ASCII that LaTeX prints and does not obey, with no package and in its own fonts. */
public final class TexText {
  private static final Map<Character, String> SYMBOLS =
      Map.ofEntries(
          entry('\\', "\\textbackslash{}"),
          entry('{', "\\{"),
          entry('}', "\\}"),
          entry('#', "\\#"),
          entry('%', "\\%"),
          entry('&', "\\&"),
          entry('_', "\\_"),
          // LaTeX's \$ is in a font that a small TeX has only as a bitmap.
          entry('$', "{\\upshape\\char36}"),
          entry('"', "\\texttt{\\char34}"),
          entry('^', "\\textasciicircum{}"),
          entry('~', "\\textasciitilde{}"),
          entry('<', "\\textless{}"),
          entry('>', "\\textgreater{}"),
          entry('|', "\\textbar{}"),
          // At the start of a row, these would be options of the \\ before it.
          entry('[', "{[}"),
          entry('*', "{*}"),
          entry('–', "\\textendash{}"),
          entry('—', "\\textemdash{}"),
          entry('…', "\\ldots{}"),
          entry('±', "$\\pm$"),
          entry('×', "$\\times$"),
          entry('≤', "$\\leq$"),
          entry('≥', "$\\geq$"),
          entry('°', "$^\\circ$"),
          entry('²', "$^2$"),
          entry('µ', "$\\mu$"),
          entry('ß', "\\ss{}"),
          entry('æ', "\\ae{}"),
          entry('Æ', "\\AE{}"),
          entry('ø', "\\o{}"),
          entry('Ø', "\\O{}"),
          entry('ł', "\\l{}"),
          entry('Ł', "\\L{}"));

  /** Combining marks, and the commands that put them on a letter. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENTS = "`'^~=u.\"rHvc";

  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

  private TexText() {}

  /** A character that those fonts lack is written as its code, such as [U+4E2D]. */
  public static String of(String text) {
    StringBuilder tex = new StringBuilder();
    int[] characters = Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      // Keeps -- from becoming a dash, and the like.
      if (i > 0 && "-`',".indexOf(characters[i]) >= 0 && "-`',!?".indexOf(characters[i - 1]) >= 0) {
        tex.append("{}");
      }
      tex.append(of(characters[i]));
    }
    return tex.toString();
  }

  private static String of(int character) {
    String symbol = Character.isBmpCodePoint(character) ? SYMBOLS.get((char) character) : null;
    if (symbol != null) {
      return symbol;
    }
    if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
      return " ";
    }
    if (character > ' ' && character < 0x7f) {
      return Character.toString(character);
    }
    if (GREEK.indexOf(character) >= 0) {
      return "$\\" + greek(character) + "$";
    }
    String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
    int mark = parts.matches("[a-zA-Z].") ? MARKS.indexOf(parts.charAt(1)) : -1;
    return mark >= 0
        ? "\\" + ACCENTS.charAt(mark) + "{" + parts.charAt(0) + "}"
        : "{[}U+%04X]".formatted(character);
  }

  /** TeX calls a letter as Unicode does, which spells one of them "lamda". */
  private static String greek(int letter) {
    String name = Character.getName(letter).replaceFirst(".* ", "").replace("LAMDA", "LAMBDA");
    int kept = Character.isUpperCase(letter) ? 1 : 0;
    return name.substring(0, kept) + name.substring(kept).toLowerCase(Locale.ROOT);
  }
}
