package dev.passwright.processor.plan.renderpass;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.plan.image.Reason;
import java.util.List;
import java.util.stream.Stream;

/** A subpass dependency. Its ends are subpass numbers or {@link #EXTERNAL}. */
public record Dependency(
    int from,
    int to,
    Masks src,
    Masks dst,
    boolean byRegion,
    boolean viewLocal,
    List<Reason> causes) {

  /** The end that lies outside the pass. */
  public static final int EXTERNAL = DeclaredDependency.EXTERNAL;

  /** A dependency that holds for all pixels and views. */
  public static Dependency global(int from, int to, Masks src, Masks dst, Reason cause) {
    return new Dependency(from, to, src.asSource(), dst, false, false, List.of(cause));
  }

  /** Why it is there, in a line for each story. */
  public List<String> reasons() {
    return Reason.lines(causes);
  }

  /** This dependency, with the masks and reasons of another, and no more local than that. */
  public Dependency mergedWith(Dependency other) {
    return new Dependency(
        from,
        to,
        src.plus(other.src),
        dst.plus(other.dst),
        byRegion && other.byRegion,
        viewLocal && other.viewLocal,
        Stream.concat(causes.stream(), other.causes.stream()).toList());
  }
}
