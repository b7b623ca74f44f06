package dev.passwright.processor;

import com.google.auto.service.AutoService;
import dev.passwright.processor.flow.FlowSwitch;
import dev.passwright.processor.report.Reports;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Answers for Passwright's options in a compilation that declares no pass, such as that of a
 * module's tests. javac warns of an option unless a processor that knows it has run, and only one
 * that asks for every annotation is sure to run. This one claims none.
 */
@AutoService(Processor.class)
public final class OptionsProcessor extends AbstractProcessor {
  static final Set<String> OPTIONS = Set.of(Reports.OPTION, FlowSwitch.OPTION);

  /** For the compiler. */
  public OptionsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return isInitialized() && Collections.disjoint(OPTIONS, processingEnv.getOptions().keySet())
        ? Set.of()
        : Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
