package dev.passwright.integration.support;

import static org.lwjgl.system.APIUtil.apiClosureRet;
import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.system.libffi.LibFFI.ffi_call;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_sint32;

import dev.passwright.runtime.RenderDevice;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/**
 * A headless device whose Vulkan calls a test can watch, change or fail, by replacing entries of
 * LWJGL's function tables. VMA copies those with the first image, so intercept before that.
 *
 * <p>It serves functions of up to ten integer or pointer parameters: on 64-bit systems one
 * signature fits them all, and the surplus arguments are ignored.
 */
public final class Interceptor implements AutoCloseable {
  private static final int PARAMETERS = 10;

  /** A call on its way to the validation layer. */
  public static final class Call {
    private final long function;
    private final long[] arguments;

    private Call(long function, long[] arguments) {
      this.function = function;
      this.arguments = arguments;
    }

    /** An argument. Cast one of 32 bits to {@code int}, since its upper half is undefined. */
    public long argument(int index) {
      return arguments[index];
    }

    /** Makes the real call. */
    public int proceed() {
      try (MemoryStack stack = MemoryStack.stackPush()) {
        long values = memAddress(stack.longs(arguments));
        PointerBuffer pointers = stack.mallocPointer(PARAMETERS);
        for (int i = 0; i < PARAMETERS; i++) {
          pointers.put(i, values + (long) i * Long.BYTES);
        }
        ByteBuffer result = stack.malloc(Long.BYTES, Long.BYTES);
        ffi_call(Entry.SIGNATURE, function, result, pointers);
        return (int) result.getLong(0);
      }
    }
  }

  /** Public because LWJGL binds it reflectively on JDK 25. */
  @FunctionalInterface
  public interface Entry extends CallbackI {
    FFICIF SIGNATURE =
        apiCreateCIF(
            ffi_type_sint32,
            Collections.nCopies(PARAMETERS, ffi_type_pointer).toArray(FFIType[]::new));
    Callback.Descriptor DESCRIPTOR =
        new Callback.Descriptor(Entry.class, MethodHandles.lookup(), SIGNATURE);

    /** That binding takes its signature from these parameters, so they cannot be an array. */
    int invoke(long a, long b, long c, long d, long e, long f, long g, long h, long i, long j);

    @Override
    default Callback.Descriptor getDescriptor() {
      return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
      long[] a = new long[PARAMETERS];
      for (int i = 0; i < a.length; i++) {
        a[i] = memGetAddress(memGetAddress(arguments + (long) i * POINTER_SIZE));
      }
      apiClosureRet(result, invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]));
    }
  }

  private final HeadlessDevice headless;
  private final List<Long> callbacks = new ArrayList<>();

  /** Takes over {@code headless}, which must be closed before the callbacks are freed. */
  public Interceptor(HeadlessDevice headless) {
    this.headless = headless;
  }

  public HeadlessDevice headless() {
    return headless;
  }

  /** Whether the device has a function under this name. */
  public boolean has(String function) {
    Object table = headless.vk().getCapabilities();
    try {
      return table.getClass().getField(function).getLong(table) != 0;
    } catch (ReflectiveOperationException unknownToLwjgl) {
      return false;
    }
  }

  /** Shows each call to {@code hook} before it is made. */
  public void before(String function, Consumer<Call> hook) {
    around(
        function,
        call -> {
          hook.accept(call);
          return call.proceed();
        });
  }

  /** Shows each call to {@code hook} once it has returned. */
  public void after(String function, Consumer<Call> hook) {
    around(
        function,
        call -> {
          int result = call.proceed();
          hook.accept(call);
          return result;
        });
  }

  /** Runs {@code hook} in place of each call. It returns the {@code VkResult}, if there is one. */
  public void around(String function, ToIntFunction<Call> hook) {
    VkDevice vk = headless.vk();
    for (Object table : List.of(vk.getCapabilities(), vk.getCapabilitiesInstance())) {
      for (Field field : table.getClass().getFields()) {
        if (field.getName().equals(function)) {
          replace(table, field, hook);
          return;
        }
      }
    }
    throw new IllegalArgumentException("LWJGL knows no " + function);
  }

  /**
   * The device once more, with no optional feature, and with properties that say it is Apple's. The
   * caller closes it.
   */
  public RenderDevice wrapAsMoltenVk() {
    after(
        "vkGetPhysicalDeviceProperties2",
        call ->
            memPutInt(
                call.argument(1)
                    + VkPhysicalDeviceProperties2.PROPERTIES
                    + VkPhysicalDeviceProperties.VENDORID,
                0x106B));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      return RenderDevice.wrap(headless.vk(), VkDeviceCreateInfo.calloc(stack).sType$Default());
    }
  }

  private void replace(Object table, Field field, ToIntFunction<Call> hook) {
    try {
      long real = field.getLong(table);
      if (real == 0) {
        throw new IllegalStateException(headless.name() + " has no " + field.getName());
      }
      Entry entry =
          (a, b, c, d, e, f, g, h, i, j) ->
              hook.applyAsInt(new Call(real, new long[] {a, b, c, d, e, f, g, h, i, j}));
      long callback = entry.address();
      callbacks.add(callback);
      field.setAccessible(true);
      field.setLong(table, callback);
    } catch (IllegalAccessException e) {
      throw new LinkageError("LWJGL's function table cannot be changed", e);
    }
  }

  @Override
  public void close() {
    try {
      headless.close();
    } finally {
      callbacks.forEach(Callback::free);
      callbacks.clear();
    }
  }
}
