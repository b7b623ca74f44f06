package dev.passwright.runtime.spirv;

import dev.passwright.runtime.spirv.EntryPoint.PushMember;
import dev.passwright.runtime.spirv.EntryPoint.Resource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Puts an {@link EntryPoint} together. */
final class EntryPointReader {
  static final int WORKGROUP_SIZE = 25;
  private static final int LOCAL_SIZE = 17;
  private static final int LOCAL_SIZE_ID = 38;

  /** NVIDIA's geometry passthrough, attributes per view and mesh shading match by other rules. */
  private static final Set<Integer> OTHER_INTERFACES = Set.of(5251, 5260, 5266);

  private final SpirvModule module;
  private final ShaderStage stage;
  private final Instruction entryPoint;
  private final Constants constants;
  private final Types types;
  private final Uses uses;

  EntryPointReader(
      SpirvModule module,
      ShaderStage stage,
      Instruction entryPoint,
      Map<Integer, Integer> specialization) {
    this.module = module;
    this.stage = stage;
    this.entryPoint = entryPoint;
    this.constants = new Constants(module, specialization);
    this.types = new Types(module, constants);
    this.uses = new Uses(module, constants, entryPoint);
  }

  EntryPoint read() {
    Locations inputs = new Locations(module, types, stage, false);
    Locations outputs = new Locations(module, types, stage, true);
    for (int word = entryPoint.afterString(3); word < entryPoint.size; word++) {
      // Untyped variables are not indexed, and cannot be inputs or outputs.
      Instruction variable = module.definition(entryPoint.word(word));
      if (variable != null && variable.opcode == Op.VARIABLE) {
        switch (StorageClass.of(variable)) {
          case StorageClass.INPUT -> inputs.add(variable, uses.of(variable));
          case StorageClass.OUTPUT -> outputs.add(variable, uses.of(variable));
          default -> {}
        }
      }
    }
    boolean usual = Collections.disjoint(OTHER_INTERFACES, module.capabilities);
    return new EntryPoint(
        stage,
        usual ? inputs.slots() : null,
        usual ? outputs.slots() : null,
        resources(),
        pushConstants(),
        localSize());
  }

  private List<Resource> resources() {
    Resources reader = new Resources(module, types);
    List<Resource> resources = new ArrayList<>();
    for (Instruction variable : module.variables) {
      Resource resource =
          switch (StorageClass.of(variable)) {
            case StorageClass.UNIFORM_CONSTANT, StorageClass.UNIFORM, StorageClass.STORAGE_BUFFER ->
                reader.read(variable, uses.of(variable));
            default -> null;
          };
      if (resource != null) {
        resources.add(resource);
      }
    }
    return resources;
  }

  /** An entry point uses one block at most. If it uses none, the module's first stands in. */
  private List<PushMember> pushConstants() {
    Instruction variable = null;
    for (Instruction other : module.variables) {
      if (StorageClass.of(other) == StorageClass.PUSH_CONSTANT
          && (variable == null || uses.of(other).mentioned.is(Reach.STATIC))) {
        variable = other;
      }
    }
    Instruction block = variable == null ? null : types.of(variable);
    if (variable == null || block == null || block.opcode != Op.TYPE_STRUCT) {
      return List.of();
    }
    List<PushMember> members = new ArrayList<>();
    for (int i = 0; i < block.size - 2; i++) {
      Decorations member = module.decorations(block.word(1)).member(i);
      int end = types.end(block, i);
      if (end != Types.UNKNOWN) {
        Reach used = Use.ofPart(uses.of(variable).loads, List.of(i));
        members.add(new PushMember(member.name(), member.offset, end, used));
      }
    }
    return members;
  }

  private List<Integer> localSize() {
    if (module.workgroupSize != 0) {
      return three(i -> constants.element(module.workgroupSize, i).orElse(0));
    }
    for (Instruction mode : module.modes) {
      if (mode.word(1) == entryPoint.word(2) && mode.word(2) == LOCAL_SIZE) {
        return three(i -> mode.word(3 + i));
      }
      if (mode.word(1) == entryPoint.word(2) && mode.word(2) == LOCAL_SIZE_ID) {
        return three(i -> constants.value(mode.word(3 + i)).orElse(0));
      }
    }
    return List.of();
  }

  private static List<Integer> three(IntUnaryOperator size) {
    return List.of(size.applyAsInt(0), size.applyAsInt(1), size.applyAsInt(2));
  }
}
