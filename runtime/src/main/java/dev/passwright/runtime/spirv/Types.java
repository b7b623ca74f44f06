package dev.passwright.runtime.spirv;

import org.jspecify.annotations.Nullable;

/** The shapes and sizes of types. A null type is one from an extension that is not known here. */
final class Types {
  static final int UNKNOWN = -1;

  private final SpirvModule module;
  private final Constants constants;

  Types(SpirvModule module, Constants constants) {
    this.module = module;
    this.constants = constants;
  }

  /** The type of what a variable holds. */
  @Nullable Instruction of(Instruction variable) {
    return module.earlier(module.require(variable.word(1), Op.TYPE_POINTER, variable), 3);
  }

  /** What a vector, matrix, array, image or sampled image is made of. */
  @Nullable Instruction element(Instruction type) {
    return module.earlier(type, 2);
  }

  static boolean isArray(Instruction type) {
    return type.opcode == Op.TYPE_ARRAY || type.opcode == Op.TYPE_RUNTIME_ARRAY;
  }

  /** What is left of a type without its arrays. */
  @Nullable Instruction innermost(@Nullable Instruction type) {
    Instruction inner = type;
    while (inner != null && isArray(inner)) {
      inner = element(inner);
    }
    return inner;
  }

  /** The elements of an array, or {@link #UNKNOWN}. */
  int length(Instruction array) {
    int length = array.opcode == Op.TYPE_ARRAY ? constants.value(array.word(3)).orElse(0) : 0;
    return length > 0 ? length : UNKNOWN;
  }

  /** Null for what is neither a float nor an integer. */
  static @Nullable Numeric numeric(@Nullable Instruction scalar) {
    if (scalar == null || (scalar.opcode != Op.TYPE_FLOAT && scalar.opcode != Op.TYPE_INT)) {
      return null;
    }
    if (scalar.opcode == Op.TYPE_FLOAT) {
      return Numeric.FLOAT;
    }
    return scalar.word(3) != 0 ? Numeric.SIGNED : Numeric.UNSIGNED;
  }

  /** GLSL's name for a scalar type, whatever its sign. */
  static String scalarName(Instruction scalar) {
    if (numeric(scalar) == null) {
      return "bool";
    }
    String name = scalar.opcode == Op.TYPE_FLOAT ? "float" : "int";
    return scalar.word(2) == Integer.SIZE ? name : name + scalar.word(2) + "_t";
  }

  /** The components of a vector, or the columns of a matrix. */
  static int count(Instruction type) {
    int count = type.word(3);
    if (count < 1 || count > 1024) {
      throw type.malformed("has " + Integer.toUnsignedString(count) + " components");
    }
    return count;
  }

  /** The offset behind the last byte of a block's member, or {@link #UNKNOWN}. */
  int end(Instruction struct, int member) {
    Decorations layout = module.decorations(struct.word(1)).member(member);
    long end = layout.offset;
    Instruction type = module.earlier(struct, 2 + member);
    // Only the last part of each level matters, so this descends without branching.
    while (type != null && layout.offset != Decorations.ABSENT && end < Integer.MAX_VALUE) {
      if (type.opcode == Op.TYPE_STRUCT && type.size > 2) {
        int last = lastMember(type);
        layout = module.decorations(type.word(1)).member(last);
        end += layout.offset;
        type = module.earlier(type, 2 + last);
      } else if (type.opcode == Op.TYPE_ARRAY && length(type) != UNKNOWN) {
        end += (length(type) - 1L) * Math.max(0, module.decorations(type.word(1)).arrayStride);
        type = element(type);
      } else {
        long size = size(type, layout);
        return size <= 0 ? UNKNOWN : (int) Math.min(end + size, Integer.MAX_VALUE);
      }
    }
    return end >= Integer.MAX_VALUE ? Integer.MAX_VALUE : UNKNOWN;
  }

  private int lastMember(Instruction struct) {
    Decorations members = module.decorations(struct.word(1));
    int last = 0;
    for (int member = 1; member < struct.size - 2; member++) {
      last = members.member(member).offset >= members.member(last).offset ? member : last;
    }
    return last;
  }

  private long size(Instruction type, Decorations layout) {
    if (type.opcode == Op.TYPE_POINTER) {
      return Long.BYTES;
    }
    long columns = 1;
    long rows = 1;
    Instruction scalar = type;
    if (scalar.opcode == Op.TYPE_MATRIX) {
      columns = count(scalar);
      scalar = element(scalar);
    }
    if (scalar != null && scalar.opcode == Op.TYPE_VECTOR) {
      rows = count(scalar);
      scalar = element(scalar);
    }
    if (scalar == null || numeric(scalar) == null) {
      return UNKNOWN;
    }
    long bytes = scalar.word(2) / Byte.SIZE;
    long stride = Math.max(0, layout.matrixStride);
    return type.opcode == Op.TYPE_MATRIX && layout.rowMajor
        ? (rows - 1) * stride + columns * bytes
        : (columns - 1) * stride + rows * bytes;
  }
}
