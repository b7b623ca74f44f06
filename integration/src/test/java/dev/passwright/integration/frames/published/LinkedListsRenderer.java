package dev.passwright.integration.frames.published;

import static dev.passwright.integration.support.Draws.RGBA;

import dev.passwright.integration.support.Draws;
import dev.passwright.integration.support.UserObjects.HostBuffer;
import dev.passwright.integration.support.UserObjects.UserSet;
import dev.passwright.runtime.FrameTargets;
import dev.passwright.runtime.Image;
import dev.passwright.runtime.Pipeline;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

final class LinkedListsRenderer extends Renderer {
  private final LinkedListsFrame frame;
  private final HostBuffer counter;
  private final UserSet count;
  private final UserSet nodes;
  private final Pipeline<LinkedLists.Gather> gather;
  private final Pipeline<LinkedLists.Compose> compose;
  private LinkedListsTargets targets;

  LinkedListsRenderer(Stage stage) {
    super(stage);
    frame =
        LinkedListsFrame.on(stage.device()).screenFormat(RGBA).backend(stage.backend()).create();
    counter = stage.objects().buffer(4);
    count = stage.objects().storageSet(counter);
    // Room for three fragments in each pixel of the largest window, and so for one frame alone.
    nodes = stage.objects().storageSet(stage.objects().buffer(70 * 36 * 3 * 8));
    gather =
        Draws.shading(
                frame.gatherSubpass(),
                """
        layout(set = 1, binding = 0) buffer Nodes { uvec2 nodes[]; };
        layout(set = 2, binding = 0) buffer Counter { uint count; };
        """,
                """
        uint node = atomicAdd(count, 1);
        if (node < nodes.length()) {
          nodes[node] = uvec2(10, imageAtomicExchange(imgHeads, ivec2(gl_FragCoord), node));
        }
        """)
            .setLayouts(nodes.layout(), count.layout())
            .create();
    compose =
        Draws.shading(
                frame.composeSubpass(),
                "layout(set = 1, binding = 0) readonly buffer Nodes { uvec2 nodes[]; };",
                """
        uint sum = 0;
        uint node = imageLoad(imgHeads, ivec2(gl_FragCoord)).r;
        for (int i = 0; i < 6 && node != ~0u; i++, node = nodes[node].y) sum += nodes[node].x;
        outScreen = vec4(sum) / 64;
        """)
            .setLayouts(nodes.layout())
            .create();
  }

  @Override
  FrameTargets resize(int width, int height, List<Image> swapchain) {
    targets = frame.targets(width, height).screenImages(swapchain).create();
    return targets;
  }

  @Override
  void record(VkCommandBuffer commands, int index, Switches switches) {
    frame
        .recorder(commands)
        .begin(targets, index)
        .recordClearHeads()
        .recordClearCounter(c -> c.fillBuffer(counter.handle(), 0, 4, 0))
        .recordGather(
            c ->
                c.bind(gather)
                    .bindDescriptorSet(1, nodes.handle())
                    .bindDescriptorSet(2, count.handle())
                    .draw(3, fragments(switches), 0, 0))
        .recordCompose(c -> c.bind(compose).bindDescriptorSet(1, nodes.handle()).draw(3))
        .end();
  }

  @Override
  int expected(Codes codes, Switches switches) {
    return 10 * fragments(switches);
  }

  private static int fragments(Switches switches) {
    return switches.bits() & 3;
  }
}
