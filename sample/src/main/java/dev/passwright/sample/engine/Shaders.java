package dev.passwright.sample.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.system.MemoryUtil.*;
import static org.lwjgl.util.shaderc.Shaderc.*;
import static org.lwjgl.util.shaderc.Shaderc.shaderc_compute_shader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.shaderc.ShadercIncludeResolve;
import org.lwjgl.util.shaderc.ShadercIncludeResult;
import org.lwjgl.util.shaderc.ShadercIncludeResultRelease;

/**
 * Compiles GLSL from the class path. A file, also one in an {@code #include}, is looked for beside
 * a scene's class, where Passwright puts what it generates, and then beside this one.
 */
public final class Shaders {
  private static final Map<String, ByteBuffer> COMPILED = new ConcurrentHashMap<>();

  private final Class<?> neighbour;

  Shaders(Class<?> neighbour) {
    this.neighbour = neighbour;
  }

  /** The SPIR-V of a .vert, .frag or .comp file. */
  public ByteBuffer spirv(String file) {
    String key = neighbour.getPackageName() + "/" + file;
    return COMPILED.computeIfAbsent(key, unused -> compile(file)).duplicate();
  }

  private ByteBuffer compile(String file) {
    try (Owner owner = new Owner()) {
      long compiler = shaderc_compiler_initialize();
      owner.onClose(() -> shaderc_compiler_release(compiler));
      long options = shaderc_compile_options_initialize();
      owner.onClose(() -> shaderc_compile_options_release(options));
      shaderc_compile_options_set_include_callbacks(
          options,
          owner.own(
              ShadercIncludeResolve.create(
                  (data, name, type, from, depth) -> include(memUTF8(name), owner))),
          // The owner frees what was included.
          owner.own(ShadercIncludeResultRelease.create((data, included) -> {})),
          NULL);

      int kind =
          switch (file.substring(file.lastIndexOf('.'))) {
            case ".vert" -> shaderc_vertex_shader;
            case ".comp" -> shaderc_compute_shader;
            default -> shaderc_fragment_shader;
          };
      long result = shaderc_compile_into_spv(compiler, read(file), kind, file, "main", options);
      owner.onClose(() -> shaderc_result_release(result));
      if (shaderc_result_get_compilation_status(result) != shaderc_compilation_status_success) {
        throw new IllegalStateException(shaderc_result_get_error_message(result));
      }
      ByteBuffer spirv = Objects.requireNonNull(shaderc_result_get_bytes(result));
      return BufferUtils.createByteBuffer(spirv.remaining()).put(spirv).flip();
    }
  }

  private long include(String file, Owner owner) {
    ShadercIncludeResult result = owner.own(ShadercIncludeResult.calloc());
    try {
      result.content(nativeText(read(file), owner)).source_name(nativeText(file, owner));
    } catch (UncheckedIOException e) {
      // An exception cannot pass through shaderc, which takes a result with no name as an error.
      result.content(nativeText(String.valueOf(e.getMessage()), owner));
    }
    return result.address();
  }

  private String read(String file) {
    Class<?> home = neighbour.getResource(file) != null ? neighbour : Shaders.class;
    try (InputStream in = home.getResourceAsStream(file)) {
      if (in == null) {
        throw new IOException("it is not beside " + neighbour.getName());
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static ByteBuffer nativeText(String text, Owner owner) {
    ByteBuffer bytes = memUTF8(text, false);
    owner.onClose(() -> memFree(bytes));
    return bytes;
  }
}
