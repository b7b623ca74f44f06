package dev.passwright.integration.frames;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.passwright.integration.support.Javac;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** What the generated types alone refuse, with no help from the plugin. */
class OrderTest {
  private static final String START =
      """
      package demo;
      import dev.passwright.annotations.*;
      import dev.passwright.runtime.*;
      import static dev.passwright.annotations.Format.*;
      @Frame interface Game {
        @FrameImage(format = R8_UNORM, after = Use.SAMPLED) interface Out {}
        @FrameImage(format = R8_UNORM) interface Hdr {}
        @DeviceBuffer interface Draws {}
        @Compute(writes = Draws.class) interface Cull {}
        @Subpass(color = Hdr.class, indirect = Draws.class) interface Scene {}
        @Skippable interface Bloom {
          @Transfer(from = Hdr.class, to = Out.class) interface Copy {}
          @Repeat(Repeat.RUNTIME) @Compute(reads = Out.class, writes = Out.class) interface Blur {}
        }
        @Subpass(color = Out.class) interface Ui {}
      }
      class Renderer {
        GameRecorder recorder; GameTargets targets;
        GameRecorder.BeforeCull cull; GameRecorder.BeforeScene scene; GameRecorder.BeforeBloom bloom;
        GameRecorder.BeforeCopy copy; GameRecorder.BeforeBlur blur; GameRecorder.BeforeUi ui;
        ComputePipeline<Game.Cull> culling; ComputePipeline<Game.Bloom.Blur> blurring;
        Pipeline<Game.Scene> lit; Pipeline<Game.Ui> text;
      """;

  /** Each right line, and then its mistakes. */
  private static final String LINES =
      """
      right cull.recordCull(c -> c.bind(culling).dispatch(1, 1, 1))
      wrong cull.recordScene(c -> {})
      wrong cull.recordCull(c -> {}).recordCull(c -> {})
      wrong cull.recordCull(c -> c.bind(culling).draw(3))
      wrong cull.recordCull(c -> c.dispatch(1, 1, 1))
      wrong cull.recordCull(c -> c.bind(lit))
      wrong cull.recordCull(c -> c.bind(blurring))
      wrong cull.recordCull(c -> c.recordScene(d -> {}))
      right scene.recordScene(c -> c.bind(lit).draw(3))
      wrong scene.recordScene(c -> c.bind(text))
      wrong scene.recordScene(c -> c.bind(culling))
      wrong scene.recordScene(c -> c.bind(lit).dispatch(1, 1, 1))
      wrong scene.recordScene(c -> c.draw(3))
      wrong scene.recordScene(c -> c.end())
      wrong scene.recordScene(false, c -> {})
      right bloom.recordBloom(true, b -> b.recordCopy().recordBlur(2, c -> {}))
      wrong bloom.recordBloom(b -> b.recordCopy().recordBlur(2, c -> {}))
      wrong bloom.recordBloom(true, b -> b.recordCopy())
      wrong bloom.recordBloom(true, b -> b.recordBlur(2, c -> {}))
      wrong bloom.recordCopy()
      wrong bloom.recordUi(c -> {})
      wrong copy.recordCopy(c -> {})
      wrong blur.recordBlur(c -> {})
      wrong blur.recordBlur(2, c -> {}).recordUi(c -> {})
      right ui.recordUi(c -> c.bind(text)).end()
      wrong ui.end()
      right recorder.begin(targets)
      wrong recorder.begin(targets).end()
      """;

  @Test
  void onlyTheNextStepWithItsOwnCommandsCompiles() {
    List<String> lines = LINES.lines().toList();
    String methods =
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    "Object case"
                        + i
                        + "() { return "
                        + lines.get(i).substring("right ".length())
                        + "; }\n")
            .collect(joining());
    Javac.Result result =
        new Javac().options("-Apasswright.flow=off").compile(START + methods + "}");
    long first = START.lines().count() + 1;
    assertThat(result.diagnostics())
        .allMatch(it -> it.getKind() != Diagnostic.Kind.ERROR || it.getLineNumber() >= first);
    Stream<String> refused =
        result.diagnostics().stream()
            .filter(it -> it.getKind() == Diagnostic.Kind.ERROR)
            .map(it -> lines.get((int) (it.getLineNumber() - first)));
    assertThat(refused.distinct())
        .containsExactlyElementsOf(lines.stream().filter(it -> it.startsWith("wrong")).toList());
  }
}
