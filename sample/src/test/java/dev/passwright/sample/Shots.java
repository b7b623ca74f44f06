package dev.passwright.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;

/** A device and a back end, and the command's pictures on them, each rendered once. */
enum Shots {
  RENDER_PASS(Run.SWIFTSHADER, "render-pass"),
  DYNAMIC(Run.SWIFTSHADER, "dynamic"),
  LAVAPIPE(Run.LAVAPIPE, "auto");

  static final int WIDTH = 320;
  static final int HEIGHT = 180;

  /** When the last of three frames is: enough for two in flight, and for a slot's second use. */
  static final double SECONDS = 2 / 60.0;

  private static final Map<String, byte[]> FILES = new HashMap<>();

  private final String device;
  private final String backend;

  Shots(String device, String backend) {
    this.device = device;
    this.backend = backend;
  }

  /** {@code scene} may be followed by options. */
  byte[] file(String scene) {
    return FILES.computeIfAbsent(this + scene, unused -> render(scene));
  }

  Picture picture(String scene) throws IOException {
    return new Picture(ImageIO.read(new ByteArrayInputStream(file(scene))));
  }

  private byte[] render(String scene) {
    try {
      Path file = Files.createTempFile("passwright", ".png");
      try {
        String words = "--scene " + scene + " --frames 3 --size " + WIDTH + "x" + HEIGHT;
        Run run = Run.of(words, "--device", device, "--backend", backend, "--output", file);
        run.assertClean();
        assertThat(run.out().lines().filter(line -> line.startsWith("Back end:")))
            .isNotEmpty()
            .allMatch(line -> backend.equals("auto") || line.contains(backend + " for "));
        return Files.readAllBytes(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
