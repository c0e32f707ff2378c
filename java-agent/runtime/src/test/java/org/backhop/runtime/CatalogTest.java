package org.backhop.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.backhop.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
  private static final String SERVICES = "META-INF/services/org.backhop.api.ProtocolProvider";

  @TempDir Path folder;

  @Test
  void saysWhatIsWrongWithAPlugin() throws IOException {
    assertRefused(folder.resolve("absent.jar"), "no such file");
    assertRefused(Files.writeString(folder.resolve("text.jar"), "text"), "is not a jar");
    assertRefused(jar("empty.jar", "readme", ""), "it has no file " + SERVICES);
    assertRefused(jar("typo.jar", SERVICES, "example.Missing"), "example.Missing not found");
  }

  private static void assertRefused(Path plugin, String cause) {
    assertThatThrownBy(() -> Catalog.load(List.of(plugin)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(plugin.toString(), cause);
  }

  private Path jar(String name, String entry, String content) throws IOException {
    Path file = folder.resolve(name);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new JarEntry(entry));
      jar.write(content.getBytes(UTF_8));
    }
    return file;
  }
}
