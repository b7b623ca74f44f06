package dev.passwright.integration.shaders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.util.shaderc.Shaderc.*;

import dev.passwright.integration.support.Glsl;
import dev.passwright.runtime.Requirements;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Garbled SPIR-V gets a clear exception or passes, and never anything else. {@code
 * -Dpasswright.property.count=M} tries M mutants, from seed {@code -Dpasswright.property.first} on.
 */
class GarbledSpirvTest {
  private static final int[] EXTREMES = {
    0, 1, -1, 0xFFFF, 0x10000, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x3FFFFF
  };
  private static final long MOST_BYTES = 8 << 20;
  private static final String FRAGMENT =
      """
      layout(constant_id = 0) const int N = 2;
      layout(constant_id = 1) const bool ON = true;
      struct Light { mat3x4 m; vec2 v[N + 1]; };
      layout(location = 0) in Block { vec3 a[2]; flat ivec2 b; mat2 c; } block;
      layout(location = 0) out vec4 shown[1];
      layout(input_attachment_index = 1, set = 1, binding = 1) uniform usubpassInput id;
      layout(binding = 0) uniform sampler2D maps[N * 2];
      layout(binding = 1, r32ui) uniform uimage2D counts;
      layout(binding = 2) buffer Lights { Light all[]; };
      layout(push_constant) uniform P { Light light; layout(row_major) mat2x3 turn; };
      vec4 look(sampler2D map, inout vec2 at) { at += block.c[1]; return texture(map, at); }
      void main() {
        vec2 at = light.v[1] + turn[0].xy;
        for (int i = 0; i < all.length(); i++) {
          switch (block.b.x) { case 1: at += all[i].v[0]; break; case 5: discard; default: continue; }
        }
        if (ON && N > 1) imageAtomicAdd(counts, block.b, subpassLoad(id).x);
        shown[0] = look(maps[1], at) + block.a[1].x;
      }""";

  private final Requirements needs = PickRenderPass.requirements();

  @Test
  void everyTruncationIsRefused() {
    ByteBuffer whole = Glsl.fragment(FRAGMENT);
    for (int length = 0; length < whole.limit(); length++) {
      ByteBuffer cut = whole.slice(0, length);
      assertThatThrownBy(() -> needs.checkShaders(Pick.Show.class, cut))
          .as("%d bytes", length)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Pick.Show: the shader is not a whole SPIR-V module");
    }
  }

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void mutantsNeitherCrashNorHangNorAllocateMuch() {
    List<ByteBuffer> originals =
        List.of(
            Glsl.fragment(FRAGMENT),
            Spirv.glsl(shaderc_fragment_shader, 6, FRAGMENT),
            Spirv.stripped(shaderc_fragment_shader, FRAGMENT),
            Spirv.glsl(
                shaderc_geometry_shader,
                4,
                "layout(points) in; layout(points, max_vertices = 1) out; layout(location = 0) in dvec3 a[]; layout(location = 0, component = 2) out vec2 b; void main() { b = vec2(a[0]); EmitVertex(); }"));
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int first = Integer.getInteger("passwright.property.first", 0);
    int count = Integer.getInteger("passwright.property.count", 10_000);
    int refused = 0;
    for (int seed = first; seed < first + count; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      ByteBuffer mutant = mutate(originals.get(random.nextInt(originals.size())), random);
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        needs.checkShaders(Pick.Show.class, mutant);
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).as("seed %d", seed).hasMessageStartingWith("Pick.Show: ");
        refused++;
      } catch (RuntimeException | StackOverflowError failure) {
        throw new AssertionError("seed " + seed, failure);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("bytes for seed %d", seed)
          .isLessThan(MOST_BYTES);
    }
    // Mutants have to get past the first checks, or the rest of the reader is not tried.
    assertThat(refused).isBetween(count / 10, count * 9 / 10);
  }

  private static ByteBuffer mutate(ByteBuffer original, SplittableRandom random) {
    ByteBuffer copy =
        ByteBuffer.allocate(original.remaining())
            .order(ByteOrder.nativeOrder())
            .put(original.duplicate())
            .flip();
    IntBuffer words = copy.asIntBuffer();
    int bound = words.get(3);
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      int at = random.nextInt(words.limit());
      int old = words.get(at);
      words.put(
          at,
          switch (random.nextInt(6)) {
            case 0 -> old ^ (1 << random.nextInt(32));
            case 1 -> EXTREMES[random.nextInt(EXTREMES.length)];
            case 2 -> words.get(random.nextInt(words.limit()));
            // Another opcode of the same length, or another id, which can make types and calls
            // circle.
            default -> (old & 0xFFFF0000) | random.nextInt(old > 0xFFFF ? 256 : bound);
          });
    }
    return copy;
  }
}
