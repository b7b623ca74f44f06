package dev.passwright.processor.flow;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Carries {@code -Apasswright.flow=off} to the plugin, to which javac shows no options.
 *
 * <p>Build tools may load the processor and the plugin with different class loaders, so they cannot
 * meet in a static field. They meet in a system property named after the one compilation.
 */
public final class FlowSwitch {
  /** The option's name. */
  public static final String OPTION = "passwright.flow";

  static final String OFF = "off";

  private FlowSwitch() {}

  /**
   * Reads the option. The processor calls this from {@code init}, which javac runs even when no
   * source has an annotation.
   */
  public static void read(ProcessingEnvironment environment) {
    String value = environment.getOptions().getOrDefault(OPTION, "on");
    if (OFF.equals(value)) {
      System.setProperty(property(environment.getElementUtils()), OFF);
    } else if (!"on".equals(value)) {
      String given = value == null ? "has no value" : "is \"" + value + "\"";
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, "[BadOption] -A" + OPTION + " " + given + ". Use on or off.");
    }
  }

  /** Whether this compilation has the option. Asking takes the property away. */
  static boolean takeOff(Elements elements) {
    // Under -proc:none no processor starts, but javac's launcher still shows its arguments.
    String command = System.getProperty("sun.java.command", "");
    return System.clearProperty(property(elements)) != null
        || command.contains(" -A" + OPTION + "=" + OFF);
  }

  private static String property(Elements elements) {
    return OPTION.concat(Integer.toHexString(System.identityHashCode(elements)));
  }
}
