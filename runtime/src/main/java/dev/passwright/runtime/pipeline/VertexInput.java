package dev.passwright.runtime.pipeline;

import dev.passwright.runtime.shader.PackedAttributes;
import dev.passwright.runtime.shader.Step;
import dev.passwright.runtime.spirv.EntryPoint;
import dev.passwright.runtime.spirv.ShaderStage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/**
 * The vertex bindings and attributes of a pipeline builder. Locations count up as they are added.
 */
public final class VertexInput {
  private record Binding(int stride, int rate, List<Attribute> attributes, boolean packed) {}

  private record Attribute(int format, int offset) {}

  private final Step step;
  private final List<Binding> bindings = new ArrayList<>();

  public VertexInput(Step step) {
    this.step = step;
  }

  public void binding(int stride, int rate) {
    bindings.add(new Binding(stride, rate, new ArrayList<>(), false));
  }

  public void attribute(int format, int offset) {
    last("attribute").attributes().add(new Attribute(format, offset));
  }

  public void packedAttributes() {
    Binding last = last("packedAttributes");
    if (!last.attributes().isEmpty()) {
      throw step.refuse(
          "packedAttributes starts at a binding's first byte, so call it ahead of attribute");
    }
    bindings.set(
        bindings.size() - 1, new Binding(last.stride(), last.rate(), last.attributes(), true));
  }

  /** Asks for the vertex shader only if a binding is packed. */
  public VkPipelineVertexInputStateCreateInfo describe(ShaderStages shaders, MemoryStack stack) {
    var buffers = VkVertexInputBindingDescription.calloc(bindings.size(), stack);
    List<Consumer<VkVertexInputAttributeDescription>> attributes = new ArrayList<>();
    int next = 0;
    for (Binding binding : bindings) {
      int number = buffers.position();
      buffers.get().set(number, binding.stride(), binding.rate());
      for (var packed :
          binding.packed()
              ? packed(shaders, next, binding)
              : List.<PackedAttributes.Attribute>of()) {
        attributes.add(it -> it.set(packed.location(), number, packed.format(), packed.offset()));
        next += packed.locations();
      }
      for (Attribute given : binding.attributes()) {
        int location = next++;
        attributes.add(it -> it.set(location, number, given.format(), given.offset()));
      }
    }
    var inputs = VkVertexInputAttributeDescription.calloc(attributes.size(), stack);
    attributes.forEach(attribute -> attribute.accept(inputs.get()));
    return VkPipelineVertexInputStateCreateInfo.calloc(stack)
        .sType$Default()
        .pVertexBindingDescriptions(buffers.flip())
        .pVertexAttributeDescriptions(inputs.flip());
  }

  private List<PackedAttributes.Attribute> packed(
      ShaderStages shaders, int location, Binding binding) {
    EntryPoint vertex = shaders.read(ShaderStage.VERTEX);
    if (vertex == null) {
      throw step.refuse("packedAttributes needs a vertex shader");
    }
    return PackedAttributes.of(vertex, location, binding.stride());
  }

  private Binding last(String method) {
    if (bindings.isEmpty()) {
      throw step.refuse("call vertexBinding or instanceBinding before " + method);
    }
    return bindings.get(bindings.size() - 1);
  }
}
