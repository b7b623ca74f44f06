package dev.passwright.runtime.backend;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memIntBuffer;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.BufferUtils;

/** Zeroed native memory that lives as long as this object, so that its owner needs no close. */
public final class Memory {
  private static final int CHUNK = 2048;

  private final List<ByteBuffer> chunks = new ArrayList<>();
  private long next;
  private long end;

  /** The address of {@code bytes} new bytes, aligned for any Vulkan struct. */
  public long allocate(int bytes) {
    int size = Math.max(Long.BYTES, (bytes + 7) & ~7);
    if (next + size > end) {
      ByteBuffer chunk = BufferUtils.createByteBuffer(Math.max(CHUNK, size));
      chunks.add(chunk);
      next = memAddress(chunk);
      end = next + chunk.capacity();
    }
    next += size;
    return next - size;
  }

  /** A copy of {@code values}. */
  public IntBuffer ints(int... values) {
    return memIntBuffer(allocate(values.length * Integer.BYTES), values.length).put(0, values);
  }
}
