package dev.passwright.integration.randomframes.listening;

import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Struct;
import org.lwjgl.system.StructBuffer;

/** Copies native arrays, which may be null. */
final class Structs {
  private Structs() {}

  static <S extends Struct<S>, T> List<T> list(
      @Nullable StructBuffer<S, ?> structs, Function<S, T> read) {
    return structs == null ? List.of() : structs.stream().map(read).toList();
  }

  static List<Integer> list(@Nullable IntBuffer values) {
    return values == null
        ? List.of()
        : IntStream.range(0, values.remaining()).map(values::get).boxed().toList();
  }
}
