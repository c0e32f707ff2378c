package org.backhop.lab.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Writes control characters as escapes. Names come from files that people pass around, and a
 * terminal would obey what is in them. JSON stays valid, since the escapes are its own.
 */
public final class VisibleText extends PrintWriter {
  private final PrintWriter direct;

  public VisibleText(PrintWriter direct) {
    super(new Escaping(direct), true);
    this.direct = direct;
  }

  /** The writer for our own control of the terminal. */
  static PrintWriter beneath(PrintWriter writer) {
    return writer instanceof VisibleText visible ? visible.direct : writer;
  }

  @Override
  public boolean checkError() {
    return direct.checkError();
  }

  private static final class Escaping extends Writer {
    private final Writer out;

    Escaping(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      int start = offset;
      for (int i = offset; i < offset + length; i++) {
        if (controls(text[i])) {
          out.write(text, start, i - start);
          out.write(String.format("\\u%04x", (int) text[i]));
          start = i + 1;
        }
      }
      out.write(text, start, offset + length - start);
    }

    /** The last two ranges reverse the direction of what follows. */
    private static boolean controls(char c) {
      return (Character.isISOControl(c) && c != '\n' && c != '\t')
          || (c >= 0x202a && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
