package dev.passwright.runtime.testing;

import java.lang.reflect.Field;
import java.util.function.Supplier;
import org.lwjgl.system.MemoryStack;

/**
 * LWJGL 3.3.6 lists each device's extensions on the thread's {@code MemoryStack} when it wraps an
 * instance, and 64 KB hold only about 250. The size is fixed by the first use of LWJGL, so the
 * thread is lent another stack.
 */
final class LargerStack {
  private static final int BYTES = 1 << 20;

  private LargerStack() {}

  /** Runs {@code work}, and once more on a larger stack if the thread's own was too small. */
  static <T> T ifNeeded(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError overflow) {
      ThreadLocal<MemoryStack> stacks = stacks(overflow);
      MemoryStack own = stacks.get();
      stacks.set(MemoryStack.create(BYTES));
      try {
        return work.get();
      } finally {
        stacks.set(own);
      }
    }
  }

  @SuppressWarnings("unchecked") // The field's declared type.
  private static ThreadLocal<MemoryStack> stacks(OutOfMemoryError overflow) {
    try {
      Field field = MemoryStack.class.getDeclaredField("TLS");
      if (field.trySetAccessible()) {
        return (ThreadLocal<MemoryStack>) field.get(null);
      }
    } catch (ReflectiveOperationException e) {
      overflow.addSuppressed(e);
    }
    throw new IllegalStateException(
        "LWJGL's MemoryStack is too small for this driver's list of extensions. Start the JVM with"
            + " -Dorg.lwjgl.system.stackSize=256, or upgrade LWJGL.",
        overflow);
  }
}
