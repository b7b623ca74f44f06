package dev.passwright.integration.builds;

import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Use.TRANSFER_SOURCE;
import static dev.passwright.integration.support.Draws.shading;
import static dev.passwright.integration.support.Draws.twice;
import static org.lwjgl.vulkan.VK10.VK_MAKE_VERSION;

import dev.passwright.annotations.Attachment;
import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.integration.support.Driver;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.Version;

/** For a JVM of its own: reads an input on each driver, at the highest version that it offers. */
final class LocalReadProgram {
  @RenderPass(name = "Swizzle")
  interface Swizzle {
    @Attachment(format = R8G8B8A8_UNORM)
    interface Source {}

    @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE)
    interface Result {}

    @Subpass(color = Source.class)
    interface Fill {}

    @Subpass(input = Source.class, color = Result.class)
    interface Turn {}
  }

  private LocalReadProgram() {}

  public static void main(String[] arguments) {
    System.out.println("LWJGL " + Version.getVersion());
    for (Driver driver : Driver.values()) {
      int version = VK_MAKE_VERSION(1, driver.minorVersion(), 0);
      try (HeadlessDevice headless = driver.builder().apiVersion(version).create()) {
        var pass = SwizzleRenderPass.on(headless.device()).create();
        var targets = pass.targets(4, 4).create();
        var fill = shading(pass.fillSubpass(), "outSource = vec4(1, 0, 0, 1);").create();
        var turn = shading(pass.turnSubpass(), "outResult = subpassLoad(inSource).gbra;").create();
        twice(
            headless,
            commands ->
                pass.recorder(commands)
                    .begin(targets)
                    .bind(fill)
                    .draw(3)
                    .nextTurn()
                    .bind(turn)
                    .draw(3)
                    .end());
        int pixel = headless.read(targets, Swizzle.Result.class).argb(1, 1);
        System.out.printf("%s %s %x%n", driver, pass.backend(), pixel);
      }
    }
  }
}
