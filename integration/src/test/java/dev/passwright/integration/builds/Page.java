package dev.passwright.integration.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A section of docs/guide/getting-started.md, followed to the letter. */
record Page(String text) {
  /** A block of code, after the last name of a file that the text ahead of it gives. */
  private static final Pattern FILE =
      Pattern.compile(
          "`([\\w/-]+\\.(?:java|xml|gradle))`(?:(?!```).)*```[^\n]+\n(.*?)```", Pattern.DOTALL);

  private static final Pattern SCRIPT = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

  static Page section(String title) throws IOException {
    return Stream.of(Folder.CHECKOUT.read("docs/guide/getting-started.md").split("\n## "))
        .filter(section -> section.startsWith(title + "\n"))
        .map(Page::new)
        .findFirst()
        .orElseThrow(() -> new AssertionError("The page has no section " + title));
  }

  Folder saveFilesIn(Folder project) throws IOException {
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      project.write(file.group(1), file.group(2));
    }
    return project;
  }

  String script() {
    return SCRIPT.matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** Checks the page's picture: red, green and blue corners on dark blue. */
  static void assertTriangleIn(Folder project) throws IOException {
    BufferedImage picture = ImageIO.read(project.resolve("triangle.png").toFile());
    assertThat(new Color(picture.getRGB(2, 2))).isEqualTo(new Color(0, 0, 51));
    assertThat(new Color(picture.getRGB(128, 32)).getRed()).isGreaterThan(240);
    assertThat(new Color(picture.getRGB(225, 228)).getGreen()).isGreaterThan(240);
    assertThat(new Color(picture.getRGB(30, 228)).getBlue()).isGreaterThan(240);
  }
}
