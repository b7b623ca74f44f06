package dev.passwright.benchmarks.recording;

import static java.util.stream.Collectors.joining;
import static org.lwjgl.system.APIUtil.apiCreateCIF;
import static org.lwjgl.system.MemoryUtil.*;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_pointer;
import static org.lwjgl.system.libffi.LibFFI.ffi_type_void;

import dev.passwright.benchmarks.device.Driver;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.system.Callback;
import org.lwjgl.system.CallbackI;
import org.lwjgl.system.Struct;
import org.lwjgl.system.StructBuffer;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.vulkan.*;

/** Writes down each command in place of recording it, with all that its pointers lead to. */
final class Trace implements AutoCloseable {
  private static final int MOST_ARGUMENTS = 10;

  /** On 64-bit systems one signature fits every command without floats. */
  @FunctionalInterface
  public interface Entry extends CallbackI {
    Callback.Descriptor DESCRIPTOR =
        new Callback.Descriptor(
            Entry.class,
            MethodHandles.lookup(),
            apiCreateCIF(
                ffi_type_void,
                Collections.nCopies(MOST_ARGUMENTS, ffi_type_pointer).toArray(FFIType[]::new)));

    void invoke(long a, long b, long c, long d, long e, long f, long g, long h, long i, long j);

    @Override
    default Callback.Descriptor getDescriptor() {
      return DESCRIPTOR;
    }

    @Override
    default void callback(long result, long arguments) {
      long[] a = new long[MOST_ARGUMENTS];
      Arrays.setAll(a, i -> memGetAddress(memGetAddress(arguments + (long) i * POINTER_SIZE)));
      invoke(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
    }
  }

  private static final String UNKNOWN = "a command that this trace cannot read";

  private final List<String> lines = Collections.synchronizedList(new ArrayList<>());
  private final List<Long> callbacks = new ArrayList<>();
  private final Map<Long, Integer> numbers = new HashMap<>();
  private boolean renumber;

  Trace(VkDevice vk) {
    Driver.aimCommands(
        vk,
        name -> {
          Entry entry =
              (a, b, c, d, e, f, g, h, i, j) ->
                  lines.add(name + " " + arguments(name, a, b, c, d, e, f, g, h, i, j));
          callbacks.add(entry.address());
          return callbacks.get(callbacks.size() - 1);
        });
  }

  /**
   * From now on, handles are numbered as they appear and barriers are cut down to their
   * transitions, for sides that have objects and synchronization of their own.
   */
  void renumberHandles() {
    renumber = true;
  }

  List<String> of(Runnable work) {
    lines.clear();
    numbers.clear();
    work.run();
    lines.stream()
        .filter(line -> line.contains(UNKNOWN))
        .findFirst()
        .ifPresent(
            line -> {
              throw new AssertionError(line);
            });
    return List.copyOf(lines);
  }

  @Override
  public void close() {
    callbacks.forEach(Callback::free);
  }

  private List<?> arguments(String name, long... a) {
    return switch (name) {
      case "vkCmdEndRenderPass", "vkCmdEndRendering" -> List.of();
      case "vkCmdNextSubpass" -> ints(a, 1, 2);
      case "vkCmdDispatch" -> ints(a, 1, 4);
      case "vkCmdFillBuffer" -> List.of(handle(a[1]), a[2], a[3], (int) a[4]);
      case "vkCmdCopyImage" -> List.of(transfer(a), text(VkImageCopy.create(a[6])));
      case "vkCmdBlitImage" -> List.of(transfer(a), text(VkImageBlit.create(a[6])), (int) a[7]);
      case "vkCmdClearColorImage" ->
          List.of(
              handle(a[1]),
              (int) a[2],
              bytes(a[3], VkClearValue.SIZEOF),
              (int) a[4],
              text(VkImageSubresourceRange.create(a[5])));
      case "vkCmdDraw" -> ints(a, 1, 5);
      case "vkCmdDrawIndexed" -> ints(a, 1, 6);
      case "vkCmdBindPipeline" -> List.of((int) a[1], handle(a[2]));
      case "vkCmdBindIndexBuffer" -> List.of(handle(a[1]), a[2], (int) a[3]);
      case "vkCmdBindVertexBuffers" ->
          List.of(ints(a, 1, 3), handle(memGetLong(a[3])), memGetLong(a[4]));
      case "vkCmdBindDescriptorSets" ->
          List.of((int) a[1], handle(a[2]), ints(a, 3, 5), handle(memGetLong(a[5])), (int) a[6]);
      case "vkCmdPushConstants" -> List.of(handle(a[1]), ints(a, 2, 5), bytes(a[5], (int) a[4]));
      case "vkCmdSetViewport" -> List.of(ints(a, 1, 3), text(VkViewport.create(a[3])));
      case "vkCmdSetScissor" -> List.of(ints(a, 1, 3), text(VkRect2D.create(a[3])));
      case "vkCmdBeginRenderPass" -> List.of(text(VkRenderPassBeginInfo.create(a[1])), (int) a[2]);
      case "vkCmdBeginRendering" -> List.of(text(VkRenderingInfo.create(a[1])));
      case "vkCmdPipelineBarrier2" -> List.of(text(VkDependencyInfo.create(a[1])));
      case "vkCmdSetRenderingAttachmentLocationsKHR" ->
          List.of(text(VkRenderingAttachmentLocationInfo.create(a[1])));
      case "vkCmdSetRenderingInputAttachmentIndicesKHR" -> {
        var info = VkRenderingInputAttachmentIndexInfo.create(a[1]);
        yield List.of(
            text(info),
            text(info.pDepthInputAttachmentIndex(1)),
            text(info.pStencilInputAttachmentIndex(1)));
      }
      default -> List.of(UNKNOWN);
    };
  }

  private List<?> transfer(long[] a) {
    return List.of(handle(a[1]), (int) a[2], handle(a[3]), ints(a, 4, 6));
  }

  private String text(Object value) {
    if (value instanceof VkClearValue clear) {
      return bytes(clear.address(), VkClearValue.SIZEOF);
    } else if (value instanceof Struct<?> struct) {
      return Arrays.stream(struct.getClass().getDeclaredMethods())
          .filter(m -> m.getModifiers() == Modifier.PUBLIC && m.getParameterCount() == 0)
          .filter(m -> !m.getName().contains("$"))
          .filter(
              m ->
                  !renumber
                      || !m.getName()
                          .matches(
                              "(src|dst)(Stage|Access)Mask|pMemoryBarriers|memoryBarrierCount"))
          .sorted(Comparator.comparing(Method::getName))
          .map(m -> m.getName() + "=" + text(get(m, struct)))
          .collect(joining(" ", "{", "}"));
    } else if (value instanceof StructBuffer<?, ?> structs) {
      // Vulkan ignores the pointer to an empty array.
      return structs.hasRemaining() ? structs.stream().map(this::text).toList().toString() : "null";
    } else if (value instanceof IntBuffer ints) {
      return bytes(memAddress(ints), ints.remaining() * Integer.BYTES);
    }
    return value instanceof Long handle ? handle(handle) : String.valueOf(value);
  }

  private String handle(long handle) {
    return renumber && handle != NULL
        ? "#" + numbers.computeIfAbsent(handle, first -> numbers.size())
        : Long.toHexString(handle);
  }

  private static Object get(Method getter, Object struct) {
    try {
      return getter.invoke(struct);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(getter.toString(), e);
    }
  }

  private static List<Integer> ints(long[] arguments, int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> (int) arguments[i]).toList();
  }

  private static String bytes(long address, int count) {
    byte[] bytes = new byte[count];
    memByteBuffer(address, count).get(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
