package dev.passwright.integration.property.generating;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VK14;

/** Calls generated code, which does not exist when the tests are compiled. */
public final class Reflection {
  private static final Map<String, Integer> CONSTANTS = new ConcurrentHashMap<>();

  private Reflection() {}

  /** Calls the public method of that name and arity; a static one if the target is a class. */
  public static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        try {
          method.setAccessible(true);
          return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
          if (e.getCause() instanceof RuntimeException thrown) {
            throw thrown;
          }
          throw new AssertionError(name + " failed", e.getCause());
        } catch (IllegalAccessException e) {
          throw new LinkageError(name, e);
        }
      }
    }
    throw new AssertionError(type.getName() + " has no method " + name);
  }

  /** Calls a generated {@code clearX} with one value for each of its parameters. */
  public static void clear(Object state, String name, int integer, float fraction) {
    Method method =
        Stream.of(state.getClass().getMethods())
            .filter(it -> it.getName().equals(name))
            .findFirst()
            .orElseThrow();
    Object[] values =
        Stream.of(method.getParameterTypes())
            .map(type -> type == int.class ? (Object) integer : (Object) fraction)
            .toArray();
    call(state, name, values);
  }

  /** The name of a generated member, such as {@code screenImage} for {@code Screen}. */
  public static String member(String declared, String suffix) {
    return Character.toLowerCase(declared.charAt(0)) + declared.substring(1) + suffix;
  }

  public static int vulkanConstant(String name) {
    return CONSTANTS.computeIfAbsent(name, Reflection::lookUp);
  }

  private static int lookUp(String name) {
    Class<?> owner = List.of(VK14.class, KHRSwapchain.class).get(name.endsWith("_KHR") ? 1 : 0);
    try {
      return owner.getField(name).getInt(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
