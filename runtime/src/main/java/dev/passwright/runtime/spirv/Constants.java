package dev.passwright.runtime.spirv;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The values of integer and boolean constants after specialization. A boolean is 0 or 1. */
final class Constants {
  private static final int DEEPEST = 200;
  private static final OptionalInt UNKNOWN = OptionalInt.empty();

  private final SpirvModule module;
  private final Map<Integer, Integer> specialization;
  private final Map<Integer, OptionalInt> computed = new HashMap<>();

  Constants(SpirvModule module, Map<Integer, Integer> specialization) {
    this.module = module;
    this.specialization = specialization;
  }

  /** Empty for what is no constant, or one that is not worked out here. */
  OptionalInt value(int id) {
    return value(id, 0);
  }

  /** One element of a constant vector. */
  OptionalInt element(int id, int index) {
    return element(id, index, 0);
  }

  private OptionalInt value(int id, int depth) {
    Instruction constant = module.definition(id);
    if (constant == null || depth > DEEPEST) {
      return UNKNOWN;
    }
    return switch (constant.opcode) {
      case Op.CONSTANT_TRUE -> of(true);
      case Op.CONSTANT_FALSE, Op.CONSTANT_NULL -> of(false);
      case Op.CONSTANT -> isOneWord(constant) ? OptionalInt.of(constant.word(3)) : UNKNOWN;
      case Op.SPEC_CONSTANT_TRUE -> of(given(id, 1) != 0);
      case Op.SPEC_CONSTANT_FALSE -> of(given(id, 0) != 0);
      case Op.SPEC_CONSTANT ->
          isOneWord(constant) ? OptionalInt.of(given(id, constant.word(3))) : UNKNOWN;
      default -> {
        OptionalInt value = computed.get(id);
        if (value == null) {
          value =
              constant.opcode == Op.SPEC_CONSTANT_OP
                  ? operate(constant.word(3), constant, 4, depth + 1)
                  : operate(constant.opcode, constant, 3, depth + 1);
          computed.put(id, value);
        }
        yield value;
      }
    };
  }

  private OptionalInt element(int id, int index, int depth) {
    Instruction vector = module.definition(id);
    return vector != null
            && (vector.opcode == Op.CONSTANT_COMPOSITE
                || vector.opcode == Op.SPEC_CONSTANT_COMPOSITE)
        ? value(vector.word(3 + index), depth)
        : UNKNOWN;
  }

  private boolean isOneWord(Instruction constant) {
    @Nullable Instruction type = module.definition(constant.word(1));
    return type != null && type.opcode == Op.TYPE_INT && type.word(2) == Integer.SIZE;
  }

  private int given(int id, int otherwise) {
    int specId = module.decorations(id).specId;
    return specId == Decorations.ABSENT
        ? otherwise
        : specialization.getOrDefault(specId, otherwise);
  }

  private OptionalInt operate(int opcode, Instruction operation, int first, int depth) {
    int operands = operation.size - first;
    if (opcode == Op.COMPOSITE_EXTRACT && operands == 2) {
      return element(operation.word(first), operation.word(first + 1), depth);
    }
    if (opcode < Op.I_ADD || opcode > Op.BITWISE_AND) {
      return UNKNOWN;
    }
    OptionalInt a = value(operation.word(first), depth);
    if (opcode == Op.LOGICAL_NOT) {
      return a.isPresent() ? of(a.getAsInt() == 0) : UNKNOWN;
    }
    if (opcode == Op.SELECT) {
      return a.isPresent()
          ? value(operation.word(first + (a.getAsInt() != 0 ? 1 : 2)), depth)
          : UNKNOWN;
    }
    OptionalInt b = operands == 2 ? value(operation.word(first + 1), depth) : UNKNOWN;
    if (a.isPresent() && b.isPresent()) {
      return apply(opcode, a.getAsInt(), b.getAsInt());
    }
    // One side may decide alone, as in "if (SHADOWS && lit)".
    OptionalInt deciding = of(opcode == Op.LOGICAL_OR);
    return (opcode == Op.LOGICAL_AND || opcode == Op.LOGICAL_OR)
            && (a.equals(deciding) || b.equals(deciding))
        ? deciding
        : UNKNOWN;
  }

  private static OptionalInt apply(int opcode, int a, int b) {
    return switch (opcode) {
      case Op.I_ADD -> OptionalInt.of(a + b);
      case Op.I_SUB -> OptionalInt.of(a - b);
      case Op.I_MUL -> OptionalInt.of(a * b);
      case Op.U_DIV -> b == 0 ? UNKNOWN : OptionalInt.of(Integer.divideUnsigned(a, b));
      case Op.S_DIV -> b == 0 ? UNKNOWN : OptionalInt.of(a / b);
      case Op.SHIFT_RIGHT_LOGICAL -> OptionalInt.of(a >>> b);
      case Op.SHIFT_LEFT_LOGICAL -> OptionalInt.of(a << b);
      case Op.BITWISE_OR, Op.LOGICAL_OR -> OptionalInt.of(a | b);
      case Op.BITWISE_AND, Op.LOGICAL_AND -> OptionalInt.of(a & b);
      case Op.I_EQUAL, Op.LOGICAL_EQUAL -> of(a == b);
      case Op.I_NOT_EQUAL, Op.LOGICAL_NOT_EQUAL -> of(a != b);
      case Op.U_GREATER_THAN -> of(Integer.compareUnsigned(a, b) > 0);
      case Op.U_GREATER_THAN_EQUAL -> of(Integer.compareUnsigned(a, b) >= 0);
      case Op.U_LESS_THAN -> of(Integer.compareUnsigned(a, b) < 0);
      case Op.U_LESS_THAN_EQUAL -> of(Integer.compareUnsigned(a, b) <= 0);
      case Op.S_GREATER_THAN -> of(a > b);
      case Op.S_GREATER_THAN_EQUAL -> of(a >= b);
      case Op.S_LESS_THAN -> of(a < b);
      case Op.S_LESS_THAN_EQUAL -> of(a <= b);
      default -> UNKNOWN;
    };
  }

  private static OptionalInt of(boolean value) {
    return OptionalInt.of(value ? 1 : 0);
  }
}
