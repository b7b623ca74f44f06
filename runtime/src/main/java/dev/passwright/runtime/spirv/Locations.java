package dev.passwright.runtime.spirv;

import dev.passwright.runtime.spirv.EntryPoint.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spreads the inputs or the outputs of a stage over locations and components, as Vulkan does. */
final class Locations {
  /** Far more parts than any device has components. */
  private static final int MOST_PARTS = 4096;

  private static final int DEEPEST = 64;

  private final SpirvModule module;
  private final Types types;
  private final ShaderStage stage;
  private final boolean outputs;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Integer> path = new ArrayList<>();
  private Map<List<Integer>, Reach> accesses = Map.of();
  private boolean known = true;
  private int parts;
  private int location;
  private int index;

  Locations(SpirvModule module, Types types, ShaderStage stage, boolean outputs) {
    this.module = module;
    this.types = types;
    this.stage = stage;
    this.outputs = outputs;
  }

  /** Null if any variable has a shape that cannot be known. */
  @Nullable List<Slot> slots() {
    return known ? slots : null;
  }

  void add(Instruction variable, Use use) {
    Decorations decorations = module.decorations(variable.word(2));
    Instruction type = types.of(variable);
    Instruction inner = types.innermost(type);
    Decorations first =
        inner == null ? Decorations.NONE : module.decorations(inner.word(1)).member(0);
    if (decorations.builtIn != Decorations.ABSENT || first.builtIn != Decorations.ABSENT) {
      return;
    }
    accesses = outputs ? use.stores : use.loads;
    location = decorations.location;
    index = Math.max(0, decorations.index);
    path.clear();
    if (type != null
        && Types.isArray(type)
        && isPerVertex(
            decorations.patch || first.patch, decorations.perVertex || first.perVertex)) {
      type = types.element(type);
      path.add(Use.ANY);
    }
    spread(type, decorations.name(), Math.max(0, decorations.component));
  }

  /** Whether the outermost array counts vertices, and so takes no locations. */
  private boolean isPerVertex(boolean patch, boolean perVertex) {
    return switch (stage) {
      case TESSELLATION_CONTROL -> !patch;
      case TESSELLATION_EVALUATION -> !outputs && !patch;
      case GEOMETRY -> !outputs;
      case MESH -> outputs;
      case FRAGMENT -> perVertex;
      default -> false;
    };
  }

  private void spread(@Nullable Instruction type, String name, int component) {
    if (type == null || ++parts > MOST_PARTS || path.size() > DEEPEST) {
      known = false;
      return;
    }
    switch (type.opcode) {
      case Op.TYPE_STRUCT -> {
        for (int i = 0; known && i < type.size - 2; i++) {
          Decorations member = module.decorations(type.word(1)).member(i);
          location = member.location != Decorations.ABSENT ? member.location : location;
          String own = member.name();
          String whole = name.isEmpty() || own.isEmpty() ? name + own : name + "." + own;
          enter(i, module.earlier(type, 2 + i), whole, Math.max(0, member.component));
        }
      }
      case Op.TYPE_ARRAY -> {
        int count = types.length(type);
        known &= count != Types.UNKNOWN;
        for (int i = 0; known && i < count; i++) {
          enter(i, types.element(type), indexed(name, i), component);
        }
      }
      case Op.TYPE_MATRIX -> {
        // Its columns are used as one, like the components of a vector.
        Instruction column = types.element(type);
        known &= column != null && column.opcode == Op.TYPE_VECTOR;
        for (int i = 0; known && i < Types.count(type); i++) {
          spread(column, indexed(name, i), component);
        }
      }
      case Op.TYPE_VECTOR -> place(types.element(type), Types.count(type), name, component);
      default -> place(type, 1, name, component);
    }
  }

  private static String indexed(String name, int index) {
    return name.isEmpty() ? name : name + "[" + index + "]";
  }

  private void enter(int part, @Nullable Instruction type, String name, int component) {
    path.add(part);
    spread(type, name, component);
    path.remove(path.size() - 1);
  }

  private void place(@Nullable Instruction scalar, int count, String name, int component) {
    Numeric numeric = Types.numeric(scalar);
    if (scalar == null || numeric == null || location < 0 || component > 3 || count > 4) {
      known = false;
      return;
    }
    int bits = scalar.word(2);
    int taken = ((1 << (bits == Long.SIZE ? 2 * count : count)) - 1) << component;
    Reach reach = Use.ofPart(accesses, path);
    for (boolean continued = false; taken != 0; taken >>>= 4, continued = true) {
      slots.add(new Slot(name, location++, taken & 0xF, numeric, bits, continued, index, reach));
    }
  }
}
