package dev.passwright.integration.device;

import static dev.passwright.annotations.Format.D32_SFLOAT;
import static dev.passwright.annotations.Format.R8G8B8A8_UNORM;
import static dev.passwright.annotations.Format.RUNTIME_COLOR;
import static dev.passwright.integration.device.LeakTest.failEachCall;
import static dev.passwright.integration.device.LeakTest.sweep;
import static dev.passwright.integration.support.Draws.RGBA;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.screen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.annotations.Compute;
import dev.passwright.annotations.Frame;
import dev.passwright.annotations.FrameImage;
import dev.passwright.annotations.Repeat;
import dev.passwright.annotations.Resolve;
import dev.passwright.annotations.Skippable;
import dev.passwright.annotations.Slice;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.OnEveryBackend;
import dev.passwright.integration.support.Setup;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.util.List;
import java.util.Set;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Each call that a frame or its targets make for an object fails in turn, and nothing is left
 * behind.
 */
class FrameLeakTest {
  /**
   * Has an image of each kind: the user's, kept, with a history, transient, and in shared memory.
   */
  @Frame
  interface Harbour {
    @FrameImage(format = RUNTIME_COLOR, after = Use.PRESENT)
    interface Screen {}

    @FrameImage(
        format = R8G8B8A8_UNORM,
        size = {4, 4},
        kept = true)
    interface Waves {}

    @FrameImage(format = R8G8B8A8_UNORM, samples = 4)
    interface Samples {}

    @FrameImage(format = D32_SFLOAT, samples = 4)
    interface Depth {}

    @FrameImage(format = R8G8B8A8_UNORM)
    interface Lit {}

    @FrameImage(format = R8G8B8A8_UNORM, orElse = Lit.class)
    interface Smooth {}

    @FrameImage(format = R8G8B8A8_UNORM, mips = 2)
    interface Glow {}

    @Slice(of = Smooth.class, previousFrame = true)
    interface History {}

    @Slice(of = Glow.class, mip = Slice.TURN)
    interface Level {}

    @Compute(reads = Waves.class, writes = Waves.class)
    interface Ripple {}

    @Subpass(
        color = Samples.class,
        depth = Depth.class,
        sampled = Waves.class,
        resolve = @Resolve(from = Samples.class, to = Lit.class))
    interface Scene {}

    @Skippable
    @Compute(
        sampled = {Lit.class, History.class},
        writes = Smooth.class)
    interface Taa {}

    @Repeat
    @Subpass(color = Level.class, sampled = Smooth.class)
    interface Bloom {}

    @Subpass(color = Screen.class, input = Lit.class, sampled = Glow.class)
    interface Tonemap {}
  }

  @OnEveryBackend(localRead = true)
  void eachCallFailingInTurnLeavesNothingBehind(Setup setup) {
    Set<String> failed =
        failEachCall(
            setup, (headless, ledger) -> createResizeAndRecord(headless, ledger, setup.backend()));

    assertThat(failed)
        .contains(
            "vkCreateImage",
            "vkAllocateMemory",
            "vkBindImageMemory",
            "vkCreateImageView",
            "vkCreateSampler",
            "vkCreateDescriptorSetLayout",
            "vkCreateDescriptorPool",
            "vkAllocateDescriptorSets",
            "vkCreateShaderModule",
            "vkCreatePipelineLayout",
            "vkCreateComputePipelines");
    assertThat(failed.contains("vkCreateFramebuffer"))
        .isEqualTo(setup.backend() == Backend.RENDER_PASS);
  }

  private static void createResizeAndRecord(
      HeadlessDevice headless, Ledger ledger, Backend backend) {
    var frame =
        sweep(
            ledger,
            "Harbour",
            FrameLeakTest_HarbourFrame.on(headless.device()).screenFormat(RGBA).backend(backend)
                ::create);
    var empty = Glsl.compute("layout(local_size_x = 1) in; void main() {}");
    sweep(ledger, "Harbour.Ripple", () -> frame.rippleCompute().pipeline().shader(empty).create());
    List<Image> swapchain = List.of(screen(headless), screen(headless));
    // A view of the user's image belongs to that image, and outlives a failure by design.
    swapchain.forEach(Image::view);
    var old = sweep(ledger, "Harbour", frame.targets(SIZE, SIZE).screenImages(swapchain)::create);
    long waves = old.image(Harbour.Waves.class).handle();

    // A failed resize must neither destroy the kept image nor hold on to it.
    var next =
        sweep(
            ledger,
            "Harbour",
            frame.targets(SIZE, SIZE).screenImages(swapchain).keepFrom(old)::create);
    old.close();
    assertThat(next.image(Harbour.Waves.class).handle()).isEqualTo(waves);
    VkCommandBuffer commands = headless.beginCommands();
    frame
        .recorder(commands)
        .begin(next, 1)
        .recordRipple(c -> {})
        .recordScene(c -> {})
        .recordTaa(true, c -> {})
        .recordBloom(c -> {})
        .recordTonemap(c -> {})
        .end();
    headless.submit(commands);
    headless.waitIdle();
    next.close();
    assertThat(ledger.alive()).containsEntry("Image", swapchain.size());
  }
}
