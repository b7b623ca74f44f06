package dev.passwright.integration.property.generating;

import dev.passwright.annotations.AspectAccess;
import dev.passwright.annotations.Contents;
import dev.passwright.annotations.Format;
import dev.passwright.annotations.Load;
import dev.passwright.annotations.ResolveMode;
import dev.passwright.annotations.Store;
import dev.passwright.annotations.Use;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A declared pass, and what the manual promises that it means. */
public record Declaration(
    String name, Written pass, List<Attachment> attachments, List<Subpass> subpasses) {
  static final String PACKAGE = "declared";
  static final String HOLE = "Unused";

  public record Attachment(String name, Written written) {
    public List<Use> before() {
      return written.constants("before", Use.class);
    }

    public List<Use> after() {
      return written.constants("after", Use.class);
    }

    /** Without {@code after}, an image goes back to the use that it came from. */
    public List<Use> exit() {
      return after().isEmpty() ? before() : after();
    }

    public boolean hasRuntimeSamples() {
      return written.names("samples").contains("RUNTIME_SAMPLES");
    }

    public int samples(int atRunTime) {
      return hasRuntimeSamples() ? atRunTime : written.number("samples", 1);
    }

    public Load load(Aspect aspect) {
      return op(aspect, "load", "stencilLoad", Load.AUTO);
    }

    Store store(Aspect aspect) {
      return op(aspect, "store", "stencilStore", Store.AUTO);
    }

    private <E extends Enum<E>> E op(Aspect aspect, String main, String stencil, E auto) {
      E own = aspect == Aspect.STENCIL ? written.constant(stencil, auto) : auto;
      return own == auto ? written.constant(main, auto) : own;
    }
  }

  public record Resolve(String from, String to, Written written) {
    /** How an aspect is resolved; AUTO is left for the format to decide. */
    public ResolveMode mode(Aspect aspect) {
      ResolveMode main = written.constant("mode", ResolveMode.AUTO);
      if (aspect != Aspect.STENCIL) {
        return main;
      }
      ResolveMode own = written.constant("stencilMode", ResolveMode.AUTO);
      boolean follows = main != ResolveMode.AVERAGE && main != ResolveMode.NONE;
      return own == ResolveMode.AUTO && follows ? main : own;
    }
  }

  public record Subpass(String name, Written written) {
    /** The attachments in one role, without holes. */
    List<String> role(String element) {
      return written.names(element).stream().filter(name -> !name.equals(HOLE)).toList();
    }

    public List<String> colors() {
      return role("color");
    }

    public List<String> inputs() {
      return role("input");
    }

    public List<String> sampled() {
      return role("sampled");
    }

    public Optional<String> depth() {
      return written.name("depth");
    }

    public List<Resolve> resolves() {
      return written.nested("resolve").stream()
          .map(it -> new Resolve(it.name("from").orElseThrow(), it.name("to").orElseThrow(), it))
          .toList();
    }

    public List<Written> dependencies() {
      return written.nested("dependencies");
    }

    public boolean isSecondary() {
      return written.constant("contents", Contents.INLINE) == Contents.SECONDARY;
    }

    public int viewMask() {
      return written.number("viewMask", 0);
    }

    /** Without multiview, draws go to layer 0, which the models treat as the only view. */
    public boolean hasView(int view) {
      return (Math.max(1, viewMask()) >> view & 1) != 0;
    }

    /** What pipelines may do to an aspect of an attachment through the attachment itself. */
    public AspectAccess access(String attachment, Aspect aspect) {
      if (colors().contains(attachment)) {
        return AspectAccess.WRITE;
      }
      if (!role("depth").contains(attachment)) {
        return AspectAccess.NONE;
      }
      AspectAccess access = AspectAccess.AUTO;
      if (aspect == Aspect.STENCIL) {
        access = written.constant("stencilAccess", access);
      }
      if (access == AspectAccess.AUTO) {
        access = written.constant("depthAccess", access);
      }
      if (access != AspectAccess.AUTO) {
        return access;
      }
      return shaderReads().contains(attachment) ? AspectAccess.READ : AspectAccess.WRITE;
    }

    public List<String> shaderReads() {
      return Stream.concat(inputs().stream(), sampled().stream()).toList();
    }

    public List<String> drawnTo() {
      return Stream.concat(colors().stream(), depth().stream()).toList();
    }

    public Optional<Resolve> resolveInto(String attachment) {
      return resolves().stream().filter(resolve -> resolve.to().equals(attachment)).findFirst();
    }

    public boolean resolvesInto(String attachment, Aspect aspect) {
      return resolveInto(attachment).filter(it -> it.mode(aspect) != ResolveMode.NONE).isPresent();
    }

    public boolean writes(String attachment, Aspect aspect) {
      return access(attachment, aspect) == AspectAccess.WRITE || resolvesInto(attachment, aspect);
    }

    /** Whether the subpass uses the attachment, as the specification defines it. */
    public boolean uses(String attachment) {
      return drawnTo().contains(attachment)
          || inputs().contains(attachment)
          || resolveInto(attachment).isPresent();
    }
  }

  public Attachment attachment(String named) {
    return attachments.stream().filter(it -> it.name().equals(named)).findFirst().orElseThrow();
  }

  /** The attachment that states the format of this one. */
  Attachment formatOwner(Attachment attachment) {
    Optional<String> other = attachment.written().name("formatOf");
    return other.isPresent() ? formatOwner(attachment(other.get())) : attachment;
  }

  public List<Format> formats(Attachment attachment) {
    return formatOwner(attachment).written().constants("format", Format.class);
  }

  /** The aspects that every candidate has: no others can be relied on. */
  public Set<Aspect> aspects(Attachment attachment) {
    Set<Aspect> common = EnumSet.allOf(Aspect.class);
    formats(attachment).forEach(format -> common.retainAll(Aspect.of(format)));
    return common;
  }

  /** The aspects that some device may give an attachment, whose ops are then accesses too. */
  Set<Aspect> possibleAspects(Attachment attachment) {
    Set<Aspect> all = EnumSet.noneOf(Aspect.class);
    for (Format it : formats(attachment)) {
      all.addAll(Aspect.of(it == Format.RUNTIME_DEPTH ? Format.RUNTIME_DEPTH_STENCIL : it));
    }
    return all;
  }

  /** The aspect that a shader reads. */
  public Aspect shaderAspect(String attachment) {
    return aspects(attachment(attachment)).iterator().next();
  }

  public boolean isFeedback(Subpass subpass, String attachment) {
    return subpass.inputs().contains(attachment)
        && subpass.access(attachment, shaderAspect(attachment)) == AspectAccess.WRITE;
  }

  public boolean drawsStencilBesideReads(Subpass subpass, String attachment) {
    return aspects(attachment(attachment)).size() == 2
        && subpass.shaderReads().contains(attachment)
        && subpass.access(attachment, Aspect.DEPTH) != AspectAccess.WRITE
        && subpass.access(attachment, Aspect.STENCIL) == AspectAccess.WRITE;
  }

  boolean hasFeedback(Subpass subpass) {
    return subpass.inputs().stream().anyMatch(input -> isFeedback(subpass, input));
  }

  public boolean hasBarrier(Subpass subpass) {
    return hasFeedback(subpass)
        || subpass.dependencies().stream()
            .anyMatch(it -> it.names("from").contains(subpass.name()));
  }

  /** The numbers of the subpasses that use one view of an attachment. */
  public List<Integer> users(Attachment attachment, int view) {
    return IntStream.range(0, subpasses.size())
        .filter(i -> subpasses.get(i).uses(attachment.name()) && subpasses.get(i).hasView(view))
        .boxed()
        .toList();
  }

  boolean isWritten(Attachment attachment, Aspect aspect) {
    return subpasses.stream().anyMatch(subpass -> subpass.writes(attachment.name(), aspect));
  }

  /** What an aspect starts as: never AUTO. */
  public Load start(Attachment attachment, Aspect aspect) {
    if (attachment.load(aspect) != Load.AUTO) {
      return attachment.load(aspect);
    }
    if (!attachment.before().isEmpty()) {
      return Load.LOAD;
    }
    String named = attachment.name();
    Optional<Subpass> first = subpasses.stream().filter(it -> it.uses(named)).findFirst();
    return first.isEmpty() || first.get().resolvesInto(named, aspect) ? Load.DONT_CARE : Load.CLEAR;
  }

  /** Whether an aspect is promised to hold, afterwards, what it held at the end of the pass. */
  public boolean isKept(Attachment attachment, Aspect aspect) {
    boolean onlyRead = !isWritten(attachment, aspect) && start(attachment, aspect) == Load.LOAD;
    return switch (attachment.store(aspect)) {
      case STORE -> true;
      case DONT_CARE -> false;
      case NONE -> onlyRead;
      case AUTO ->
          !attachment.after().isEmpty()
              || aspects(attachment).stream()
                  .allMatch(it -> !isWritten(attachment, it) && start(attachment, it) == Load.LOAD);
    };
  }

  /** The views that some subpass draws to. */
  public List<Integer> views() {
    return IntStream.range(0, Integer.SIZE)
        .filter(view -> subpasses.stream().anyMatch(subpass -> subpass.hasView(view)))
        .boxed()
        .toList();
  }

  public boolean isMultiview() {
    return subpasses.stream().anyMatch(subpass -> subpass.viewMask() != 0);
  }

  public boolean hasRuntimeSamples() {
    return attachments.stream().anyMatch(Attachment::hasRuntimeSamples);
  }

  String source() {
    return "package "
        + PACKAGE
        + ";\nimport dev.passwright.annotations.*;\n"
        + "import static dev.passwright.annotations.Attachment.RUNTIME_SAMPLES;\n"
        + "import static dev.passwright.annotations.Access.*;\n"
        + "import static dev.passwright.annotations.Format.*;\n"
        + "import static dev.passwright.annotations.Stage.*;\n"
        + "import static dev.passwright.annotations.Use.*;\n"
        + this;
  }

  @Override
  public String toString() {
    var text = new StringBuilder(pass + " public interface " + name + " {\n");
    attachments.forEach(it -> text.append(member(it.written(), it.name())));
    subpasses.forEach(it -> text.append(member(it.written(), it.name())));
    return text.append("}\n").toString();
  }

  private static String member(Written written, String name) {
    return "  " + written + " interface " + name + " {}\n";
  }
}
