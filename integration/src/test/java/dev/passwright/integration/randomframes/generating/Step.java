package dev.passwright.integration.randomframes.generating;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subpass, a compute step or a transfer.
 *
 * @param views the number of views of a multiview subpass, or 0
 */
public record Step(
    String name,
    Node.Control control,
    Kind kind,
    List<Use> uses,
    List<BufferUse> buffers,
    Tests tests,
    int views,
    boolean secondary,
    boolean crop)
    implements Node {
  /** The kinds of step. */
  public enum Kind {
    SUBPASS,
    COMPUTE,
    TRANSFER
  }

  /** How a step uses an image or a buffer. */
  public enum Way {
    COLOR,
    DEPTH,
    INPUT,
    RESOLVED,
    SAMPLED,
    READS,
    WRITES,
    UPDATES,
    FROM,
    TO,
    INDIRECT,
    VERTICES,
    UNIFORMS;

    public boolean attaches() {
      return compareTo(RESOLVED) <= 0;
    }

    public boolean loads() {
      return this == READS || this == UPDATES;
    }

    public boolean stores() {
      return this == WRITES || this == UPDATES;
    }
  }

  /** What an attachment starts as. */
  public enum Start {
    AS_IT_IS,
    CLEARED,
    OVERWRITTEN
  }

  /** What draws may do to depth or to stencil. */
  public enum Access {
    NONE,
    READ,
    WRITE
  }

  /** The access to both aspects of the depth attachment. */
  public record Tests(Access depth, Access stencil) {
    public static final Tests NONE = new Tests(Access.NONE, Access.NONE);

    public boolean write() {
      return depth == Access.WRITE || stencil == Access.WRITE;
    }
  }

  /**
   * One use of a part.
   *
   * @param early whether it is the vertex shader that reads it
   * @param source for the target of a resolve: what is resolved
   */
  public record Use(Part part, Way way, Start start, boolean early, @Nullable Part source) {
    public Use(Part part, Way way) {
      this(part, way, Start.AS_IT_IS, false, null);
    }
  }

  /** One use of a buffer, by its number. */
  public record BufferUse(int buffer, Way way, boolean early) {}

  public List<Use> uses(Way... ways) {
    return uses.stream().filter(use -> List.of(ways).contains(use.way())).toList();
  }

  /** What its descriptor set holds, by binding. */
  public List<Use> bindings() {
    return Stream.of(
            uses(Way.INPUT), uses(Way.SAMPLED), uses(Way.READS, Way.UPDATES), uses(Way.WRITES))
        .flatMap(List::stream)
        .toList();
  }

  public boolean writes(Use use) {
    return switch (use.way()) {
      case COLOR, RESOLVED, WRITES, UPDATES, TO -> true;
      case DEPTH -> tests.write();
      default -> false;
    };
  }

  /** Whether its draw has to reach every pixel, so that its tests let everything pass. */
  public boolean overwrites() {
    return uses.stream().anyMatch(use -> use.start() == Start.OVERWRITTEN);
  }

  public boolean hasBody() {
    return kind != Kind.TRANSFER || !buffers.isEmpty();
  }

  Step with(Node.Control other) {
    return new Step(name, other, kind, uses, buffers, tests, views, secondary, crop);
  }
}
