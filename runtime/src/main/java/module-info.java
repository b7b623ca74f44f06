/** What generated passes run on. */
module dev.passwright.runtime {
  requires transitive org.jspecify;
  requires transitive org.lwjgl;
  requires transitive org.lwjgl.vulkan;
  requires org.lwjgl.vma;

  exports dev.passwright.runtime;
  exports dev.passwright.runtime.spi;
  exports dev.passwright.runtime.testing;
}
