package dev.passwright.processor;

import static dev.passwright.processor.Sources.compile;
import static dev.passwright.processor.Sources.messages;
import static dev.passwright.processor.Sources.pass;
import static dev.passwright.processor.Sources.tags;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.Ops;
import dev.passwright.processor.model.Outcome;
import dev.passwright.processor.model.Store;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an image holds after a pass, and what a later pass may take from it. */
class ContentsTest {
  private static final String MARKS_STENCIL =
      """
      @RenderPass interface Mark {
        @Attachment(format = D32_SFLOAT_S8_UINT, before = ATTACHMENT, after = ATTACHMENT, store = Store.NONE)
        interface Z {}
        @Subpass(depth = Z.class, depthAccess = AspectAccess.READ, stencilAccess = AspectAccess.WRITE)
        interface Draw {}
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "LOAD,      STORE,     KEPT,       KEPT",
    "LOAD,      NONE,      KEPT,       WRITTEN_NOT_STORED",
    "LOAD,      DONT_CARE, DISCARDED,  DISCARDED",
    "CLEAR,     STORE,     KEPT,       KEPT",
    "CLEAR,     NONE,      WRITTEN_NOT_STORED, WRITTEN_NOT_STORED",
    "CLEAR,     DONT_CARE, DISCARDED,  DISCARDED",
    "DONT_CARE, STORE,     NOT_LOADED, KEPT",
    "DONT_CARE, NONE,      NOT_LOADED, WRITTEN_NOT_STORED",
    "DONT_CARE, DONT_CARE, DISCARDED,  DISCARDED",
    "NONE,      STORE,     NOT_LOADED, KEPT",
    "NONE,      NONE,      KEPT,       WRITTEN_NOT_STORED",
    "NONE,      DONT_CARE, DISCARDED,  DISCARDED"
  })
  void eachPairOfOperationsHasItsOutcome(Load load, Store store, Outcome undrawn, Outcome drawn) {
    assertThat(Outcome.of(new Ops(load, store), true, false)).isEqualTo(undrawn);
    assertThat(Outcome.of(new Ops(load, store), true, true)).isEqualTo(drawn);
  }

  @Test
  void whatIsOnlySampledHasNoLoadToWarnOf() {
    String members =
        """
        @Attachment(format = R8_UNORM, after = SAMPLED) interface Now {}
        @Attachment(format = R8_UNORM, before = SAMPLED, load = Load.LOAD) interface Past {}
        @Attachment(format = D32_SFLOAT_S8_UINT, before = TRANSFER_DESTINATION, after = SAMPLED) interface Z {}
        @Subpass(color = Now.class, sampled = {Past.class, Z.class}) interface Mix {}
        """;
    assertThat(tags(compile(pass(members), "-proc:only"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "D32_SFLOAT, depth, 0,",
    "D32_SFLOAT, depth, 1, ClearNotUsed",
    "R8_UNORM, color, 0, ClearNotUsed"
  })
  void onlyReversedDepthHasUseForAClearValueWhenItIsLoaded(
      String format, String role, int clear, String tag) {
    String members =
        """
        @Attachment(format = %s, before = ATTACHMENT, after = ATTACHMENT, clear = %d) interface X {}
        @Subpass(%s = X.class) interface Draw {}
        """;

    assertThat(tags(compile(pass(members.formatted(format, clear, role)), "-proc:only")))
        .isEqualTo(Stream.ofNullable(tag).toList());
  }

  @Test
  void stencilThatIsWrittenAndStoredAsNoneIsLost() {
    assertThat(tags(compile(MARKS_STENCIL, "-proc:only"))).containsExactly("LostByNone");
  }

  @Test
  void laterPassMayTestTheDepthButNotTheLostStencil() {
    String between = continuing("Between", "Mark", "NONE");
    assertThat(tags(compile(MARKS_STENCIL + between, "-proc:only"))).containsExactly("LostByNone");
    Compilation last =
        compile(MARKS_STENCIL + between + continuing("Last", "Between", "READ"), "-proc:only");
    assertThat(messages(last.errors()))
        .singleElement()
        .asString()
        .contains("[ProducerDiscards] Last.Z", "Mark does not keep its stencil");
  }

  @Test
  void lostStencilThatMayGoUntestedIsOnlyWarnedOf() {
    assertThat(tags(compile(MARKS_STENCIL + continuing("Last", "Mark", "AUTO"), "-proc:only")))
        .containsExactlyInAnyOrder("LostByNone", "ReadsUndefined");
  }

  @Test
  void stencilCanBeSampledThoughTheDepthIsGivenUp() {
    String passes =
        """
        @RenderPass interface Mask {
          @Attachment(format = D32_SFLOAT_S8_UINT, store = Store.DONT_CARE,
              stencilStore = Store.STORE, after = SAMPLED) interface Z {}
          @Subpass(depth = Z.class) interface Draw {}
        }
        @RenderPass interface Rim {
          @Attachment(format = R8_UNORM, after = SAMPLED) interface Out {}
          @Subpass(color = Out.class, sampled = Mask.Z.class) interface Draw {}
        }
        """;
    assertThat(tags(compile(passes, "-proc:only"))).isEmpty();
  }

  @Test
  void storeOfWhatWasNeverLoadedLosesIt() {
    String members =
        """
        @Attachment(format = D32_SFLOAT_S8_UINT, before = ATTACHMENT, after = ATTACHMENT,
            stencilLoad = Load.NONE, store = Store.STORE) interface Z {}
        @Subpass(depth = Z.class, stencilAccess = AspectAccess.NONE) interface Draw {}
        """;
    assertThat(tags(compile(pass(members), "-proc:only"))).containsExactly("LostByNone");
  }

  @Test
  void circleOfThreeThroughTexturesAndContinuedImagesIsRefused() {
    Compilation circle =
        compile(
            """
            @RenderPass interface A {
              @Attachment(format = R8_UNORM, after = ATTACHMENT) interface X {}
              @Subpass(color = X.class, sampled = C.Y.class) interface Draw {}
            }
            @RenderPass interface B {
              @Attachment(continues = A.X.class, after = SAMPLED) interface X {}
              @Subpass(color = X.class) interface Draw {}
            }
            @RenderPass interface C {
              @Attachment(format = R8_UNORM, after = SAMPLED) interface Y {}
              @Subpass(color = Y.class, sampled = B.X.class) interface Draw {}
            }
            """,
            "-proc:only");
    assertThat(tags(circle)).containsExactly("CircularPasses", "CircularPasses", "CircularPasses");
    assertThat(messages(circle.errors()).get(0))
        .contains("C needs an image of B needs an image of A", "before = ");
  }

  @Test
  void adviceForTextureThatIsContinuedLeadsToFrameThatCompiles() {
    String frame =
        """
        @RenderPass interface First {
          @Attachment(format = R8_UNORM, before = %1$s, after = ATTACHMENT) interface X {}
          @Subpass(color = X.class) interface Draw {}
        }
        @RenderPass interface Second {
          @Attachment(continues = First.X.class, after = %1$s) interface X {}
          @Subpass(color = X.class) interface Draw {}
        }
        @RenderPass interface Show {
          @Attachment(format = R8_UNORM, after = SAMPLED) interface Out {}
          @Subpass(color = Out.class, sampled = %2$s.X.class) interface Draw {}
        }
        @Frame({First.class, Second.class, Show.class}) interface All {}
        """;
    assertThat(
            messages(compile(frame.formatted("ATTACHMENT", "First"), "-proc:only").errors()).get(0))
        .contains("[ProducerOtherUse]", "name the attachment of the last such pass here");
    assertThat(
            messages(compile(frame.formatted("ATTACHMENT", "Second"), "-proc:only").errors())
                .get(0))
        .contains("SAMPLED to the after of Second.X, and give the before of First.X the same uses");
    assertThat(tags(compile(frame.formatted("{ATTACHMENT, SAMPLED}", "Second"), "-proc:only")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      D32_SFLOAT_S8_UINT | stencil = true                 | sampled = S.class |
      D32_SFLOAT         | stencil = true                 | sampled = S.class | BadSlice
      D32_SFLOAT_S8_UINT | stencil = true, compare = true | sampled = S.class | BadSlice
      D32_SFLOAT_S8_UINT | stencil = true | sampled = S.class, depth = S.class |
      D32_SFLOAT_S8_UINT | stencil = true | sampled = S.class, depth = S.class, stencilAccess = AspectAccess.WRITE | SampledAndWritten
      D32_SFLOAT         | mip = 0        | stencilInput = Z.class | NoSuchAspect
      """)
  void stepOfAFrameReadsOnlyAStencilThatIsThereAndAtRest(
      String format, String slice, String uses, String tag) {
    String frame =
        """
        @Frame interface Game {
          @FrameImage(format = R8_UNORM, after = SAMPLED) interface Out {}
          @FrameImage(format = %s) interface Z {}
          @Slice(of = Z.class, %s) interface S {}
          @Subpass(depth = Z.class) interface Mark {}
          @Subpass(color = Out.class, %s) interface Shade {}
        }
        """;
    assertThat(tags(compile(frame.formatted(format, slice, uses), "-proc:only")))
        .isEqualTo(Stream.ofNullable(tag).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      before = ATTACHMENT                           | stencilInput = Z.class |
      before = ATTACHMENT, stencilLoad = Load.CLEAR | stencilInput = Z.class | InputNeverWritten
      before = ATTACHMENT, load = Load.CLEAR, stencilLoad = Load.LOAD | stencilInput = Z.class | InputNeverWritten
      samples = 1                                   | stencilInput = Z.class | InputNeverWritten
      before = ATTACHMENT                           | input = {Z.class, Z.class} | DuplicateUse
      """)
  void stencilInputNeedsContents(String attachment, String uses, String tag) {
    String members =
        """
        @Attachment(format = R8_UNORM, after = SAMPLED) interface Out {}
        @Attachment(format = D32_SFLOAT_S8_UINT, %s) interface Z {}
        @Subpass(color = Out.class, %s) interface Shade {}
        """;
    assertThat(tags(compile(pass(members.formatted(attachment, uses)), "-proc:only")))
        .isEqualTo(Stream.ofNullable(tag).toList());
  }

  @ParameterizedTest
  @CsvSource({"0b01,", "0b10, InputNeverWritten", "0b11, InputNeverWritten"})
  void clearedResolveTargetIsAnInputOnlyInTheViewsThatWereResolved(String views, String tag) {
    String members =
        """
        @Attachment(format = R8_UNORM, after = SAMPLED) interface Out {}
        @Attachment(format = R8_UNORM, samples = 4) interface Samples {}
        @Attachment(format = R8_UNORM, load = Load.CLEAR) interface Flat {}
        @Subpass(color = Samples.class, resolve = @Resolve(from = Samples.class, to = Flat.class), viewMask = 0b01)
        interface Draw {}
        @Subpass(color = Out.class, input = Flat.class, viewMask = %s) interface Shade {}
        """;
    assertThat(tags(compile(pass(members.formatted(views)), "-proc:only")))
        .isEqualTo(Stream.ofNullable(tag).toList());
  }

  private static String continuing(String name, String producer, String stencilAccess) {
    return """
        @RenderPass interface %s {
          @Attachment(continues = %s.Z.class, after = ATTACHMENT) interface Z {}
          @Subpass(depth = Z.class, depthAccess = AspectAccess.READ, stencilAccess = AspectAccess.%s)
          interface Draw {}
        }
        """
        .formatted(name, producer, stencilAccess);
  }
}
