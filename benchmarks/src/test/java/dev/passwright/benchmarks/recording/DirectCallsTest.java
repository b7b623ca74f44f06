package dev.passwright.benchmarks.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.CallPath;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkAllocationCallbacks;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;

class DirectCallsTest {
  @Test
  void everyCommandGetsItsArgumentsThroughLwjgl() throws ReflectiveOperationException {
    BothPaths.everyCommandGetsItsArguments(false);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_22)
  void bothPathsIssueTheSameCommands() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-Djdk.util.jar.version=17",
                "-Dpasswright.criticalCalls=false",
                "-cp",
                System.getProperty("java.class.path"),
                BothPaths.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as("%.4000s", output).isZero();
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_22)
  void criticalCallsDrawThePictureThatValidatedOnesDo() {
    int[] validated;
    try (HeadlessDevice headless = HeadlessDevice.builder().deviceName("llvmpipe").create();
        Engine engine = new Engine(headless.device(), headless.queueFamily())) {
      validated = picture(engine);
      assertThat(headless.takeMessages()).isEmpty();
    }
    assertThat(IntStream.of(validated).distinct().count()).isGreaterThan(50);
    try (Device device = Driver.LAVAPIPE.open();
        Engine engine = device.engine()) {
      assertThat(picture(engine.withDirectCalls())).isEqualTo(validated);
    }
  }

  @Test
  void aDebugMessengerKeepsCommandsWithLwjgl() {
    try (HeadlessDevice headless = HeadlessDevice.builder().deviceName("llvmpipe").create();
        Engine engine = new Engine(headless.device(), headless.queueFamily())) {
      CallPath path = headless.device().useDirectCalls(null);
      assertThat(path.direct()).isFalse();
      assertThat(path.reason()).contains("LWJGL", "VK_EXT_debug_utils");
      var pass = ForwardRenderPass.on(engine.device()).create();
      var targets = pass.targets(8, 8).screenImage(engine.screen(8, 8)).create();
      VkCommandBuffer commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
      Engine.begin(commands);
      // The viewport has no width, so the layer calls back from within this command, which the JVM
      // survives.
      pass.recorder(commands).begin(targets).viewport(0, 0, 0, 8).end();
      assertThat(headless.takeMessages().toString()).contains("VUID-VkViewport-width");
    }
  }

  @Test
  void allocationCallbacksKeepCommandsWithLwjgl() {
    try (Device device = Driver.EMPTY.open();
        Engine engine = device.engine();
        MemoryStack stack = stackPush()) {
      CallPath path = engine.device().useDirectCalls(VkAllocationCallbacks.calloc(stack));
      assertThat(path.direct()).isFalse();
      assertThat(path.reason()).contains("LWJGL", "allocation callbacks");
    }
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_21)
  void anOldJdkKeepsCommandsWithLwjgl() {
    try (Device device = Driver.EMPTY.open();
        Engine engine = device.engine()) {
      CallPath path = engine.device().useDirectCalls(null);
      assertThat(path.direct()).isFalse();
      assertThat(path.reason()).contains("LWJGL", "JDK 22");
    }
  }

  /** Renders the scene, and copies it to memory that the host sees. */
  private static int[] picture(Engine engine) {
    Scene scene = new Scene(engine);
    scene.pair().ours().run();
    VkDevice vk = engine.device().vk();
    int[] pixels = new int[Scene.WIDTH * Scene.HEIGHT];
    try (MemoryStack stack = stackPush()) {
      long size = (long) pixels.length * Integer.BYTES;
      var info =
          VkBufferCreateInfo.calloc(stack)
              .sType$Default()
              .size(size)
              .usage(VK_BUFFER_USAGE_TRANSFER_DST_BIT);
      long buffer = engine.own(out -> vkCreateBuffer(vk, info, null, out), VK10::vkDestroyBuffer);
      // Lavapipe has one type of memory, which is coherent.
      var allocation = VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(size);
      long memory =
          engine.own(out -> vkAllocateMemory(vk, allocation, null, out), VK10::vkFreeMemory);
      Engine.check(vkBindBufferMemory(vk, buffer, memory, 0));
      var region = VkBufferImageCopy.calloc(1, stack);
      region.imageSubresource().set(VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1);
      region.imageExtent().set(Scene.WIDTH, Scene.HEIGHT, 1);
      VkCommandBuffer commands = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
      Engine.begin(commands);
      vkCmdCopyImageToBuffer(
          commands,
          scene.targets.screenImage().handle(),
          VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
          buffer,
          region);
      engine.render(commands);
      var mapped = stack.mallocPointer(1);
      Engine.check(vkMapMemory(vk, memory, 0, size, 0, mapped));
      mapped.getIntBuffer(0, pixels.length).get(pixels);
    }
    return pixels;
  }
}
