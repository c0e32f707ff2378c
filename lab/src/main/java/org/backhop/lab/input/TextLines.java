package org.backhop.lab.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.backhop.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** The lines of a {@linkplain UserText user's file}, one at a time. */
public final class TextLines implements AutoCloseable {
  private static final int LONGEST_LINE = 16 << 20;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Path file;
  private final long mostCharacters;
  private final InputStream raw;
  private final char[] chunk = new char[1 << 16];
  private final StringBuilder begun = new StringBuilder();
  private @Nullable Reader reader;
  private int at;
  private int length;
  private long total;
  private int number;
  private boolean afterReturn;

  public TextLines(Path file, long mostCharacters) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    this.file = file;
    this.mostCharacters = mostCharacters;
    try {
      raw = Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** That of the last line given, from 1. */
  public int number() {
    return number;
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() {
    while (at < length || fill()) {
      int start = at;
      at = endOfPlain(chunk, start, length);
      int plain = at - start;
      boolean returned = afterReturn && plain == 0;
      afterReturn = at < length && chunk[at] == '\r';
      if (at == length) {
        begun.append(chunk, start, plain);
        continue;
      }
      char special = chunk[at++];
      if (special == '\r' || (special == '\n' && !returned)) {
        return complete(new String(chunk, start, plain));
      }
      begun.append(chunk, start, plain);
      switch (special) {
        case '\u00a0', '\u2007', '\u2009', '\u202f' -> begun.append(' ');
        case '\n', '\ufeff', '\u200b', DOS_END_OF_FILE -> {}
        case 0 -> throw error("this is not a text file");
        default -> begun.append(special);
      }
    }
    return begun.isEmpty() ? null : complete("");
  }

  @Override
  public void close() {
    try (raw) {
      if (reader != null) {
        reader.close();
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static int endOfPlain(char[] text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text[i];
      if ((c < ' ' && c != '\t') || c > '~') {
        return i;
      }
    }
    return to;
  }

  private String complete(String end) {
    number++;
    if (begun.isEmpty()) {
      return end;
    }
    String line = begun.append(end).toString();
    begun.setLength(0);
    return line;
  }

  private boolean fill() {
    if (begun.length() > LONGEST_LINE) {
      throw error("the line is over the limit of " + mebibytes(LONGEST_LINE));
    }
    try {
      if (reader == null) {
        reader = decoded();
      }
      at = 0;
      length = Math.max(0, reader.read(chunk));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    total += length;
    checkSize(total);
    return length > 0;
  }

  private Reader decoded() throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(new Unsized(raw), 1 << 16);
    int[] head = peek(bytes);
    if (head[0] == 0x1f && head[1] == 0x8b) {
      bytes = new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16), 1 << 16);
    } else if (encoding(head).equals(UTF_8)) {
      checkSize(Files.size(file));
    }
    return new InputStreamReader(bytes, encoding(peek(bytes)));
  }

  private void checkSize(long characters) {
    if (characters > mostCharacters) {
      throw new BadInputException(
          file + ": the text is over the limit of " + mebibytes(mostCharacters));
    }
  }

  private BadInputException error(String cause) {
    return new BadInputException(file + ":" + (number + 1) + ": " + cause);
  }

  private static BadInputException unreadable(Path file, IOException e) {
    boolean gzip = e instanceof ZipException || e instanceof EOFException;
    return new BadInputException(
        file + ": " + (gzip ? "the gzip data is damaged or cut short" : IoErrors.cause(e)), e);
  }

  private static String mebibytes(long characters) {
    return (characters >> 20) + " MiB";
  }

  /** The first four bytes, with -1 for those past the end. */
  private static int[] peek(BufferedInputStream in) throws IOException {
    int[] head = new int[4];
    in.mark(head.length);
    for (int i = 0; i < head.length; i++) {
      head[i] = in.read();
    }
    in.reset();
    return head;
  }

  /** By the byte-order mark or, as YAML 1.2 §5.2 does, by where the first character has zeros. */
  private static Charset encoding(int[] head) {
    if (Arrays.stream(head).allMatch(each -> each == 0)) {
      return UTF_8;
    }
    boolean littleEndian = (head[0] == 0xff && head[1] == 0xfe) || (head[0] > 0 && head[1] == 0);
    if (littleEndian) {
      return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (head[0] == 0) {
      return head[1] == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
    }
    return head[0] == 0xfe && head[1] == 0xff ? UTF_16BE : UTF_8;
  }

  /**
   * Hides {@code available()}, which fails on a pipe. It claims more input, so that gunzip looks
   * for another member in a concatenated file.
   */
  private static final class Unsized extends FilterInputStream {
    Unsized(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
