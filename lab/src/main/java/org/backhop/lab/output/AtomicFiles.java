package org.backhop.lab.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.IoErrors;

/** Leaves a file as it was or as it should be, and never in between. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** A device, pipe or link, which a rename would destroy, is written in place. */
  public static void write(Path file, byte[] content) throws IOException {
    if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      Files.write(file, content);
      return;
    }
    try (Scratch scratch = Scratch.in(folderOf(file))) {
      move(Files.write(scratch.file("part"), content), file);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + IoErrors.cause(e), e);
    }
  }

  /** Puts a finished file in its place, once its content is safe on the same disk. */
  public static void move(Path finished, Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(finished, WRITE)) {
      channel.force(false);
    }
    Files.move(finished, file, ATOMIC_MOVE);
  }

  /** Makes a folder that the user named, before any work that would be lost for lack of it. */
  public static Path writableFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot make the folder " + folder + ": " + IoErrors.cause(e), e);
    }
    if (!Files.isWritable(folder)) {
      throw new BadInputException("cannot write in the folder " + folder + ": permission denied");
    }
    return folder;
  }

  /** The same for the folder of a file. */
  public static Path writableFile(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    if (!Files.exists(file) || Files.isRegularFile(file)) {
      writableFolder(folderOf(file));
    }
    return file;
  }

  private static Path folderOf(Path file) {
    return file.getParent() != null ? file.getParent() : Path.of(".");
  }
}
