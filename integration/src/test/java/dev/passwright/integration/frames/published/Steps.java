package dev.passwright.integration.frames.published;

import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.support.Glsl;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.integration.support.UserObjects.HostBuffer;
import dev.passwright.integration.support.UserObjects.UserSet;
import dev.passwright.runtime.Blend;
import dev.passwright.runtime.ComputeCommands;
import dev.passwright.runtime.ComputeHandle;
import dev.passwright.runtime.ComputePipeline;
import dev.passwright.runtime.DrawCommands;
import dev.passwright.runtime.Pipeline;
import dev.passwright.runtime.PipelineBuilder;
import dev.passwright.runtime.StepCommands;
import dev.passwright.runtime.SubpassCommands;
import dev.passwright.runtime.SubpassHandle;
import java.nio.IntBuffer;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import org.lwjgl.BufferUtils;

/** Bodies for any step, whose pipelines are made when they are first asked for. */
final class Steps {
  /** One of the user's buffers, as a step uses it. */
  record Access(String name, HostBuffer buffer, UserSet set, Way way) {}

  enum Way {
    WRITES,
    READS,
    UNIFORM,
    INDIRECT
  }

  /** A buffer under the name that its code is made from. */
  record Buffer(String name, HostBuffer host, UserSet storage, UserSet uniform) {
    Access as(Way way) {
      return new Access(name, host, way == Way.UNIFORM ? uniform : storage, way);
    }
  }

  private final UserObjects objects;
  private final IdentityHashMap<Object, Object> pipelines = new IdentityHashMap<>();
  private final IntBuffer push = BufferUtils.createIntBuffer(3);
  private Codes codes = new Codes(0);
  private int depth;

  Steps(UserObjects objects) {
    this.objects = objects;
  }

  void startFrame(Codes next) {
    codes = next;
    depth = Codes.NEAREST;
  }

  Buffer buffer(String name) {
    HostBuffer host = objects.buffer(32);
    return new Buffer(
        name,
        host,
        objects.storageSet(host),
        objects.bufferSet(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, host));
  }

  <X> Consumer<SubpassCommands<X>> draw(SubpassHandle<X> subpass) {
    return draw(subpass, null, 1);
  }

  /**
   * Draws over all pixels of so many layers. With colour and depth, a probe far away goes first,
   * and shows in the colours whether the depth was cleared or loaded.
   */
  <X> Consumer<SubpassCommands<X>> draw(SubpassHandle<X> subpass, Access access, int layers) {
    Shaders shaders = new Shaders(subpass.glsl());
    Pipeline<X> pipeline = cached(subpass, () -> pipeline(subpass, shaders, access, layers > 1));
    boolean probes = subpass.depthFormat() != 0 && subpass.colorCount() > 0;
    return c -> {
      DrawCommands<X> drawing = c.bind(pipeline);
      if (hasSet(access)) {
        drawing.bindDescriptorSet(shaders.freeSet(), access.set.handle());
      }
      if (probes) {
        drawing.pushConstants(0, push(c, 63, 1)).draw(3, layers, 0, 0);
      }
      drawing.pushConstants(0, push(c, probes ? depth-- : 0, 0));
      if (access != null && access.way == Way.INDIRECT) {
        drawing.drawIndirect(access.buffer.handle(), 0, 1, 16);
      } else {
        drawing.draw(3, layers, 0, 0);
      }
    };
  }

  <X> Consumer<ComputeCommands<X>> dispatch(ComputeHandle<X> step) {
    return dispatch(step, null);
  }

  <X> Consumer<ComputeCommands<X>> dispatch(ComputeHandle<X> step, Access access) {
    Shaders shaders = new Shaders(step.glsl());
    String source =
        shaders.compute(
            block(shaders, access),
            access == null ? "0" : "block.code",
            access != null && access.way == Way.WRITES ? access.name : "");
    ComputePipeline<X> pipeline =
        cached(
            step,
            () ->
                step.pipeline().shader(Glsl.compute(source)).setLayouts(layouts(access)).create());
    return c -> {
      var dispatching = c.bind(pipeline).pushConstants(0, push(c, 0, 0));
      if (hasSet(access)) {
        dispatching.bindDescriptorSet(shaders.freeSet(), access.set.handle());
      }
      dispatching.dispatchPixels();
    };
  }

  private static <X> Pipeline<X> pipeline(
      SubpassHandle<X> subpass, Shaders shaders, Access access, boolean layered) {
    String fromBuffer = access == null ? "0" : hasSet(access) ? "block.code" : "gl_VertexIndex / 3";
    PipelineBuilder<X> builder =
        subpass
            .pipeline()
            .vertexShader(Glsl.vertex(shaders.vertex(block(shaders, access), fromBuffer, layered)))
            .fragmentShader(Glsl.fragment(shaders.fragment()))
            .setLayouts(layouts(access));
    if (subpass.colorCount() > 0) {
      builder.blend(Blend.ADDITIVE);
    }
    return (subpass.depthFormat() == 0 ? builder : builder.depthTest(VK_COMPARE_OP_LESS_OR_EQUAL))
        .create();
  }

  private static boolean hasSet(Access access) {
    return access != null && access.way != Way.INDIRECT;
  }

  private static long[] layouts(Access access) {
    return hasSet(access) ? new long[] {access.set.layout()} : new long[0];
  }

  private static String block(Shaders shaders, Access access) {
    if (!hasSet(access)) {
      return "";
    }
    String kind =
        access.way == Way.UNIFORM
            ? "uniform "
            : access.way == Way.READS ? "readonly buffer " : "buffer ";
    return "layout(set = " + shaders.freeSet() + ", binding = 0) " + kind + Shaders.BLOCK;
  }

  private IntBuffer push(StepCommands c, int z, int probe) {
    return push.put(0, codes.turn(c.outerTurn(), c.turn()).salt()).put(1, z).put(2, probe);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A handle has one pipeline.
  private <P> P cached(Object handle, java.util.function.Supplier<P> maker) {
    return (P) pipelines.computeIfAbsent(handle, it -> maker.get());
  }
}
