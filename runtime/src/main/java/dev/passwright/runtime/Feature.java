package dev.passwright.runtime;

/** Something optional in Vulkan that a pass may need or profit from. */
public enum Feature {
  /** For attachments that are presented. */
  SWAPCHAIN("the extension VK_KHR_swapchain"),
  /** For view masks. */
  MULTIVIEW("the feature multiview (Vulkan 1.1 or VK_KHR_multiview)"),
  /** For writing one of depth and stencil while reading the other. */
  MAINTENANCE_2("Vulkan 1.1 or the extension VK_KHR_maintenance2"),
  /** For resolving depth or stencil. */
  DEPTH_STENCIL_RESOLVE("Vulkan 1.2 or the extension VK_KHR_depth_stencil_resolve"),
  /** For {@link Backend#DYNAMIC}. */
  DYNAMIC_RENDERING("the feature dynamicRendering (Vulkan 1.3 or VK_KHR_dynamic_rendering)"),
  /** For input attachments under dynamic rendering, and for keeping subpasses in one scope. */
  DYNAMIC_RENDERING_LOCAL_READ(
      "the feature dynamicRenderingLocalRead (Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read)"),
  /** Used for barriers where it is enabled. */
  SYNCHRONIZATION_2("the feature synchronization2 (Vulkan 1.3 or VK_KHR_synchronization2)"),
  /** Used for {@code Load.NONE} where it is enabled. */
  LOAD_OP_NONE("Vulkan 1.4, VK_KHR_load_store_op_none or VK_EXT_load_store_op_none"),
  /** Used for what a pass only reads, where it is enabled. */
  STORE_OP_NONE("Vulkan 1.3, VK_KHR_load_store_op_none or VK_EXT_load_store_op_none"),
  /** For pipelines whose colour attachments blend differently. */
  INDEPENDENT_BLEND("the feature independentBlend"),
  /** For dependencies that name the geometry stage. */
  GEOMETRY_SHADER("the feature geometryShader"),
  /** For dependencies that name a tessellation stage. */
  TESSELLATION_SHADER("the feature tessellationShader"),
  /** For multisampled attachments that are also storage images. */
  STORAGE_IMAGE_MULTISAMPLE("the feature shaderStorageImageMultisample"),
  /** For a frame that samples an array of cubes. */
  IMAGE_CUBE_ARRAY("the feature imageCubeArray"),
  /** For pipelines with a mesh shader. */
  MESH_SHADER("the feature meshShader (VK_EXT_mesh_shader)"),
  /** For pipelines with a task shader. */
  TASK_SHADER("the feature taskShader (VK_EXT_mesh_shader)"),
  /** For executing secondary buffers while a query is active. */
  INHERITED_QUERIES("the feature inheritedQueries"),
  /** Lets secondary buffers run under a precise occlusion query. */
  OCCLUSION_QUERY_PRECISE("the feature occlusionQueryPrecise"),
  /** Lets secondary buffers run under a query of pipeline statistics. */
  PIPELINE_STATISTICS_QUERY("the feature pipelineStatisticsQuery");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** What to enable, in Vulkan's words. */
  public String description() {
    return description;
  }
}
