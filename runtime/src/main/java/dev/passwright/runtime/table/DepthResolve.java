package dev.passwright.runtime.table;

/** Where depth and stencil are resolved to, and how. */
public record DepthResolve(Reference target, int depthMode, int stencilMode) {
  /** A resolve into a row that is still being described. */
  record Pending(Reference.Pending target, int depthMode, int stencilMode) {
    DepthResolve build() {
      return new DepthResolve(target.build(), depthMode, stencilMode);
    }
  }
}
