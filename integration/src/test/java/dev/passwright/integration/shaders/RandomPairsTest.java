package dev.passwright.integration.shaders;

import static dev.passwright.integration.support.Draws.SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDebugUtils.*;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.ComputeCommands;
import dev.passwright.runtime.SubpassCommands;
import dev.passwright.runtime.SubpassHandle;
import dev.passwright.runtime.VulkanException;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCallbackEXT;
import org.lwjgl.vulkan.VkDebugUtilsMessengerCreateInfoEXT;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/**
 * Random pairs of shaders and step, judged by the builder and by the validation layer. For the
 * layer's verdict the same pipeline is built from shader modules, which the builder cannot read,
 * and a draw is recorded but not submitted. {@code -Dpasswright.property.count=M} tries M pairs,
 * from seed {@code -Dpasswright.property.first} on.
 */
class RandomPairsTest {
  /** The layer's warnings of valid Vulkan with undefined results. */
  private static final Pattern UNDEFINED =
      Pattern.compile(
          "^warning: \\[Undefined-Value-(ShaderFragmentOutputMismatch|StorageImage-FormatMismatch)");

  private HeadlessDevice headless;
  private KindsFrame frame;
  private KindsTargets targets;
  private long setLayout;
  private long set;
  private long buffer;

  @Test
  void whatTheLayerCallsAnErrorIsRefusedAndNothingHarmless() {
    int first = Integer.getInteger("passwright.property.first", 0);
    int count = Integer.getInteger("passwright.property.count", 150);
    Map<String, Integer> tally = new TreeMap<>();
    try (HeadlessDevice device = Driver.LAVAPIPE.builder().features("maintenance4").create();
        UserObjects user = new UserObjects(device);
        var abort =
            VkDebugUtilsMessengerCallbackEXT.create((severity, types, data, unused) -> VK_TRUE)) {
      open(device, user);
      // An invalid call must not reach the driver, which could crash.
      long[] messenger = {0};
      var info =
          VkDebugUtilsMessengerCreateInfoEXT.calloc(user.stack())
              .sType$Default()
              .messageSeverity(VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT)
              .messageType(VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT)
              .pfnUserCallback(abort);
      VkInstance instance = device.vk().getPhysicalDevice().getInstance();
      assertThat(vkCreateDebugUtilsMessengerEXT(instance, info, null, messenger)).isZero();
      try {
        for (int seed = first; seed < first + count; seed++) {
          tally.merge(judge(seed), 1, Integer::sum);
        }
      } finally {
        vkDestroyDebugUtilsMessengerEXT(instance, messenger[0], null);
      }
    }
    System.out.println("Random pairs: " + tally);
    if (count >= 100) {
      assertThat(tally).containsKeys("accepted", "error", "undefined", "harmful");
    }
  }

  private void open(HeadlessDevice device, UserObjects user) {
    headless = device;
    frame = KindsFrame.on(device.device()).backend(Backend.RENDER_PASS).create();
    targets = frame.targets(SIZE, SIZE).create();
    // A derived layout, as the builder cannot see into any other.
    setLayout =
        frame
            .workCompute()
            .pipeline()
            .shader(Glsl.compute("layout(binding = 0) buffer B { int b; }; void main() { b = 1; }"))
            .create()
            .setLayout(0);
    var host = user.buffer(256);
    buffer = host.handle();
    set = user.storageSet(setLayout, 0, host);
  }

  private String judge(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SubpassHandle<?> subpass =
        switch (random.nextInt(8)) {
          case 0 -> frame.coverSubpass();
          case 1 -> frame.labelSubpass();
          case 2, 3, 4 -> frame.drawSubpass();
          default -> null;
        };
    var shaders =
        new RandomShaders(
            random, subpass == null ? frame.workCompute().glsl() : subpass.glsl(), subpass == null);

    List<String> said = run(subpass, shaders, true);
    String verdict =
        said.stream().anyMatch(message -> message.startsWith("error"))
            ? "error"
            : said.stream().anyMatch(UNDEFINED.asPredicate())
                ? "undefined"
                : shaders.harmful ? "harmful" : "accepted";
    String refusal = null;
    try {
      assertThat(run(subpass, shaders, false))
          .as("seed %d%n%s", seed, shaders)
          .noneMatch(message -> message.startsWith("error"));
    } catch (IllegalArgumentException refused) {
      refusal = refused.getMessage();
      assertThat(headless.takeMessages()).isEmpty();
    }
    assertThat(refusal == null)
        .as(
            "seed %d: %s%n%s%nThe layer: %s%nThe builder: %s",
            seed, verdict, shaders, said, refusal)
        .isEqualTo(verdict.equals("accepted"));
    return verdict;
  }

  /** Creates the pipeline and records with it, and returns what the layer says. */
  private List<String> run(
      @Nullable SubpassHandle<?> subpass, RandomShaders shaders, boolean hidden) {
    List<ByteBuffer> spirv = shaders.spirv();
    List<Long> modules = hidden ? spirv.stream().map(this::module).toList() : List.of();
    try {
      if (subpass == null) {
        dispatch(shaders, spirv.get(0), modules);
      } else {
        draw(subpass, shaders, spirv, modules);
      }
    } catch (VulkanException aborted) {
      assertThat(aborted).hasMessageContaining("Pipelines");
    } finally {
      modules.forEach(module -> vkDestroyShaderModule(headless.vk(), module, null));
    }
    return headless.takeMessages();
  }

  private void dispatch(RandomShaders shaders, ByteBuffer spirv, List<Long> modules) {
    var builder =
        frame
            .workCompute()
            .pipeline()
            .shader(spirv)
            .setLayouts(setLayout)
            .pushConstants(shaders.pushBytes);
    modules.forEach(module -> builder.customize((info, stack) -> info.stage().module(module)));
    try (var pipeline = builder.create()) {
      record(
          null,
          c -> {},
          c ->
              c.bind(pipeline)
                  .bindDescriptorSet(0, set)
                  .pushConstants(0, zeros(shaders))
                  .dispatch(1, 1, 1));
    }
  }

  @SuppressWarnings("unchecked") // The body runs only in the step of that subpass.
  private <X> void draw(
      SubpassHandle<X> subpass, RandomShaders shaders, List<ByteBuffer> spirv, List<Long> modules) {
    var builder =
        subpass
            .pipeline()
            .vertexShader(spirv.get(0))
            .fragmentShader(spirv.get(1))
            .setLayouts(setLayout)
            .pushConstants(shaders.pushStages, shaders.pushBytes)
            .vertexBinding(16);
    shaders.attributes.forEach(format -> builder.attribute(format, 0));
    if (!modules.isEmpty()) {
      builder.customize(
          (info, stack) ->
              IntStream.range(0, 2).forEach(i -> info.pStages().get(i).module(modules.get(i))));
    }
    try (var pipeline = builder.create()) {
      record(
          subpass,
          c ->
              ((SubpassCommands<X>) c)
                  .bind(pipeline)
                  .bindDescriptorSet(0, set)
                  .pushConstants(0, zeros(shaders))
                  .bindVertexBuffer(0, buffer, 0)
                  .draw(3),
          c -> {});
    }
  }

  private void record(
      @Nullable SubpassHandle<?> subpass,
      Consumer<SubpassCommands<?>> draw,
      Consumer<ComputeCommands<Kinds.Work>> work) {
    Function<SubpassHandle<?>, Consumer<SubpassCommands<?>>> body =
        step -> step.equals(subpass) ? draw : c -> {};
    VkCommandBuffer commands = headless.beginCommands();
    frame
        .recorder(commands)
        .begin(targets)
        .recordClearPlain()
        .recordClearLayers()
        .recordClearSky()
        .recordClearHeights()
        .recordClearCounts()
        .recordCover(body.apply(frame.coverSubpass()))
        .recordLabel(body.apply(frame.labelSubpass()))
        .recordShade(true, shade -> shade.recordDraw(body.apply(frame.drawSubpass())))
        .recordWork(work)
        .end();
    headless.free(commands);
  }

  private long module(ByteBuffer spirv) {
    try (MemoryStack stack = stackPush()) {
      long[] module = {0};
      assertThat(
              vkCreateShaderModule(
                  headless.vk(),
                  VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(spirv),
                  null,
                  module))
          .isZero();
      return module[0];
    }
  }

  private static ByteBuffer zeros(RandomShaders shaders) {
    return ByteBuffer.allocateDirect(shaders.pushBytes);
  }
}
