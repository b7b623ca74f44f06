package dev.passwright.sample;

import static dev.passwright.sample.Run.LAVAPIPE;
import static dev.passwright.sample.Run.SWIFTSHADER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.sample.scenes.triangle.Triangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CommandLineTest {
  private static final String TRIANGLE = "--scene triangle --size 16x8";

  @TempDir Path folder;

  @Test
  void helpNamesEveryOptionAndTheKeys() {
    Run run = Run.of("--help");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("--scene", "--backend", "--output", "--window", "--size", "--frames")
        .contains("--device", "--list", "Keys:");
  }

  @Test
  void listNamesEveryScene() {
    assertThat(Run.of("--list").out().lines().map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactly(
            "triangle", "deferred", "msaa", "shadows", "stereo", "threads", "outline", "lake");
  }

  @Test
  void defaultRunSaysWhatDrewDeferredAndWhereThingsAre() throws IOException {
    Path file = folder.resolve("new folder/o.png");
    Run run = Run.of("--size 16x8 --device " + LAVAPIPE, "--output", file);
    run.assertClean();
    String backend = Run.lavapipeHasLocalRead() ? "dynamic" : "render-pass";
    assertThat(run.out())
        .containsPattern("Device: +llvmpipe")
        .containsPattern("Scene: +deferred")
        .containsPattern("Back end: +" + backend + " for Deferred: .*local")
        .containsPattern("Picture: +\\Q" + file + "\\E");
    assertThat(run.out().lines().filter(line -> line.startsWith("Report:")))
        .singleElement()
        .satisfies(line -> assertThat(Path.of(line.substring(7).strip())).isNotEmptyFile());
    assertThat(Picture.read(file).width()).isEqualTo(16);
    assertThat(file.getParent().toFile().list()).containsExactly("o.png");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --scene teapot                 | is not one of triangle, deferred, msaa
          --backend opengl               | is not one of auto, render-pass, dynamic
          --size 0x10                    | is not a size such as 1280x720
          --size 10                      | is not a size such as 1280x720
          --size 9000x10                 | sides from 1 to 8192
          --size 99999999999x1           | sides from 1 to 8192
          --frames 0                     | --frames must be 1 or more
          --frames many                  | is not an int
          --scene msaa --samples 3       | --samples must be 1, 2, 4
          --samples 1                    | --samples needs --scene msaa
          --scene msaa --gbuffer         | --gbuffer needs --scene deferred
          --without bloom                | --without needs --scene lake
          --scene lake --without taa,fog | is not one of culling, shadows
          --pick 1,1                     | --pick needs --scene outline
          --scene outline --pick 1280,0  | inside the picture
          --window --output a.png        | leave out --window
          --scene                        | Missing required parameter
          --colour                       | Unknown option
          """)
  void wrongCommandLineGetsOneLine(String words, String message) {
    Run.of(words).assertRefused(2, message);
  }

  @Test
  void unknownDeviceListsTheDevices() {
    Run.of("--device Voodoo", "--output", folder.resolve("a.png"))
        .assertRefused(1, "Voodoo", SWIFTSHADER, LAVAPIPE);
  }

  @Test
  void unsupportedSampleCountIsNamed() {
    Run.of("--scene msaa --samples 64", "--output", folder.resolve("a.png"))
        .assertRefused(1, "Msaa", "64");
  }

  @Test
  void unwritableOutputIsRefusedBeforeRendering() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Run run = Run.of(TRIANGLE, "--output", file.resolve("a.png"));
    run.assertRefused(1, "Cannot write", "is not a folder");
    assertThat(run.out()).isEmpty();
    Run.of(TRIANGLE, "--output", folder).assertRefused(1, "not a regular file");
    Run.of(TRIANGLE, "--output", folder.resolve("a.jpg")).assertRefused(1, ".png");
  }

  @Test
  void failedRunLeavesTheOldPictureAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("old.png"), "old");
    Run.of("--scene msaa --samples 64", "--output", file).assertRefused(1, "Msaa");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.png");
  }

  @Test
  void outputThroughALinkReplacesItsTarget() throws IOException {
    Path target = Files.writeString(folder.resolve("target.png"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.png"), target);
    Run.render(TRIANGLE, link);
    assertThat(link).isSymbolicLink();
    assertThat(Picture.read(target).height()).isEqualTo(8);
  }

  @Test
  void validationMessageFailsTheRunAndWritesNoPicture() {
    Path file = folder.resolve("a.png");
    var careless = new Catalogue.Entry("deferred", Triangle.class, Careless::new, "a mistake");
    Run run = Run.of(List.of(careless), "--size 16x8", "--output", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("validation message", "VUID-vkCmdSetScissor-x-00595");
    assertThat(folder).isEmptyDirectory();
  }
}
