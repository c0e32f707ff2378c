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
import java.util.function.ObjIntConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.backhop.api.BadInputException;

/**
 * Reads a text file however it was saved: gzipped or not, in UTF-8, UTF-16 or UTF-32, with or
 * without a byte-order mark, with any line ends. No-break spaces become plain ones. Bytes of a
 * legacy code page become {@link #UNREADABLE}, which does no harm in a comment.
 */
public final class UserText {
  public static final char UNREADABLE = '\ufffd';

  /** The most characters, after gunzip, of a file that is read line by line. */
  public static final long MOST_CHARACTERS = 512L << 20;

  private static final int LONGEST_LINE = 16 << 20;
  private static final char DOS_END_OF_FILE = 0x1a;

  private UserText() {}

  /** The whole text, with a line feed after each line. */
  public static String read(Path file, int mostCharacters) {
    StringBuilder text = new StringBuilder();
    forEachLine(file, mostCharacters, (line, number) -> text.append(line).append('\n'));
    return text.toString();
  }

  /** Hands over each line, without its end, and its number from 1. */
  public static void forEachLine(Path file, ObjIntConsumer<String> action) {
    forEachLine(file, MOST_CHARACTERS, action);
  }

  private static void forEachLine(Path file, long mostCharacters, ObjIntConsumer<String> action) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    try (InputStream raw = Files.newInputStream(file);
        BufferedInputStream bytes = unzipped(raw)) {
      split(new InputStreamReader(bytes, encoding(peek(bytes))), file, mostCharacters, action);
    } catch (ZipException | EOFException e) {
      throw new BadInputException(file + ": the gzip data is damaged or cut short", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": " + IoErrors.cause(e), e);
    }
  }

  private static void split(Reader in, Path file, long most, ObjIntConsumer<String> action)
      throws IOException {
    char[] chunk = new char[1 << 16];
    StringBuilder line = new StringBuilder();
    int number = 1;
    long total = 0;
    char previous = 0;
    for (int length; (length = in.read(chunk)) >= 0; ) {
      total += length;
      if (total > most) {
        throw new BadInputException(file + ": the text is over the limit of " + mebibytes(most));
      }
      for (int i = 0; i < length; previous = chunk[i++]) {
        switch (chunk[i]) {
          case '\r', '\n' -> {
            if (chunk[i] == '\r' || previous != '\r') {
              action.accept(line.toString(), number++);
              line.setLength(0);
            }
          }
          case '\u00a0', '\u2007', '\u2009', '\u202f' -> line.append(' ');
          case '\ufeff', '\u200b', DOS_END_OF_FILE -> {}
          case 0 -> throw new BadInputException(file + ":" + number + ": this is not a text file");
          default -> line.append(chunk[i]);
        }
      }
      if (line.length() > LONGEST_LINE) {
        throw new BadInputException(
            file + ":" + number + ": the line is over the limit of " + mebibytes(LONGEST_LINE));
      }
    }
    if (!line.isEmpty()) {
      action.accept(line.toString(), number);
    }
  }

  private static String mebibytes(long characters) {
    return (characters >> 20) + " MiB";
  }

  private static BufferedInputStream unzipped(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(new Unsized(raw));
    int[] head = peek(in);
    boolean gzip = head[0] == 0x1f && head[1] == 0x8b;
    return gzip ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16)) : in;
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
