package dev.passwright.processor.model;

/** The names that members and files get from a user's names. None depends on the locale. */
public final class Labels {
  private Labels() {}

  /**
   * What a pass calls an attachment: its simple name, with the producer's stem in front for a
   * texture whose name is taken.
   */
  public static String of(PassModel pass, Attachment attachment) {
    boolean taken =
        pass.textures().contains(attachment)
            && pass.roles().keySet().stream()
                .anyMatch(other -> !other.equals(attachment) && alike(other, attachment));
    return taken ? attachment.producer().name() + upper(attachment.name()) : attachment.name();
  }

  /** The name as the end of a member's name. */
  public static String upper(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  /** The name as the start of a member's name: {@code HDR} gives hdr, {@code UIPanel} uiPanel. */
  public static String lower(String name) {
    int[] letters = name.codePoints().toArray();
    for (int i = 0; i < letters.length && Character.isUpperCase(letters[i]); i++) {
      if (i > 0 && i + 1 < letters.length && Character.isLowerCase(letters[i + 1])) {
        break;
      }
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters, 0, letters.length);
  }

  private static boolean alike(Attachment a, Attachment b) {
    return a.name().equalsIgnoreCase(b.name());
  }
}
