package dev.passwright.integration.randomframes.driving;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.*;

import dev.passwright.integration.randomframes.judging.Contents;
import dev.passwright.integration.randomframes.listening.Tape;
import dev.passwright.integration.support.Interceptor;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** One device, with what all runs on it share: the frames' buffers, and the paper for letters. */
public final class Bench implements AutoCloseable {
  /** Where a frame's buffer has the one word that steps change. Those ahead of it are spare. */
  static final int WORD = 7;

  /** Where it has the arguments of a draw, and of a dispatch, behind the fixed words. */
  static final int DRAW = 8192;

  static final int DISPATCH = DRAW + 4;
  static final int BUFFERS = 2;
  private static final int LETTERS = 4096;
  private static final int PAPER_WORDS = 1 << 22;
  private static final int ALIGNMENT = 64;

  public final Interceptor calls;
  final HeadlessDevice headless;
  final Tape tape;
  final List<HostBuffer> buffers = new ArrayList<>();

  /** Has the letter, then each buffer for storage, then each for uniforms. */
  final long setLayout;

  private final VkDevice vk;
  private final HostBuffer paper;
  private final long pool;
  private int used;

  /** Takes over the device. */
  public Bench(HeadlessDevice headless) {
    this.headless = headless;
    vk = headless.vk();
    calls = new Interceptor(headless);
    tape = new Tape(calls);
    paper = new HostBuffer(vk, PAPER_WORDS);
    while (buffers.size() < BUFFERS) {
      var buffer = new HostBuffer(vk, DISPATCH + 3);
      IntStream.range(WORD + 1, DRAW)
          .forEach(i -> buffer.words.put(i, Contents.fixedWord(i - WORD)));
      buffer.words.put(DRAW, new int[] {Shaders.VERTICES, 1, 0, 0, 1, 1, 1});
      buffers.add(buffer);
      var unused = tape.buffer(buffer.handle);
    }
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var bindings = VkDescriptorSetLayoutBinding.calloc(1 + 2 * BUFFERS, stack);
      for (int i = 0; i < bindings.capacity(); i++) {
        bindings
            .get(i)
            .binding(i)
            .descriptorType(type(i))
            .descriptorCount(1)
            .stageFlags(VK_SHADER_STAGE_ALL);
      }
      var layout =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      setLayout = HostBuffer.created(vkCreateDescriptorSetLayout(vk, layout, null, out), out);
      var sizes = VkDescriptorPoolSize.calloc(2, stack);
      sizes.get(0).set(VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, LETTERS * (1 + BUFFERS));
      sizes.get(1).set(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, LETTERS * BUFFERS);
      var info =
          VkDescriptorPoolCreateInfo.calloc(stack)
              .sType$Default()
              .maxSets(LETTERS)
              .pPoolSizes(sizes);
      pool = HostBuffer.created(vkCreateDescriptorPool(vk, info, null, out), out);
    }
  }

  /** A piece of the paper that no other command touches, in a descriptor set. */
  record Sheet(IntBuffer words, long set) {}

  Sheet sheet(int size) {
    int start = used;
    used += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    try (MemoryStack stack = stackPush()) {
      LongBuffer out = stack.mallocLong(1);
      var info =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(setLayout));
      long set = HostBuffer.created(vkAllocateDescriptorSets(vk, info, out), out);
      var writes = VkWriteDescriptorSet.calloc(1 + 2 * BUFFERS, stack);
      for (int i = 0; i < writes.capacity(); i++) {
        var range = VkDescriptorBufferInfo.calloc(1, stack);
        if (i == 0) {
          range
              .buffer(paper.handle)
              .offset((long) start * Integer.BYTES)
              .range((long) size * Integer.BYTES);
        } else {
          // The layer takes a storage buffer's whole range for written, so indirect reads conflict.
          range
              .buffer(buffers.get((i - 1) % BUFFERS).handle)
              .range(i <= BUFFERS ? VK_WHOLE_SIZE : (WORD + 1) * Integer.BYTES);
        }
        writes
            .get(i)
            .sType$Default()
            .dstSet(set)
            .dstBinding(i)
            .descriptorCount(1)
            .descriptorType(type(i))
            .pBufferInfo(range);
      }
      vkUpdateDescriptorSets(vk, writes, null);
      return new Sheet(paper.words.slice(start, size), set);
    }
  }

  /** Takes back all sheets. The device must be idle. */
  void tidy() {
    used = 0;
    vkResetDescriptorPool(vk, pool, 0);
  }

  @Override
  public void close() {
    headless.waitIdle();
    vkDestroyDescriptorPool(vk, pool, null);
    vkDestroyDescriptorSetLayout(vk, setLayout, null);
    paper.close();
    buffers.forEach(HostBuffer::close);
    calls.close();
  }

  private static int type(int binding) {
    return binding <= BUFFERS
        ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
        : VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
  }
}
