package dev.passwright.runtime.backend;

import org.jspecify.annotations.Nullable;
import org.lwjgl.system.JNI;

/**
 * One {@code vkCmd} function, called through LWJGL or directly. A method's name spells the
 * parameters behind the command buffer: P is a pointer, J 64 bits, I 32 bits and F a float.
 */
final class DriverFunction {
  private final long address;

  /**
   * The address as a {@code MemorySegment}, made once so that no call allocates; null for LWJGL.
   */
  private final @Nullable Object segment;

  DriverFunction(long address, boolean direct) {
    this.address = address;
    this.segment = direct ? Downcalls.segment(address) : null;
  }

  int begin(long buffer, long info) {
    if (segment == null) {
      return JNI.callPPI(buffer, info, address);
    }
    try {
      return (int) Downcalls.BEGIN.invokeExact(segment, buffer, info);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  int end(long buffer) {
    if (segment == null) {
      return JNI.callPI(buffer, address);
    }
    try {
      return (int) Downcalls.END.invokeExact(segment, buffer);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void call(long buffer) {
    if (segment == null) {
      JNI.callPV(buffer, address);
      return;
    }
    try {
      Downcalls.CALL.invokeExact(segment, buffer);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callF(long buffer, float a) {
    if (segment == null) {
      JNI.callPV(buffer, a, address);
      return;
    }
    try {
      Downcalls.CALL_F.invokeExact(segment, buffer, a);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callI(long buffer, int a) {
    if (segment == null) {
      JNI.callPV(buffer, a, address);
      return;
    }
    try {
      Downcalls.CALL_I.invokeExact(segment, buffer, a);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callP(long buffer, long a) {
    if (segment == null) {
      JNI.callPPV(buffer, a, address);
      return;
    }
    try {
      Downcalls.CALL_P.invokeExact(segment, buffer, a);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callII(long buffer, int a, int b) {
    if (segment == null) {
      JNI.callPV(buffer, a, b, address);
      return;
    }
    try {
      Downcalls.CALL_II.invokeExact(segment, buffer, a, b);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIJ(long buffer, int a, long b) {
    if (segment == null) {
      JNI.callPJV(buffer, a, b, address);
      return;
    }
    try {
      Downcalls.CALL_IJ.invokeExact(segment, buffer, a, b);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIP(long buffer, int a, long b) {
    if (segment == null) {
      JNI.callPPV(buffer, a, b, address);
      return;
    }
    try {
      Downcalls.CALL_IP.invokeExact(segment, buffer, a, b);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJ(long buffer, long a, long b) {
    if (segment == null) {
      JNI.callPJJV(buffer, a, b, address);
      return;
    }
    try {
      Downcalls.CALL_JJ.invokeExact(segment, buffer, a, b);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callPI(long buffer, long a, int b) {
    if (segment == null) {
      JNI.callPPV(buffer, a, b, address);
      return;
    }
    try {
      Downcalls.CALL_PI.invokeExact(segment, buffer, a, b);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callFFF(long buffer, float a, float b, float c) {
    if (segment == null) {
      JNI.callPV(buffer, a, b, c, address);
      return;
    }
    try {
      Downcalls.CALL_FFF.invokeExact(segment, buffer, a, b, c);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIII(long buffer, int a, int b, int c) {
    if (segment == null) {
      JNI.callPV(buffer, a, b, c, address);
      return;
    }
    try {
      Downcalls.CALL_III.invokeExact(segment, buffer, a, b, c);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIP(long buffer, int a, int b, long c) {
    if (segment == null) {
      JNI.callPPV(buffer, a, b, c, address);
      return;
    }
    try {
      Downcalls.CALL_IIP.invokeExact(segment, buffer, a, b, c);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJI(long buffer, long a, long b, int c) {
    if (segment == null) {
      JNI.callPJJV(buffer, a, b, c, address);
      return;
    }
    try {
      Downcalls.CALL_JJI.invokeExact(segment, buffer, a, b, c);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIII(long buffer, int a, int b, int c, int d) {
    if (segment == null) {
      JNI.callPV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_IIII.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIPP(long buffer, int a, int b, long c, long d) {
    if (segment == null) {
      JNI.callPPPV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_IIPP.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIPIP(long buffer, int a, long b, int c, long d) {
    if (segment == null) {
      JNI.callPPPV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_IPIP.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJII(long buffer, long a, long b, int c, int d) {
    if (segment == null) {
      JNI.callPJJV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_JJII.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJIP(long buffer, long a, long b, int c, long d) {
    if (segment == null) {
      JNI.callPJJPV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_JJIP.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJJI(long buffer, long a, long b, long c, int d) {
    if (segment == null) {
      JNI.callPJJJV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_JJJI.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJJP(long buffer, long a, long b, long c, long d) {
    if (segment == null) {
      JNI.callPJJJPV(buffer, a, b, c, d, address);
      return;
    }
    try {
      Downcalls.CALL_JJJP.invokeExact(segment, buffer, a, b, c, d);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIIII(long buffer, int a, int b, int c, int d, int e) {
    if (segment == null) {
      JNI.callPV(buffer, a, b, c, d, e, address);
      return;
    }
    try {
      Downcalls.CALL_IIIII.invokeExact(segment, buffer, a, b, c, d, e);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJIIIP(long buffer, long a, int b, int c, int d, long e) {
    if (segment == null) {
      JNI.callPJPV(buffer, a, b, c, d, e, address);
      return;
    }
    try {
      Downcalls.CALL_JIIIP.invokeExact(segment, buffer, a, b, c, d, e);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJIJIP(long buffer, long a, int b, long c, int d, long e) {
    if (segment == null) {
      JNI.callPJJPV(buffer, a, b, c, d, e, address);
      return;
    }
    try {
      Downcalls.CALL_JIJIP.invokeExact(segment, buffer, a, b, c, d, e);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJIPIP(long buffer, long a, int b, long c, int d, long e) {
    if (segment == null) {
      JNI.callPJPPV(buffer, a, b, c, d, e, address);
      return;
    }
    try {
      Downcalls.CALL_JIPIP.invokeExact(segment, buffer, a, b, c, d, e);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJJIIP(long buffer, long a, long b, int c, int d, long e) {
    if (segment == null) {
      JNI.callPJJPV(buffer, a, b, c, d, e, address);
      return;
    }
    try {
      Downcalls.CALL_JJIIP.invokeExact(segment, buffer, a, b, c, d, e);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIPPPP(long buffer, int a, int b, long c, long d, long e, long f) {
    if (segment == null) {
      JNI.callPPPPPV(buffer, a, b, c, d, e, f, address);
      return;
    }
    try {
      Downcalls.CALL_IIPPPP.invokeExact(segment, buffer, a, b, c, d, e, f);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJIJIIP(long buffer, long a, int b, long c, int d, int e, long f) {
    if (segment == null) {
      JNI.callPJJPV(buffer, a, b, c, d, e, f, address);
      return;
    }
    try {
      Downcalls.CALL_JIJIIP.invokeExact(segment, buffer, a, b, c, d, e, f);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIJIIPIP(long buffer, int a, long b, int c, int d, long e, int f, long g) {
    if (segment == null) {
      JNI.callPJPPV(buffer, a, b, c, d, e, f, g, address);
      return;
    }
    try {
      Downcalls.CALL_IJIIPIP.invokeExact(segment, buffer, a, b, c, d, e, f, g);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callJIJIIPI(long buffer, long a, int b, long c, int d, int e, long f, int g) {
    if (segment == null) {
      JNI.callPJJPV(buffer, a, b, c, d, e, f, g, address);
      return;
    }
    try {
      Downcalls.CALL_JIJIIPI.invokeExact(segment, buffer, a, b, c, d, e, f, g);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }

  void callIIIIPIPIP(
      long buffer, int a, int b, int c, int d, long e, int f, long g, int h, long i) {
    if (segment == null) {
      JNI.callPPPPV(buffer, a, b, c, d, e, f, g, h, i, address);
      return;
    }
    try {
      Downcalls.CALL_IIIIPIPIP.invokeExact(segment, buffer, a, b, c, d, e, f, g, h, i);
    } catch (Throwable failure) {
      throw Downcalls.unchecked(failure);
    }
  }
}
