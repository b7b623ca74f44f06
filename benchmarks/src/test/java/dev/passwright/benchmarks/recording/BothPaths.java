package dev.passwright.benchmarks.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memGetFloat;
import static org.lwjgl.system.Pointer.POINTER_SIZE;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_float;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_void;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.benchmarks.device.Device;
import dev.passwright.benchmarks.device.Driver;
import dev.passwright.benchmarks.device.Engine;
import dev.passwright.runtime.backend.CommandWriter;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;

/**
 * Holds direct calls against LWJGL's. It needs a JVM of its own, in which they are not critical,
 * since the driver that watches them is written in Java.
 */
public final class BothPaths {
  /** A command that takes up to three floats. */
  @FunctionalInterface
  public interface Floats extends CallbackI {
    Callback.Descriptor DESCRIPTOR =
        new Callback.Descriptor(
            Floats.class,
            MethodHandles.lookup(),
            apiCreateCIF(
                ffi_type_void, ffi_type_pointer, ffi_type_float, ffi_type_float, ffi_type_float));

    void invoke(long buffer, float a, float b, float c);

    @Override
    default Callback.Descriptor getDescriptor() {
      return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
      invoke(
          memGetAddress(memGetAddress(arguments)),
          memGetFloat(memGetAddress(arguments + POINTER_SIZE)),
          memGetFloat(memGetAddress(arguments + 2L * POINTER_SIZE)),
          memGetFloat(memGetAddress(arguments + 3L * POINTER_SIZE)));
    }
  }

  private BothPaths() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    everyCommandGetsItsArguments(true);
    assertThat(commandsOf(Work.DIRECT_DRAWS)).hasSize(2 * 23104).isEqualTo(commandsOf(Work.DRAWS));
    assertThat(commandsOf(Work.DIRECT_FRAME_ONCE))
        .hasSizeGreaterThan(390)
        .isEqualTo(commandsOf(Work.FRAME_ONCE));
  }

  /** Each argument has a value of its own, with the top bit set and all 64 bits in use. */
  static void everyCommandGetsItsArguments(boolean direct) throws ReflectiveOperationException {
    try (Device device = Driver.EMPTY.open();
        Engine engine = device.engine()) {
      VkCommandBuffer buffer = engine.commandBuffer(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
      List<Object> seen = new ArrayList<>();
      long integers =
          ((Trace.Entry)
                  (a, b, c, d, e, f, g, h, i, j) ->
                      seen.addAll(List.of(a, b, c, d, e, f, g, h, i, j)))
              .address();
      long floats =
          ((Floats) (commands, a, b, c) -> seen.addAll(List.of(commands, a, b, c))).address();
      List<Method> commands =
          Stream.of(CommandWriter.class.getDeclaredMethods())
              .filter(m -> Modifier.isPublic(m.getModifiers()) && m.getReturnType() == void.class)
              .toList();
      assertThat(commands).hasSizeGreaterThan(40);
      for (Method command : commands) {
        Class<?>[] types = command.getParameterTypes();
        Object[] given = new Object[types.length];
        Arrays.setAll(given, i -> value(types[i], i));
        Driver.empty(device.vk());
        aim(
            device.vk(),
            command.getName(),
            List.of(types).contains(float.class) ? floats : integers);
        seen.clear();
        command.invoke(new CommandWriter(buffer, direct), given);
        assertThat(seen).as(command.getName()).startsWith(buffer.address());
        Object[] arrived = new Object[types.length];
        Arrays.setAll(
            arrived,
            i ->
                types[i] == int.class
                    ? (Object) ((Long) seen.get(i + 1)).intValue()
                    : seen.get(i + 1));
        assertThat(arrived).as(command.getName()).isEqualTo(given);
      }
      Callback.free(integers);
      Callback.free(floats);
    }
  }

  private static Object value(Class<?> type, int position) {
    if (type == float.class) {
      return position + 0.5f;
    }
    return type == int.class
        ? (Object) (0x8000_1000 + position)
        : (Object) (0x8765_4321_0000_2000L + position);
  }

  /** Aims the entries of one command, whether the device has it or not. */
  private static void aim(VkDevice vk, String command, long function)
      throws IllegalAccessException {
    for (Field entry : vk.getCapabilities().getClass().getFields()) {
      if (entry.getName().matches("(?i)vkCmd" + command + "(EXT|KHR)?")) {
        entry.setAccessible(true);
        entry.setLong(vk.getCapabilities(), function);
      }
    }
  }

  private static List<String> commandsOf(Work work) {
    try (Device device = Driver.EMPTY.open();
        Trace trace = new Trace(device.vk());
        Engine engine = device.engine()) {
      Runnable ours = work.prepare(engine).ours();
      trace.renumberHandles();
      return Stream.concat(trace.of(ours).stream(), trace.of(ours).stream()).toList();
    }
  }
}
