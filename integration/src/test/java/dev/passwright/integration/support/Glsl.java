package dev.passwright.integration.support;

import static org.lwjgl.util.shaderc.Shaderc.*;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_initialize;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_release;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compile_options_set_target_env;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_env_version_vulkan_1_2;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_mesh_shader;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_target_env_vulkan;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.BufferUtils;

/**
 * Compiles GLSL to SPIR-V 1.0, which every device takes. A source without a {@code #version} line
 * gets 450. Results are cached, and the garbage collector frees them.
 */
public final class Glsl {
  private record Shader(int kind, String source) {}

  private static final long COMPILER = shaderc_compiler_initialize();
  private static final Map<Shader, ByteBuffer> CACHE = new ConcurrentHashMap<>();

  private Glsl() {}

  /** A vertex shader for {@code draw(3)} that covers the viewport at one depth. */
  public static ByteBuffer fullScreen(double depth) {
    return vertex(
        "void main() { gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1,"
            + (" (gl_VertexIndex & 2) * 2 - 1, " + depth + ", 1); }"));
  }

  public static ByteBuffer vertex(String source) {
    return cached(shaderc_vertex_shader, source);
  }

  public static ByteBuffer fragment(String source) {
    return cached(shaderc_fragment_shader, source);
  }

  public static ByteBuffer compute(String source) {
    return cached(shaderc_compute_shader, source);
  }

  /** A mesh shader, in the SPIR-V 1.5 of Vulkan 1.2, since 1.0 has none. */
  public static ByteBuffer mesh(String source) {
    return cached(shaderc_mesh_shader, source);
  }

  private static ByteBuffer cached(int kind, String source) {
    String whole = source.contains("#version") ? source : "#version 450\n" + source;
    return CACHE.computeIfAbsent(new Shader(kind, whole), Glsl::compile).duplicate();
  }

  private static ByteBuffer compile(Shader shader) {
    long options = shaderc_compile_options_initialize();
    if (shader.kind() == shaderc_mesh_shader) {
      shaderc_compile_options_set_target_env(
          options, shaderc_target_env_vulkan, shaderc_env_version_vulkan_1_2);
    }
    long result =
        shaderc_compile_into_spv(COMPILER, shader.source(), shader.kind(), "test", "main", options);
    try {
      if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
        throw new IllegalArgumentException(
            shaderc_result_get_error_message(result) + "in\n" + shader.source());
      }
      ByteBuffer spirv = shaderc_result_get_bytes(result);
      return BufferUtils.createByteBuffer(spirv.remaining()).put(spirv).flip();
    } finally {
      shaderc_result_release(result);
      shaderc_compile_options_release(options);
    }
  }
}
