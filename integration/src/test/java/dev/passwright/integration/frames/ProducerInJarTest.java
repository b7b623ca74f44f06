package dev.passwright.integration.frames;

import static dev.passwright.integration.support.Draws.assertFilled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Javac;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A pass takes images from one that it only knows as class files in a library. */
class ProducerInJarTest {
  private static final String IMPORTS =
      """
      import static dev.passwright.annotations.Format.*;
      import static dev.passwright.annotations.Use.*;
      import static dev.passwright.integration.support.Draws.*;
      import dev.passwright.annotations.*;
      import dev.passwright.integration.support.UserObjects;
      import dev.passwright.runtime.*;
      import dev.passwright.runtime.testing.*;
      """;

  private static final String PRODUCER =
      "package engine;\n"
          + IMPORTS
          + """
          @RenderPass
          public interface World {
            @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT, clear = {0, 0, 1, 1}) interface Color {}
            @Attachment(format = D32_SFLOAT, after = SAMPLED, clear = 0.4) interface Depth {}
            @Subpass(color = Color.class, depth = Depth.class) interface Main {}
          }
          """;

  private static final String CONSUMER =
      "package game;\n"
          + IMPORTS
          + """
          import engine.*;
          public class Main implements java.util.function.BiFunction<HeadlessDevice, Backend, Pixels> {
            @RenderPass(name = "Fog")
            interface Fog {
              @Attachment(continues = World.Color.class, after = PRESENT) interface Screen {}
              @Subpass(color = Screen.class, sampled = World.Depth.class) interface Add {}
            }

            @Frame({World.class, Fog.class})
            interface Whole {}

            @Override
            public Pixels apply(HeadlessDevice headless, Backend backend) {
              try (var user = new UserObjects(headless)) {
                var world = WorldRenderPass.on(headless.device()).colorFormat(RGBA).backend(backend).create();
                var fog = FogRenderPass.on(headless.device()).screenFrom(world).backend(backend).create();
                var drawn = world.targets(SIZE, SIZE).colorImage(screen(headless)).create();
                var targets = fog.targets(SIZE, SIZE).screenFrom(drawn).depthFrom(drawn).create();
                var set = user.textureSet(
                    targets.depthImage().sampledView(), targets.sampledLayout(World.Depth.class));
                var add = shading(fog.addSubpass(), "layout(binding = 0) uniform sampler2D depth;",
                        "outScreen = vec4(texture(depth, vec2(0.5)).r, 0, 0, 0);")
                    .setLayouts(set.layout()).blend(Blend.PREMULTIPLIED).create();
                twice(headless, commands ->
                    Main_WholeRecorder.of(world.recorder(commands), fog.recorder(commands)).begin()
                        .recordWorld(drawn, first -> first.end())
                        .recordFog(targets, first -> first.bind(add).bindDescriptorSet(0, set.handle()).draw(3).end()));
                return headless.read(targets, Fog.Screen.class);
              }
            }
          }
          """;

  private static Path library;
  private static Path game;

  @BeforeAll
  static void compileApart() {
    library = jar(PRODUCER);
    game = new Javac().library(library).compile(CONSUMER).assertSucceeded().output();
  }

  @OnEveryBackend
  void passFromAJarIsContinuedAndSampledInAFrame(Setup setup) throws Exception {
    assertFilled(run(library, setup), 0xFF6600FF);
  }

  @Test
  void newerJarThatLeavesAnImageForAnotherUseIsRefused() {
    Setup setup = new Setup(Driver.SWIFTSHADER, Backend.AUTO);
    Path otherLayout = jar(PRODUCER.replace("after = ATTACHMENT", "after = TRANSFER_SOURCE"));
    Path otherTexture =
        jar(PRODUCER.replace("after = SAMPLED", "after = {SAMPLED, TRANSFER_SOURCE}"));

    assertThatThrownBy(() -> run(otherLayout, setup))
        .hasMessageContainingAll(
            "Fog.Screen",
            "COLOR_ATTACHMENT_OPTIMAL",
            "World",
            "TRANSFER_SRC_OPTIMAL",
            "Compile Fog again");
    assertThatThrownBy(() -> run(otherTexture, setup))
        .hasMessageContainingAll(
            "Fog.Depth",
            "DEPTH_STENCIL_READ_ONLY_OPTIMAL",
            "World",
            "GENERAL",
            "Compile Fog again");
  }

  private static Path jar(String source) {
    Path classes = new Javac().compile(source).assertSucceeded().output();
    Path jar = classes.resolveSibling(classes.getFileName() + ".jar");
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
    assertThat(status).isZero();
    return jar;
  }

  @SuppressWarnings("unchecked") // The source above declares it so.
  private static Pixels run(Path jar, Setup setup) throws Exception {
    URL[] path = {game.toUri().toURL(), jar.toUri().toURL()};
    try (var loader = new URLClassLoader(path, ProducerInJarTest.class.getClassLoader());
        HeadlessDevice headless = setup.open()) {
      Object main = loader.loadClass("game.Main").getConstructor().newInstance();
      return ((BiFunction<HeadlessDevice, Backend, Pixels>) main).apply(headless, setup.backend());
    }
  }
}
