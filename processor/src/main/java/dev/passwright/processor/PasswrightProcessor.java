package dev.passwright.processor;

import com.google.auto.service.AutoService;
import dev.passwright.processor.flow.FlowSwitch;
import dev.passwright.processor.read.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Generates the classes of each {@code RenderPass} and {@code Frame}. */
@AutoService(Processor.class)
public final class PasswrightProcessor extends AbstractProcessor {
  private @Nullable Generator generator;

  /** For the compiler. */
  public PasswrightProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Those on generated code too, as -Xlint:processing warns of any that nobody claims.
    return Set.of(Vocabulary.PREFIX + "*", "dev.passwright.runtime.spi.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return OptionsProcessor.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    FlowSwitch.read(environment);
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed ones fail -Xlint:processing -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (generator == null) {
      generator = new Generator(processingEnv);
    }
    Map<String, Set<TypeElement>> annotated = new HashMap<>();
    for (TypeElement annotation : annotations) {
      String name = annotation.getQualifiedName().toString();
      if (name.startsWith(Vocabulary.PREFIX)) {
        annotated.put(name, ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)));
      }
    }
    generator.round(annotated, round);
    return true;
  }
}
