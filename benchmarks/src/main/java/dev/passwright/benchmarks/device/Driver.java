package dev.passwright.benchmarks.device;

import java.lang.reflect.Field;
import java.util.function.ToLongFunction;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.vulkan.VkDevice;

/** What the recorded commands reach. */
public enum Driver {
  /**
   * SwiftShader, which has local read, with every {@code vkCmd} function aimed at one that does
   * nothing. A real driver's own work would hide the cost of the Java above it.
   */
  EMPTY,
  LAVAPIPE;

  /** Opens a device of this driver. */
  public Device open() {
    if (this == LAVAPIPE) {
      return new Device("llvmpipe", false);
    }
    Device device = new Device("SwiftShader", true);
    empty(device.vk());
    return device;
  }

  /** Aims every command of a device at a function that does nothing. */
  public static void empty(VkDevice vk) {
    long nothing = emptyFunction();
    aimCommands(vk, name -> nothing);
  }

  /** Replaces each {@code vkCmd} entry of LWJGL's function tables. Do it before recording. */
  public static void aimCommands(VkDevice vk, ToLongFunction<String> functionByName) {
    aimCommands(vk.getCapabilities(), functionByName);
    aimCommands(vk.getCapabilitiesInstance(), functionByName);
  }

  private static void aimCommands(Object table, ToLongFunction<String> functionByName) {
    try {
      for (Field field : table.getClass().getFields()) {
        if (field.getName().startsWith("vkCmd") && field.getLong(table) != 0) {
          field.setAccessible(true);
          field.setLong(table, functionByName.applyAsLong(field.getName()));
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("LWJGL's function table cannot be changed", e);
    }
  }

  /** C's {@code abs} is four instructions that touch no memory, and needs no C compiler. */
  private static long emptyFunction() {
    String library =
        switch (Platform.get()) {
          case WINDOWS -> "ucrtbase.dll";
          case MACOSX -> "libSystem.dylib";
          case FREEBSD -> "libc.so.7";
          case LINUX -> "libc.so.6";
        };
    return APIUtil.apiGetFunctionAddress(APIUtil.apiCreateLibrary(library), "abs");
  }
}
