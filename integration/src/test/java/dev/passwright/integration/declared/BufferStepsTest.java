package dev.passwright.integration.declared;

import static dev.passwright.integration.declared.GameRenderer.computing;
import static dev.passwright.integration.support.Draws.SIZE;
import static dev.passwright.integration.support.Draws.assertRefused;
import static dev.passwright.integration.support.Draws.submit;
import static dev.passwright.integration.support.Draws.twice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;

import dev.passwright.integration.support.Driver;
import dev.passwright.integration.support.OnEveryDriver;
import dev.passwright.integration.support.UserObjects;
import dev.passwright.integration.support.UserObjects.HostBuffer;
import dev.passwright.runtime.ComputePipeline;
import dev.passwright.runtime.testing.HeadlessDevice;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;

/** Steps with a buffer at one end: uploads, indirect dispatches and picking. */
class BufferStepsTest {
  @OnEveryDriver
  void aValueTravelsFromBufferToImageAndBack(Driver driver) {
    try (HeadlessDevice headless = driver.open();
        var user = new UserObjects(headless)) {
      var frame = PickingFrame.on(headless.device()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      HostBuffer staging = user.buffer(8);
      HostBuffer groups = user.buffer(12);
      HostBuffer picked = user.buffer(16);
      staging.bytes().putInt(0, 70).putInt(4, 71);
      var mark = marking(frame);
      IntBuffer two = BufferUtils.createIntBuffer(3).put(0, 2).put(1, 1).put(2, 1);

      twice(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordUpload(c -> c.copyToImage(staging.handle(), 0))
                  .recordCount(c -> c.updateBuffer(groups.handle(), 0, two))
                  .recordMark(c -> c.bind(mark).dispatchIndirect(groups.handle(), 0))
                  .recordPick(true, c -> c.copyToBuffer(picked.handle(), 0, 6, 3, 4, 1))
                  .end());
      headless.waitIdle();

      // Two groups reach to x = 7. Beyond, the image has its clear value.
      int[] ids = new int[4];
      picked.bytes().asIntBuffer().get(ids);
      assertThat(ids).containsExactly(70, 71, 0, 0);
    }
  }

  @OnEveryDriver
  void commandsThatVulkanForbidsAreRefusedByName(Driver driver) {
    try (HeadlessDevice headless = driver.open();
        var user = new UserObjects(headless)) {
      var frame = PickingFrame.on(headless.device()).create();
      var targets = frame.targets(SIZE, SIZE).create();
      long buffer = user.buffer(1024).handle();
      long other = user.buffer(1024).handle();
      var mark = marking(frame);

      submit(
          headless,
          commands ->
              frame
                  .recorder(commands)
                  .begin(targets)
                  .recordUpload(
                      c -> {
                        refused(
                            () -> c.copyToImage(VK_NULL_HANDLE, 0),
                            "Picking.Upload",
                            "VK_NULL_HANDLE");
                        refused(() -> c.copyToImage(buffer, 0, 1), "Palette", "no level 1");
                        refused(() -> c.copyToImage(buffer, 2), "Picking.Upload", "multiple of 4");
                        refused(() -> c.copyToBuffer(buffer, 0), "from is not an image");
                        refused(() -> c.fillBuffer(buffer, 0, 4, 0), "to is not a buffer");
                        c.copyToImage(buffer, 0);
                      })
                  .recordCount(
                      c -> {
                        refused(
                            () -> c.fillBuffer(other, 2, 4, 0), "Picking.Count", "multiples of 4");
                        refused(
                            () -> c.updateBuffer(other, 0, BufferUtils.createByteBuffer(65540)),
                            "65536");
                        refused(() -> c.updateBuffer(other, 0, ByteBuffer.allocate(4)), "direct");
                        refused(() -> c.copyBuffer(other, 0, other, 4, 8), "overlap");
                        refused(() -> c.copyBuffer(buffer, 0, other, 0, 0), "0 bytes");
                      })
                  .recordMark(
                      c -> {
                        var bound = c.bind(mark);
                        refused(() -> bound.dispatch(-1, 1, 1), "Picking.Mark", "-1x1x1");
                        refused(() -> bound.dispatchIndirect(other, 2), "multiple of 4");
                        refused(
                            () -> bound.bindDescriptorSet(0, 1), "set 0 holds the step's images");
                        refused(
                            () -> bound.pushConstants(0, BufferUtils.createIntBuffer(1)),
                            "Picking.Mark");
                      })
                  .recordPick(
                      true,
                      c ->
                          refused(
                              () -> c.copyToBuffer(other, 0, SIZE, 0, 1, 1), "at 16, 0", "16x16"))
                  .end());
    }
  }

  private static ComputePipeline<Picking.Mark> marking(PickingFrame frame) {
    return computing(
        frame.markCompute(),
        "",
        "imageStore(imgIds, at, imageLoad(imgIds, at) + texelFetch(texPalette, ivec2(at.x & 1, 0), 0));");
  }

  private static void refused(Runnable command, String... words) {
    assertRefused(IllegalArgumentException.class, command::run, words);
  }
}
