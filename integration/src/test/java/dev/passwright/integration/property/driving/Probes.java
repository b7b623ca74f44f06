package dev.passwright.integration.property.driving;

import static dev.passwright.integration.property.driving.Descriptors.created;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.annotations.RenderPass;
import dev.passwright.annotations.Subpass;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.driving.Descriptors.Binding;
import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.RenderDevice;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.*;

/** Accesses an image from a shader, with no barrier, for the validation layer to judge. */
final class Probes implements AutoCloseable {
  @RenderPass(name = "Probe")
  interface Probe {
    @Subpass
    interface Read {}
  }

  private record Compute(long pipeline, long layout) {}

  private final VkDevice vk;
  private final Descriptors descriptors;
  private final ProbeRenderPass pass;
  private final ProbeTargets targets;
  private final Map<String, Pipeline<Probe.Read>> graphics = new HashMap<>();
  private final Map<String, Compute> computes = new HashMap<>();

  Probes(RenderDevice device, Descriptors descriptors) {
    this.vk = device.vk();
    this.descriptors = descriptors;
    pass = ProbeRenderPass.on(device).backend(Backend.RENDER_PASS).create();
    targets = pass.targets(1, 1).create();
  }

  /**
   * Records the access.
   *
   * @param prefix the letter before the image's GLSL type
   */
  void access(VkCommandBuffer commands, Use use, Image image, int layout, String prefix) {
    boolean layered = image.layerCount() > 1;
    String shape = (image.samples() > 1 ? "2DMS" : "2D") + (layered ? "Array" : "");
    String at = layered ? "ivec3(0)" : "ivec2(0)";
    if (use == Use.STORAGE) {
      // The layer sees a write, but the one invocation makes none, so the contents stay.
      dispatch(
          commands,
          List.of(new Binding(Descriptors.STORAGE_IMAGE, image.view(), layout)),
          ("layout(binding = 0) writeonly uniform " + prefix + "image" + shape + " it;")
              + "void main() { if (gl_GlobalInvocationID.x > 0)"
              + (" imageStore(it, "
                  + at
                  + (image.samples() > 1 ? ", 0, " : ", ")
                  + prefix
                  + "vec4(0)); }"));
      return;
    }
    var bindings = List.of(new Binding(Descriptors.TEXTURE, image.sampledView(), layout));
    String source =
        ("layout(binding = 0) uniform " + prefix + "sampler" + shape + " it;")
            + ("void main() { vec4 texel = vec4(texelFetch(it, " + at + ", 0));");
    if (use == Use.SAMPLED_COMPUTE) {
      dispatch(commands, bindings, source + "}");
    } else {
      boolean vertex = use == Use.SAMPLED_VERTEX;
      draw(commands, bindings, source + (vertex ? "gl_Position = texel; }" : "}"), vertex);
    }
  }

  private void draw(
      VkCommandBuffer commands, List<Binding> bindings, String source, boolean vertex) {
    Pipeline<Probe.Read> pipeline =
        graphics.computeIfAbsent(
            source,
            key ->
                pass.readSubpass()
                    .pipeline()
                    .vertexShader(vertex ? Glsl.vertex(source) : Glsl.fullScreen(0))
                    .fragmentShader(Glsl.fragment(vertex ? "void main() {}" : source))
                    .setLayouts(descriptors.layout(bindings))
                    .create());
    long set = descriptors.set(bindings);
    pass.recorder(commands).begin(targets).bind(pipeline).bindDescriptorSet(0, set).draw(3).end();
  }

  private void dispatch(VkCommandBuffer commands, List<Binding> bindings, String source) {
    Compute it = computes.computeIfAbsent(source, key -> compute(source, bindings));
    int point = VK_PIPELINE_BIND_POINT_COMPUTE;
    vkCmdBindPipeline(commands, point, it.pipeline());
    long[] sets = {descriptors.set(bindings)};
    vkCmdBindDescriptorSets(commands, point, it.layout(), 0, sets, null);
    vkCmdDispatch(commands, 1, 1, 1);
  }

  private Compute compute(String source, List<Binding> bindings) {
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var sets = VkPipelineLayoutCreateInfo.calloc(stack).sType$Default();
      sets.pSetLayouts(stack.longs(descriptors.layout(bindings)));
      long layout = created(vkCreatePipelineLayout(vk, sets, null, out), out);
      var code = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(Glsl.compute(source));
      long module = created(vkCreateShaderModule(vk, code, null, out), out);
      var info = VkComputePipelineCreateInfo.calloc(1, stack).sType$Default().layout(layout);
      info.stage().sType$Default().stage(VK_SHADER_STAGE_COMPUTE_BIT);
      info.stage().module(module).pName(stack.UTF8("main"));
      long pipeline = created(vkCreateComputePipelines(vk, VK_NULL_HANDLE, info, null, out), out);
      vkDestroyShaderModule(vk, module, null);
      return new Compute(pipeline, layout);
    }
  }

  @Override
  public void close() {
    pass.close();
    for (Compute it : computes.values()) {
      vkDestroyPipeline(vk, it.pipeline(), null);
      vkDestroyPipelineLayout(vk, it.layout(), null);
    }
  }
}
