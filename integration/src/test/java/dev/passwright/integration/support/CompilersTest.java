package dev.passwright.integration.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Other tests rely on these compilers to refuse what is wrong. */
class CompilersTest {
  @Test
  void wrongShaderIsRefusedWithItsCause() {
    assertThat(Glsl.fullScreen(0.5).remaining()).isPositive();
    assertThatThrownBy(() -> Glsl.fragment("void main() { missing = 1; }"))
        .hasMessageContaining("undeclared identifier");
  }

  @Test
  void earlierClassesAreSeenOnlyWhenGivenAsALibrary() {
    Javac.Result base = new Javac().compile("package a; public class Base {}").assertSucceeded();
    String user = "package b; public class User extends a.Base {}";

    assertThat(new Javac().library(base.output()).compile(user).load("b.User").getSuperclass())
        .hasToString("class a.Base");
    assertThat(new Javac().compile(user).errors()).containsExactly("package a does not exist");
  }
}
