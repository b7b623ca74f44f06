package dev.passwright.processor.report;

import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Attachment;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.PassModel;
import dev.passwright.processor.model.Resolve;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Role;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.dynamic.Schedule;
import dev.passwright.processor.plan.dynamic.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The bytes for each pixel that load and store operations move, by the first format candidates.
 * Reads of textures are not among them: they depend on the shaders.
 */
record Traffic(Bytes loaded, Bytes stored) {
  static final Traffic NONE = new Traffic(Bytes.NONE, Bytes.NONE);

  /** Bytes for each pixel, and bytes for each sample of a count that is given at run time. */
  record Bytes(long fixed, long perSample) {
    static final Bytes NONE = new Bytes(0, 0);

    Bytes plus(Bytes other) {
      return new Bytes(fixed + other.fixed, perSample + other.perSample);
    }
  }

  Traffic plus(Traffic other) {
    return new Traffic(loaded.plus(other.loaded), stored.plus(other.stored));
  }

  Bytes both() {
    return loaded.plus(stored);
  }

  /** What the render pass object moves. */
  static Traffic of(PassModel pass) {
    return sum(pass, attachment -> of(pass, attachment));
  }

  static Traffic of(PassModel pass, Attachment attachment) {
    int views = views(pass, attachment);
    return moved(attachment, views, aspect -> Ops.of(pass, attachment, aspect));
  }

  /** What the scopes of dynamic rendering move. */
  static Traffic of(Schedule schedule) {
    Traffic total = NONE;
    List<Step.Target> targets = List.of();
    int views = 1;
    for (Step step : schedule.steps()) {
      if (step instanceof Step.Begin begin) {
        targets =
            Stream.concat(begin.colors().stream(), Stream.of(begin.depth()))
                .flatMap(Optional::stream)
                .toList();
      } else if (step instanceof Step.Draw draw) {
        views = Math.max(1, Integer.bitCount(draw.subpass().viewMask()));
      } else if (step instanceof Step.End) {
        for (Step.Target target : targets) {
          total = total.plus(of(target, views));
        }
      }
    }
    return total;
  }

  private static Traffic of(Step.Target target, int views) {
    Traffic own =
        moved(
            target.attachment(),
            views,
            aspect -> aspect == Aspect.STENCIL ? target.stencilOps() : target.ops());
    // Under dynamic rendering a resolve has no store operation to discard its result.
    return target
        .resolve()
        .map(resolve -> own.plus(moved(resolve.to(), views, aspect -> written(resolve, aspect))))
        .orElse(own);
  }

  private static Ops written(Resolve resolve, Aspect aspect) {
    return resolve.mode(aspect) == ResolveMode.NONE
        ? Ops.ABSENT
        : new Ops(Load.DONT_CARE, Store.STORE);
  }

  /** What the same pass would move if every store operation were STORE. */
  static Traffic storingEverything(PassModel pass) {
    return sum(pass, attachment -> storingEverything(pass, attachment));
  }

  static Traffic storingEverything(PassModel pass, Attachment attachment) {
    return moved(
        attachment,
        views(pass, attachment),
        aspect -> new Ops(Ops.of(pass, attachment, aspect).load(), Store.STORE));
  }

  private static Traffic sum(PassModel pass, Function<Attachment, Traffic> each) {
    return pass.attachments().stream().map(each).reduce(NONE, Traffic::plus);
  }

  /** The number of layers that the pass attaches; 0 for an image that it samples at most. */
  private static int views(PassModel pass, Attachment attachment) {
    return Integer.bitCount(Role.views(pass.roles(attachment)));
  }

  private static Traffic moved(Attachment attachment, int views, Function<Aspect, Ops> ops) {
    Format format = attachment.formats().get(0);
    int stencil = format.has(Aspect.STENCIL) ? 1 : 0;
    Traffic total = NONE;
    for (Aspect aspect : Aspect.values()) {
      if (format.has(aspect)) {
        long size = (long) views * (aspect == Aspect.STENCIL ? stencil : format.bytes() - stencil);
        Bytes bytes =
            attachment.samples() == Attachment.RUNTIME_SAMPLES
                ? new Bytes(0, size)
                : new Bytes(size * attachment.samples(), 0);
        Ops op = ops.apply(aspect);
        total =
            total.plus(
                new Traffic(
                    op.load() == Load.LOAD ? bytes : Bytes.NONE,
                    op.store() == Store.STORE ? bytes : Bytes.NONE));
      }
    }
    return total;
  }
}
