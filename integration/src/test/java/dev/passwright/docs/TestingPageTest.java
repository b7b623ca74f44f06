package dev.passwright.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.support.Javac;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tests that docs/guide/testing.md shows do pass. */
class TestingPageTest {
  @Test
  void examplesPass() throws Exception {
    Page page = Page.read(Page.ROOT.resolve("docs/guide/testing.md"));
    Javac.Result result =
        new Javac()
            .compile(page.blocks().stream().map(Page.Block::source).toArray(String[]::new))
            .assertSucceeded();

    for (String name : List.of("manual.SplashTest", "manual.OldDeviceTest")) {
      var constructor = result.load(name).getDeclaredConstructor();
      constructor.setAccessible(true);
      var tests =
          Stream.of(result.load(name).getDeclaredMethods())
              .filter(method -> method.isAnnotationPresent(Test.class))
              .toList();
      assertThat(tests).hasSize(1);
      tests.get(0).setAccessible(true);
      tests.get(0).invoke(constructor.newInstance());
    }
  }
}
