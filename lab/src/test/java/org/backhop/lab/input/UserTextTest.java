package org.backhop.lab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.backhop.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserTextTest {
  private static final String TEXT = "# Mossé\n\nrange: 250 m\n";
  @TempDir Path folder;

  @Test
  void readsEveryEncodingAndLineEndAlike() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\ufeff")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + TEXT.replace("\n", end)).getBytes(Charset.forName(encoding));
          assertThat(read(bytes)).as(encoding).isEqualTo(TEXT);
          assertThat(read(gzip(bytes))).as(encoding).isEqualTo(TEXT);
        }
      }
    }
  }

  @Test
  void readsEveryMemberOfAConcatenatedGzipFile() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(gzip("a\n".getBytes(UTF_8)));
    both.write(gzip("b".getBytes(UTF_8)));
    assertThat(read(both.toByteArray())).isEqualTo("a\nb\n");
  }

  @Test
  void marksBytesOfALegacyCodePage() throws IOException {
    assertThat(read(TEXT.getBytes(ISO_8859_1))).isEqualTo(TEXT.replace('é', UserText.UNREADABLE));
  }

  @Test
  void refusesWhatItCannotRead() throws IOException {
    byte[] zipped = gzip(TEXT.getBytes(UTF_8));
    assertRefused(Arrays.copyOf(zipped, zipped.length - 9), "damaged or cut short");
    assertRefused(gzip("a\n".repeat(1 << 20).getBytes(UTF_8)), "over the limit of 1 MiB");
    assertRefused(new byte[] {'E', 'L', 'F', 1, '\n', 0}, "file:2: this is not a text file");
    assertThatThrownBy(() -> UserText.read(folder, 9)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> UserText.read(folder.resolve("x"), 9))
        .hasMessageEndingWith("x: no such file or folder");
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private String read(byte[] bytes) throws IOException {
    return UserText.read(Files.write(folder.resolve("file"), bytes), 1 << 20);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(result)) {
      out.write(bytes);
    }
    return result.toByteArray();
  }
}
