package org.backhop.server.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.backhop.api.BadInputException;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.server.Session;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a shim recorded, plain or gzipped: the line {@code backhop-recording VERSION}, then
 * each request and its response, every one after its length as a varint.
 */
public final class Recording {
  static final int FORMAT = 1;

  private static final Pattern FIRST_LINE =
      Pattern.compile("backhop-recording (\\d{1,9})\n.*", Pattern.DOTALL);
  private static final int LONGEST_FIRST_LINE = 28;

  private final InputStream in;
  private long messages;

  public Recording(InputStream source) throws IOException {
    InputStream plain = new BufferedInputStream(source);
    in =
        peek(plain).startsWith("\u001f\u008b")
            ? new BufferedInputStream(new GZIPInputStream(plain))
            : plain;
    Matcher line = FIRST_LINE.matcher(peek(in));
    if (!line.matches()) {
      throw new BadInputException("it is not a Backhop recording, or was changed as text");
    }
    int format = Integer.parseInt(line.group(1));
    if (format != FORMAT) {
      throw new BadInputException(
          "it is a recording of format "
              + format
              + ", and this Backhop reads format "
              + FORMAT
              + "; use the release that made it, or a newer one");
    }
    in.skipNBytes(line.end(1) + 1L);
  }

  /** Null at the end. */
  public @Nullable Request nextRequest() throws IOException {
    return next(Request.parser());
  }

  /** Null if the run ended before the answer came. */
  public @Nullable Response nextResponse() throws IOException {
    return next(Response.parser());
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(LONGEST_FIRST_LINE);
    String start = new String(in.readNBytes(LONGEST_FIRST_LINE), ISO_8859_1);
    in.reset();
    return start;
  }

  /** A run that was killed leaves a last message cut short, which counts as the end. */
  private <T> @Nullable T next(Parser<T> parser) throws IOException {
    int first = in.read();
    if (first < 0) {
      return null;
    }
    messages++;
    try {
      int length = CodedInputStream.readRawVarint32(first, in);
      if (length < 0 || length > Session.MAX_MESSAGE_BYTES) {
        throw new BadInputException("message " + messages + " is over the limit of 64 MiB");
      }
      byte[] bytes = in.readNBytes(length);
      return bytes.length < length ? null : parse(parser, bytes);
    } catch (InvalidProtocolBufferException e) {
      if (in.read() < 0) {
        return null;
      }
      throw new BadInputException("the length of message " + messages + " is damaged", e);
    }
  }

  private <T> T parse(Parser<T> parser, byte[] bytes) {
    try {
      return parser.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException("message " + messages + " is damaged", e);
    }
  }
}
