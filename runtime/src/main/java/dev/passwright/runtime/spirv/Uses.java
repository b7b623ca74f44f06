package dev.passwright.runtime.spirv;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the global variables through the functions that an entry point calls: through pointers
 * into them, the images loaded from them, and parameters.
 */
final class Uses {
  /** Indices behind these are dropped, which makes the part larger. */
  private static final int LONGEST_PATH = 8;

  private static final int SIGN_EXTEND = 0x1000;
  private static final int ZERO_EXTEND = 0x2000;

  /** A pointer into a variable, or an image that was loaded from it. */
  private record Part(Use use, List<Integer> path, boolean handle) {}

  /**
   * A function to scan, for the variables it names itself or for one that it is passed. One
   * argument at a time keeps the number of scans polynomial.
   */
  private record Visit(int function, Reach reach, int parameter, @Nullable Use argument) {}

  private final SpirvModule module;
  private final Constants constants;
  private final ControlFlow flow;
  private final Map<Integer, Part> globals = new HashMap<>();
  private final Set<Visit> seen = new HashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  /** What the ids of the function that is being scanned stand for. */
  private Map<Integer, Part> parts = Map.of();

  /** False while a function is scanned for one argument alone. */
  private boolean withGlobals;

  /** Of the instruction that is being scanned. */
  private Reach reach = Reach.NEVER;

  Uses(SpirvModule module, Constants constants, Instruction entryPoint) {
    this.module = module;
    this.constants = constants;
    this.flow = new ControlFlow(module, constants);
    for (Instruction variable : module.variables) {
      Use use = new Use();
      if (variable.size > 4) {
        use.stores.put(List.of(), Reach.CERTAIN);
      }
      globals.put(variable.word(2), new Part(use, List.of(), StorageClass.holdsHandles(variable)));
    }
    visit(new Visit(entryPoint.word(2), Reach.CERTAIN, -1, null));
    while (!pending.isEmpty()) {
      scan(pending.pop(), entryPoint);
    }
  }

  Use of(Instruction variable) {
    Part whole = globals.get(variable.word(2));
    return whole == null ? new Use() : whole.use();
  }

  private void visit(Visit visit) {
    if (seen.add(visit)) {
      pending.push(visit);
    }
  }

  private void scan(Visit visit, Instruction entryPoint) {
    parts = new HashMap<>();
    withGlobals = visit.argument() == null;
    boolean entered = false;
    int parameter = 0;
    for (Instruction at = module.require(visit.function(), Op.FUNCTION, entryPoint).next();
        at.opcode != Op.FUNCTION_END;
        at = at.next()) {
      if (at.opcode == Op.LABEL) {
        if (!entered) {
          flow.enter(at);
          entered = true;
        }
        reach = visit.reach().and(flow.of(at));
      } else if (at.opcode == Op.FUNCTION_PARAMETER) {
        Use argument = visit.argument();
        if (parameter++ == visit.parameter() && argument != null) {
          parts.put(at.word(2), new Part(argument, List.of(), true));
        }
      } else {
        follow(at);
      }
    }
  }

  private void follow(Instruction at) {
    switch (at.opcode) {
      case Op.ACCESS_CHAIN, Op.IN_BOUNDS_ACCESS_CHAIN -> chain(at, part(at, 3));
      case Op.COPY_OBJECT,
          Op.SAMPLED_IMAGE,
          Op.IMAGE,
          Op.IMAGE_TEXEL_POINTER,
          Op.PTR_ACCESS_CHAIN ->
          derive(at, part(at, 3));
      case Op.ARRAY_LENGTH -> load(part(at, 3));
      case Op.LOAD -> {
        Part source = part(at, 3);
        load(source);
        derive(at, source != null && source.handle() ? source : null);
      }
      case Op.STORE -> store(part(at, 1));
      case Op.COPY_MEMORY, Op.COPY_MEMORY_SIZED -> {
        store(part(at, 1));
        load(part(at, 2));
      }
      case Op.EXT_INST -> {
        // Those that take pointers read an input (interpolateAt) or write an output (modf, frexp).
        for (int word = 5; word < at.size; word++) {
          Part operand = part(at, word);
          load(operand);
          store(operand);
        }
      }
      case Op.FUNCTION_CALL -> call(at);
      case Op.IMAGE_WRITE -> texels(at, part(at, 1), false, true, 4);
      case Op.ATOMIC_STORE -> texels(at, part(at, 1), false, true, at.size);
      case Op.ATOMIC_LOAD -> texels(at, part(at, 3), true, false, at.size);
      case Op.IMAGE_READ,
          Op.IMAGE_SPARSE_READ,
          Op.IMAGE_FETCH,
          Op.IMAGE_SAMPLE_IMPLICIT_LOD,
          Op.IMAGE_SAMPLE_EXPLICIT_LOD ->
          texels(at, part(at, 3), true, false, 5);
      case Op.IMAGE_GATHER -> texels(at, part(at, 3), true, false, 6);
      default -> {
        if (isAtomicUpdate(at.opcode) || isSampling(at.opcode)) {
          texels(at, part(at, 3), true, isAtomicUpdate(at.opcode), at.size);
        }
      }
    }
  }

  private static boolean isAtomicUpdate(int opcode) {
    return (opcode >= Op.ATOMIC_EXCHANGE && opcode <= Op.ATOMIC_XOR)
        || opcode == Op.ATOMIC_F_ADD
        || opcode == Op.ATOMIC_F_MIN
        || opcode == Op.ATOMIC_F_MAX;
  }

  private static boolean isSampling(int opcode) {
    return (opcode >= Op.IMAGE_SAMPLE_IMPLICIT_LOD && opcode < Op.IMAGE_READ)
        || (opcode >= Op.IMAGE_SPARSE_SAMPLE_IMPLICIT_LOD && opcode <= Op.IMAGE_SPARSE_DREF_GATHER);
  }

  /** What an operand stands for. Naming it is a use. */
  private @Nullable Part part(Instruction at, int word) {
    Integer id = at.word(word);
    Part part = parts.get(id);
    if (part == null && withGlobals) {
      part = globals.get(id);
    }
    if (part != null) {
      part.use().mentioned = part.use().mentioned.or(reach);
    }
    return part;
  }

  private void derive(Instruction at, @Nullable Part part) {
    if (part != null) {
      parts.put(at.word(2), part);
    }
  }

  private void chain(Instruction at, @Nullable Part base) {
    if (base == null || base.handle()) {
      derive(at, base);
      return;
    }
    List<Integer> path = new ArrayList<>(base.path());
    for (int word = 4; word < at.size && path.size() < LONGEST_PATH; word++) {
      path.add(constants.value(at.word(word)).orElse(Use.ANY));
    }
    derive(at, new Part(base.use(), path, false));
  }

  private void load(@Nullable Part part) {
    if (part != null) {
      part.use().loads.merge(part.path(), reach, Reach::or);
    }
  }

  private void store(@Nullable Part part) {
    if (part != null) {
      part.use().stores.merge(part.path(), reach, Reach::or);
    }
  }

  private void call(Instruction at) {
    if (withGlobals) {
      visit(new Visit(at.word(3), reach, -1, null));
    }
    for (int word = 4; word < at.size; word++) {
      Part argument = part(at, word);
      if (argument != null && argument.handle()) {
        visit(new Visit(at.word(3), reach, word - 4, argument.use()));
      } else {
        // An output that is passed on may well be written.
        store(argument);
      }
    }
  }

  private void texels(
      Instruction at, @Nullable Part image, boolean reads, boolean writes, int operandsWord) {
    if (image == null) {
      return;
    }
    Use use = image.use();
    use.texelsRead = use.texelsRead.or(reads ? reach : Reach.NEVER);
    use.texelsWritten = use.texelsWritten.or(writes ? reach : Reach.NEVER);
    int operands = operandsWord < at.size ? at.word(operandsWord) : 0;
    if ((operands & (SIGN_EXTEND | ZERO_EXTEND)) != 0) {
      use.extension = (operands & SIGN_EXTEND) != 0 ? Numeric.SIGNED : Numeric.UNSIGNED;
    }
  }
}
