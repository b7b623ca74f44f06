package dev.passwright.runtime.frame;

import static java.util.stream.Collectors.joining;

import dev.passwright.runtime.table.PassTable;
import dev.passwright.runtime.table.Reference;
import dev.passwright.runtime.table.SubpassRow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What runs between two barriers. It changes only while its table is described. */
public final class WorkRow {
  enum Kind {
    PASS,
    COMPUTE,
    TRANSFER,
    CROP,
    /** A transfer with a buffer at either end, whose commands the user records. */
    BUFFER_TRANSFER,
    END
  }

  public final int index;

  /** The render pass, if it is one. */
  public final @Nullable PassTable pass;

  /** What the shaders of a compute step declare. */
  public final String glsl;

  final Kind kind;
  final List<NodeRow> steps = new ArrayList<>();
  final List<UseRow> uses = new ArrayList<>();
  final List<BarrierMasks> buffers = new ArrayList<>();

  WorkRow(int index, Kind kind, @Nullable PassTable pass, String glsl) {
    this.index = index;
    this.kind = kind;
    this.pass = pass;
    this.glsl = glsl;
  }

  /** Whether it is a compute step. */
  public boolean computes() {
    return kind == Kind.COMPUTE;
  }

  /** Its steps, in order. */
  public List<NodeRow> steps() {
    return List.copyOf(steps);
  }

  /** The images that it uses. */
  public List<ImageRow> images() {
    return uses.stream().map(use -> use.part.image).distinct().toList();
  }

  /** Its name in messages and debuggers. */
  public String name() {
    return steps.isEmpty() ? "End" : steps.stream().map(step -> step.name).collect(joining(" + "));
  }

  /** The repeats that it is in, from the outside in. */
  List<NodeRow> repeats() {
    return steps.isEmpty() ? List.of() : steps.get(0).repeats();
  }

  /** The position among its uses of the one of this part; or -1. */
  public int useOf(Class<?> part) {
    for (int i = 0; i < uses.size(); i++) {
      if (uses.get(i).part.type == part) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a subpass ahead of the one at {@code place} draws or resolves to a use's part. */
  public boolean writesAhead(int use, int place) {
    for (int i = 0; pass != null && i < place; i++) {
      SubpassRow subpass = pass.subpasses.get(i);
      Class<?> part = uses.get(use).part.type;
      if (names(subpass.colors, part)
          || names(subpass.resolves, part)
          || (subpass.writtenAspects != 0 && names(subpass.depth, part))
          || (subpass.depthResolve != null && names(subpass.depthResolve.target(), part))) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(List<@Nullable Reference> references, Class<?> part) {
    for (int i = 0; i < references.size(); i++) {
      if (names(references.get(i), part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean names(@Nullable Reference reference, Class<?> part) {
    return reference != null && reference.row().type == part;
  }

  /** The layout in which shaders or a transfer see a use; UNDEFINED for a mere attachment. */
  public int shaderLayout(SiteUse use) {
    return pass != null && use.isAttachment()
        ? pass.row(use.part.name).sampledLayout
        : use.chosen().entry;
  }
}
