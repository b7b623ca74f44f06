package dev.passwright.processor.check;

import static java.util.stream.Collectors.joining;

import dev.passwright.processor.model.Site;
import java.util.Locale;
import java.util.stream.Stream;

/** The catalogue of findings. {@code docs/reference/errors.md} has an example of each. */
public enum Tag {
  UNRESOLVED,
  BAD_DECLARATION,
  NOT_IN_PASS,
  ONLY_IN_FRAME,
  BAD_NAME,
  NAME_CLASH,
  NO_SUBPASS("VkRenderPassCreateInfo-subpassCount-arraylength"),
  TOO_LARGE,
  NOT_AN_ATTACHMENT,
  FOREIGN_ATTACHMENT("VkRenderPassCreateInfo-attachment-00834"),
  FORMAT_SOURCE("VkAttachmentDescription-format-06698"),
  CYCLE,
  MIXED_FORMATS,
  BAD_SAMPLES("VkAttachmentDescription-samples-parameter"),
  BAD_CLEAR,
  NO_SUCH_ASPECT,
  NOTHING_TO_LOAD("VkAttachmentDescription-format-06699"),
  BAD_LOAD_CHOICE,
  KEPT_BUT_DISCARDED,
  KEPT_NEVER_WRITTEN,
  BAD_PRESENT,
  WRONG_KIND,
  DUPLICATE_USE,
  SAMPLE_MISMATCH("VkSubpassDescription-pColorAttachments-09430"),
  INPUT_NEVER_WRITTEN("VkSubpassDescription-loadOp-00846"),
  SAMPLED_AND_WRITTEN,
  BAD_RESOLVE,
  RESOLVE_FORMAT("VkSubpassDescription-pResolveAttachments-00850"),
  BAD_RESOLVE_MODE,
  MIXED_VIEW_MASKS("VkRenderPassCreateInfo-pNext-02513"),
  BAD_CORRELATION,
  BAD_INPUT_SET,
  BAD_BINDING,
  BAD_DEPENDENCY_END,
  BAD_DEPENDENCY_MASK,
  BAD_SELF_DEPENDENCY,
  BAD_CONTINUES,
  PRODUCER_DISCARDS,
  PRODUCER_OTHER_USE,
  CIRCULAR_PASSES,
  BAD_FRAME,
  FRAME_ORDER,
  FRAME_HANDOVER,
  NOT_IN_FRAME,
  WRONG_RESOURCE,
  BAD_IMAGE,
  BAD_SLICE,
  BAD_REPEAT,
  SIZE_MISMATCH,
  BAD_TRANSFER,
  NEVER_WRITTEN,
  CANNOT_WRITE,
  WRITTEN_NEVER_READ,
  STORED_AND_RESOLVED,
  STORED_NOT_KEPT,
  UNUSED_ATTACHMENT,
  READS_UNDEFINED,
  LOST_BY_NONE,
  CLEAR_NOT_USED;

  private final String vuid;

  Tag() {
    this("");
  }

  Tag(String vuid) {
    this.vuid = vuid;
  }

  /** Whether the finding is legal waste, which does not stop generation. These come last. */
  public boolean isWarning() {
    return compareTo(WRITTEN_NEVER_READ) >= 0;
  }

  /** The tag as messages and {@code SuppressWarnings} spell it, such as {@code BadClear}. */
  public String title() {
    return Stream.of(name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining());
  }

  /** A finding with this tag: what is wrong, in the user's names, and what to do. */
  public Finding at(Site site, String problem, String fix) {
    return new Finding(this, site, problem, fix, vuid);
  }
}
