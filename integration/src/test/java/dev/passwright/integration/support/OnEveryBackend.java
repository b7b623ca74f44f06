package dev.passwright.integration.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.provider.ArgumentsSource;
import org.junit.jupiter.params.support.ParameterDeclarations;

/** Runs a test that takes a {@link Setup} once for each driver and back end. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0}")
@ArgumentsSource(OnEveryBackend.Setups.class)
public @interface OnEveryBackend {
  /** Whether the test's pass has input attachments. See {@link Setup#all}. */
  boolean localRead() default false;

  /** Lists the runs. */
  final class Setups implements ArgumentsProvider {
    @Override
    public Stream<Arguments> provideArguments(
        ParameterDeclarations parameters, ExtensionContext context) {
      OnEveryBackend asked = context.getRequiredTestMethod().getAnnotation(OnEveryBackend.class);
      return Setup.all(asked.localRead()).stream().map(Arguments::of);
    }
  }
}
