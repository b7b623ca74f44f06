package dev.passwright.runtime.backend;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.lwjgl.Version;

/** The user brings LWJGL, so what is wrong with it is said before it fails to link. */
public final class Lwjgl {
  /** The first with Vulkan 1.4. */
  private static final int[] OLDEST = {3, 3, 6};

  private Lwjgl() {}

  /** Throws unless LWJGL is new enough and has VMA. */
  public static void require() {
    // Not its constants, which javac would copy from the version that we compile against.
    String version = Version.getVersion();
    int[] numbers =
        Pattern.compile("\\d{1,9}")
            .matcher(version)
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .toArray();
    if (Arrays.compare(numbers, OLDEST) < 0) {
      throw new IllegalStateException(
          "Passwright needs LWJGL 3.3.6 or later, but this is "
              + version
              + ". Upgrade lwjgl, lwjgl-vulkan and lwjgl-vma.");
    }
    try {
      Class.forName("org.lwjgl.util.vma.Vma", false, Lwjgl.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "Passwright needs lwjgl-vma. Add it and its natives, in the version of lwjgl.", e);
    }
  }
}
