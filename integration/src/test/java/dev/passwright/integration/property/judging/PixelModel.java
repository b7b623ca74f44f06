package dev.passwright.integration.property.judging;

import static dev.passwright.annotations.AspectAccess.NONE;
import static dev.passwright.annotations.AspectAccess.WRITE;
import static dev.passwright.integration.property.judging.Draw.mixed;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.ResolveMode;
import dev.passwright.integration.property.generating.Aspect;
import dev.passwright.integration.property.generating.Choices;
import dev.passwright.integration.property.generating.Declaration;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Resolve;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import dev.passwright.integration.property.generating.Mailbox;
import dev.passwright.integration.property.generating.Texels;
import dev.passwright.integration.support.Driver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Renders a declaration on the CPU, from what it means and with the shaders of {@link Shaders}. */
public final class PixelModel {
  private record Key(String attachment, Aspect aspect, int layer) {}

  private record Sample(int view, int pixel, int index) {}

  private final Declaration pass;
  private final Choices choices;
  private final Map<Key, Plane> planes = new HashMap<>();
  private final Driver driver;
  private int draws;

  public PixelModel(Declaration pass, Choices choices, Driver driver) {
    this.driver = driver;
    this.pass = pass;
    this.choices = choices;
  }

  Plane plane(String attachment, Aspect aspect, int layer) {
    return planes.computeIfAbsent(
        new Key(attachment, aspect, layer),
        key -> new Plane(pass.attachment(attachment).samples(choices.samples())));
  }

  /** A clear outside the pass. */
  public void fill(Attachment attachment, int value, int stencil) {
    for (Aspect aspect : pass.aspects(attachment)) {
      for (int layer = 0; layer < choices.imageLayers(pass); layer++) {
        plane(attachment.name(), aspect, layer).fill(aspect == Aspect.STENCIL ? stencil : value);
      }
    }
  }

  /** Runs the pass once, and returns each subpass's draws. */
  public List<List<Draw>> frame(int frame) {
    forEachPlane(this::load);
    List<List<Draw>> all = new ArrayList<>();
    for (Subpass subpass : pass.subpasses()) {
      List<Draw> own = new ArrayList<>();
      for (int i = 0; i < Draw.PER_SUBPASS; i++) {
        own.add(plan(subpass, i));
        draw(subpass, own.get(i), frame);
      }
      subpass.resolves().forEach(resolve -> resolve(subpass, resolve));
      all.add(own);
    }
    forEachPlane(
        (attachment, aspect, layer) -> {
          if (!pass.isKept(attachment, aspect)) {
            plane(attachment.name(), aspect, layer).discard();
          }
        });
    return all;
  }

  interface PlaneAction {
    void apply(Attachment attachment, Aspect aspect, int layer);
  }

  void forEachPlane(PlaneAction action) {
    for (Attachment attachment : pass.attachments()) {
      for (Aspect aspect : pass.aspects(attachment)) {
        for (int layer = 0; layer < choices.imageLayers(pass); layer++) {
          action.apply(attachment, aspect, layer);
        }
      }
    }
  }

  private void load(Attachment attachment, Aspect aspect, int layer) {
    Plane plane = plane(attachment.name(), aspect, layer);
    Load start = pass.start(attachment, aspect);
    boolean used = !pass.users(attachment, pass.isMultiview() ? layer : 0).isEmpty();
    if (start == Load.CLEAR && used) {
      plane.fill(clearValue(attachment, aspect));
    } else if (start != Load.LOAD) {
      plane.discard();
    }
  }

  private double[] clearValue(Attachment attachment, Aspect aspect) {
    if (aspect == Aspect.STENCIL) {
      return new double[] {attachment.written().number("clearStencil", 0)};
    }
    double scale = Texels.scale(pass.formats(attachment).get(0), aspect);
    double[] value = {aspect == Aspect.DEPTH ? scale : 0, 0, 0, scale == 1 ? 0 : scale};
    List<String> given = attachment.written().texts("clear");
    for (int i = 0; i < given.size(); i++) {
      value[i] = Double.parseDouble(given.get(i)) * scale;
    }
    return value;
  }

  private Draw plan(Subpass subpass, int index) {
    int heeded = 0;
    int bit = 1;
    for (String read : subpass.shaderReads()) {
      heeded |= everyView(subpass, read, pass.shaderAspect(read), Plane::isWhole) ? bit : 0;
      bit <<= 1;
    }
    for (Mailbox box : Mailbox.readBy(pass, subpass)) {
      heeded |= box.isReadInDraw(index) ? bit : 0;
      bit <<= 1;
    }
    boolean blank =
        subpass.drawnTo().stream()
            .anyMatch(it -> !everyView(subpass, it, pass.shaderAspect(it), Plane::isDefined));
    var tests = new Draw.Tests(decides(subpass, Aspect.DEPTH), decides(subpass, Aspect.STENCIL));
    List<String> cleared =
        subpass.colors().stream()
            .filter(it -> index > 0 && !subpass.isSecondary() && !subpass.inputs().contains(it))
            .filter(it -> Math.floorMod(mixed(choices.variant() + draws, it.hashCode()), 5) == 0)
            .toList();
    return new Draw(++draws, heeded, blank && index == 0 ? 15 : 0, tests, cleared);
  }

  private boolean decides(Subpass subpass, Aspect aspect) {
    return access(pass, subpass, aspect) != NONE
        && everyView(subpass, subpass.depth().orElseThrow(), aspect, Plane::isDefined);
  }

  /** What a subpass does to an aspect of its depth attachment, which may have no such aspect. */
  public static AspectAccess access(Declaration pass, Subpass subpass, Aspect aspect) {
    return subpass
        .depth()
        .filter(depth -> pass.aspects(pass.attachment(depth)).contains(aspect))
        .map(depth -> subpass.access(depth, aspect))
        .orElse(NONE);
  }

  private boolean everyView(Subpass subpass, String name, Aspect aspect, Predicate<Plane> test) {
    return views(subpass).stream().allMatch(view -> test.test(plane(name, aspect, view)));
  }

  private List<Integer> views(Subpass subpass) {
    return pass.views().stream().filter(subpass::hasView).toList();
  }

  private void draw(Subpass subpass, Draw draw, int frame) {
    if (subpass.drawnTo().isEmpty()) {
      return;
    }
    for (int layer = 0; layer < choices.imageLayers(pass); layer++) {
      for (String name : draw.cleared()) {
        if (!pass.isMultiview() || subpass.hasView(layer)) {
          plane(name, Aspect.COLOR, layer).fill(Draw.CLEAR_VALUE);
        }
      }
    }
    int samples = pass.attachment(subpass.drawnTo().get(0)).samples(choices.samples());
    for (int view : views(subpass)) {
      for (int pixel = 0; pixel < Plane.PIXELS; pixel++) {
        int hash = mixed(mixed(draw.id(), pixel), view);
        int covered = hash | hash >>> 4 | draw.forced();
        for (int index = 0; index < samples; index++) {
          if ((covered >>> index & 1) != 0) {
            var at = new Sample(view, pixel, index);
            write(subpass, draw, at, read(subpass, draw, at, samples, hash, frame));
          }
        }
      }
    }
  }

  private int read(Subpass subpass, Draw draw, Sample at, int samples, int start, int frame) {
    int hash = start;
    int bit = 0;
    for (String name : subpass.shaderReads()) {
      boolean texture = bit >= subpass.inputs().size();
      if ((draw.heeded() >> bit++ & 1) != 0) {
        Plane plane = plane(name, pass.shaderAspect(name), at.view());
        int pixel = texture ? Plane.PIXELS - 1 - at.pixel() : at.pixel();
        boolean ownSample = !texture && samples > 1 && plane.samples() > 1;
        for (int s : ownSample ? new int[] {at.index()} : upTo(plane.samples())) {
          hash = mixed(hash, (int) Math.rint(plane.get(pixel, s, 0)));
        }
      }
    }
    for (Mailbox box : Mailbox.readBy(pass, subpass)) {
      hash = (draw.heeded() >> bit++ & 1) != 0 ? mixed(hash, box.letter(frame)) : hash;
    }
    return hash;
  }

  private static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }

  private void write(Subpass subpass, Draw draw, Sample at, int hash) {
    String target = subpass.depth().orElse("");
    double depth = Draw.output(hash, 8, 0) + Draw.DEPTH_STEP * draw.id();
    boolean stencilTest = draw.tests().stencil();
    if ((stencilTest && get(target, Aspect.STENCIL, at) == Draw.STENCIL_REFERENCE)
        || (draw.tests().depth() && depth >= get(target, Aspect.DEPTH, at))) {
      return;
    }
    if (access(pass, subpass, Aspect.DEPTH) == WRITE) {
      set(target, Aspect.DEPTH, at, 0, depth);
    }
    if (access(pass, subpass, Aspect.STENCIL) == WRITE) {
      double value = stencilTest ? get(target, Aspect.STENCIL, at) + 1 : Draw.STENCIL_REFERENCE - 1;
      set(target, Aspect.STENCIL, at, 0, value);
    }
    for (String color : subpass.colors()) {
      int location = subpass.written().names("color").indexOf(color);
      for (int channel = 0; channel < Plane.CHANNELS; channel++) {
        set(color, Aspect.COLOR, at, channel, Draw.output(hash, location, channel));
      }
    }
  }

  private double get(String name, Aspect aspect, Sample at) {
    return plane(name, aspect, at.view()).get(at.pixel(), at.index(), 0);
  }

  private void set(String name, Aspect aspect, Sample at, int channel, double value) {
    plane(name, aspect, at.view()).set(at.pixel(), at.index(), channel, value);
  }

  private void resolve(Subpass subpass, Resolve resolve) {
    Attachment source = pass.attachment(resolve.from());
    // SwiftShader prints that it has not implemented this, and resolves the first layer alone.
    boolean resolvesLayeredDepth = driver != Driver.SWIFTSHADER || choices.imageLayers(pass) == 1;
    for (Aspect aspect : pass.aspects(source)) {
      ResolveMode mode = resolve.mode(aspect);
      if (mode == ResolveMode.AUTO) {
        mode = defaultMode(pass.formats(source).get(0), aspect);
      }
      for (int layer = 0; layer < choices.imageLayers(pass); layer++) {
        // lavapipe 22.3 also resolves the layers below the subpass's highest view.
        boolean overwritten =
            driver == Driver.LAVAPIPE
                && !subpass.hasView(layer)
                && subpass.viewMask() >> layer != 0;
        // It offers to average depth, too, but does not.
        boolean unaveraged =
            driver == Driver.LAVAPIPE && aspect == Aspect.DEPTH && mode == ResolveMode.AVERAGE;
        if (overwritten || unaveraged || (aspect != Aspect.COLOR && !resolvesLayeredDepth)) {
          plane(resolve.to(), aspect, layer).discard();
        } else if (mode != ResolveMode.NONE && (!pass.isMultiview() || subpass.hasView(layer))) {
          plane(resolve.to(), aspect, layer).resolveFrom(plane(source.name(), aspect, layer), mode);
        }
      }
    }
  }

  static ResolveMode defaultMode(Format format, Aspect aspect) {
    boolean averaged = aspect == Aspect.COLOR && !Texels.isInteger(format, aspect);
    return averaged ? ResolveMode.AVERAGE : ResolveMode.SAMPLE_ZERO;
  }
}
