// Passes at the corners of the planner, the validation layer and the drivers. Each name is a rule.

// The layer heeds only the first dependency that leaves a subpass for its final transitions.
@RenderPass
interface ColorAndDepthReachDifferentUses {
  @Attachment(format = R8G8B8A8_UNORM, after = SAMPLED_VERTEX) interface Color {}
  @Attachment(format = D16_UNORM, after = SAMPLED_COMPUTE) interface Depth {}

  @Subpass(
      color = Color.class,
      depth = Depth.class,
      dependencies = @Dependency(
          to = External.class,
          srcStage = FRAGMENT_SHADER, srcAccess = SHADER_WRITE,
          dstStage = TRANSFER, dstAccess = TRANSFER_READ))
  interface Draw {}
}

// The layer repeats each transition in both dependencies that lead to Read.
@RenderPass
interface LayoutChangesBehindASubpassThatPreserves {
  @Attachment(format = R8G8B8A8_UNORM) interface Color {}
  @Attachment(format = D32_SFLOAT) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Color.class, depth = Depth.class) interface Both {}
  @Subpass(depth = Depth.class) interface OnlyDepth {}
  @Subpass(input = {Color.class, Depth.class}, color = Result.class) interface Read {}
}

// No dependency joins First and Read.
@RenderPass
interface AChainOrdersALayoutChange {
  @Attachment(format = R8G8B8A8_UNORM) interface Early {}
  @Attachment(format = R8G8B8A8_UNORM) interface Late {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = {Early.class, Late.class}) interface First {}
  @Subpass(color = Late.class) interface Second {}
  @Subpass(input = {Early.class, Late.class}, color = Result.class) interface Read {}
}

// The layer overlooks the resolve, and SwiftShader skips one that has no colour beside it.
@RenderPass
interface ResolvedDepthIsAnInput {
  @Attachment(format = D32_SFLOAT, samples = 4) interface Samples {}
  @Attachment(formatOf = Samples.class, after = SAMPLED) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface Prepass {}

  @Subpass(input = Depth.class, color = Result.class) interface Read {}
}

// The layer takes Read for the first use, which a clear forbids to be read-only.
@RenderPass
interface AClearedResolveTargetIsAnInput {
  @Attachment(format = D32_SFLOAT_S8_UINT, samples = 4) interface Samples {}
  @Attachment(formatOf = Samples.class, stencilLoad = Load.CLEAR) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface Prepass {}

  @Subpass(input = Depth.class, color = Result.class) interface Read {}
}

// The layer follows no chain from Read through Last to the outside.
@RenderPass
interface AnImageLeavesFromAnEarlySubpass {
  @Attachment(format = D32_SFLOAT, after = SAMPLED) interface Depth {}
  @Attachment(format = R8G8B8A8_UNORM) interface Middle {}
  @Attachment(format = D16_UNORM, after = SAMPLED) interface Result {}

  @Subpass(depth = Depth.class) interface Write {}
  @Subpass(input = Depth.class, color = Middle.class) interface Read {}
  @Subpass(input = Middle.class, depth = Result.class) interface Last {}
}

// The layer sees no access to Mask in Again.
@RenderPass
interface AnUntouchedImageReachesANewUse {
  @Attachment(format = S8_UINT, before = SAMPLED_VERTEX, after = SAMPLED_COMPUTE) interface Mask {}
  @Attachment(format = R32_UINT, after = ATTACHMENT) interface Result {}

  @Subpass(color = Result.class, depth = Mask.class, input = Mask.class) interface Read {}

  @Subpass(color = Result.class, depth = Mask.class, stencilAccess = AspectAccess.READ)
  interface Again {}
}

@RenderPass
interface DepthIsTestedAndSampled {
  @Attachment(format = D32_SFLOAT, before = SAMPLED, after = SAMPLED) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, depth = Depth.class, sampled = Depth.class) interface Draw {}
}

@RenderPass
interface SecondariesReadInputs {
  @Attachment(format = R8G8B8A8_UNORM) interface Color {}
  @Attachment(format = D32_SFLOAT) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Color.class, depth = Depth.class) interface Write {}

  @Subpass(input = {Color.class, Depth.class}, color = Result.class, contents = Contents.SECONDARY)
  interface Read {}
}

@RenderPass
interface ClearsFollowRemappedLocations {
  @Attachment(format = R8G8B8A8_UNORM, after = TRANSFER_SOURCE) interface Left {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Right {}

  @Subpass(color = {Left.class, Right.class}) interface Straight {}
  @Subpass(color = {Right.class, Left.class}) interface Swapped {}
}

// The barrier ahead of the pass has to reach the load in Read.
@RenderPass
interface AnImageIsSampledRoundItsUseAsInput {
  @Attachment(format = D16_UNORM, before = TRANSFER_SOURCE) interface Depth {}
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION) interface Color {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, sampled = Depth.class, contents = Contents.SECONDARY)
  interface Ahead {}

  @Subpass(color = Result.class, input = {Depth.class, Color.class}, sampled = Color.class)
  interface Read {}

  @Subpass(color = Result.class, sampled = Depth.class) interface Behind {}
}

// lavapipe resolves the first layer, whichever one a view starts at.
@RenderPass
interface EachViewOfMultisampledDepthIsReadBack {
  @Attachment(format = D16_UNORM, samples = 4, after = SAMPLED) interface Depth {}

  @Subpass(depth = Depth.class, viewMask = 3) interface Draw {}
}

// For the layer, only a dependency from Test orders the load of stencil with the next write.
@RenderPass
interface ALoadIsOrderedWithTheNextWrite {
  @Attachment(format = D32_SFLOAT_S8_UINT, before = TRANSFER_DESTINATION, after = SAMPLED_VERTEX)
  interface Depth {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, depth = Depth.class, depthAccess = AspectAccess.READ)
  interface Test {}

  @Subpass(color = Result.class, input = Depth.class) interface Read {}
}

// The layer does not count what a secondary reads as an access of Read.
@RenderPass
interface AnImageReadByASecondaryReachesANewUse {
  @Attachment(format = S8_UINT, before = SAMPLED, after = SAMPLED_COMPUTE) interface Mask {}
  @Attachment(format = R32_UINT, after = SAMPLED) interface Result {}

  @Subpass(color = Result.class, depth = Mask.class, stencilAccess = AspectAccess.READ)
  interface Test {}

  @Subpass(color = Result.class, input = Mask.class, contents = Contents.SECONDARY)
  interface Read {}
}

// The second view is stored in Both, and the first in Left.
@RenderPass
interface EachViewLeavesFromItsLastSubpass {
  @Attachment(format = D32_SFLOAT, before = SAMPLED_COMPUTE, after = SAMPLED_COMPUTE)
  interface Depth {}

  @Subpass(depth = Depth.class, viewMask = 3) interface Draw {}
  @Subpass(input = Depth.class, viewMask = 3) interface Both {}
  @Subpass(depth = Depth.class, depthAccess = AspectAccess.READ, viewMask = 1) interface Left {}
}

@RenderPass
interface AnUnusedImageIsStillHandedBack {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION) interface Idle {}

  @Subpass interface Nothing {}
}

@RenderPass
interface ADiscardingStoreDoesNotRaceWithTextureReads {
  @Attachment(format = D32_SFLOAT, before = SAMPLED, store = Store.DONT_CARE) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, depth = Depth.class, sampled = Depth.class) interface Draw {}
}

// A chain orders the change of layout, but the layer repeats it in the declared dependency.
@RenderPass
interface ADeclaredDependencyCarriesALayoutChange {
  @Attachment(format = R8G8B8A8_UNORM) interface Early {}
  @Attachment(format = R8G8B8A8_UNORM) interface Late {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = {Early.class, Late.class}) interface First {}
  @Subpass(color = Late.class) interface Second {}

  @Subpass(
      input = {Early.class, Late.class},
      color = Result.class,
      dependencies = @Dependency(
          from = First.class, byRegion = true,
          srcStage = FRAGMENT_SHADER, srcAccess = SHADER_WRITE,
          dstStage = FRAGMENT_SHADER, dstAccess = SHADER_READ))
  interface Read {}
}

// First to Last only has to wait, which it does by way of Middle.
@RenderPass
interface AChainOrdersAStoreBehindARead {
  @Attachment(format = R8G8B8A8_UNORM) interface Early {}
  @Attachment(format = R8G8B8A8_UNORM) interface Late {}
  @Attachment(format = D32_SFLOAT, before = SAMPLED, after = SAMPLED) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Early.class, input = Depth.class) interface First {}
  @Subpass(color = Late.class, input = Early.class) interface Middle {}
  @Subpass(color = Result.class, input = {Late.class, Depth.class}) interface Last {}
}

// Whichever subpass is the last to draw has the last access that the layer sees.
@RenderPass
interface EachReaderOfAKeptImageLeadsOut {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION, after = SAMPLED_COMPUTE)
  interface Noise {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, input = Noise.class) interface First {}
  @Subpass(color = Result.class, input = Noise.class) interface Second {}
  @Subpass(color = Result.class, input = Noise.class) interface Third {}
}

// The last access to Depth's second layer is the transition into Read.
@RenderPass
interface ATransitionReachesAViewThatIsNotDrawn {
  @Attachment(format = R8_UNORM, after = SAMPLED) interface Color {}
  @Attachment(format = D32_SFLOAT, after = SAMPLED_COMPUTE) interface Depth {}

  @Subpass(color = Color.class, viewMask = 3) interface Both {}
  @Subpass(depth = Depth.class, viewMask = 1) interface Write {}
  @Subpass(input = Depth.class, viewMask = 1) interface Read {}
  @Subpass(input = Depth.class, viewMask = 1) interface Again {}
}

// The layer sees no access to Depth's second layer, so it applies no dependency to that.
@RenderPass
interface AViewThatIsNotDrawnReachesANewUse {
  @Attachment(format = R8_UNORM, after = SAMPLED) interface Color {}
  @Attachment(format = D32_SFLOAT, before = SAMPLED_COMPUTE, after = SAMPLED_VERTEX)
  interface Depth {}

  @Subpass(color = Color.class, viewMask = 3) interface Both {}
  @Subpass(input = Depth.class, viewMask = 1) interface Left {}
}

// The layer would miss the change from Mark's layout to a wholly read-only one.
@RenderPass
interface ASecondaryReadsDepthAfterStencilIsWritten {
  @Attachment(format = D32_SFLOAT_S8_UINT, before = SAMPLED_VERTEX) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Depth.class, depthAccess = AspectAccess.READ, stencilAccess = AspectAccess.WRITE)
  interface Mark {}

  @Subpass(color = Result.class, input = Depth.class, contents = Contents.SECONDARY)
  interface Read {}
}

// In one scope, an input would sit in a slot whose number another subpass writes as a location.
@RenderPass
interface TooManyInputsForOneScope {
  @Attachment(format = R8_UNORM) interface A {}
  @Attachment(format = R8_UNORM) interface B {}
  @Attachment(format = R8_UNORM) interface C {}
  @Attachment(format = R8_UNORM) interface D {}
  @Attachment(format = R8_UNORM) interface E {}
  @Attachment(format = R8_UNORM) interface F {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = {A.class, B.class, C.class}) interface First {}

  @Subpass(color = {D.class, E.class, F.class}, input = {A.class, B.class, C.class})
  interface Second {}

  @Subpass(color = Result.class, input = {D.class, E.class, F.class}) interface Third {}
}

// Shaders have seen Depth before the pass, but the tests in Again outlast them.
@RenderPass
interface LaterReadersWaitForDepthTests {
  @Attachment(format = D32_SFLOAT, before = SAMPLED, after = SAMPLED) interface Depth {}
  @Attachment(format = R32_UINT) interface Middle {}
  @Attachment(format = R32_UINT, after = PRESENT) interface Result {}

  @Subpass(color = Middle.class, depth = Depth.class, depthAccess = AspectAccess.READ)
  interface Test {}

  @Subpass(color = Result.class, depth = Depth.class, input = Middle.class, sampled = Depth.class)
  interface Again {}
}

@RenderPass
interface VertexShadersWaitForWhatASecondarySamples {
  @Attachment(format = R8_UNORM, before = SAMPLED_VERTEX, after = SAMPLED_VERTEX)
  interface Height {}

  @Attachment(format = R32_UINT, after = ATTACHMENT) interface Result {}

  @Subpass(color = Result.class, input = Height.class) interface Read {}

  @Subpass(
      color = Result.class,
      input = Height.class,
      sampled = Height.class,
      contents = Contents.SECONDARY)
  interface Sample {}
}

// If only Ahead draws, its read is the last that the layer sees, and Test does not wait for it.
@RenderPass
interface AReadAheadOfTheLoadLeadsOut {
  @Attachment(format = D16_UNORM, before = SAMPLED_COMPUTE) interface Depth {}
  @Attachment(format = R32_UINT, after = ATTACHMENT) interface Left {}
  @Attachment(format = R32_UINT, after = ATTACHMENT) interface Right {}

  @Subpass(color = Left.class, sampled = Depth.class) interface Ahead {}
  @Subpass(color = Right.class, depth = Depth.class, sampled = Depth.class) interface Test {}

  @Subpass(color = Right.class, depth = Depth.class, depthAccess = AspectAccess.READ)
  interface Again {}
}

@RenderPass
interface AReadAheadOfTheLoadLeavesWithIt {
  @Attachment(format = D16_UNORM, before = SAMPLED_COMPUTE) interface Depth {}
  @Attachment(format = R32_UINT, after = ATTACHMENT) interface Result {}

  @Subpass(color = Result.class, sampled = Depth.class) interface Ahead {}
  @Subpass(color = Result.class, depth = Depth.class, sampled = Depth.class) interface Test {}
}

// The layer takes Read for the last use, and moves Depth from there into Again's layout.
@RenderPass
interface AScratchResolveTargetReachesTheNextFrame {
  @Attachment(format = D16_UNORM, samples = 4) interface Samples {}
  @Attachment(formatOf = Samples.class) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface First {}

  @Subpass(input = Depth.class, color = Result.class) interface Read {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface Again {}
}

@RenderPass
interface ScratchDepthThatIsResolvedIntoLastReachesTheNextFrame {
  @Attachment(format = D16_UNORM, samples = 4) interface Samples {}
  @Attachment(formatOf = Samples.class) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Depth.class) interface First {}
  @Subpass(input = Depth.class, color = Result.class) interface Read {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface Last {}
}

// In its usual place, the store would spoil what Sample and Again read.
@RenderPass
interface ADiscardingStoreWaitsForLaterTextureReads {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION, store = Store.DONT_CARE)
  interface Noise {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Left {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Right {}

  @Subpass(color = Left.class, input = Noise.class) interface Read {}
  @Subpass(color = Left.class, sampled = Noise.class) interface Sample {}
  @Subpass(color = Right.class, sampled = Noise.class) interface Again {}
}

@RenderPass
interface StencilAloneIsTestedAndSampled {
  @Attachment(format = S8_UINT, before = SAMPLED, after = SAMPLED) interface Mask {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(
      color = Result.class,
      depth = Mask.class,
      stencilAccess = AspectAccess.READ,
      sampled = Mask.class)
  interface Draw {}
}

// The copy into Depth of the frame before may still run, so Sample cannot start freely.
@RenderPass
interface ATextureWaitsForTheWriteAfterTheFrameBefore {
  @Attachment(format = D16_UNORM, before = SAMPLED, after = TRANSFER_DESTINATION)
  interface Depth {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Left {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Right {}

  @Subpass(color = Left.class, input = Depth.class) interface Read {}
  @Subpass(color = Right.class, sampled = Depth.class) interface Sample {}
}

@RenderPass
interface SecondariesMarkStencilAndReadDepth {
  @Attachment(format = D32_SFLOAT_S8_UINT) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Depth.class) interface Geometry {}

  @Subpass(
      color = Result.class,
      depth = Depth.class,
      input = Depth.class,
      stencilAccess = AspectAccess.WRITE,
      contents = Contents.SECONDARY)
  interface Light {}
}

@RenderPass
interface AWideDependencyLeavesNothingToDerive {
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class) interface First {}

  @Subpass(
      color = Result.class,
      dependencies = @Dependency(
          from = First.class,
          srcStage = ALL_GRAPHICS, srcAccess = MEMORY_WRITE,
          dstStage = ALL_GRAPHICS, dstAccess = {MEMORY_READ, MEMORY_WRITE}))
  interface Second {}
}

@RenderPass
interface AFeedbackLoopThatIsDeclaredIsNotDerived {
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(
      color = Result.class,
      input = Result.class,
      dependencies = @Dependency(
          from = Loop.class, byRegion = true,
          srcStage = {FRAGMENT_SHADER, COLOR_ATTACHMENT_OUTPUT},
          srcAccess = {SHADER_WRITE, COLOR_ATTACHMENT_WRITE},
          dstStage = FRAGMENT_SHADER, dstAccess = {SHADER_READ, INPUT_ATTACHMENT_READ}))
  interface Loop {}
}

// For the layer, the store of depth in Second hides the load of stencil in First.
@RenderPass
interface IdleStencilLeavesWithDepth {
  @Attachment(format = D32_SFLOAT_S8_UINT, before = TRANSFER_DESTINATION, after = ATTACHMENT)
  interface Depth {}

  @Subpass(depth = Depth.class, stencilAccess = AspectAccess.NONE) interface First {}
  @Subpass(depth = Depth.class, stencilAccess = AspectAccess.NONE) interface Second {}
}

// The barrier ahead of the pass shows Noise to Left and Right alike.
@RenderPass
interface ReadersBehindABarrierDoNotWaitForEachOther {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION) interface Noise {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface One {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Other {}

  @Subpass(color = One.class, sampled = Noise.class) interface Sample {}
  @Subpass(color = One.class, input = Noise.class) interface Left {}
  @Subpass(color = Other.class, input = Noise.class) interface Right {}
  @Subpass(color = Other.class, input = Noise.class) interface Last {}
}

// The layer repeats the transition in the declared dependency, which hides what Read does.
@RenderPass
interface ARepeatedTransitionIsTheLastAccess {
  @Attachment(format = D16_UNORM, before = SAMPLED_COMPUTE, after = SAMPLED_COMPUTE)
  interface Depth {}

  @Subpass(depth = Depth.class) interface Write {}
  @Subpass(input = Depth.class) interface Read {}

  @Subpass(
      input = Depth.class,
      dependencies = @Dependency(
          from = Write.class, byRegion = true,
          srcStage = FRAGMENT_SHADER, srcAccess = SHADER_WRITE,
          dstStage = FRAGMENT_SHADER, dstAccess = SHADER_READ))
  interface Again {}
}

// The layer follows Read back by way of Aside, and so sees no transition of Early.
@RenderPass
interface AViewLeavesAheadOfATransitionThatTheLayerMisses {
  @Attachment(format = R8_UNORM, after = SAMPLED_VERTEX) interface Early {}
  @Attachment(format = R8_UNORM) interface Main {}
  @Attachment(format = R8_UNORM) interface Side {}

  @Subpass(color = {Early.class, Main.class}, viewMask = 3) interface Both {}
  @Subpass(color = Side.class, viewMask = 3) interface Aside {}
  @Subpass(color = {Main.class, Side.class}, viewMask = 3) interface Join {}
  @Subpass(input = {Early.class, Main.class}, viewMask = 2) interface Read {}
}

@RenderPass
interface TheTransitionOfAViewThatIsNotDrawnIsHandedOn {
  @Attachment(format = R8_UNORM, after = ATTACHMENT) interface Color {}

  @Subpass(color = Color.class, viewMask = 2) interface First {}
  @Subpass(color = Color.class, viewMask = 2) interface Second {}
  @Subpass(viewMask = 1) interface Left {}
}

@RenderPass
interface AViewThatIsNotDrawnLeavesByAChainOfAllViews {
  @Attachment(format = R8_UNORM) interface Side {}
  @Attachment(format = R8_UNORM, after = ATTACHMENT) interface Color {}

  @Subpass(color = Side.class, viewMask = 3) interface Both {}
  @Subpass(color = Color.class, input = Side.class, viewMask = 2) interface First {}
  @Subpass(color = {Color.class, Side.class}, viewMask = 2) interface Second {}
}

// The layer remembers a secondary buffer's texture reads, though not its input reads.
@RenderPass
interface ASecondaryThatSamplesLeadsOut {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION, after = SAMPLED_VERTEX)
  interface Noise {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, input = Noise.class) interface First {}

  @Subpass(color = Result.class, sampled = Noise.class, contents = Contents.SECONDARY)
  interface Second {}

  @Subpass(color = Result.class, input = Noise.class) interface Third {}
}

// The layer takes Read for the load, but the earlier uses have not seen what Draw resolves.
@RenderPass
interface AResolveAheadOfTheLoadIsShownToLaterUses {
  @Attachment(format = D32_SFLOAT, samples = 4) interface Samples {}
  @Attachment(format = D32_SFLOAT, before = SAMPLED, store = Store.NONE) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class))
  interface Draw {}

  @Subpass(color = Result.class, input = Depth.class) interface Read {}
  @Subpass(color = Result.class, input = Depth.class) interface Again {}
}

// The input index of Depth is as high as the number of colour attachments in the scope.
@RenderPass
interface AnInputIndexBeyondTheColours {
  @Attachment(format = D32_SFLOAT) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Depth.class) interface Draw {}
  @Subpass(color = Result.class, input = {Unused.class, Depth.class}) interface Read {}
}

// Layer 1.4.341 judges the read in Third against the copy before the pass.
@RenderPass
interface AnInputBehindSecondaryReads {
  @Attachment(format = R8_UNORM, before = TRANSFER_DESTINATION, after = SAMPLED)
  interface Noise {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, input = Noise.class) interface First {}

  @Subpass(color = Result.class, input = Noise.class, contents = Contents.SECONDARY)
  interface Second {}

  @Subpass(color = Result.class, input = Noise.class) interface Third {}
}

// The same where Second is the last to attach the image, but its store of NONE writes nothing.
@RenderPass
interface ATextureBehindSecondaryReads {
  @Attachment(format = D32_SFLOAT, before = SAMPLED_VERTEX) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, depth = Depth.class, input = Depth.class) interface First {}

  @Subpass(color = Result.class, depth = Depth.class, input = Depth.class, contents = Contents.SECONDARY)
  interface Second {}

  @Subpass(color = Result.class, sampled = Depth.class) interface Third {}
}

// The same for the store, which comes in a subpass of its own behind Second.
@RenderPass
interface ALateStoreBehindSecondaryReads {
  @Attachment(format = D32_SFLOAT, before = SAMPLED_VERTEX, store = Store.DONT_CARE) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, depth = Depth.class, input = Depth.class) interface First {}
  @Subpass(color = Result.class, sampled = Depth.class, contents = Contents.SECONDARY) interface Second {}
}

// The layer overlooks the resolve, so for view 0 it has the load in Read.
@RenderPass
interface ADepthResolveLoadsOneView {
  @Attachment(format = D32_SFLOAT, samples = 4) interface Samples {}
  @Attachment(format = D32_SFLOAT) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class), viewMask = 1)
  interface Draw {}

  @Subpass(depth = Depth.class, viewMask = 2) interface OtherView {}
  @Subpass(color = Result.class, input = Depth.class, viewMask = 1) interface Read {}
}

// The same for an image that comes from a copy and is cleared.
@RenderPass
interface ADepthResolveClearsOneView {
  @Attachment(format = D32_SFLOAT, samples = 4) interface Samples {}

  @Attachment(format = D32_SFLOAT, before = TRANSFER_DESTINATION, load = Load.CLEAR, after = SAMPLED)
  interface Depth {}

  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class), viewMask = 1)
  interface Draw {}

  @Subpass(depth = Depth.class, viewMask = 2) interface OtherView {}
  @Subpass(color = Result.class, input = Depth.class, viewMask = 1) interface Read {}
}

// The mirror image: the overlooked resolve is the last use of view 0.
@RenderPass
interface ADepthResolveStoresOneView {
  @Attachment(format = D32_SFLOAT, samples = 4) interface Samples {}
  @Attachment(format = D32_SFLOAT, before = SAMPLED, after = SAMPLED) interface Depth {}
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Result {}

  @Subpass(color = Result.class, input = Depth.class, viewMask = 1) interface Read {}
  @Subpass(depth = Depth.class, viewMask = 2) interface OtherView {}

  @Subpass(depth = Samples.class, resolve = @Resolve(from = Samples.class, to = Depth.class), viewMask = 1)
  interface Draw {}
}
