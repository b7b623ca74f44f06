package dev.passwright.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_vertex_shader;

import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.Javac;
import dev.passwright.runtime.testing.Pixels;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The guide's first frame gives the guide's picture. {@code -Dgolden.update} rewrites that. */
class FirstFrameTest {
  private static final File PICTURE = Page.ROOT.resolve("docs/images/first-frame.png").toFile();

  @Test
  void itCastsAShadowAndItsBloomCanBeSwitchedOff() throws Exception {
    Page page = Page.read(Page.ROOT.resolve("docs/guide/first-frame.md"));
    Javac.Result result =
        new Javac()
            .compile(page.blocks().stream().map(Page.Block::source).toArray(String[]::new))
            .assertSucceeded();
    Class<?> preview = result.load("manual.Preview");
    Class<?> compiler = preview.getClassLoader().loadClass("manual.Compiler");
    Object shaderc =
        Proxy.newProxyInstance(
            compiler.getClassLoader(),
            new Class<?>[] {compiler},
            (proxy, method, given) ->
                given[0].equals(shaderc_vertex_shader)
                    ? Glsl.vertex((String) given[1])
                    : Glsl.fragment((String) given[1]));
    Method render = preview.getDeclaredMethod("render", compiler, boolean.class);
    render.setAccessible(true);

    BufferedImage glowing = image((Pixels) render.invoke(null, shaderc, true));
    BufferedImage plain = image((Pixels) render.invoke(null, shaderc, false));

    int floor = red(plain, 30, 30);
    assertThat(red(plain, 180, 180)).as("the shadow").isLessThan(floor - 50);
    assertThat(red(plain, 92, 128)).as("beside the square").isEqualTo(floor);
    assertThat(red(glowing, 92, 128)).as("its glow").isGreaterThan(floor + 10);
    if (System.getProperty("golden.update") != null) {
      ImageIO.write(glowing, "png", PICTURE);
    }
    BufferedImage shown = ImageIO.read(PICTURE);
    for (int along = 2; along < 256; along += 8) {
      assertThat(red(glowing, along, along)).isCloseTo(red(shown, along, along), within(3));
    }
  }

  private static int red(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y)).getRed();
  }

  private static BufferedImage image(Pixels pixels) {
    var image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, pixels.argb(x, y));
      }
    }
    return image;
  }
}
