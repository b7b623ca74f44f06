package dev.passwright.integration.property.generating;

import static dev.passwright.annotations.Format.*;

import dev.passwright.annotations.Access;
import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.ResolveMode;
import dev.passwright.annotations.Stage;
import dev.passwright.annotations.Store;
import dev.passwright.annotations.Use;
import dev.passwright.integration.property.generating.Declaration.Attachment;
import dev.passwright.integration.property.generating.Declaration.Subpass;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Makes a declaration from a seed. It aims at valid ones, and now and then forgets a rule on
 * purpose, because what the processor wrongly accepts is as telling as what it wrongly plans.
 */
public final class Generator {
  private static final List<List<Format>> COLORS =
      List.of(
          List.of(R8G8B8A8_UNORM),
          List.of(B8G8R8A8_UNORM),
          List.of(R8G8B8A8_SRGB),
          List.of(R8_UNORM),
          List.of(R16G16B16A16_SFLOAT),
          List.of(R32_SFLOAT),
          List.of(A2B10G10R10_UNORM_PACK32),
          List.of(R8_UINT),
          List.of(R32_UINT),
          List.of(R16G16_SINT),
          List.of(R64G64B64_SFLOAT, R16G16_SFLOAT),
          List.of(R8G8B8A8_UINT, R16G16B16A16_UINT),
          List.of(RUNTIME_COLOR));
  private static final List<List<Format>> DEPTHS =
      List.of(
          List.of(D16_UNORM),
          List.of(D32_SFLOAT),
          List.of(X8_D24_UNORM_PACK32, D32_SFLOAT),
          List.of(D32_SFLOAT_S8_UINT, D16_UNORM),
          List.of(D32_SFLOAT_S8_UINT),
          List.of(D24_UNORM_S8_UINT, D32_SFLOAT_S8_UINT),
          List.of(S8_UINT),
          List.of(RUNTIME_DEPTH),
          List.of(RUNTIME_DEPTH_STENCIL));

  private final SplittableRandom random;
  private final Declaration pass;
  private final String multisampled;
  private boolean multiview;

  private Generator(long seed) {
    random = new SplittableRandom(seed);
    String name = "Seed" + Long.toUnsignedString(seed);
    pass = new Declaration(name, new Written("RenderPass"), new ArrayList<>(), new ArrayList<>());
    multisampled = pick(List.of("1", "1", "1", "4", "RUNTIME_SAMPLES"));
  }

  public static Declaration declaration(long seed) {
    return new Generator(seed).generate();
  }

  private Declaration generate() {
    int views = chance(12) ? pick(List.of(3, 3, 7, 1)) : 0;
    multiview = views != 0;
    boolean viewsDiffer = views != 0 && chance(30);
    if (views != 0 && chance(50)) {
      pass.pass().add("correlatedViews", views);
    }
    if (chance(20)) {
      pass.pass().add("inputSet", 1);
    }
    int count = pick(List.of(1, 1, 2, 2, 2, 3, 3, 3, 4, 5));
    for (int i = 0; i < count; i++) {
      var subpass = new Subpass("S" + i, new Written("Subpass"));
      fill(subpass);
      if (views != 0 && !forgets()) {
        int mask = viewsDiffer ? 1 + random.nextInt(3) : views;
        // A layer that no subpass has would stay in a layout of its own.
        boolean gap = i == count - 1 && !pass.views().contains(0);
        subpass.written().add("viewMask", gap ? mask | 1 : mask);
      }
      pass.subpasses().add(subpass);
      if (chance(12)) {
        subpass.written().add("dependencies", dependency());
      }
    }
    pass.attachments().forEach(this::finish);
    pass.subpasses()
        .replaceAll(
            it -> isMisjudged(it) ? new Subpass(it.name(), it.written().without("contents")) : it);
    return pass;
  }

  /** Whether the layer may refuse secondaries the only layout in which they do not race. */
  private boolean isMisjudged(Subpass subpass) {
    for (String image : subpass.shaderReads()) {
      boolean mixed =
          pass.subpasses().stream()
              .filter(it -> it.equals(subpass) || isOnlySampled(image))
              .anyMatch(it -> pass.drawsStencilBesideReads(it, image));
      boolean wasReadOnly =
          pass.attachment(image).before().stream().anyMatch(it -> it.name().startsWith("SAMPLED"))
              || pass.subpasses().stream()
                  .takeWhile(it -> !it.equals(subpass))
                  .filter(it -> it.uses(image))
                  .anyMatch(
                      it -> !it.writes(image, Aspect.DEPTH) && !it.writes(image, Aspect.STENCIL));
      if (mixed && wasReadOnly) {
        return true;
      }
    }
    return false;
  }

  private void fill(Subpass subpass) {
    Written written = subpass.written();
    String samples = chance(65) ? multisampled : "1";
    for (int i = pick(List.of(0, 1, 1, 1, 2, 2, 3)); i > 0; i--) {
      holeAtTimes(written, "color");
      written.addClass("color", target(subpass, COLORS, samples, 55).name());
    }
    List<Attachment> textures =
        pass.attachments().stream()
            .filter(it -> isOnlySampled(it.name()) && samples(it).equals(samples))
            .filter(it -> !pass.aspects(it).contains(Aspect.COLOR))
            .toList();
    if (!textures.isEmpty() && chance(50)) {
      written.addClass("depth", pick(textures).name()).add("depthAccess", AspectAccess.READ);
    } else if (chance(60)) {
      written.addClass("depth", target(subpass, DEPTHS, samples, 75).name());
      for (String access : List.of("depthAccess", "stencilAccess")) {
        boolean applies =
            pass.aspects(pass.attachment(subpass.depth().orElseThrow()))
                .contains(access.equals("depthAccess") ? Aspect.DEPTH : Aspect.STENCIL);
        if ((applies && chance(30)) || forgets()) {
          written.add(access, pick(List.of(AspectAccess.values())));
        }
      }
    }
    addReads(subpass, samples);
    for (String source : subpass.drawnTo()) {
      if (samples.equals("1") ? forgets() : chance(50)) {
        written.add("resolve", resolve(subpass, pass.attachment(source)));
      }
    }
    if (chance(15)) {
      written.add("contents", Contents.SECONDARY);
    }
  }

  private void addReads(Subpass subpass, String samples) {
    Written written = subpass.written();
    if (chance(8)) {
      loaded(create(pick(List.of(COLORS, DEPTHS)), pick(List.of("1", samples))));
    }
    for (Attachment other : pass.attachments()) {
      String name = other.name();
      boolean drawn = subpass.drawnTo().contains(name);
      boolean isColor = pass.aspects(other).contains(Aspect.COLOR);
      boolean fresh = pass.subpasses().stream().noneMatch(it -> it.uses(name));
      if (multiview && pass.aspects(other).size() > 1 && changesOnlyStencil(subpass)) {
        // Under multiview the layer takes a write to stencil for one to depth, whatever the plan.
        continue;
      }
      if (fresh && drawn && !isColor && chance(12)) {
        loaded(other);
        written.addClass(pick(List.of("sampled", "input")), name);
      } else if (fresh && !drawn && !isOnlySampled(name) && chance(30)) {
        written.addClass("sampled", name);
      } else if (isOnlyRead(subpass, other) && chance(35)) {
        written.addClass("sampled", name);
        if (!drawn && chance(20)) {
          written.addClass("input", name);
        }
      } else if (chance(drawn ? (isColor || fresh ? 7 : 35) : fresh ? 80 : 40)) {
        holeAtTimes(written, "input");
        written.addClass("input", name);
      }
    }
  }

  private static boolean changesOnlyStencil(Subpass subpass) {
    return subpass.written().names("stencilAccess").contains("WRITE")
        && !subpass.written().names("depthAccess").contains("WRITE");
  }

  private boolean isOnlyRead(Subpass next, Attachment attachment) {
    String name = attachment.name();
    Aspect aspect = pass.shaderAspect(name);
    return attachment.written().has("before")
        && !pass.isWritten(attachment, aspect)
        && !next.writes(name, aspect);
  }

  private boolean isOnlySampled(String name) {
    return pass.subpasses().stream().anyMatch(it -> it.sampled().contains(name));
  }

  private void holeAtTimes(Written written, String element) {
    if (chance(8) && written.names(element).size() < 2) {
      written.addClass(element, Declaration.HOLE);
    }
  }

  private Attachment target(Subpass subpass, List<List<Format>> kind, String samples, int reuse) {
    boolean color = kind.equals(COLORS);
    return existingOr(
        subpass,
        reuse,
        it -> pass.aspects(it).contains(Aspect.COLOR) == color && samples(it).equals(samples),
        () -> create(kind, samples));
  }

  private Attachment existingOr(
      Subpass subpass, int reuse, Predicate<Attachment> fits, Supplier<Attachment> fresh) {
    Predicate<Attachment> free = it -> !subpass.uses(it.name()) && !isOnlySampled(it.name());
    List<Attachment> candidates =
        forgets()
            ? pass.attachments()
            : pass.attachments().stream().filter(fits.and(free)).toList();
    return candidates.isEmpty() || !chance(reuse) ? fresh.get() : pick(candidates);
  }

  private Attachment create(List<List<Format>> kind, String samples) {
    Attachment attachment = create();
    pick(kind).forEach(format -> attachment.written().add("format", format));
    if (!samples.equals("1")) {
      attachment.written().add("samples", samples);
    }
    return attachment;
  }

  private Attachment create() {
    var attachment = new Attachment("A" + pass.attachments().size(), new Written("Attachment"));
    pass.attachments().add(attachment);
    return attachment;
  }

  private Written resolve(Subpass subpass, Attachment source) {
    Attachment owner = pass.formatOwner(source);
    Attachment target =
        existingOr(
            subpass,
            50,
            it -> pass.formatOwner(it).equals(owner) && samples(it).equals("1"),
            () -> {
              Attachment fresh = create();
              fresh.written().addClass("formatOf", source.name());
              return fresh;
            });
    var resolve = new Written("Resolve").addClass("from", source.name());
    resolve.addClass("to", target.name());
    if ((pass.aspects(source).contains(Aspect.DEPTH) && chance(20)) || forgets()) {
      resolve.add("mode", pick(List.of(ResolveMode.values())));
    }
    if (pass.aspects(source).contains(Aspect.STENCIL) && chance(25)) {
      resolve.add("stencilMode", pick(List.of(ResolveMode.values())));
    }
    return resolve;
  }

  /** A dependency of the last subpass, of a kind that {@link Mailboxes} can put to use. */
  private Written dependency() {
    var dependency = new Written("Dependency");
    int kind = random.nextInt(4);
    boolean incoming = kind == 0;
    boolean outgoing = kind == 1;
    if (incoming || outgoing) {
      dependency.addClass(incoming ? "from" : "to", "External");
    } else {
      dependency.addClass("from", pick(pass.subpasses()).name()).add("byRegion", chance(85));
    }
    String last = pass.subpasses().get(pass.subpasses().size() - 1).name();
    if (!dependency.names("from").contains(last) && chance(25)) {
      return dependency
          .add("srcStage", incoming ? Stage.ALL_COMMANDS : Stage.ALL_GRAPHICS)
          .add("srcAccess", Access.MEMORY_WRITE)
          .add("dstStage", outgoing ? Stage.ALL_COMMANDS : Stage.ALL_GRAPHICS)
          .add("dstAccess", Access.MEMORY_READ)
          .add("dstAccess", Access.MEMORY_WRITE);
    }
    dependency.add("srcStage", incoming ? Stage.TRANSFER : Stage.FRAGMENT_SHADER);
    dependency.add("srcAccess", incoming ? Access.TRANSFER_WRITE : Access.SHADER_WRITE);
    dependency.add("dstStage", outgoing ? Stage.TRANSFER : Stage.FRAGMENT_SHADER);
    return dependency.add("dstAccess", outgoing ? Access.TRANSFER_READ : Access.SHADER_READ);
  }

  private void finish(Attachment attachment) {
    Written written = attachment.written();
    if (!written.has("before") && (chance(25) || (isReadUnwritten(attachment) && chance(90)))) {
      loaded(attachment);
    }
    if (chance(65)) {
      if (written.has("before") && chance(50)) {
        attachment.before().forEach(use -> written.add("after", use));
      } else {
        addUses(attachment, "after");
      }
    }
    for (Aspect aspect : pass.aspects(attachment)) {
      addOps(attachment, aspect);
    }
    if (!pass.aspects(attachment).equals(pass.possibleAspects(attachment))
        && !mayNotWriteStencil(attachment)
        && chance(15)) {
      written.add("stencilLoad", Load.DONT_CARE).add("stencilStore", Store.DONT_CARE);
    }
  }

  /** The layer would take that for a write to the depth that is sampled. */
  private boolean mayNotWriteStencil(Attachment attachment) {
    return multiview && isOnlySampled(attachment.name());
  }

  private boolean isReadUnwritten(Attachment attachment) {
    String name = attachment.name();
    return pass.subpasses().stream()
        .takeWhile(it -> !it.writes(name, pass.shaderAspect(name)))
        .anyMatch(it -> it.shaderReads().contains(name));
  }

  private void addOps(Attachment attachment, Aspect aspect) {
    Written written = attachment.written();
    boolean stencil = aspect == Aspect.STENCIL;
    if (chance(15) && !(stencil && mayNotWriteStencil(attachment))) {
      Load load = pick(List.of(Load.values()));
      boolean blinds = !pass.isWritten(attachment, aspect) && load != Load.LOAD && chance(80);
      if ((!blinds && (load != Load.LOAD || written.has("before"))) || forgets()) {
        written.add(stencil ? "stencilLoad" : "load", load);
      }
    }
    if (chance(8)) {
      Store store = pick(List.of(Store.values()));
      if (store == Store.STORE || !written.has("after") || chance(30)) {
        written.add(stencil ? "stencilStore" : "store", store);
      }
    }
    if (pass.start(attachment, aspect) != Load.CLEAR || chance(40)) {
      return;
    }
    if (stencil) {
      written.add("clearStencil", random.nextInt(4));
      return;
    }
    Format format = pass.formats(attachment).get(0);
    for (int i = aspect == Aspect.DEPTH ? 1 : Texels.channels(format); i > 0; i--) {
      written.add("clear", 4 * random.nextInt(8) / Texels.scale(format, aspect));
    }
  }

  private void loaded(Attachment attachment) {
    addUses(attachment, "before");
  }

  private void addUses(Attachment attachment, String element) {
    boolean plain = samples(attachment).equals("1");
    Format format = pass.formats(attachment).get(0);
    List<Use> uses = new ArrayList<>(List.of(Use.values()));
    if (!forgets()) {
      if (!plain || !pass.aspects(attachment).contains(Aspect.COLOR)) {
        uses.remove(Use.PRESENT);
      }
      if (!plain || !List.of(R8G8B8A8_UNORM, R32_SFLOAT, R32_UINT).contains(format)) {
        uses.remove(Use.STORAGE);
      }
    }
    Use first = pick(uses);
    attachment.written().add(element, first);
    uses.removeAll(List.of(first, Use.PRESENT));
    if ((first != Use.PRESENT && chance(15)) || forgets()) {
      attachment.written().add(element, pick(uses));
    }
  }

  private static String samples(Attachment attachment) {
    return attachment.written().name("samples").orElse("1");
  }

  private boolean forgets() {
    return random.nextInt(250) == 0;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
