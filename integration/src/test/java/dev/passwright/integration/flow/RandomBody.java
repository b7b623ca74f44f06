package dev.passwright.integration.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes a method body that records {@link Scene}, with its states in local variables. It aims to
 * be right but slips now and then; only running the body says whether a slip made it wrong.
 */
final class RandomBody {
  /** Where the recorder is meant to be. The open state is in {@code g} or {@code l}. */
  private enum Place {
    IDLE,
    GEOMETRY,
    LIGHTING
  }

  /** A jump that is legal here, and where the code that it reaches expects the recorder. */
  private record Jump(String statement, Place place) {}

  // Not a call, since the plugin takes it that any call may throw.
  private static final String CHOICE = "c.script[c.asked++]";

  // Every variable starts out assigned, and stale.
  private static final String START =
      "var g = r.begin(t); var g2 = g; var l = g.nextLighting(); var l2 = l; l.end(); ";

  private final Random random;
  private final List<Jump> jumps = new ArrayList<>(List.of(new Jump("return;", Place.IDLE)));
  private int constructs = 4;
  private int names;
  private boolean inFinally;

  private RandomBody(long seed) {
    random = new Random(seed);
  }

  /**
   * One line, for a recorder {@code r}, targets {@code t}, a pipeline {@code p} and {@link Choices}
   * {@code c}.
   */
  static String write(long seed) {
    RandomBody body = new RandomBody(seed);
    Place middle = body.place();
    return START + body.block(Place.IDLE, middle) + body.block(middle, Place.IDLE);
  }

  private String block(Place from, Place to) {
    StringBuilder code = new StringBuilder();
    Place at = from;
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      Place next = random.nextBoolean() ? at : place();
      code.append(statement(at, next));
      at = next;
    }
    return code + steps(at, to);
  }

  private String statement(Place from, Place to) {
    if (constructs == 0 || random.nextInt(3) == 0) {
      return use(from) + steps(from, to);
    }
    constructs--;
    return switch (random.nextInt(inFinally ? 4 : 8)) {
      case 0 ->
          "if (" + condition() + ") { " + block(from, to) + "} else { " + block(from, to) + "} ";
      case 1 -> loop(from) + steps(from, to);
      case 2 -> choose(from, to);
      case 3 -> flagged(from, to);
      case 4 -> tryCatch(from, to);
      case 5 -> tryFinally(from, to);
      default -> jump(from, jumps.get(random.nextInt(jumps.size()))) + steps(from, to);
    };
  }

  private String condition() {
    return pick(CHOICE, CHOICE, "!" + CHOICE, CHOICE + " && " + CHOICE, CHOICE + " || " + CHOICE);
  }

  private String loop(Place at) {
    String label = "loop" + names++;
    String target = pick("", " " + label);
    Jump leave = new Jump("break " + label + ";", at);
    String body =
        with(leave, () -> with(new Jump("continue" + target + ";", at), () -> block(at, at)));
    return label
        + ": "
        + pick(
            "while (" + CHOICE + ") { " + body + "} ",
            "do { " + body + "} while (" + CHOICE + "); ",
            "for (;;) { if (!" + CHOICE + ") break; " + body + "} ");
  }

  private String choose(Place from, Place to) {
    String head = "switch (" + CHOICE + " ? 0 : " + CHOICE + " ? 1 : 2) { ";
    if (random.nextBoolean()) {
      return head + "case 0 -> { " + block(from, to) + "} default -> { " + block(from, to) + "} } ";
    }
    String second = with(new Jump("break;", to), () -> block(from, to));
    return head
        + "case 0: "
        + use(from)
        + "case 1: "
        + second
        + (slips() ? "" : "break; ")
        + "default: "
        + steps(from, to)
        + "} ";
  }

  /** Two tests of one flag, which are right only together. */
  private String flagged(Place from, Place to) {
    String flag = "flag" + names++;
    Place between = place();
    return "boolean "
        + flag
        + " = "
        + CHOICE
        + "; if ("
        + flag
        + ") { "
        + block(from, between)
        + "} "
        + (slips() ? flag + " = " + CHOICE + "; " : "")
        + "if (!"
        + flag
        + ") { "
        + block(from, between)
        + "} "
        + steps(between, to);
  }

  private String tryCatch(Place from, Place to) {
    Place middle = place();
    Jump fail = new Jump("throw new java.io.IOException();", place());
    String body = with(fail, () -> block(from, middle) + jump(middle, fail) + steps(middle, to));
    return "try { "
        + body
        + "} catch (java.io.IOException e"
        + names++
        + ") { "
        + block(fail.place(), to)
        + "} ";
  }

  private String tryFinally(Place from, Place to) {
    Place middle = place();
    String body = block(from, middle);
    inFinally = true;
    String last = random.nextBoolean() ? block(middle, to) : "r.reset(); " + steps(Place.IDLE, to);
    inFinally = false;
    return "try { " + body + "} finally { " + last + "} ";
  }

  private String jump(Place from, Jump jump) {
    return "if (" + CHOICE + ") { " + steps(from, jump.place()) + jump.statement() + " } ";
  }

  private String with(Jump jump, Supplier<String> part) {
    jumps.add(jump);
    String code = part.get();
    jumps.remove(jumps.size() - 1);
    return code;
  }

  private String use(Place meant) {
    Place at = slips() ? place() : meant;
    if (at == Place.IDLE) {
      return pick("", "r.reset(); ", "r.record(t, first -> first.nextLighting().end()); ");
    }
    String state = variable(at);
    String name = at == Place.GEOMETRY ? "g" : "l";
    return pick(
        state + ".stencilReference(1); ",
        name + " = " + state + ".stencilReference(1); ",
        name + "2 = " + state + "; " + name + "2.stencilReference(1); ",
        name + "2 = " + name + "; " + name + " = " + CHOICE + " ? " + state + " : " + name + "2; ",
        // An exception out of a finally block would hide one from the guard.
        inFinally ? "" : "c.borrow(" + state + "); ");
  }

  private static Place after(Place place) {
    List<Place> all = List.of(Place.values());
    return all.get((all.indexOf(place) + 1) % all.size());
  }

  private String steps(Place from, Place to) {
    StringBuilder code = new StringBuilder();
    for (Place at = from; at != to; at = after(at)) {
      String state = variable(at);
      if (!slips()) {
        code.append(
            switch (at) {
              case IDLE -> "g = r.begin(t); ";
              case GEOMETRY -> "l = " + state + pick("", ".bind(p).draw(3)") + ".nextLighting(); ";
              case LIGHTING -> pick(state + ".end(); ", state + ".end(); ", "r.reset(); ");
            });
      }
    }
    return code.toString();
  }

  private String variable(Place at) {
    return (at == Place.GEOMETRY ? "g" : "l") + (slips() ? "2" : "");
  }

  private boolean slips() {
    return random.nextInt(40) == 0;
  }

  private Place place() {
    return Place.values()[random.nextInt(3)];
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
