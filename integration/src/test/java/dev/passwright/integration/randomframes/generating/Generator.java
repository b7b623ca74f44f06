package dev.passwright.integration.randomframes.generating;

import dev.passwright.annotations.Repeat;
import dev.passwright.integration.randomframes.generating.Step.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes up frames that keep every rule, so that the processor has to accept them. */
public final class Generator {
  private final Dice dice;
  private final Pictures pictures;
  private final int buffers;
  private final List<Kind> kinds;
  private int names;

  private Generator(Dice dice) {
    this.dice = dice;
    pictures = new Pictures(dice);
    buffers = dice.among(List.of(0, 0, 1, 2));
    kinds =
        List.of(
            Kind.SUBPASS,
            Kind.SUBPASS,
            Kind.SUBPASS,
            Kind.COMPUTE,
            Kind.TRANSFER,
            dice.among(List.of(Kind.values())),
            dice.among(List.of(Kind.values())));
  }

  /** The frame {@code SeedN}. */
  public static Sketch frame(long seed) {
    var dice = new Dice(seed);
    return Stream.generate(() -> new Generator(dice).sketch(seed))
        .filter(Rehearsal::succeeds)
        .findFirst()
        .orElseThrow();
  }

  private Sketch sketch(long seed) {
    List<Node> nodes = nodes(dice.between(3, 6), 0, 0);
    // A last reader shows what became of images that no later step happens to read.
    List<Step.Use> read = new ArrayList<>();
    for (Picture picture : pictures.all) {
      if (dice.percent(45) && pictures.isReadable(picture.whole(), List.of()) && read.size() < 4) {
        read.add(new Step.Use(picture.whole(), Step.Way.SAMPLED));
      }
    }
    if (!read.isEmpty()) {
      nodes.add(
          new Step(
              "Last",
              Node.Control.PLAIN,
              Kind.COMPUTE,
              read,
              List.of(),
              Step.Tests.NONE,
              0,
              false,
              false));
    }
    return new Sketch(
        seed, pictures.all, Stream.generate(() -> dice.percent(40)).limit(buffers).toList(), nodes);
  }

  private List<Node> nodes(int count, int depth, int nesting) {
    List<Node> nodes = new ArrayList<>();
    while (nodes.size() < count) {
      int known = pictures.all.size();
      int written = pictures.written.size();
      Optional<Node> node = node(depth, nesting);
      node.ifPresent(nodes::add);
      if (node.isEmpty()) {
        pictures.all.subList(known, pictures.all.size()).clear();
        pictures.written.subList(written, pictures.written.size()).clear();
      }
    }
    return nodes;
  }

  private Optional<Node> node(int outer, int nesting) {
    boolean grouped = nesting < 2 && dice.percent(nesting == 0 ? 22 : 10);
    boolean repeated = outer < 2 && dice.percent(grouped ? 60 : 20);
    int depth = outer + (repeated ? 1 : 0);
    if (grouped) {
      String name = "G" + names++;
      Node.Group group =
          new Node.Group(name, Node.Control.PLAIN, nodes(dice.between(1, 3), depth, nesting + 1));
      return control(group, repeated, depth).map(it -> new Node.Group(name, it, group.nodes()));
    }
    return new Steps(dice, pictures, buffers, depth)
        .step("S" + names++, dice.among(kinds))
        .flatMap(step -> control(step, repeated, depth).map(step::with));
  }

  private Optional<Node.Control> control(Node node, boolean repeated, int depth) {
    boolean skippable = dice.percent(33);
    if (!repeated) {
      return Optional.of(new Node.Control(skippable, Node.Control.ONCE, false));
    }
    Turns turns = Turns.of(node, depth, Picture::mostMips);
    if (turns.count() == 0) {
      return Optional.empty();
    }
    int count = dice.between(1, Math.min(3, turns.count()));
    int value =
        !turns.endless() && dice.percent(50)
            ? Repeat.AUTO
            : dice.percent(50) ? Repeat.RUNTIME : count;
    return Optional.of(new Node.Control(skippable, value, dice.percent(35)));
  }
}
