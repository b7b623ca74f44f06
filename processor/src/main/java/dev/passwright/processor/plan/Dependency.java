package dev.passwright.processor.plan;

import dev.passwright.processor.model.DeclaredDependency;
import dev.passwright.processor.model.Masks;
import dev.passwright.processor.model.PassModel;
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
    List<String> reasons) {
  /** The end that lies outside the pass. */
  public static final int EXTERNAL = DeclaredDependency.EXTERNAL;

  static Dependency declared(PassModel pass, DeclaredDependency declared) {
    // A barrier inside a subpass with several views has to be view-local.
    boolean viewLocal =
        declared.from() == declared.to() && pass.subpasses().get(declared.to()).viewMask() != 0;
    return new Dependency(
        declared.from(),
        declared.to(),
        declared.src(),
        declared.dst(),
        declared.byRegion(),
        viewLocal,
        List.of("Declared on " + declared.site().type().simpleName()));
  }

  Span span() {
    return new Span(from, to);
  }

  /** This dependency, with the masks and reasons of another, and no more local than that. */
  Dependency and(Dependency other) {
    return new Dependency(
        from,
        to,
        src.and(other.src),
        dst.and(other.dst),
        byRegion && other.byRegion,
        viewLocal && other.viewLocal,
        Stream.concat(reasons.stream(), other.reasons.stream()).distinct().toList());
  }
}
