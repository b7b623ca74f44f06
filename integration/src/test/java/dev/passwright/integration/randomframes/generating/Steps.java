package dev.passwright.integration.randomframes.generating;

import dev.passwright.integration.randomframes.generating.Step.Access;
import dev.passwright.integration.randomframes.generating.Step.BufferUse;
import dev.passwright.integration.randomframes.generating.Step.Kind;
import dev.passwright.integration.randomframes.generating.Step.Start;
import dev.passwright.integration.randomframes.generating.Step.Tests;
import dev.passwright.integration.randomframes.generating.Step.Use;
import dev.passwright.integration.randomframes.generating.Step.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Makes up one step that is valid on its own. */
final class Steps {
  private final Dice dice;
  private final Pictures pictures;
  private final int bufferCount;
  private final int depth;
  private final List<Use> uses = new ArrayList<>();
  private final List<BufferUse> buffers = new ArrayList<>();
  private Tests tests = Tests.NONE;
  private int views;
  private boolean crop;

  /** For a step inside {@code depth} repeats. */
  Steps(Dice dice, Pictures pictures, int bufferCount, int depth) {
    this.dice = dice;
    this.pictures = pictures;
    this.bufferCount = bufferCount;
    this.depth = depth;
  }

  /** Nothing, if no image would fit. */
  Optional<Step> step(String name, Kind kind) {
    boolean made =
        switch (kind) {
          case SUBPASS -> subpass();
          case COMPUTE -> compute();
          case TRANSFER -> transfer();
        };
    if (!made) {
      return Optional.empty();
    }
    boolean secondary = kind == Kind.SUBPASS && dice.percent(8);
    Step step =
        new Step(name, Node.Control.PLAIN, kind, uses, buffers, tests, views, secondary, crop);
    uses.stream().filter(step::writes).forEach(use -> pictures.written.add(use.part()));
    return Optional.of(step);
  }

  static boolean canTransfer(Part from, Part to) {
    int samples = from.picture().samples();
    boolean converts = samples == 1 && from.texel().isFloatColor() && to.texel().isFloatColor();
    return !from.mayOverlap(to)
        && from.layers() == to.layers()
        && from.mips() >= to.mips()
        && (from.texel() == to.texel() || converts)
        && (samples == to.picture().samples()
            || (to.picture().samples() == 1 && to.texel().isColor()))
        && (samples == 1 || from.matches(to));
  }

  private boolean subpass() {
    Part first = pictures.target(depth, null, part -> part.mips() == 1).orElse(null);
    if (first == null) {
      return false;
    }
    views =
        first.layers() > 1 && dice.percent(50) ? dice.between(2, Math.min(3, first.layers())) : 0;
    output(first);
    Predicate<Part> fits =
        part ->
            part.mips() == 1
                && part.matches(first)
                && part.layers() == first.layers()
                && isFree(part);
    Predicate<Part> drawn = fits.and(part -> part.picture().samples() == first.picture().samples());
    for (int i = dice.among(List.of(0, 0, 1, 1, 2)); i > 0; i--) {
      pictures
          .target(depth, first, drawn.and(part -> part.texel().isColor() || !has(Way.DEPTH)))
          .ifPresent(this::output);
    }
    for (Use output : List.copyOf(uses)) {
      Part from = output.part();
      // The software drivers resolve depth in layer 0 alone.
      Predicate<Part> resolvable = part -> part.texel().isColor() || part.picture().layers() == 1;
      if (from.picture().samples() != 1 && resolvable.test(from) && dice.percent(60)) {
        pictures
            .target(
                depth,
                from,
                fits.and(resolvable)
                    .and(part -> part.picture().samples() == 1 && part.texel() == from.texel()))
            .ifPresent(part -> uses.add(new Use(part, Way.RESOLVED, Start.AS_IT_IS, false, from)));
      }
      if (output.start() == Start.AS_IT_IS && pictures.isReadable(from, List.of())) {
        readsToo(output);
      }
    }
    for (int i = dice.among(List.of(0, 0, 1, 1, 2)); i > 0; i--) {
      pictures
          .source(depth, List.of(), drawn)
          .ifPresent(part -> uses.add(new Use(part, Way.INPUT)));
    }
    shaders(true, dice.percent(15) ? 1 : 0);
    return true;
  }

  /** Lets shaders read an attachment of their own subpass. */
  private void readsToo(Use output) {
    if (output.way() == Way.COLOR ? dice.percent(6) : !tests.write() && dice.percent(60)) {
      uses.add(
          new Use(
              output.part(),
              output.way() == Way.COLOR || dice.percent(50) ? Way.INPUT : Way.SAMPLED));
    }
  }

  private void output(Part part) {
    boolean stencil = part.texel() == Texel.DEPTH_STENCIL;
    boolean reachesAll = part.layers() == Math.max(1, views);
    Start start =
        dice.percent(12)
            ? Start.CLEARED
            : reachesAll && dice.percent(12) ? Start.OVERWRITTEN : Start.AS_IT_IS;
    if (!part.texel().isColor()) {
      tests = new Tests(Access.WRITE, stencil ? Access.WRITE : Access.NONE);
      if (start == Start.AS_IT_IS && pictures.isReadable(part, List.of()) && dice.percent(60)) {
        tests =
            new Tests(
                stencil && dice.percent(30) ? Access.WRITE : Access.READ,
                stencil ? dice.among(List.of(Access.values())) : Access.NONE);
      }
    }
    uses.add(new Use(part, part.texel().isColor() ? Way.COLOR : Way.DEPTH, start, false, null));
  }

  private boolean compute() {
    shaders(false, dice.among(List.of(0, 1, 1, 1, 2)));
    return !uses.isEmpty() || !buffers.isEmpty();
  }

  private void shaders(boolean graphics, int writes) {
    Predicate<Part> storage =
        part ->
            part.texel().isColor()
                && part.picture().samples() == 1
                && part.mips() <= 3
                && isFree(part);
    for (int i = 0; i < writes; i++) {
      pictures
          .target(depth, null, storage)
          .ifPresent(
              part ->
                  uses.add(
                      new Use(
                          part,
                          pictures.isReadable(part, List.of()) && dice.percent(50)
                              ? Way.UPDATES
                              : Way.WRITES)));
    }
    List<Part> own =
        uses.stream()
            .filter(
                use ->
                    use.way() == Way.COLOR
                        || use.way().stores()
                        || (use.way() == Way.DEPTH && tests.write()))
            .map(Use::part)
            .toList();
    for (int i = dice.among(List.of(0, 1, 1, 2, 3)); i > 0; i--) {
      Way way = dice.percent(25) ? Way.READS : Way.SAMPLED;
      // A sample count that comes at run time would change the sampler's type.
      Predicate<Part> texture =
          part ->
              uses.stream()
                  .noneMatch(
                      use ->
                          use.part().equals(part)
                              || (use.way() != Way.SAMPLED && use.part().mayOverlap(part)));
      pictures
          .source(depth, own, way == Way.READS ? storage : texture)
          .ifPresent(
              part ->
                  uses.add(new Use(part, way, Start.AS_IT_IS, graphics && dice.percent(15), null)));
    }
    List<Way> ways =
        new ArrayList<>(
            List.of(Way.READS, Way.WRITES, Way.WRITES, Way.UPDATES, Way.UNIFORMS, Way.INDIRECT));
    if (graphics) {
      ways.add(Way.VERTICES);
    }
    for (int buffer = 0; buffer < bufferCount; buffer++) {
      if (dice.percent(40)) {
        Way way = dice.among(ways);
        ways.removeIf(way::equals);
        buffers.add(
            new BufferUse(
                buffer,
                way,
                way == Way.VERTICES || (graphics && !way.stores() && dice.percent(30))));
      }
    }
  }

  private boolean transfer() {
    if (bufferCount > 0 && dice.percent(35)) {
      return bufferTransfer();
    }
    Part like = pictures.written.isEmpty() ? null : dice.among(pictures.written);
    Part to = pictures.target(depth, like, part -> true).orElse(null);
    if (to == null) {
      return false;
    }
    Optional<Part> from = pictures.source(depth, List.of(to), part -> canTransfer(part, to));
    from.ifPresent(part -> uses.add(new Use(part, Way.FROM)));
    uses.add(new Use(to, Way.TO));
    crop = from.filter(part -> isNeverSmaller(part, to)).isPresent() && dice.percent(40);
    return from.isPresent() || dice.percent(30);
  }

  private static boolean isNeverSmaller(Part from, Part to) {
    Size source = from.picture().size();
    return from.matches(to)
        || (Part.offset(from.mip()) == 0
            && Part.base(from.mip()) == 0
            && Part.base(to.mip()) == 0
            && source.scale() >= to.picture().size().scale()
            && to.picture().size().scale() > 0);
  }

  private boolean bufferTransfer() {
    int buffer = dice.between(0, bufferCount - 1);
    Predicate<Part> words =
        part ->
            part.mips() == 1
                && part.picture().samples() == 1
                && (part.texel() == Texel.UINT || part.texel() == Texel.BYTES);
    if (dice.percent(35)) {
      pictures.target(depth, null, words).ifPresent(part -> uses.add(new Use(part, Way.TO)));
      buffers.add(new BufferUse(buffer, Way.FROM, false));
      return !uses.isEmpty();
    } else if (dice.percent(50)) {
      pictures.source(depth, List.of(), words).ifPresent(part -> uses.add(new Use(part, Way.FROM)));
    } else if (bufferCount > 1 && dice.percent(50)) {
      buffers.add(new BufferUse((buffer + 1) % bufferCount, Way.FROM, false));
    }
    buffers.add(new BufferUse(buffer, Way.TO, false));
    return true;
  }

  private boolean has(Way way) {
    return uses.stream().anyMatch(use -> use.way() == way);
  }

  private boolean isFree(Part part) {
    return uses.stream().noneMatch(use -> use.part().mayOverlap(part));
  }
}
