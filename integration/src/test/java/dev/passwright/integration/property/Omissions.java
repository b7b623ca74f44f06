package dev.passwright.integration.property;

import static java.util.Objects.requireNonNull;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Struct;
import org.lwjgl.system.StructBuffer;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkRenderPassMultiviewCreateInfo;

/** Takes one dependency out of a render pass on its way to the validation layer. */
final class Omissions implements AutoCloseable {
  /** Enough to come to each of an attachment's uses and run-time formats. */
  private static final int VARIANTS = 3;

  private final Interceptor interceptor = new Interceptor(Driver.SWIFTSHADER.open());
  private final Bench bench = new Bench(Driver.SWIFTSHADER, interceptor.headless());
  private int omitted;

  Omissions() {
    interceptor.before(
        "vkCreateRenderPass",
        call -> {
          var info = VkRenderPassCreateInfo.create(call.argument(1));
          int count = omit(requireNonNull(info.pDependencies()));
          VkRenderPassCreateInfo.ndependencyCount(info.address(), count);
          if (info.pNext() != MemoryUtil.NULL) {
            VkRenderPassMultiviewCreateInfo.ndependencyCount(info.pNext(), 0);
          }
        });
    interceptor.before(
        "vkCreateRenderPass2",
        call -> {
          var info = VkRenderPassCreateInfo2.create(call.argument(1));
          int count = omit(requireNonNull(info.pDependencies()));
          VkRenderPassCreateInfo2.ndependencyCount(info.address(), count);
        });
  }

  private <T extends Struct<T>> int omit(StructBuffer<T, ?> dependencies) {
    int last = dependencies.remaining() - 1;
    for (int i = omitted; i < last; i++) {
      dependencies.put(i, dependencies.get(i + 1));
    }
    return last;
  }

  /** Whether the layer reports a hazard in two frames that lack the report's nth dependency. */
  boolean layerMisses(Batch.Compiled compiled, int dependency) {
    omitted = dependency;
    for (int variant = 0; variant < VARIANTS; variant++) {
      try (var run = new Run(bench, compiled, new Choices(variant, 4, 1), Backend.RENDER_PASS)) {
        // A preserve list may have become invalid, which is not the hazard that is asked about.
        bench.headless.takeMessages();
        run.submit();
      } catch (UnsupportedPassException e) {
        return false;
      } catch (AssertionError e) {
        if (!String.valueOf(e.getMessage()).contains("SYNC-HAZARD")) {
          throw e;
        }
        bench.headless.takeMessages();
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    bench.close();
    interceptor.close();
  }
}
