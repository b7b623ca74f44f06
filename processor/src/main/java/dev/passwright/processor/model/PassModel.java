package dev.passwright.processor.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A declared pass.
 *
 * @param textures the attachments of other passes that it samples
 * @param roles for each attachment and texture, its roles in subpass order
 */
public record PassModel(
    TypeRef type,
    Stem stem,
    List<Attachment> attachments,
    List<Attachment> textures,
    List<Subpass> subpasses,
    List<Integer> correlatedViews,
    int inputSet,
    Map<Attachment, List<Role>> roles,
    List<BoundTexture> bound) {
  /** The most attachments, and the most subpasses, that a pass may have. */
  public static final int LIMIT = 256;

  /** Makes a pass, and finds its textures and roles. */
  public static PassModel of(
      TypeRef type,
      Stem stem,
      List<Attachment> attachments,
      List<Subpass> subpasses,
      List<Integer> correlatedViews,
      int inputSet) {
    Map<Attachment, List<Role>> roles = new LinkedHashMap<>();
    attachments.forEach(attachment -> roles.put(attachment, new ArrayList<>()));
    for (Subpass subpass : subpasses) {
      Set<Attachment> used = new LinkedHashSet<>(subpass.outputs());
      subpass.inputs().forEach(slot -> used.add(slot.attachment()));
      subpass.sampled().forEach(slot -> used.add(slot.attachment()));
      subpass.resolves().forEach(resolve -> used.add(resolve.to()));
      for (Attachment attachment : used) {
        roles
            .computeIfAbsent(attachment, a -> new ArrayList<>())
            .add(new Role(subpass, attachment));
      }
    }
    List<Attachment> textures = roles.keySet().stream().skip(attachments.size()).toList();
    return new PassModel(
        type, stem, attachments, textures, subpasses, correlatedViews, inputSet, roles, List.of());
  }

  /** This pass with textures whose descriptors its targets own. */
  public PassModel binding(List<BoundTexture> wanted) {
    return new PassModel(
        type, stem, attachments, textures, subpasses, correlatedViews, inputSet, roles, wanted);
  }

  /** The bound textures of a subpass, in the order of its {@code sampled}. */
  public List<BoundTexture> boundIn(Subpass subpass) {
    return subpass.sampled().stream()
        .flatMap(slot -> bound.stream().filter(it -> it.attachment().equals(slot.attachment())))
        .toList();
  }

  /** The declared simple name. */
  public String name() {
    return type.simpleName();
  }

  /** The roles of an attachment or texture, in subpass order. */
  public List<Role> roles(Attachment attachment) {
    return roles.getOrDefault(attachment, List.of());
  }

  /** The attachments of other passes that it continues or samples. */
  public List<Attachment> sources() {
    return Stream.concat(
            attachments.stream().flatMap(it -> Stream.ofNullable(it.continues())),
            textures.stream())
        .toList();
  }

  /** Whether a subpass may write the aspect. */
  public boolean writes(Attachment attachment, Aspect aspect) {
    return roles(attachment).stream().anyMatch(role -> role.writes(aspect));
  }

  /** Whether any attachment has a run-time sample count. */
  public boolean hasRuntimeSamples() {
    return attachments.stream().anyMatch(a -> a.samples() == Attachment.RUNTIME_SAMPLES);
  }

  /** All dependencies that the user wrote. */
  public List<DeclaredDependency> declaredDependencies() {
    return subpasses.stream().flatMap(subpass -> subpass.dependencies().stream()).toList();
  }
}
