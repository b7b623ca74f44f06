package dev.passwright.sample;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.passwright.runtime.testing.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture that is written beside its place and then renamed, so it is never seen half done. */
final class PngFile implements AutoCloseable {
  private final Path path;
  private final Path draft;

  /** Fails now if the file cannot be written, before time is spent on rendering. */
  PngFile(Path wanted) {
    try {
      if (Files.exists(wanted) && !Files.isRegularFile(wanted)) {
        throw new IOException("it is not a regular file");
      }
      if (!wanted.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
        throw new IOException("its name does not end in .png");
      }
      // A rename would replace a link, and take no notice of a read-only file.
      path = Files.exists(wanted) ? wanted.toRealPath() : wanted.toAbsolutePath();
      if (Files.exists(path) && !Files.isWritable(path)) {
        throw new IOException("it is read-only");
      }
      draft = path.resolveSibling("." + UUID.randomUUID() + ".part");
      Path folder = draft.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.createFile(draft).toFile().deleteOnExit();
    } catch (IOException e) {
      throw failure(wanted, e);
    }
  }

  Path path() {
    return path;
  }

  void write(Pixels pixels) {
    var image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, pixels.argb(x, y));
      }
    }
    try {
      try (OutputStream file = Files.newOutputStream(draft);
          var out = new MemoryCacheImageOutputStream(file)) {
        ImageIO.write(image, "png", out);
      }
      Files.move(draft, path, ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static UncheckedIOException failure(Path path, IOException e) {
    return new UncheckedIOException(
        "Cannot write " + path + ": " + reason(e) + ". Choose another --output.", e);
  }

  /** These exceptions' own messages are just a path. */
  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException file) {
      return file.getFile() + " is not a folder";
    } else if (e instanceof NoSuchFileException) {
      return "no file can be made there";
    }
    return String.valueOf(
        e instanceof FileSystemException system ? system.getReason() : e.getMessage());
  }
}
