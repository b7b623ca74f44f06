package dev.passwright.runtime.spirv;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A module, indexed in one pass. Nothing is allocated by a number that the module states, so memory
 * is bounded by its length.
 *
 * <pre>{@code
 * EntryPoint main = SpirvModule.read(bytes).entryPoint(ShaderStage.FRAGMENT, "main", Map.of());
 * }</pre>
 */
public final class SpirvModule {
  private static final int MAGIC = 0x07230203;
  private static final int HEADER_WORDS = 5;

  /** The specification's limit, which drivers size their tables by. */
  private static final int LARGEST_BOUND = 0x3FFFFF;

  final List<Instruction> variables = new ArrayList<>();
  final List<Instruction> modes = new ArrayList<>();
  final List<Integer> capabilities = new ArrayList<>();

  /** The constant that is the built-in WorkgroupSize, or 0. */
  int workgroupSize;

  private final List<Instruction> entryPoints = new ArrayList<>();
  private final Map<Integer, Instruction> definitions = new HashMap<>();
  private final Map<Integer, Decorations> decorations = new HashMap<>();
  private final int[] words;
  private final int bound;

  private SpirvModule(int[] words) {
    this.words = words;
    bound = words[3];
    if (words[1] >>> 16 != 1 || bound < 1 || bound > LARGEST_BOUND) {
      throw new MalformedSpirvException("its header is garbled");
    }
    List<Instruction> calls = new ArrayList<>();
    boolean inFunction = false;
    for (int at = HEADER_WORDS; at < words.length; ) {
      Instruction instruction = new Instruction(words, at);
      at += instruction.size;
      if (instruction.opcode == Op.FUNCTION || instruction.opcode == Op.FUNCTION_END) {
        if (inFunction == (instruction.opcode == Op.FUNCTION)) {
          throw instruction.malformed("is out of place");
        }
        inFunction = !inFunction;
      }
      if (instruction.opcode == Op.FUNCTION_CALL) {
        calls.add(instruction);
      } else if (inFunction) {
        indexLocal(instruction);
      } else {
        indexGlobal(instruction);
      }
    }
    if (inFunction || entryPoints.isEmpty()) {
      throw new MalformedSpirvException(
          inFunction ? "it ends inside a function" : "it has no entry point");
    }
    entryPoints.forEach(entryPoint -> require(entryPoint.word(2), Op.FUNCTION, entryPoint));
    calls.forEach(call -> require(call.word(3), Op.FUNCTION, call));
  }

  /** Reads the bytes between position and limit, which stay as they are. */
  public static SpirvModule read(ByteBuffer spirv) {
    ByteBuffer bytes = spirv.slice().order(ByteOrder.nativeOrder());
    if (bytes.limit() < Integer.BYTES || bytes.getInt(0) != MAGIC) {
      throw new MalformedSpirvException("it does not start with SPIR-V's magic number");
    }
    if (bytes.limit() <= HEADER_WORDS * Integer.BYTES || bytes.limit() % Integer.BYTES != 0) {
      throw new MalformedSpirvException("it is cut short at " + bytes.limit() + " bytes");
    }
    int[] words = new int[bytes.limit() / Integer.BYTES];
    bytes.asIntBuffer().get(words);
    return new SpirvModule(words);
  }

  /** The whole module. */
  public IntBuffer words() {
    return IntBuffer.wrap(words).asReadOnlyBuffer();
  }

  /** The names of its entry points for a stage. */
  public List<String> entryPointNames(ShaderStage stage) {
    List<String> names = new ArrayList<>();
    for (Instruction entryPoint : entryPoints) {
      if (stage.runs(entryPoint.word(1))) {
        names.add(entryPoint.string(3));
      }
    }
    return names;
  }

  /**
   * Reads one of {@link #entryPointNames}.
   *
   * @param specialization the bits of each specialization constant that is given, by its id
   */
  public EntryPoint entryPoint(
      ShaderStage stage, String name, Map<Integer, Integer> specialization) {
    for (Instruction entryPoint : entryPoints) {
      if (stage.runs(entryPoint.word(1)) && entryPoint.string(3).equals(name)) {
        return new EntryPointReader(this, stage, entryPoint, specialization).read();
      }
    }
    throw new IllegalArgumentException("There is no entry point " + name);
  }

  /** The GLSL type of a specialization constant, or null if there is none of that id. */
  public @Nullable String constantType(int specId) {
    for (Map.Entry<Integer, Decorations> decorated : decorations.entrySet()) {
      Instruction constant =
          decorated.getValue().specId == specId ? definitions.get(decorated.getKey()) : null;
      Instruction type = constant == null ? null : definitions.get(constant.word(1));
      if (type != null) {
        return Types.scalarName(type);
      }
    }
    return null;
  }

  /** What defines an id, if it is of a kind that the reader knows. */
  @Nullable Instruction definition(int id) {
    return definitions.get(id);
  }

  /** The definition of an id that has to be of one kind. */
  Instruction require(int id, int opcode, Instruction user) {
    Instruction definition = definitions.get(id);
    if (definition == null || definition.opcode != opcode) {
      throw user.malformed("refers to %" + Integer.toUnsignedString(id) + ", which is missing");
    }
    return definition;
  }

  /**
   * The definition of an operand that has to precede its user, so that no walk can circle. Only a
   * pointer may be declared ahead, and walks end at pointers.
   */
  @Nullable Instruction earlier(Instruction user, int word) {
    Instruction definition = definitions.get(user.word(word));
    if (definition != null && definition.at >= user.at && definition.opcode != Op.TYPE_POINTER) {
      throw user.malformed("refers to what is defined after it");
    }
    return definition;
  }

  Decorations decorations(int id) {
    return decorations.getOrDefault(id, Decorations.NONE);
  }

  private void indexGlobal(Instruction instruction) {
    int opcode = instruction.opcode;
    switch (opcode) {
      case Op.CAPABILITY -> capabilities.add(instruction.word(1));
      case Op.ENTRY_POINT -> entryPoints.add(instruction);
      case Op.EXECUTION_MODE, Op.EXECUTION_MODE_ID -> modes.add(instruction);
      case Op.NAME -> edit(instruction, 1).nameBy(instruction);
      case Op.MEMBER_NAME -> editMember(instruction, 1).nameBy(instruction);
      case Op.MEMBER_DECORATE -> editMember(instruction, 1).add(instruction, 3);
      case Op.DECORATE -> edit(instruction, 1).add(instruction, 2);
      case Op.GROUP_DECORATE -> {
        for (int word = 2; word < instruction.size; word++) {
          edit(instruction, word).addAll(decorations(instruction.word(1)));
        }
      }
      case Op.GROUP_MEMBER_DECORATE -> {
        for (int word = 2; word < instruction.size; word += 2) {
          editMember(instruction, word).addAll(decorations(instruction.word(1)));
        }
      }
      case Op.VARIABLE -> {
        define(instruction, 2);
        variables.add(instruction);
      }
      case Op.CONSTANT_COMPOSITE, Op.SPEC_CONSTANT_COMPOSITE -> {
        define(instruction, 2);
        if (decorations(instruction.word(2)).builtIn == EntryPointReader.WORKGROUP_SIZE) {
          workgroupSize = instruction.word(2);
        }
      }
      default -> {
        if ((opcode >= Op.TYPE_BOOL && opcode <= Op.TYPE_POINTER)
            || opcode == Op.TYPE_ACCELERATION_STRUCTURE) {
          define(instruction, 1);
        } else if (opcode >= Op.CONSTANT_TRUE && opcode <= Op.SPEC_CONSTANT_OP) {
          define(instruction, 2);
        }
      }
    }
  }

  /** Blocks, and the comparisons that may decide a branch by specialization constants. */
  private void indexLocal(Instruction instruction) {
    int opcode = instruction.opcode;
    if (opcode == Op.LABEL) {
      define(instruction, 1);
    } else if (opcode == Op.FUNCTION
        || (opcode >= Op.LOGICAL_EQUAL && opcode <= Op.S_LESS_THAN_EQUAL)) {
      define(instruction, 2);
    }
  }

  private void define(Instruction instruction, int word) {
    if (definitions.put(id(instruction, word), instruction) != null) {
      throw instruction.malformed("defines %" + instruction.word(word) + " again");
    }
  }

  private Decorations edit(Instruction instruction, int word) {
    return decorations.computeIfAbsent(id(instruction, word), unused -> new Decorations());
  }

  private Decorations editMember(Instruction instruction, int word) {
    return edit(instruction, word).editMember(instruction.word(word + 1));
  }

  private int id(Instruction instruction, int word) {
    int id = instruction.word(word);
    if (id < 1 || id >= bound) {
      throw instruction.malformed("has an id outside the module's bound");
    }
    return id;
  }
}
