package dev.passwright.integration.declared;

import static dev.passwright.integration.support.Draws.BLACK;
import static dev.passwright.integration.support.Draws.GREEN;
import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertFilled;
import static dev.passwright.integration.support.Draws.assertPicture;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP;

import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Secondary;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.ArrayList;
import java.util.List;

/** A subpass keeps in a frame all that it has in a pass. */
class SubpassesTest {
  @OnEveryBackend(localRead = true)
  void theSampleCountIsASetting(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      for (int samples : new int[] {4, 1}) {
        var frame =
            SmoothedFrame.on(headless.device()).samples(samples).backend(setup.backend()).create();
        var targets = frame.targets(SIZE, SIZE).create();
        var early = frame.earlySubpass().pipeline().vertexShader(Glsl.fullScreen(0.25)).create();
        var shade =
            shading(frame.shadeSubpass(), "gl_SampleMask[0] = 1; outFine = vec4(0.8, 0, 0, 1);")
                .create();
        var grade =
            shading(frame.gradeSubpass(), "outShown = subpassLoad(inResolved).grba;").create();
        int green = BLACK | (204 / samples) << 8;

        for (boolean hidden : new boolean[] {true, false}) {
          twice(
              headless,
              commands ->
                  frame
                      .recorder(commands)
                      .begin(targets)
                      .recordEarly(hidden, c -> c.scissor(0, 0, 4, SIZE).bind(early).draw(3))
                      .recordShade(c -> c.bind(shade).draw(3))
                      .recordGrade(c -> c.bind(grade).draw(3))
                      .end());
          assertPicture(
              headless.read(targets, Smoothed.Shown.class),
              (x, y) -> hidden && x < 4 ? BLACK : green);
        }
      }
    }
  }

  @OnEveryBackend
  void eachViewGoesToItsLayer(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = StereoFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      // A quad, as lavapipe 22.3 draws a larger triangle to the first view alone.
      var both =
          frame
              .bothSubpass()
              .pipeline()
              .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP)
              .vertexShader(
                  Glsl.vertex(
                      "void main() { gl_Position = vec4(gl_VertexIndex % 2 * 2 - 1, gl_VertexIndex / 2 * 2 - 1, 0, 1); }"))
              .fragmentShader(
                  Glsl.fragment(
                      "#extension GL_EXT_multiview : require\n"
                          + frame.bothSubpass().glsl()
                          + "void main() { outEyes = vec4(1 - gl_ViewIndex, gl_ViewIndex, 0, 1); }"))
              .create();
      var mirror =
          shading(
                  frame.mirrorSubpass(),
                  "outShown = texelFetch(texEyes, ivec3(0, 0, int(gl_FragCoord.x) / 8), 0);")
              .create();

      twice(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordBoth(c -> c.bind(both).draw(4))
                  .recordMirror(c -> c.bind(mirror).draw(3))
                  .end());

      assertPicture(headless.read(targets, Stereo.Shown.class), (x, y) -> x < 8 ? RED : GREEN);
    }
  }

  @OnEveryBackend
  void secondaryBuffersGetTheTexturesOfTheirFrame(Setup setup) {
    try (HeadlessDevice headless = setup.open()) {
      var frame = ThreadedFrame.on(headless.device()).backend(setup.backend()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      var write = shading(frame.writeSubpass(), "outLabel = vec4(0, 0.2, 0, 0);").create();
      var add =
          shading(
                  frame.addSubpass(),
                  "outColor = texture(texLabel, vec2(0.5)) + texture(texLast, vec2(0.5));")
              .create();
      var label =
          frame
              .writeSubpass()
              .secondary(headless.secondaryCommandBuffer())
              .record(targets.forSecondary(Threaded.Write.class), c -> c.bind(write).draw(3));
      List<Secondary<Threaded.Add>> sums = new ArrayList<>();

      for (int i = 0; i < 3; i++) {
        var sum = frame.addSubpass().secondary(headless.secondaryCommandBuffer());
        submit(
            headless,
            commands ->
                frame
                    .recorder(commands)
                    .begin(targets)
                    .recordWrite(c -> c.execute(label))
                    .recordAdd(
                        c -> {
                          if (!sums.isEmpty()) {
                            assertRefused(
                                IllegalArgumentException.class,
                                () -> c.execute(sums.get(sums.size() - 1)),
                                "Threaded.Add",
                                "Record it");
                          }
                          c.execute(sum.record(c.targets(), draws -> draws.bind(add).draw(3)));
                        })
                    .end());
        sums.add(sum);
      }

      assertFilled(headless.read(targets, Threaded.Color.class), BLACK | 153 << 8);
    }
  }
}
