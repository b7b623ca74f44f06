package dev.passwright.processor;

import static dev.passwright.processor.Sources.compile;
import static dev.passwright.processor.Sources.pointedAt;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each mistake in a declared frame gives one message: at the value, in the user's names, with the
 * fix. A case has four lines: members, the source at the caret, and parts of the problem and the
 * fix.
 */
class FrameMistakesTest {
  /** What the cases can use without declaring it. */
  private static final String COMMON =
      """
      @FrameImage(format = R8G8B8A8_UNORM, before = SAMPLED) interface Out {} \
      @FrameImage(format = R8G8B8A8_UNORM, before = SAMPLED, mips = 4, layers = 2) interface Chain {} \
      @FrameImage(format = D32_SFLOAT, before = SAMPLED) interface Depth {} \
      @DeviceBuffer interface Data {} \
      int TURN = Slice.TURN;\
      """;

  @TestFactory
  Stream<DynamicTest> readsThatNoPathWrites() {
    return frames(
        """
        @FrameImage(format = R8_UNORM) interface A {} @Subpass(color = Out.class, sampled = A.class) interface S {}
        A.class)
        [NeverWritten] S reads A, which no step before it writes.
        Write it in an earlier step.

        @FrameImage(format = R8_UNORM) interface A {} @Compute(sampled = A.class) interface S {} @Compute(writes = A.class) interface T {}
        A.class) interface S
        [NeverWritten] S reads A
        Move the step that writes it ahead.

        @FrameImage(format = R8_UNORM) interface A {} @Subpass(color = Out.class, input = A.class) interface S {}
        A.class)
        [NeverWritten] S reads A
        Write it in an earlier step.

        @FrameImage(format = D16_UNORM) interface A {} @Subpass(depth = A.class, depthAccess = AspectAccess.READ) interface S {}
        A.class
        [NeverWritten] S reads A
        Write it in an earlier step.

        @FrameImage(format = R8_UNORM, kept = true) interface A {} @Compute(reads = A.class) interface S {}
        A.class)
        [NeverWritten] S reads A
        Write it in an earlier step.

        @FrameImage(format = R8_UNORM) interface A {} @Slice(of = A.class, previousFrame = true) interface Old {} @Compute(sampled = Old.class) interface S {}
        Old.class)
        [NeverWritten] S reads Old, but no step writes A for it.
        Write A in this step or another.

        @FrameImage(format = R8_UNORM) interface A {} @Transfer(from = A.class, to = Out.class) interface S {}
        A.class,
        [NeverWritten] S reads A
        Write it in an earlier step.

        @FrameImage(format = R8_UNORM, mips = 2) interface A {} @Slice(of = A.class, mip = 0) interface Top {} @Slice(of = A.class, mip = 1) interface Low {} @Compute(sampled = Low.class, writes = Top.class) interface S {}
        Low.class,
        [NeverWritten] S reads Low
        Write it in an earlier step.

        @FrameImage(format = RUNTIME_COLOR, after = PRESENT) interface A {} @Subpass(color = Out.class) interface S {}
        PRESENT
        [NeverWritten] A is used after the frame, but no step writes it.
        Write it in a step
        """);
  }

  @TestFactory
  Stream<DynamicTest> slicesAndRepeats() {
    return frames(
        """
        @Slice(of = Chain.class, mip = 4) interface A {} @Compute(sampled = A.class) interface S {}
        4)
        [BadSlice] A has mip = 4, but Chain has mips = 4.
        from 0 to 3

        @Slice(of = Chain.class, layer = -2) interface A {} @Compute(sampled = A.class) interface S {}
        -2)
        [BadSlice] A has layer = -2, but Chain has layers = 2.
        from 0 to 1

        @Slice(of = Chain.class, layer = Integer.MAX_VALUE) interface A {} @Compute(sampled = A.class) interface S {}
        Integer.MAX_VALUE
        [BadSlice] A has layer = 2147483647
        from 0 to 1

        @Slice(of = Chain.class, mip = 1) interface A {} @Slice(of = A.class, mip = 2) interface B {} @Compute(sampled = B.class) interface S {}
        2)
        [BadSlice] B chooses a mip of A, which is one already.
        slice the whole image

        @FrameImage(format = R8_UNORM) interface A {} @Slice(of = A.class, previousFrame = true) interface B {} @Slice(of = B.class, previousFrame = true) interface C {} @Compute(sampled = C.class, writes = A.class) interface S {}
        true) interface C
        [BadSlice] C goes back twice, with previousFrame and previousFrame
        Keep one of them.

        @FrameImage(formatOf = B.class) interface A {} @Slice(of = A.class) interface B {} @Transfer(to = A.class) interface S {}
        B.class)
        [Cycle] The format has no source: B -> A -> B.
        Give one of them format

        @Slice(of = A.class) interface A {} @Compute(sampled = A.class) interface S {}
        A.class) interface A
        [Cycle] A is a slice of slices that do not lead to an image.
        @FrameImage

        @Slice(of = Chain.class, mip = TURN) interface A {} @Compute(sampled = A.class) interface S {}
        A.class)
        [BadRepeat] S uses A, which changes with the turn, but is not in a repeat.
        Add @Repeat to S

        @Slice(of = Chain.class, mip = Slice.OUTER_TURN) interface A {} @Repeat(2) @Compute(sampled = A.class) interface S {}
        A.class)
        [BadRepeat] S uses A, which has OUTER_TURN, but is in one repeat only.
        Use TURN

        @Slice(of = Chain.class, mip = TURN) interface A {} @Repeat(5) @Compute(sampled = A.class) interface S {}
        5)
        [BadRepeat] S repeats 5 times, but its slices exist together in 4 turns.
        repeat at most 4 times

        @Slice(of = Chain.class, mip = TURN + 9) interface A {} @Repeat @Compute(sampled = A.class) interface S {}
        @Repeat
        [BadRepeat] S repeats, but its slices exist together in 0 turns.
        more mips or layers

        @Compute(writes = Data.class) @Repeat interface S {}
        @Repeat
        [BadRepeat] S repeats, but has no slice with TURN
        Give a count

        @Repeat(Integer.MIN_VALUE) @Compute(writes = Data.class) interface S {}
        Integer.MIN_VALUE
        [BadRepeat] S repeats -2147483648 times.
        Give a count above 0

        @Repeat(2) interface G { @Repeat(2) interface H { @Repeat(3) @Compute(writes = Data.class) interface S {} } }
        3)
        [BadRepeat] S is a repeat inside two others.
        two deep at most

        @FrameImage(format = R8_UNORM) interface A {} @Slice(of = A.class, previousTurn = true) interface Old {} @Compute(sampled = Old.class, writes = A.class) interface S {}
        Old.class,
        [BadRepeat] S uses Old, which has previousTurn, but is not in a repeat.
        Add @Repeat to S

        @FrameImage(format = R8_UNORM) interface A {} @Slice(of = A.class, previousFrame = true) interface Old {} @Compute(writes = Old.class) interface S {}
        Old.class)
        [BadSlice] S writes Old
        Write A instead.

        @Slice(of = Out.class, previousFrame = true) interface Old {} @Compute(sampled = Old.class) interface S {}
        true)
        [BadSlice] Old has previousFrame
        Copy it with a @Transfer

        @Slice(of = Out.class, compare = true) interface A {} @Compute(sampled = A.class) interface S {}
        true)
        [BadSlice] A compares, but Out is not a depth image
        Remove compare.

        @Subpass(color = Chain.class) interface S {}
        Chain.class)
        [BadSlice] S has Chain as an attachment, but that has several mip levels.
        @Slice(of = Chain.class, mip = 0)
        """);
  }

  @TestFactory
  Stream<DynamicTest> usesThatDoNotGoTogether() {
    return frames(
        """
        @Subpass(color = Out.class, sampled = Out.class) interface S {}
        Out.class) interface
        [SampledAndWritten] S uses Out twice: drawn to, and sampled.
        previousFrame or previousTurn; for the same pixel, use input.

        @Subpass(depth = Depth.class, depthAccess = AspectAccess.WRITE, sampled = Depth.class) interface S {}
        Depth.class) interface
        [SampledAndWritten] S
        depthAccess

        @Slice(of = Chain.class, mip = 1) interface A {} @Subpass(color = A.class, sampled = Chain.class) interface S {}
        Chain.class) interface S
        [SampledAndWritten] S uses A and Chain, which may be the same pixels
        Write another image or level.

        @Slice(of = Chain.class, mip = 1) interface A {} @Slice(of = Chain.class, mip = TURN + 1) interface B {} @Repeat @Compute(sampled = A.class, writes = B.class) interface S {}
        B.class)
        [SampledAndWritten] S uses A and B, which may be the same pixels
        Write another image or level.

        @Slice(of = Chain.class, mip = 0) interface A {} @Slice(of = Chain.class, mip = TURN) interface B {} @Repeat(value = 2, descending = true) @Compute(sampled = A.class, writes = B.class) interface S {}
        B.class)
        [SampledAndWritten] S uses A and B, which may be the same pixels
        Write another image or level.

        @FrameImage(format = D16_UNORM, mips = 2, before = SAMPLED) interface A {} @Slice(of = A.class, mip = 0) interface B {} @Subpass(depth = B.class, sampled = A.class) interface S {}
        A.class) interface S
        [SampledAndWritten] S uses B and A
        give depthAccess = AspectAccess.READ

        @FrameImage(format = D24_UNORM_S8_UINT, before = SAMPLED) interface A {} @Slice(of = A.class, compare = true) interface B {} @Subpass(depth = A.class, depthAccess = AspectAccess.READ, stencilAccess = AspectAccess.WRITE, sampled = B.class) interface S {}
        B.class) interface S
        [SampledAndWritten] S uses A and B
        write no stencil

        @Slice(of = Chain.class, mip = 0) interface A {} @Subpass(input = A.class, sampled = Chain.class) interface S {}
        Chain.class) interface S
        [DuplicateUse] S uses A and Chain
        attach a copy

        @Compute(sampled = Out.class, writes = Out.class) interface S {}
        Out.class) interface
        [SampledAndWritten] S uses Out twice
        use reads.

        @Subpass(color = Out.class, writes = Out.class) interface S {}
        Out.class) interface
        [DuplicateUse] S uses Out twice: drawn to, and written as a storage image.
        Use it in one way

        @FrameImage(format = D16_UNORM, scale = 0.5) interface A {} @Subpass(color = Out.class, depth = A.class) interface S {}
        A.class)
        [SizeMismatch] S has the attachments Out (scale 1) and A (scale 0.5), whose sizes differ.
        Give them the same scale or size

        @FrameImage(format = D16_UNORM, size = {8, 8}) interface A {} @Subpass(color = Out.class, depth = A.class) interface S {}
        A.class)
        [SizeMismatch] S has the attachments Out (scale 1) and A (8x8)
        Give them the same scale or size

        @FrameImage(format = D16_UNORM, layers = 2) interface A {} @Subpass(color = Out.class, depth = A.class) interface S {}
        A.class)
        [SizeMismatch] S has the attachments Out (layers = 1) and A (layers = 2).
        Give them as many layers

        @Subpass(color = Out.class, viewMask = 3) interface S {}
        Out.class,
        [SizeMismatch] S draws 2 views, but Out has layers = 1.
        a layer for each view

        @Compute(writes = Depth.class) interface S {}
        Depth.class)
        [WrongKind] S uses Depth as a storage image
        Name it in sampled

        @Subpass(color = Data.class) interface S {}
        Data.class)
        [WrongResource] S names Data in color, which is not an image or slice
        @FrameImage or @Slice

        @Compute(indirect = Out.class) interface S {}
        Out.class)
        [WrongResource] S names Out in indirect, which is not a buffer
        @DeviceBuffer

        @Compute(reads = {Data.class, int[].class}) interface S {}
        int[].class
        [WrongResource] S names int[] in reads
        Name a type that has

        @Subpass(color = Out.class, clears = Depth.class) interface S {}
        Depth.class)
        [WrongResource] S has Depth in clears
        remove it from clears

        @Subpass(color = Out.class, inVertexShader = Out.class) interface S {}
        Out.class) interface
        [WrongResource] S has Out in inVertexShader
        Name it in sampled, reads or writes
        """);
  }

  @TestFactory
  Stream<DynamicTest> transfersThatCannotBeDone() {
    return frames(
        """
        @Transfer(from = Out.class, to = Out.class) interface S {}
        Out.class) interface
        [BadTransfer] S cannot transfer Out to Out: they may be the same pixels.
        Name slices that lie apart

        @Transfer(from = Depth.class, to = Out.class) interface S {}
        Out.class)
        [BadTransfer] S cannot transfer Depth to Out: one is depth and the other colour.
        @Subpass or @Compute

        @FrameImage(format = R8_UINT) interface A {} @Transfer(from = Out.class, to = A.class) interface S {}
        A.class)
        [BadTransfer] S cannot transfer Out to A: Vulkan does not convert
        @Subpass or @Compute

        @FrameImage(format = D16_UNORM) interface A {} @Transfer(from = Depth.class, to = A.class) interface S {}
        A.class)
        [BadTransfer] S cannot transfer Depth to A: their formats can differ
        formatOf = Depth.class

        @Transfer(from = Chain.class, to = Out.class) interface S {}
        Out.class)
        [BadTransfer] S cannot transfer Chain to Out: Chain has 2 layers and Out has 1.
        as many layers

        @FrameImage(formatOf = Out.class, samples = 4) interface A {} @Transfer(from = Out.class, to = A.class) interface S {}
        A.class)
        [BadTransfer] S cannot transfer Out to A: their samples differ
        @Subpass or @Compute

        @FrameImage(formatOf = Depth.class, samples = 4, before = SAMPLED) interface A {} @Transfer(from = A.class, to = Depth.class) interface S {}
        Depth.class) interface S
        [BadTransfer] S cannot transfer A to Depth: a transfer resolves colour alone.
        @Resolve

        @FrameImage(formatOf = Out.class, samples = 4, scale = 2, before = SAMPLED) interface A {} @Transfer(from = A.class, to = Out.class) interface S {}
        Out.class) interface S
        [BadTransfer] S cannot transfer A to Out: their sizes differ
        at its own size first

        @FrameImage(formatOf = Out.class, scale = 2) interface A {} @Transfer(from = Out.class, to = A.class, crop = true) interface S {}
        A.class,
        [BadTransfer] S cannot transfer Out to A: it crops, but Out is the smaller.
        Remove crop

        @FrameImage(format = R8_UNORM, samples = 4, before = SAMPLED) interface A {} @Transfer(from = A.class, to = Data.class) interface S {}
        A.class,
        [BadTransfer] S copies between a buffer and A, which is multisampled.
        Use an image of one sample.

        @Transfer(to = void.class) interface S {}
        void.class
        [WrongResource] S names void in to
        Name a type that has
        """);
  }

  @TestFactory
  Stream<DynamicTest> imagesThatCannotBe() {
    return frames(
        """
        @FrameImage(format = R8_UNORM, scale = Double.NaN) interface A {} @Transfer(to = A.class) interface S {}
        Double.NaN
        [BadImage] A has scale = NaN.
        above 0

        @FrameImage(format = R8_UNORM, size = 512) interface A {} @Transfer(to = A.class) interface S {}
        512
        [BadImage] A has the size
        Give width and height

        @FrameImage(format = R8_UNORM, size = {8, 8}, scale = 2) interface A {} @Transfer(to = A.class) interface S {}
        2)
        [BadImage] A has both a scale and a size.
        Keep one

        @FrameImage(format = R8_UNORM, size = {8, 8}, mips = 5) interface A {} @Transfer(to = A.class) interface S {}
        5)
        [BadImage] A cannot have 5 mip levels.
        from 1 to 4

        @FrameImage(format = R8_UNORM, layers = Integer.MAX_VALUE, mips = 15) interface A {} @Transfer(to = A.class) interface S {}
        Integer.MAX_VALUE
        [TooLarge] A has 2147483647 layers
        4096

        @FrameImage(format = R8_UNORM, size = {8, 8, 8}, layers = 2) interface A {} @Transfer(to = A.class) interface S {}
        {8, 8, 8}
        [BadImage] A is 3D
        layers

        @FrameImage(format = R8_UNORM, size = {8, 8, 8}) interface A {} @Subpass(color = A.class) interface S {}
        A.class)
        [WrongKind] S has A as an attachment, but that is 3D.
        writes

        @FrameImage(format = R8_UNORM, size = {8, 8, 8}) interface A {} @Transfer(from = Out.class, to = A.class) interface S {}
        A.class)
        [BadTransfer] S cannot transfer Out to A: one is 3D
        @Compute

        @FrameImage(format = R8_UNORM, cube = true) interface A {} @Transfer(to = A.class) interface S {}
        true)
        [BadImage] A is a cube, but need not be square.
        Give it a size

        @FrameImage(format = R8_UNORM, samples = 3) interface A {} @Transfer(to = A.class) interface S {}
        3)
        [BadSamples] A
        RUNTIME_SAMPLES

        @FrameImage(format = R8_UINT, clear = 0.5) interface A {} @Transfer(to = A.class) interface S {}
        0.5)
        [BadClear] A
        whole

        @FrameImage interface A {} @Transfer(to = A.class) interface S {}
        @FrameImage
        [FormatSource] A has no format.
        format and formatOf

        @FrameImage(formatOf = B.class) interface A {} @FrameImage(formatOf = A.class) interface B {} @Transfer(from = B.class, to = A.class) interface S {}
        A.class) interface B
        [Cycle] The format has no source: A -> B -> A.
        Give one of them format

        @FrameImage(format = R8_UNORM, orElse = A.class) interface A {} @Transfer(to = A.class) interface S {}
        A.class) interface A
        [Cycle] A has orElse = A, but that leads back to A.
        use kept = true

        @FrameImage(format = R8_UNORM, orElse = Depth.class) interface A {} @Compute(reads = A.class) interface S {}
        A.class) interface S
        [BadImage] Depth has to be copied to A where that was not written, but one is depth and the other colour.
        only sample it

        @FrameImage(format = R8_UINT, orElse = Out.class) interface A {} @Transfer(to = A.class) interface S {}
        Out.class)
        [BadImage] A has orElse = Out, but shaders read them as different kinds of number.
        Give both floats

        @FrameImage(format = R8_UNORM, orElse = Chain.class) interface A {} @Transfer(to = A.class) interface S {}
        Chain.class)
        [BadImage] A has orElse = Chain, but Chain has 2 layers and A has 1.
        of the same shape

        @FrameImage(format = R8_UNORM, orElse = B.class) interface A {} @Slice(of = Data.class) interface B {} @Transfer(to = A.class) interface S {}
        Data.class)
        [WrongResource] B names Data in of
        @FrameImage

        @FrameImage(format = RUNTIME_COLOR, after = PRESENT, kept = true) interface A {} @Transfer(to = A.class) interface S {}
        true)
        [BadImage] A is presented
        add a @Transfer to A

        @FrameImage(format = R8_UNORM) interface A {} @Transfer(to = Out.class) interface S {}
        @FrameImage
        [UnusedAttachment] No step uses A.
        remove it
        """);
  }

  @TestFactory
  Stream<DynamicTest> shapesAndNames() {
    return frames(
        """
        @Compute @Transfer(to = Out.class) interface S {}
        @Compute
        [BadDeclaration] S has @Compute and @Transfer, which do not go together.
        Declare a type for each

        @Skippable @DeviceBuffer interface A {} @Compute interface S {}
        @Skippable
        [BadDeclaration] A has @DeviceBuffer and @Skippable
        Only steps and groups

        @Skippable interface G {} @Compute interface S {}
        @Skippable
        [BadDeclaration] G is skipped or repeated, but is no step and holds none.
        nest steps in it

        @Compute interface S { @Compute interface T {} }
        @Compute interface S
        [BadDeclaration] S is a step, and also holds steps.
        side by side

        @Compute interface S<T> {}
        @Compute
        [BadDeclaration] S has type parameters
        Remove them.

        class G { @Compute private interface S {} }
        @Compute
        [BadDeclaration] S is private
        Remove private.

        @Attachment(format = R8_UNORM) interface A {} @Compute interface S {}
        @Attachment
        [NotInPass] A
        @FrameImage

        interface G { @Compute interface S {} } interface H { @Compute interface S {} }
        @Compute interface S {} }
        [NameClash]
        Rename S

        @DeviceBuffer interface DATA {} @Compute interface S {}
        @DeviceBuffer
        [NameClash]
        Rename DATA

        @Subpass(color = Out.class) interface S {} @Subpass(color = Out.class, dependencies = @Dependency(from = S.class, srcStage = Stage.FRAGMENT_SHADER, dstStage = Stage.FRAGMENT_SHADER)) interface T {}
        S.class
        [BadDependencyEnd] T has a dependency on something else
        @DeviceBuffer
        """);
  }

  @TestFactory
  Stream<DynamicTest> membersThatAPassCannotHonourAreErrors() {
    String cases =
        Stream.of(
                "reads",
                "writes",
                "indirect",
                "vertices",
                "uniforms",
                "inVertexShader",
                "clears",
                "overwrites")
            .map(
                member ->
                    """
                    @Attachment(format = R8_UNORM, after = SAMPLED) interface A {} @Subpass(color = A.class, %1$s = A.class) interface S {}
                    A.class) interface S
                    [OnlyInFrame] S has %1$s
                    @Frame
                    """
                        .formatted(member))
            .collect(joining("\n"));
    return check(
        "@RenderPass",
        "",
        cases
            + """

            @Attachment(format = R8_UNORM, after = SAMPLED) interface A {} @Skippable @Subpass(color = A.class) interface S {}
            @Skippable
            [NotInFrame] S
            @Frame

            @Attachment(format = R8_UNORM, after = SAMPLED) interface A {} @Repeat(2) @Subpass(color = A.class) interface S {}
            @Repeat
            [NotInFrame] S
            @Frame

            @Attachment(format = R8_UNORM, after = SAMPLED) interface A {} @Subpass(color = A.class) interface S {} @Compute interface T {}
            @Compute
            [NotInFrame] T
            @Frame
            """);
  }

  private static Stream<DynamicTest> frames(String cases) {
    return check("@Frame", COMMON, cases);
  }

  /** One compilation, in which each declaration has two lines, and its own members the second. */
  private static Stream<DynamicTest> check(String annotation, String common, String text) {
    List<List<String>> cases =
        Stream.of(text.split("\n\n")).map(it -> it.lines().toList()).toList();
    Compilation compilation =
        compile(
            IntStream.range(0, cases.size())
                .mapToObj(
                    i ->
                        "%s interface Case%d { %s\n%s }\n"
                            .formatted(annotation, i, common, cases.get(i).get(0)))
                .collect(joining()),
            "-proc:only");
    return IntStream.range(0, cases.size())
        .mapToObj(
            i -> dynamicTest(cases.get(i).get(0), () -> assertOnly(compilation, i, cases.get(i))));
  }

  private static void assertOnly(Compilation compilation, int number, List<String> lines) {
    var found =
        compilation.diagnostics().stream()
            .filter(it -> (it.getLineNumber() - 1) / 2 == number)
            .toList();
    assertThat(found).hasSize(1);
    List<String> message = found.get(0).getMessage(Locale.ROOT).lines().toList();
    assertThat(message.get(0)).startsWith(lines.get(2));
    assertThat(message.get(1)).contains(lines.get(3));
    assertThat(found.get(0).getLineNumber()).isEqualTo(2L * number + 2);
    assertThat(pointedAt(found.get(0))).startsWith(lines.get(1));
  }
}
