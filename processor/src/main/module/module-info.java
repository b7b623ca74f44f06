/** The packaged processor. This is added after shading, so it requires none of what is bundled. */
module dev.passwright.processor {
  requires java.compiler;
  requires jdk.compiler;
  // Gson uses it wherever it finds it.
  requires static java.sql;

  provides javax.annotation.processing.Processor with
      dev.passwright.processor.OptionsProcessor,
      dev.passwright.processor.PasswrightProcessor;
  provides com.sun.source.util.Plugin with
      dev.passwright.processor.flow.FlowPlugin;
}
