package dev.passwright.runtime.backend;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;

/**
 * Critical downcalls of the foreign function API, one for each signature of {@link DriverFunction}.
 * The API is reached by reflection, since this code is built for Java 17; the handles are
 * constants, so the JIT compiler sees through them. Only a 64-bit JDK 22 or later may initialize
 * this class.
 */
final class Downcalls {
  /** False lets a tracer that is written in Java watch the calls, at the price of their speed. */
  private static final boolean CRITICAL =
      !"false".equals(System.getProperty("passwright.criticalCalls"));

  private static final MethodHandle OF_ADDRESS = ofAddress();

  static final MethodHandle CALL = link("");
  static final MethodHandle CALL_F = link("F");
  static final MethodHandle CALL_I = link("I");
  static final MethodHandle CALL_P = link("P");
  static final MethodHandle CALL_II = link("II");
  static final MethodHandle CALL_IJ = link("IJ");
  static final MethodHandle CALL_IP = link("IP");
  static final MethodHandle CALL_JJ = link("JJ");
  static final MethodHandle CALL_PI = link("PI");
  static final MethodHandle CALL_FFF = link("FFF");
  static final MethodHandle CALL_III = link("III");
  static final MethodHandle CALL_IIP = link("IIP");
  static final MethodHandle CALL_JJI = link("JJI");
  static final MethodHandle CALL_IIII = link("IIII");
  static final MethodHandle CALL_IIPP = link("IIPP");
  static final MethodHandle CALL_IPIP = link("IPIP");
  static final MethodHandle CALL_JJII = link("JJII");
  static final MethodHandle CALL_JJIP = link("JJIP");
  static final MethodHandle CALL_JJJI = link("JJJI");
  static final MethodHandle CALL_JJJP = link("JJJP");
  static final MethodHandle CALL_IIIII = link("IIIII");
  static final MethodHandle CALL_JIIIP = link("JIIIP");
  static final MethodHandle CALL_JIJIP = link("JIJIP");
  static final MethodHandle CALL_JIPIP = link("JIPIP");
  static final MethodHandle CALL_JJIIP = link("JJIIP");
  static final MethodHandle CALL_IIPPPP = link("IIPPPP");
  static final MethodHandle CALL_JIJIIP = link("JIJIIP");
  static final MethodHandle CALL_IJIIPIP = link("IJIIPIP");
  static final MethodHandle CALL_JIJIIPI = link("JIJIIPI");
  static final MethodHandle CALL_IIIIPIPIP = link("IIIIPIPIP");

  /** Beginning a buffer can free all that it held, which is too slow for a critical call. */
  static final MethodHandle BEGIN = link("P", true, false);

  static final MethodHandle END = link("", true, false);

  private Downcalls() {}

  /** {@code MemorySegment.ofAddress}. */
  static Object segment(long address) {
    try {
      return OF_ADDRESS.invoke(address);
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  /** A downcall declares {@code Throwable}, but throws nothing that is checked. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(failure);
  }

  private static MethodHandle ofAddress() {
    try {
      Class<?> segment = type("MemorySegment");
      return MethodHandles.publicLookup()
          .findStatic(segment, "ofAddress", MethodType.methodType(segment, long.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The foreign function API is not as expected", e);
    }
  }

  private static MethodHandle link(String signature) {
    return link(signature, false, CRITICAL);
  }

  /**
   * A handle that takes the function's segment, the command buffer, and then {@code signature}. It
   * returns a {@code VkResult} or nothing.
   */
  private static MethodHandle link(String signature, boolean result, boolean critical) {
    try {
      String parameters = "P" + signature;
      Object layouts = Array.newInstance(type("MemoryLayout"), parameters.length());
      MethodType type = MethodType.methodType(result ? int.class : void.class, Object.class);
      for (int i = 0; i < parameters.length(); i++) {
        char kind = parameters.charAt(i);
        type =
            type.appendParameterTypes(
                kind == 'I' ? int.class : kind == 'F' ? float.class : long.class);
        // An int travels as 64 bits, which the callee cannot tell: it has a register or a stack
        // slot to itself. Otherwise HotSpot stores 32 bits and its stub loads 64, and that stall
        // costs as much as the rest of the call.
        String layout = kind == 'F' ? "JAVA_FLOAT" : "JAVA_LONG";
        Array.set(layouts, i, type("ValueLayout").getField(layout).get(null));
      }
      Class<?> descriptor = type("FunctionDescriptor");
      Class<?> option = type("Linker$Option");
      Class<?> linker = type("Linker");
      Object options = Array.newInstance(option, critical ? 1 : 0);
      if (critical) {
        Array.set(options, 0, option.getMethod("critical", boolean.class).invoke(null, false));
      }
      Object function =
          result
              ? descriptor
                  .getMethod("of", type("MemoryLayout"), layouts.getClass())
                  .invoke(null, type("ValueLayout").getField("JAVA_INT").get(null), layouts)
              : descriptor.getMethod("ofVoid", layouts.getClass()).invoke(null, layouts);
      MethodHandle handle =
          (MethodHandle)
              linker
                  .getMethod("downcallHandle", descriptor, options.getClass())
                  .invoke(linker.getMethod("nativeLinker").invoke(null), function, options);
      return handle.asType(type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The foreign function API refused a downcall", e);
    }
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("java.lang.foreign." + name);
  }
}
