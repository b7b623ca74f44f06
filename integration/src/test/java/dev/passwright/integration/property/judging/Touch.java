package dev.passwright.integration.property.judging;

import static dev.passwright.annotations.Access.*;
import static dev.passwright.annotations.Stage.*;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Store;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.judging.Timeline.LoadOp;
import dev.passwright.integration.property.judging.Timeline.StoreOp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One access to an image, in the stage and of the type that the specification gives it. */
record Touch(Kind kind, Stage stage, Access access, @Nullable Aspect aspect) {
  enum Kind {
    LOAD,
    DRAW,
    INPUT,
    TEXTURE,
    RESOLVE,
    STORE,
    OUTSIDE
  }

  /** An access to the aspect that shaders read, or to all. */
  Touch(Kind kind, Stage stage, Access access) {
    this(kind, stage, access, null);
  }

  boolean writes() {
    return access.name().endsWith("WRITE");
  }

  /** Whether it keeps to its own pixel, so that a dependency by region is enough. */
  boolean isLocal() {
    return kind != Kind.TEXTURE && kind != Kind.OUTSIDE;
  }

  static List<Touch> of(LoadOp load) {
    return load.op() == Load.NONE
        ? List.of()
        : List.of(fixed(Kind.LOAD, load.aspect(), EARLY_FRAGMENT_TESTS, load.op() != Load.LOAD));
  }

  static List<Touch> of(StoreOp store) {
    return store.op() == Store.NONE
        ? List.of()
        : List.of(fixed(Kind.STORE, store.aspect(), LATE_FRAGMENT_TESTS, true));
  }

  static List<Touch> of(Declaration pass, Subpass subpass, Attachment attachment) {
    String name = attachment.name();
    List<Touch> all = new ArrayList<>();
    if (subpass.inputs().contains(name)) {
      all.add(new Touch(Kind.INPUT, FRAGMENT_SHADER, INPUT_ATTACHMENT_READ));
    }
    if (subpass.sampled().contains(name)) {
      all.add(new Touch(Kind.TEXTURE, FRAGMENT_SHADER, SHADER_READ));
    }
    for (Aspect aspect : pass.aspects(attachment)) {
      AspectAccess access = subpass.access(name, aspect);
      if (access != AspectAccess.NONE) {
        all.addAll(drawn(Kind.DRAW, aspect, false));
      }
      if (access == AspectAccess.WRITE) {
        all.addAll(drawn(Kind.DRAW, aspect, true));
      }
    }
    // Resolves count as colour accesses whatever the format.
    if (subpass.resolves().stream().anyMatch(resolve -> resolve.from().equals(name))) {
      all.addAll(drawn(Kind.RESOLVE, Aspect.COLOR, false));
    }
    if (subpass.resolveInto(name).isPresent()) {
      all.addAll(drawn(Kind.RESOLVE, Aspect.COLOR, true));
    }
    return all.stream().distinct().toList();
  }

  /** The accesses of a use outside the pass. Semaphores order those of the swapchain. */
  static List<Touch> of(Use use, Aspect aspect) {
    Kind kind = Kind.OUTSIDE;
    return switch (use) {
      case PRESENT -> List.of();
      case SAMPLED -> List.of(new Touch(kind, FRAGMENT_SHADER, SHADER_READ));
      case SAMPLED_VERTEX -> List.of(new Touch(kind, VERTEX_SHADER, SHADER_READ));
      case SAMPLED_COMPUTE -> List.of(new Touch(kind, COMPUTE_SHADER, SHADER_READ));
      case STORAGE ->
          List.of(
              new Touch(kind, COMPUTE_SHADER, SHADER_READ),
              new Touch(kind, COMPUTE_SHADER, SHADER_WRITE),
              new Touch(kind, FRAGMENT_SHADER, SHADER_READ),
              new Touch(kind, FRAGMENT_SHADER, SHADER_WRITE));
      case TRANSFER_SOURCE -> List.of(new Touch(kind, TRANSFER, TRANSFER_READ));
      case TRANSFER_DESTINATION -> List.of(new Touch(kind, TRANSFER, TRANSFER_WRITE));
      case ATTACHMENT -> List.of(fixed(kind, aspect, LATE_FRAGMENT_TESTS, true));
    };
  }

  private static List<Touch> drawn(Kind kind, Aspect aspect, boolean write) {
    return List.of(
        fixed(kind, aspect, EARLY_FRAGMENT_TESTS, write),
        fixed(kind, aspect, LATE_FRAGMENT_TESTS, write));
  }

  private static Touch fixed(Kind kind, Aspect aspect, Stage forDepth, boolean write) {
    return aspect == Aspect.COLOR
        ? new Touch(
            kind, COLOR_ATTACHMENT_OUTPUT, write ? COLOR_ATTACHMENT_WRITE : COLOR_ATTACHMENT_READ)
        : new Touch(
            kind,
            forDepth,
            write ? DEPTH_STENCIL_ATTACHMENT_WRITE : DEPTH_STENCIL_ATTACHMENT_READ,
            aspect);
  }
}
