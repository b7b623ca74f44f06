package dev.passwright.integration.shaders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.shaderc.Shaderc.*;

import java.nio.ByteBuffer;
import java.util.function.LongConsumer;
import org.lwjgl.BufferUtils;

/** SPIR-V from other sources and in other forms than {@link Glsl} gives. */
final class Spirv {
  private static final long COMPILER = shaderc_compiler_initialize();

  private Spirv() {}

  /** GLSL of any {@code shaderc_shader_kind}, as SPIR-V 1.{@code minor}. */
  static ByteBuffer glsl(int kind, int minor, String source) {
    return compile(
        kind,
        "#version 460\n" + source,
        "main",
        options -> {
          shaderc_compile_options_set_target_env(
              options, shaderc_target_env_vulkan, shaderc_env_version_vulkan_1_3);
          shaderc_compile_options_set_target_spirv(options, 0x10000 | minor << 8);
        });
  }

  /** Optimized, and without names. */
  static ByteBuffer stripped(int kind, String source) {
    return compile(
        kind,
        "#version 450\n" + source,
        "main",
        options ->
            shaderc_compile_options_set_optimization_level(
                options, shaderc_optimization_level_performance));
  }

  static ByteBuffer hlsl(int kind, String entryPoint, String source) {
    return compile(
        kind,
        source,
        entryPoint,
        options ->
            shaderc_compile_options_set_source_language(options, shaderc_source_language_hlsl));
  }

  static ByteBuffer assemble(String source) {
    return take(shaderc_assemble_into_spv(COMPILER, source, 0));
  }

  private static ByteBuffer compile(
      int kind, String source, String entryPoint, LongConsumer configure) {
    long options = shaderc_compile_options_initialize();
    try {
      configure.accept(options);
      return take(shaderc_compile_into_spv(COMPILER, source, kind, "test", entryPoint, options));
    } finally {
      shaderc_compile_options_release(options);
    }
  }

  private static ByteBuffer take(long result) {
    try {
      assertThat(shaderc_result_get_compilation_status(result))
          .as(shaderc_result_get_error_message(result))
          .isEqualTo(shaderc_compilation_status_success);
      ByteBuffer spirv = shaderc_result_get_bytes(result);
      return BufferUtils.createByteBuffer(spirv.remaining()).put(spirv).flip();
    } finally {
      shaderc_result_release(result);
    }
  }
}
