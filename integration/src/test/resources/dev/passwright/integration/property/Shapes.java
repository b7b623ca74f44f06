// Shapes of render passes that people have written by hand, declared in our own words.
//
// @Seen credits the project in which a shape was seen, and records what its authors' pass loads
// from memory and stores to it, under our names. "X.stencil" is the stencil aspect of X. The facts
// were read off the projects' sources by a model; none of their code is here.

// Lighting tests against depth while it reads depth as an input.
@RenderPass
@Seen(project = "ARM-software/vulkan-sdk", stores = "Screen")
interface DeferredWithDepthInput {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL) interface Depth {}
  @Attachment(format = R8G8B8A8_UNORM) interface Albedo {}
  @Attachment(format = A2B10G10R10_UNORM_PACK32) interface Normal {}
  @Subpass(color = {Screen.class, Albedo.class, Normal.class}, depth = Depth.class)
  interface Geometry {}
  @Subpass(
      color = Screen.class, depth = Depth.class, input = {Albedo.class, Depth.class, Normal.class})
  interface Lighting {}
}

// The sample count is the device's best, and the picture is resolved to the screen.
@RenderPass
@Seen(project = "Naitsirc98/Vulkan-Tutorial-Java", stores = {"Samples", "Screen"})
interface RuntimeMultisampling {
  @Attachment(formatOf = Screen.class, samples = RUNTIME_SAMPLES) interface Samples {}
  @Attachment(format = RUNTIME_DEPTH, samples = RUNTIME_SAMPLES) interface Depth {}
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Subpass(
      color = Samples.class,
      depth = Depth.class,
      resolve = @Resolve(from = Samples.class, to = Screen.class))
  interface Forward {}
}

// The screen is first touched in the second subpass.
@RenderPass
@Seen(project = "KhronosGroup/Vulkan-Samples", stores = {"Screen", "Red", "Green", "Blue"})
interface ChannelsMerged {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(formatOf = Screen.class) interface Red {}
  @Attachment(formatOf = Screen.class) interface Green {}
  @Attachment(formatOf = Screen.class) interface Blue {}
  @Subpass(color = {Red.class, Green.class, Blue.class}) interface Separate {}
  @Subpass(input = {Red.class, Green.class, Blue.class}, color = Screen.class) interface Combine {}
}

// The first subpass has no colour.
@RenderPass
@Seen(project = "LunarG/VulkanSamples", stores = {"Screen", "Mask", "Mask.stencil"})
interface StencilFirst {
  @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT) interface Screen {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL, after = ATTACHMENT) interface Mask {}
  @Subpass(depth = Mask.class) interface Cut {}
  @Subpass(color = Screen.class, depth = Mask.class) interface Paint {}
}

// Draws hand storage data to later draws of the same subpass.
@RenderPass
@Seen(project = "nvpro-samples/vk_order_independent_transparency", stores = {"Color", "Depth"})
interface StorageBarrier {
  @Attachment(
      format = B8G8R8A8_SRGB, samples = RUNTIME_SAMPLES,
      before = ATTACHMENT, load = Load.CLEAR, after = ATTACHMENT)
  interface Color {}
  @Attachment(
      format = RUNTIME_DEPTH, samples = RUNTIME_SAMPLES,
      before = ATTACHMENT, load = Load.CLEAR, after = ATTACHMENT,
      stencilLoad = Load.DONT_CARE, stencilStore = Store.DONT_CARE)
  interface Depth {}
  @Subpass(
      color = Color.class,
      depth = Depth.class,
      dependencies = @Dependency(
          from = Layers.class, byRegion = true,
          srcStage = FRAGMENT_SHADER, srcAccess = {SHADER_READ, SHADER_WRITE},
          dstStage = FRAGMENT_SHADER, dstAccess = {SHADER_READ, SHADER_WRITE}))
  interface Layers {}
}

// Integer identifiers are copied out.
@RenderPass
@Seen(project = "BoomingTech/Piccolo", stores = "Ids")
interface Picking {
  @Attachment(format = R32_UINT, after = TRANSFER_SOURCE) interface Ids {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Subpass(color = Ids.class, depth = Depth.class) interface Objects {}
}

// Multisampled colour, depth and stencil are all carried on, and all resolved.
@RenderPass
@Seen(
    project = "hrydgard/ppsspp",
    loads = {"ColorSamples", "DepthSamples", "DepthSamples.stencil"},
    stores = {
      "Color", "Depth", "Depth.stencil", "ColorSamples", "DepthSamples", "DepthSamples.stencil"
    })
interface EverythingResolved {
  @Attachment(format = R8G8B8A8_UNORM, after = ATTACHMENT) interface Color {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL, after = ATTACHMENT) interface Depth {}
  @Attachment(
      formatOf = Color.class, samples = RUNTIME_SAMPLES, before = ATTACHMENT, after = ATTACHMENT)
  interface ColorSamples {}
  @Attachment(
      formatOf = Depth.class, samples = RUNTIME_SAMPLES, before = ATTACHMENT, after = ATTACHMENT)
  interface DepthSamples {}
  @Subpass(
      color = ColorSamples.class,
      depth = DepthSamples.class,
      resolve = {
        @Resolve(from = ColorSamples.class, to = Color.class),
        @Resolve(from = DepthSamples.class, to = Depth.class)
      })
  interface Emulate {}
}

// The shader reads the colour that it is drawing to.
@RenderPass
@Seen(
    project = "hrydgard/ppsspp",
    loads = {"Color", "Depth", "Depth.stencil"},
    stores = {"Color", "Depth", "Depth.stencil"})
interface ShaderBlending {
  @Attachment(format = R8G8B8A8_UNORM, before = ATTACHMENT, after = ATTACHMENT) interface Color {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL, before = ATTACHMENT, after = ATTACHMENT)
  interface Depth {}
  @Subpass(color = Color.class, input = Color.class, depth = Depth.class) interface Emulate {}
}

@RenderPass
@Seen(project = "SaschaWillems/Vulkan", stores = {"Screen", "Depth"})
interface PlainForward {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Subpass(color = Screen.class, depth = Depth.class) interface Forward {}
}

// One subpass fills a G-buffer and, after a barrier, reads it.
@RenderPass
@Seen(
    project = "SaschaWillems/Vulkan",
    stores = {"Screen", "Position", "Normal", "Albedo", "Depth", "Depth.stencil"})
interface DeferredInOneSubpass {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(format = R16G16B16A16_SFLOAT) interface Position {}
  @Attachment(format = R16G16B16A16_SFLOAT) interface Normal {}
  @Attachment(format = R8G8B8A8_UNORM) interface Albedo {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Subpass(
      color = {Screen.class, Position.class, Normal.class, Albedo.class},
      input = {Position.class, Normal.class, Albedo.class},
      depth = Depth.class)
  interface FillAndLight {}
}

@RenderPass
@Seen(project = "SaschaWillems/Vulkan", stores = {"Samples", "Depth", "Depth.stencil", "Screen"})
interface FourSamples {
  @Attachment(formatOf = Screen.class, samples = 4) interface Samples {}
  @Attachment(format = RUNTIME_DEPTH, samples = 4) interface Depth {}
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Subpass(
      color = Samples.class,
      depth = Depth.class,
      resolve = @Resolve(from = Samples.class, to = Screen.class))
  interface Forward {}
}

// The targets have a layer for each light.
@RenderPass
@Seen(project = "SaschaWillems/Vulkan", stores = "Maps", layers = 3)
interface ShadowLayers {
  @Attachment(format = RUNTIME_DEPTH, after = SAMPLED) interface Maps {}
  @Subpass(depth = Maps.class) interface Casters {}
}

@RenderPass(correlatedViews = 3)
@Seen(project = "SaschaWillems/Vulkan", stores = {"Eyes", "Depth"})
interface Stereo {
  @Attachment(format = RUNTIME_COLOR, after = SAMPLED) interface Eyes {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Subpass(color = Eyes.class, depth = Depth.class, viewMask = 3) interface BothEyes {}
}

// No attachments. Its authors order the buffer with a barrier; here a dependency does.
@RenderPass
@Seen(project = "SaschaWillems/Vulkan")
interface FragmentLists {
  @Subpass(
      dependencies = @Dependency(
          to = External.class,
          srcStage = FRAGMENT_SHADER, srcAccess = SHADER_WRITE,
          dstStage = {FRAGMENT_SHADER, TRANSFER}, dstAccess = {SHADER_READ, TRANSFER_READ}))
  interface Append {}
}

@RenderPass
@Seen(project = "SaschaWillems/Vulkan", stores = "Map")
interface ShadowMap {
  @Attachment(format = D16_UNORM, after = SAMPLED) interface Map {}
  @Subpass(depth = Map.class) interface Casters {}
}

// Glass is drawn after lighting, and reads one G-buffer image again.
@RenderPass
@Seen(project = "SaschaWillems/Vulkan", stores = "Screen")
interface DeferredWithGlass {
  @Attachment(format = RUNTIME_COLOR, after = PRESENT) interface Screen {}
  @Attachment(format = R16G16B16A16_SFLOAT) interface Position {}
  @Attachment(format = R16G16B16A16_SFLOAT) interface Normal {}
  @Attachment(format = R8G8B8A8_UNORM) interface Albedo {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Subpass(color = {Screen.class, Position.class, Normal.class, Albedo.class}, depth = Depth.class)
  interface Geometry {}
  @Subpass(
      color = Screen.class,
      depth = Depth.class,
      input = {Position.class, Normal.class, Albedo.class})
  interface Lighting {}
  @Subpass(color = Screen.class, depth = Depth.class, input = Position.class) interface Glass {}
}

// The scene has to survive two subpasses that do not touch it. All four take secondaries.
@RenderPass
@Seen(project = "Novum/vkQuake", stores = {"Scene", "Depth"})
interface MomentTransparency {
  @Attachment(format = RUNTIME_COLOR, after = ATTACHMENT) interface Scene {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL) interface Depth {}
  @Attachment(format = R32_SFLOAT) interface Absorbance {}
  @Attachment(format = R32G32B32A32_SFLOAT) interface Moments {}
  @Attachment(format = R16G16B16A16_SFLOAT) interface Glass {}
  @Subpass(color = Scene.class, depth = Depth.class, contents = Contents.SECONDARY)
  interface Solids {}
  @Subpass(
      color = {Absorbance.class, Moments.class}, depth = Depth.class, contents = Contents.SECONDARY)
  interface Measure {}
  @Subpass(
      color = Glass.class,
      depth = Depth.class,
      input = {Absorbance.class, Moments.class},
      contents = Contents.SECONDARY)
  interface Weigh {}
  @Subpass(
      color = Scene.class,
      depth = Depth.class,
      input = {Absorbance.class, Glass.class},
      contents = Contents.SECONDARY)
  interface Blend {}
}

// Every pixel is overwritten, and the result is blitted from and sampled.
@RenderPass
@Seen(project = "Novum/vkQuake", stores = "Water")
interface ProceduralTexture {
  @Attachment(format = R8G8B8A8_UNORM, load = Load.DONT_CARE, after = {TRANSFER_SOURCE, SAMPLED})
  interface Water {}
  @Subpass(color = Water.class) interface Ripple {}
}

// The scene is listed with the attachments, but is only a texture here.
@RenderPass
@Seen(project = "kondrak/vkQuake2", loads = "Scene", stores = "Screen")
interface InterfaceOverScene {
  @Attachment(format = RUNTIME_COLOR, before = SAMPLED) interface Scene {}
  @Attachment(format = RUNTIME_DEPTH) interface Depth {}
  @Attachment(format = RUNTIME_COLOR, load = Load.DONT_CARE, after = PRESENT) interface Screen {}
  @Subpass(color = Screen.class, depth = Depth.class, sampled = Scene.class) interface Menus {}
}

// Only stencil counts.
@RenderPass
@Seen(project = "jpbruyere/vkvg", loads = "Canvas", stores = {"Canvas", "Clip.stencil"})
interface VectorGraphics {
  @Attachment(
      format = B8G8R8A8_UNORM, samples = RUNTIME_SAMPLES, before = ATTACHMENT, after = ATTACHMENT)
  interface Canvas {}
  @Attachment(format = RUNTIME_DEPTH_STENCIL, samples = RUNTIME_SAMPLES, after = ATTACHMENT,
      load = Load.DONT_CARE, stencilLoad = Load.CLEAR,
      store = Store.DONT_CARE, stencilStore = Store.STORE)
  interface Clip {}
  @Subpass(
      color = Canvas.class, depth = Clip.class,
      depthAccess = AspectAccess.NONE, stencilAccess = AspectAccess.WRITE)
  interface Paths {}
}

@RenderPass
@Seen(project = "xCollateral/VulkanMod", loads = {"Screen", "Depth"}, stores = {"Screen", "Depth"})
interface Resumed {
  @Attachment(format = RUNTIME_COLOR, before = ATTACHMENT, after = ATTACHMENT) interface Screen {}
  @Attachment(
      format = RUNTIME_DEPTH, before = ATTACHMENT, after = ATTACHMENT,
      stencilLoad = Load.DONT_CARE, stencilStore = Store.DONT_CARE)
  interface Depth {}
  @Subpass(color = Screen.class, depth = Depth.class) interface More {}
}

// Shader location 1 has no attachment.
@RenderPass
@Seen(
    project = "xenia-project/xenia",
    loads = {"Depth", "Depth.stencil", "First", "Third"},
    stores = {"Depth", "Depth.stencil", "First", "Third"})
interface GapInOutputs {
  @Attachment(format = RUNTIME_DEPTH_STENCIL, before = ATTACHMENT, after = ATTACHMENT)
  interface Depth {}
  @Attachment(format = RUNTIME_COLOR, before = ATTACHMENT, after = ATTACHMENT) interface First {}
  @Attachment(format = RUNTIME_COLOR, before = ATTACHMENT, after = ATTACHMENT) interface Third {}
  @Subpass(color = {First.class, Unused.class, Third.class}, depth = Depth.class)
  interface Emulate {}
}
