package dev.passwright.integration.property.driving;

import static java.util.Objects.requireNonNull;

import dev.passwright.integration.property.generating.Batch;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.Backend;
import dev.passwright.runtime.UnsupportedPassException;
import dev.passwright.runtime.testing.HeadlessDevice;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Struct;
import org.lwjgl.system.StructBuffer;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkRenderPassMultiviewCreateInfo;

/** Takes one dependency out of a render pass on its way to the validation layer. */
public final class Omissions implements AutoCloseable {
  /** Enough to come to each of an attachment's uses and run-time formats. */
  private static final int VARIANTS = 3;

  private static final int NONE = -1;

  private final Interceptor interceptor;
  private final Bench bench;
  private int omitted;

  public Omissions(Driver driver, HeadlessDevice headless) {
    interceptor = new Interceptor(headless);
    bench = new Bench(driver, interceptor.headless());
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
    if (omitted == NONE) {
      return dependencies.remaining();
    }
    int last = dependencies.remaining() - 1;
    for (int i = omitted; i < last; i++) {
      dependencies.put(i, dependencies.get(i + 1));
    }
    return last;
  }

  /**
   * Whether the layer reports a hazard in frames that lack the report's nth dependency. It fails if
   * the same frames are not clean with that dependency.
   */
  public boolean layerMisses(Batch.Compiled compiled, int samples, int dependency) {
    for (int variant = 0; variant < VARIANTS; variant++) {
      var choices = new Choices(variant, samples, 1);
      try {
        run(compiled, choices, dependency);
      } catch (UnsupportedPassException e) {
        return false;
      } catch (AssertionError e) {
        if (!String.valueOf(e.getMessage()).contains("SYNC-HAZARD")) {
          throw e;
        }
        run(compiled, choices, NONE);
        return true;
      }
    }
    return false;
  }

  private void run(Batch.Compiled compiled, Choices choices, int without) {
    omitted = without;
    try (var run = new Run(bench, compiled, choices, Backend.RENDER_PASS)) {
      // A preserve list may have become invalid, which is not the hazard that is asked about.
      bench.headless.takeMessages();
      run.submit();
    } finally {
      bench.headless.takeMessages();
    }
  }

  @Override
  public void close() {
    bench.close();
    interceptor.close();
  }
}
