package dev.passwright.benchmarks.device;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.util.shaderc.Shaderc.*;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/** Compiles GLSL 450 to SPIR-V. */
public final class Glsl {
  private static final long COMPILER = shaderc_compiler_initialize();

  private Glsl() {}

  /** A vertex shader. */
  public static ByteBuffer vertex(String source) {
    return compile(shaderc_vertex_shader, source);
  }

  /** A fragment shader. */
  public static ByteBuffer fragment(String source) {
    return compile(shaderc_fragment_shader, source);
  }

  /** A compute shader. */
  public static ByteBuffer compute(String source) {
    return compile(shaderc_compute_shader, source);
  }

  private static ByteBuffer compile(int kind, String source) {
    long result =
        shaderc_compile_into_spv(COMPILER, "#version 450\n" + source, kind, "shader", "main", NULL);
    try {
      if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
        throw new IllegalArgumentException(shaderc_result_get_error_message(result) + source);
      }
      ByteBuffer spirv = requireNonNull(shaderc_result_get_bytes(result));
      return BufferUtils.createByteBuffer(spirv.remaining()).put(spirv).flip();
    } finally {
      shaderc_result_release(result);
    }
  }
}
