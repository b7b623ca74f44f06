package dev.passwright.sample.engine;

import static dev.passwright.sample.engine.Results.check;
import static dev.passwright.sample.engine.Results.createHandle;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Renders one scene, recording a frame while the GPU works on the one before. */
public final class Renderer implements AutoCloseable {
  public static final int FRAMES_IN_FLIGHT = 2;

  private static final long FOREVER = -1;

  private final Gpu gpu;
  private final Settings settings;
  private final Owner owner = new Owner();
  private final Owner untilResize = new Owner();
  private final List<VkCommandBuffer> commandBuffers = new ArrayList<>();
  private final long[] finished = new long[FRAMES_IN_FLIGHT];
  private final Scene scene;
  private List<Image> screens = List.of();
  private int slot;

  public Renderer(Gpu gpu, Settings settings, int screenFormat) {
    this.gpu = gpu;
    this.settings = settings;
    try (MemoryStack stack = stackPush()) {
      var info =
          VkFenceCreateInfo.calloc(stack).sType$Default().flags(VK_FENCE_CREATE_SIGNALED_BIT);
      for (int i = 0; i < FRAMES_IN_FLIGHT; i++) {
        commandBuffers.add(CommandPool.createBuffer(gpu, owner, VK_COMMAND_BUFFER_LEVEL_PRIMARY));
        long fence = createHandle("a fence", out -> vkCreateFence(gpu.vk(), info, null, out));
        owner.onClose(() -> vkDestroyFence(gpu.vk(), fence, null));
        finished[i] = fence;
      }
      scene =
          settings.scene().apply(new Engine(gpu, owner, settings, screenFormat, commandBuffers));
    } catch (RuntimeException e) {
      owner.close();
      throw e;
    }
  }

  public Settings settings() {
    return settings;
  }

  public List<Pass> passes() {
    return scene.passes();
  }

  /** The stages at which a frame must wait for its screen to be acquired. */
  public int waitStage() {
    return scene.waitStage();
  }

  public Backend backend() {
    return scene.backend();
  }

  public boolean hasEffects() {
    return scene.hasEffects();
  }

  /** Waits for the GPU, and draws to these images from now on. */
  public void resize(List<Image> images) {
    gpu.waitIdle();
    untilResize.close();
    screens = images;
    scene.resize(new Screens(images, untilResize));
  }

  /** Waits until the next frame's slot is free, and returns it. */
  public int awaitSlot() {
    check(vkWaitForFences(gpu.vk(), finished[slot], true, FOREVER), "vkWaitForFences");
    return slot;
  }

  /** Records and submits a frame. {@code semaphores} adds those of a swapchain. */
  public void render(int screen, Input input, Consumer<VkSubmitInfo> semaphores) {
    VkCommandBuffer commands = commandBuffers.get(awaitSlot());
    Image image = screens.get(screen);
    try (MemoryStack stack = stackPush()) {
      var begin = VkCommandBufferBeginInfo.calloc(stack).sType$Default();
      begin.flags(VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT);
      check(vkBeginCommandBuffer(commands, begin), "vkBeginCommandBuffer");
      scene.record(new Tick(slot, screen, image.width(), image.height(), input));
      check(vkEndCommandBuffer(commands), "vkEndCommandBuffer");

      var submit = VkSubmitInfo.calloc(stack).sType$Default();
      semaphores.accept(submit.pCommandBuffers(stack.pointers(commands)));
      check(vkResetFences(gpu.vk(), finished[slot]), "vkResetFences");
      check(vkQueueSubmit(gpu.queue(), submit, finished[slot]), "vkQueueSubmit");
    }
    slot = (slot + 1) % FRAMES_IN_FLIGHT;
  }

  @Override
  public void close() {
    gpu.waitIdle();
    untilResize.close();
    owner.close();
  }
}
