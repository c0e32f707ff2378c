package org.backhop.lab.playback;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Some of a page's data, as JSON that is gzipped and in Base64. In that form no text can end its
 * element, and the page unpacks a block only when it needs it.
 *
 * @param stride it keeps about one item in this many
 */
record Block(String id, String base64, int stride) {
  /** Unpacking, more than reading the file, is what takes a browser time. */
  private static final int MOST_UNPACKED_FOR_EACH_BYTE = 6;

  /** Writes one JSON value. It must come to almost nothing as the stride grows. */
  interface Content {
    void write(JsonWriter json, int stride) throws IOException;
  }

  /** Doubles the stride until the block has at most this many bytes. */
  static Block within(String id, int bytes, Content content) throws IOException {
    for (int stride = 1; stride > 0; stride *= 2) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (JsonWriter json =
          new JsonWriter(
              new BufferedWriter(new OutputStreamWriter(new Packer(packed, bytes), UTF_8)))) {
        content.write(json, stride);
      } catch (Full full) {
        continue;
      }
      String base64 = Base64.getEncoder().encodeToString(packed.toByteArray());
      if (base64.length() <= bytes) {
        return new Block(id, base64, stride);
      }
    }
    throw new IOException("the playback's " + id + " do not fit in " + bytes + " bytes");
  }

  /** Whether thinning keeps the item at this place. No place is kept at every stride. */
  static boolean keeps(long place, int stride) {
    return (place + 1) % stride == 0;
  }

  /** The unit of all times in a page. */
  static long micros(long nanos) {
    return (nanos + 500) / 1000;
  }

  /** The block with this id in a page, if it has one. */
  static Optional<JsonReader> in(String page, String id) throws IOException {
    int start = page.indexOf(opening(id));
    int end = start < 0 ? -1 : page.indexOf("</script>", start);
    if (end < 0) {
      return Optional.empty();
    }
    byte[] packed =
        Base64.getMimeDecoder().decode(page.substring(start + opening(id).length(), end));
    return Optional.of(
        new JsonReader(
            new InputStreamReader(new GZIPInputStream(new ByteArrayInputStream(packed)), UTF_8)));
  }

  String element() {
    return opening(id) + base64 + "</script>\n";
  }

  private static String opening(String id) {
    return "<script type=\"application/gzip\" id=\"data-" + id + "\">";
  }

  private static final class Full extends IOException {}

  /** Stops as soon as the block is too large. */
  private static final class Packer extends GZIPOutputStream {
    private final int mostBytes;

    Packer(ByteArrayOutputStream packed, int mostBytes) throws IOException {
      super(packed);
      this.mostBytes = mostBytes;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      super.write(bytes, offset, length);
      if (def.getBytesWritten() * 4 / 3 > mostBytes
          || def.getBytesRead() > (long) MOST_UNPACKED_FOR_EACH_BYTE * mostBytes) {
        throw new Full();
      }
    }
  }
}
