package dev.passwright.integration.shaders;

import static dev.passwright.integration.support.Draws.BLUE;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.Setup;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.junit.jupiter.api.Test;

/** What a builder is not told, it takes from the shaders. */
class DerivedLayoutTest {
  private static final String SKY =
      "layout(set = 2, binding = 3) readonly buffer Sky { vec4 tint; };";

  @OnEveryBackend(localRead = true)
  void setsAndPushConstantsAreDerivedAroundTheInputs(Setup setup) {
    try (HeadlessDevice headless = setup.open();
        UserObjects user = new UserObjects(headless)) {
      var pass = PickRenderPass.on(headless.device()).backend(setup.backend()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var pipeline =
          shading(
                  pass.showSubpass(),
                  SKY + "layout(push_constant) uniform P { layout(offset = 16) vec4 more; };",
                  "outShown = subpassLoad(inColor) + tint + more;")
              .create();
      var sky = user.buffer(16);
      sky.bytes().putFloat(0, 1);
      long set = user.storageSet(pipeline.setLayout(2), 3, sky);

      submit(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .nextShow()
                  .bind(pipeline)
                  .bindDescriptorSet(2, set)
                  .pushConstants(16, user.stack().floats(0, 1, 0, 0))
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Pick.Shown.class), RED | GREEN | BLUE);
      assertThat(pipeline.setLayout(1)).isEqualTo(pass.showSubpass().inputSetLayout());
      assertRefused(IllegalArgumentException.class, () -> pipeline.setLayout(3), "sets up to 2");
    }
  }

  @Test
  void pipelinesThatDeclareTheSameSetShareItsLayoutBeyondTheirOwnLives() {
    String shared =
        "layout(binding = 0) readonly buffer A { vec4 a; }; layout(binding = 1) uniform sampler2D b;";
    // Debian 12's lavapipe crashes on a descriptor that was never written, even if it is not used.
    try (HeadlessDevice headless = Driver.SWIFTSHADER.open();
        UserObjects user = new UserObjects(headless)) {
      var pass = FlatRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var first = shading(pass.drawSubpass(), shared, "outColor = texture(b, vec2(0));").create();
      long layout = first.setLayout(0);
      first.close();
      var colors = user.buffer(16);
      colors.bytes().putFloat(4, 1).putFloat(12, 1);
      long set = user.storageSet(layout, 0, colors);
      var second = shading(pass.drawSubpass(), shared, "outColor = a;").create();

      submit(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(second)
                  .bindDescriptorSet(0, set)
                  .draw(3)
                  .end());

      assertThat(second.setLayout(0)).isEqualTo(layout);
      assertFilled(headless.read(targets, Flat.Color.class), GREEN);
    }
  }

  @OnEveryDriver
  void packedAttributesFillEachBindingInTheShadersTypes(Driver driver) {
    var vertex =
        Glsl.vertex(
            """
        layout(location = 0) in vec2 corner;
        layout(location = 1) in uint red;
        layout(location = 2) in mat2 turn;
        layout(location = 4) in ivec3 numbers;
        layout(location = 5) in vec4 bytes;
        layout(location = 0) out vec4 tint;
        void main() {
          gl_Position = vec4(turn * corner, 0, 1);
          tint = vec4(red == 5, numbers == ivec3(-1, 2, -3), 0, bytes.w);
        }""");
    var fragment =
        Glsl.fragment(
            "layout(location = 0) in vec4 tint; layout(location = 0) out vec4 color; void main() { color = tint; }");
    try (HeadlessDevice headless = driver.open();
        UserObjects user = new UserObjects(headless)) {
      var pass = FlatRenderPass.on(headless.device()).create();
      var targets = pass.targets(SIZE, SIZE).create();
      var pipeline =
          pass.drawSubpass()
              .pipeline()
              .vertexBinding(12)
              .packedAttributes()
              .instanceBinding(32)
              .packedAttributes()
              .attribute(VK_FORMAT_R8G8B8A8_UNORM, 28)
              .vertexShader(vertex)
              .fragmentShader(fragment)
              .create();
      var corners = user.buffer(36);
      for (int i = 0; i < 3; i++) {
        corners.bytes().putFloat(i % 2 * 2 - 0.5f).putFloat(i == 2 ? 1.5f : -0.5f).putInt(5);
      }
      var instance = user.buffer(32);
      instance
          .bytes()
          .putFloat(2)
          .putFloat(0)
          .putFloat(0)
          .putFloat(2)
          .putInt(-1)
          .putInt(2)
          .putInt(-3)
          .putInt(-1);

      submit(
          headless,
          commands ->
              pass.recorder(commands)
                  .begin(targets)
                  .bind(pipeline)
                  .bindVertexBuffer(0, corners.handle(), 0)
                  .bindVertexBuffer(1, instance.handle(), 0)
                  .draw(3)
                  .end());

      assertFilled(headless.read(targets, Flat.Color.class), RED | GREEN);
    }
  }

  @Test
  void whatCannotBeDerivedSaysWhatToGive() {
    try (HeadlessDevice headless = Driver.LAVAPIPE.open()) {
      var draw = FlatRenderPass.on(headless.device()).create().drawSubpass();
      var bindless =
          Glsl.fragment(
              "#extension GL_EXT_nonuniform_qualifier : require\n"
                  + draw.glsl()
                  + "layout(binding = 0) uniform sampler2D all[]; void main() { outColor = texture(all[int(gl_FragCoord.x)], vec2(0)); }");
      assertRefused(
          IllegalArgumentException.class,
          shading(draw, "").fragmentShader(bindless)::create,
          "all (set 0, binding 0)",
          "setLayouts");
      assertRefused(
          UnsupportedPassException.class,
          shading(draw, "layout(set = 60, binding = 0) uniform B { vec4 b; };", "outColor = b;")
              ::create,
          "set 60",
          "maxBoundDescriptorSets");
      assertRefused(
          UnsupportedPassException.class,
          shading(draw, "layout(push_constant) uniform P { vec4 b[1000]; };", "outColor = b[1];")
              ::create,
          "maxPushConstantsSize");
      assertRefused(
          IllegalArgumentException.class, draw.pipeline()::packedAttributes, "call vertexBinding");
    }
  }
}
