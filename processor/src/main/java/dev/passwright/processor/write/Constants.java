package dev.passwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import dev.passwright.processor.model.Access;
import dev.passwright.processor.model.Aspect;
import dev.passwright.processor.model.Format;
import dev.passwright.processor.model.Load;
import dev.passwright.processor.model.ResolveMode;
import dev.passwright.processor.model.Stage;
import dev.passwright.processor.model.Store;
import dev.passwright.processor.plan.image.Usage;
import dev.passwright.processor.plan.sync.Layout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Spells values as LWJGL's constants, and remembers which of them a file has to import. */
public final class Constants {
  private final Map<String, String> homes = new TreeMap<>();

  public void importInto(JavaFile.Builder file) {
    homes.forEach(
        (name, home) -> file.addStaticImport(ClassName.get("org.lwjgl.vulkan", home), name));
  }

  public String format(Format format) {
    String name = "VK_FORMAT_" + format.name();
    return switch (format.name()) {
      case "A1B5G5R5_UNORM_PACK16", "A8_UNORM" -> use("KHRMaintenance5", name + "_KHR");
      case "A4R4G4B4_UNORM_PACK16", "A4B4G4R4_UNORM_PACK16" -> use("VK13", name);
      default -> use(format.name().matches("R1[02]X.*") ? "VK11" : "VK10", name);
    };
  }

  public String layout(Layout layout) {
    String home =
        switch (layout) {
          case PRESENT_SRC_KHR -> "KHRSwapchain";
          case RENDERING_LOCAL_READ_KHR -> "KHRDynamicRenderingLocalRead";
          case DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
              DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL ->
              "VK11";
          default -> "VK10";
        };
    return use(home, "VK_IMAGE_LAYOUT_" + layout);
  }

  public String load(Load load) {
    return load == Load.NONE
        ? use("EXTLoadStoreOpNone", "VK_ATTACHMENT_LOAD_OP_NONE_EXT")
        : use("VK10", "VK_ATTACHMENT_LOAD_OP_" + load);
  }

  public String store(Store store) {
    return use(store == Store.NONE ? "VK13" : "VK10", "VK_ATTACHMENT_STORE_OP_" + store);
  }

  public String mode(ResolveMode mode) {
    return use("VK12", "VK_RESOLVE_MODE_" + mode + (mode == ResolveMode.NONE ? "" : "_BIT"));
  }

  public CodeBlock stages(Collection<Stage> stages) {
    return mask("VK_PIPELINE_STAGE_", stages);
  }

  public CodeBlock access(Collection<Access> access) {
    return mask("VK_ACCESS_", access);
  }

  public CodeBlock usage(Collection<Usage> usage) {
    return mask("VK_IMAGE_USAGE_", usage);
  }

  public CodeBlock aspects(Collection<Aspect> aspects) {
    return mask("VK_IMAGE_ASPECT_", aspects);
  }

  CodeBlock shaderStages(boolean vertex, boolean fragment) {
    List<String> stages = new ArrayList<>();
    if (vertex) {
      stages.add(core("VK_SHADER_STAGE_VERTEX_BIT"));
    }
    if (fragment) {
      stages.add(core("VK_SHADER_STAGE_FRAGMENT_BIT"));
    }
    return or(stages);
  }

  /** A constant of Vulkan 1.0. */
  String core(String name) {
    return use("VK10", name);
  }

  public CodeBlock flags(boolean byRegion, boolean viewLocal) {
    List<String> flags = new ArrayList<>();
    if (byRegion) {
      flags.add(use("VK10", "VK_DEPENDENCY_BY_REGION_BIT"));
    }
    if (viewLocal) {
      flags.add(use("VK11", "VK_DEPENDENCY_VIEW_LOCAL_BIT"));
    }
    return or(flags);
  }

  private CodeBlock mask(String prefix, Collection<? extends Enum<?>> bits) {
    return or(bits.stream().map(bit -> use("VK10", prefix + bit.name() + "_BIT")).toList());
  }

  private static CodeBlock or(List<String> names) {
    return CodeBlock.of(names.isEmpty() ? "0" : String.join("$W| ", names));
  }

  private String use(String home, String name) {
    // javac resolves each import in each round, and a table would need some thirty.
    homes.put(home.equals("VK10") ? "*" : name, home);
    return name;
  }
}
