package dev.passwright.integration.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.integration.support.Javac;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Pipeline;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The plugin's verdict on random bodies, against what the run-time guard does when they run. */
class RandomBodiesTest {
  private static final long SEED = 1;
  private static final int BODIES = 300;

  /** Wrong bodies leave passes open, so what the guard lets through is kept from the driver. */
  private static final List<String> COMMANDS =
      List.of(
          "vkCmdBeginRenderPass",
          "vkCmdNextSubpass",
          "vkCmdEndRenderPass",
          "vkCmdSetViewport",
          "vkCmdSetScissor",
          "vkCmdSetStencilReference",
          "vkCmdBindPipeline",
          "vkCmdDraw");

  private record Rig(
      RotatingRecorder recorder, SceneTargets targets, Pipeline<Scene.Geometry> pipeline) {}

  @Test
  void pluginRejectsExactlyTheBodiesThatAreWrongOnSomePath() throws ReflectiveOperationException {
    List<String> bodies = new Random(SEED).longs(BODIES).mapToObj(RandomBody::write).toList();
    Set<Long> rejected = rejectedLines(bodies);
    Class<?> runnable =
        new Javac()
            .options("-Apasswright.flow=off")
            .compile(source("RotatingRecorder", bodies))
            .assertSucceeded()
            .load("Bodies");

    List<String> disagreements = new ArrayList<>();
    try (Interceptor calls = new Interceptor(Driver.SWIFTSHADER.open())) {
      COMMANDS.forEach(command -> calls.around(command, call -> 0));
      SceneRenderPass pass =
          SceneRenderPass.on(calls.headless().device()).backend(Backend.RENDER_PASS).create();
      VkCommandBuffer commands = calls.headless().beginCommands();
      Rig rig =
          new Rig(
              new RotatingRecorder(() -> pass.recorder(commands)),
              pass.targets(4, 4).create(),
              pass.geometrySubpass().pipeline().vertexShader(Glsl.fullScreen(0)).create());
      for (int line = 1; line <= BODIES; line++) {
        Method body =
            runnable.getMethod(
                "body" + line,
                RotatingRecorder.class,
                SceneTargets.class,
                Pipeline.class,
                Choices.class);
        boolean wrong = isWrongOnSomePath(body, rig);
        if (wrong != rejected.contains((long) line)) {
          disagreements.add((wrong ? "\nAccepted: " : "\nRejected: ") + bodies.get(line - 1));
        }
      }
      calls.headless().free(commands);
    }

    assertEquals(List.of(), disagreements);
    assertTrue(
        rejected.size() > BODIES / 4 && rejected.size() < BODIES * 3 / 4,
        "Right and wrong bodies should both be common, but " + rejected.size() + " are wrong");
  }

  private static Set<Long> rejectedLines(List<String> bodies) {
    Javac.Result result =
        new Javac().options("-Xmaxerrs", "1000000").compile(source("SceneRecorder", bodies));
    List<String> found = Cases.found(result);
    assertEquals(
        Set.of("StaleState", "NotEnded", "AlreadyBegun"),
        found.stream()
            .map(finding -> finding.substring(finding.indexOf(' ') + 1))
            .collect(Collectors.toSet()));
    return result.diagnostics().stream().map(d -> d.getLineNumber()).collect(Collectors.toSet());
  }

  private static boolean isWrongOnSomePath(Method body, Rig rig)
      throws ReflectiveOperationException {
    Choices choices = new Choices();
    do {
      rig.recorder().startRun();
      try {
        body.invoke(null, rig.recorder(), rig.targets(), rig.pipeline(), choices);
        rig.recorder().requireIdle(rig.targets());
      } catch (IllegalStateException leftOpen) {
        return true;
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof IllegalStateException) {
          return true;
        }
        if (!(e.getCause() instanceof Choices.Crash)) {
          throw e;
        }
      }
    } while (choices.advance());
    return false;
  }

  /** Body number n is on line n. */
  private static String source(String recorder, List<String> bodies) {
    String parameters = recorder + " r, SceneTargets t, Pipeline<Scene.Geometry> p, Choices c";
    return "import dev.passwright.integration.flow.*; import dev.passwright.runtime.Pipeline;"
        + " public class Bodies { "
        + IntStream.range(0, bodies.size())
            .mapToObj(
                i ->
                    "public static void body"
                        + (i + 1)
                        + "("
                        + parameters
                        + ") { "
                        + bodies.get(i)
                        + "}\n")
            .collect(Collectors.joining())
        + "}";
  }
}
