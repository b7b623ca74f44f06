package dev.passwright.integration.device;

import static dev.passwright.integration.support.Draws.RED;
import static dev.passwright.integration.support.Draws.assertFilled;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Javac;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.testing.HeadlessDevice;
import dev.passwright.runtime.testing.Pixels;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The largest pass that compiles also runs, which needs more than LWJGL's stack holds. */
class LargestPassTest {
  private static final int COUNT = 256;

  @Test
  @SuppressWarnings("unchecked") // The source below declares it so.
  void chainOf256SubpassesHandsAColourFromTheFirstToTheLast() throws Exception {
    Class<?> main = new Javac().compile(source()).assertSucceeded().load("large.Main");
    var run = (BiFunction<HeadlessDevice, Backend, Pixels>) main.getConstructor().newInstance();

    for (Backend backend : List.of(Backend.RENDER_PASS, Backend.DYNAMIC)) {
      try (HeadlessDevice headless = Driver.SWIFTSHADER.open()) {
        assertFilled(run.apply(headless, backend), RED);
      }
    }
  }

  private static String source() {
    StringBuilder members = new StringBuilder();
    StringBuilder steps = new StringBuilder();
    for (int i = 0; i < COUNT; i++) {
      members.append(
          "@Attachment(format = Format.R8G8B8A8_UNORM"
              + (i == COUNT - 1 ? ", after = Use.SAMPLED" : "")
              + ") interface A"
              + i
              + " {}\n");
      members.append(
          "@Subpass(color = A"
              + i
              + ".class"
              + (i == 0 ? "" : ", input = A" + (i - 1) + ".class")
              + ") interface S"
              + i
              + " {}\n");
      if (i > 0) {
        steps.append(
            "var s"
                + i
                + " = s"
                + (i - 1)
                + ".nextS"
                + i
                + "().bind(copy(pass.s"
                + i
                + "Subpass())).draw(3);\n");
      }
    }
    return """
        package large;
        import dev.passwright.annotations.*;
        import dev.passwright.integration.support.Glsl;
        import dev.passwright.runtime.*;
        import dev.passwright.runtime.testing.*;
        public class Main implements java.util.function.BiFunction<HeadlessDevice, Backend, Pixels> {
          @RenderPass(name = "Chain")
          interface Chain { MEMBERS }

          @Override
          public Pixels apply(HeadlessDevice headless, Backend backend) {
            var pass = ChainRenderPass.on(headless.device()).backend(backend).create();
            var targets = pass.targets(4, 4).create();
            var commands = headless.beginCommands();
            var s0 = pass.recorder(commands).a0Clear(1, 0, 0, 1).begin(targets);
            STEPS
            s255.end();
            headless.submit(commands);
            return headless.read(targets, Chain.A255.class);
          }

          static <X> Pipeline<X> copy(SubpassHandle<X> subpass) {
            String glsl = subpass.glsl().replaceAll("A[0-9]+", "A") + "void main() { outA = subpassLoad(inA); }";
            return subpass.pipeline().vertexShader(Glsl.fullScreen(0)).fragmentShader(Glsl.fragment(glsl)).create();
          }
        }
        """
        .replace("MEMBERS", members)
        .replace("STEPS", steps);
  }
}
