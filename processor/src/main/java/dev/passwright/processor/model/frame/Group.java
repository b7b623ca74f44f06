package dev.passwright.processor.model.frame;

import java.util.List;
import java.util.stream.Stream;

/** Steps that are skipped or repeated together. */
public record Group(Control control, List<Node> nodes) implements Node {
  @Override
  public Stream<FrameStep> steps() {
    return nodes.stream().flatMap(Node::steps);
  }
}
