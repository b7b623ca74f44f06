# Finds or fetches a Vulkan loader, drivers and the validation layer, and selects them through the
# environment. Needs common.sh and debian.sh.

STACK=$ROOT/.vulkan

# Reports a load that races the previous pass's store. The layer takes this one from the
# environment only, and warns if a program asks for it.
export VK_LAYER_SYNCVAL_LOAD_OP_AFTER_STORE_OP_VALIDATION=1

sample_advice() {
  echo 'The sample needs a Vulkan driver and the Khronos validation layer.'
  case $(system_name) in
    macos) echo 'Install the Vulkan SDK (vulkan.lunarg.com), and source its setup-env.sh.' ;;
    windows) echo "Install your GPU's driver and the Vulkan SDK (vulkan.lunarg.com), and open a new shell." ;;
    *debian*) echo 'As root, run: apt-get install libvulkan1 mesa-vulkan-drivers vulkan-validationlayers' ;;
    *fedora*) echo 'As root, run: dnf install vulkan-loader mesa-vulkan-drivers vulkan-validation-layers' ;;
    *arch*) echo 'As root, run: pacman -S vulkan-icd-loader vulkan-swrast vulkan-validation-layers' ;;
    *suse*) echo 'As root, run: zypper install libvulkan1 libvulkan_lvp vulkan-validationlayers' ;;
    *) echo "Install the Vulkan loader, Mesa's Vulkan drivers and the Vulkan SDK (vulkan.lunarg.com)." ;;
  esac
}

test_advice() {
  cat <<ADVICE
The tests need two software drivers and a current validation layer. Install
  SwiftShader (it comes with Chromium, as vk_swiftshader_icd.json),
  lavapipe (it comes with Mesa's Vulkan drivers, as lvp_icd.*.json),
  the Vulkan SDK 1.4 (vulkan.lunarg.com), for the loader and the layer,
  and your system's form of: $(test_packages | xargs)
Then list both .json files in VK_DRIVER_FILES, and run this again.
ADVICE
}

test_packages() {
  sed -e 's/#.*//' "$ROOT/bin/lib/test-packages.txt"
}

# has_manifest PATTERN SUBFOLDER OVERRIDE: looks where the Linux loader does. OVERRIDE is the value
# of the variable that replaces those places, and lists files or folders.
has_manifest() {
  local pattern=$1 suffix=/vulkan/$2 list=$3 places place
  if [ -n "$list" ]; then
    suffix=''
  else
    list=${XDG_CONFIG_HOME:-${HOME:-}/.config}:${XDG_CONFIG_DIRS:-/etc/xdg}:/etc
    list=$list:${XDG_DATA_HOME:-${HOME:-}/.local/share}:${XDG_DATA_DIRS:-/usr/local/share:/usr/share}
  fi
  IFS=: read -r -a places <<<"$list"
  for place in "${places[@]}"; do
    grep -Rqs --include='*.json' "$pattern" "$place$suffix" && return
  done
  return 1
}

has_driver() {
  has_manifest '"ICD"' icd.d "${VK_DRIVER_FILES:-${VK_ICD_FILENAMES:-}}"
}

has_layer() {
  has_manifest VK_LAYER_KHRONOS_validation explicit_layer.d "${VK_LAYER_PATH:-}" ||
    has_manifest VK_LAYER_KHRONOS_validation explicit_layer.d "${VK_ADD_LAYER_PATH:-}"
}

has_own_stack() {
  case $(system_name) in
    macos | windows) [ -n "${VULKAN_SDK:-}" ] || has_command vulkaninfo ;;
    *) has_driver && has_layer ;;
  esac
}

# unpack_* PACKAGE_TREE DESTINATION. The manifests' paths are relative, so the clone may be moved.
unpack_swiftshader() {
  local from=$1/usr/lib/chromium
  mkdir "$2/layers" &&
    mv "$from/libvulkan.so.1" "$from/libvk_swiftshader.so" "$from/libVkLayer_khronos_validation.so" "$2" &&
    cp "$ROOT/bin/lib/validation-layer.json" "$2/layers" &&
    driver_manifest libvk_swiftshader.so >"$2/driver.json"
}

unpack_lavapipe() {
  mv "$1"/usr/lib/*/libvulkan_lvp.so "$2" &&
    driver_manifest libvulkan_lvp.so >"$2/driver.json" &&
    linked_packages "$1" >"$2/packages.txt"
}

# Installing Chromium would bring a loader and a driver with it, so it is unpacked without them.
unpack_chromium() {
  mv "$1"/usr/lib/chromium/* "$2" &&
    linked_packages "$1" >"$2/packages.txt" &&
    download_package chromium-common &&
    dpkg-deb -x ./chromium-common_*.deb common &&
    mv common/usr/lib/chromium/{icudtl.dat,*.bin,libEGL.so,libGLESv2.so} "$2"
}

# The libraries that a package links to have other names in each Debian release. The loader is ours.
linked_packages() {
  sed -n 's/^Depends: //p' "$1/DEBIAN/control" | tr , '\n' | awk '{print $1}' |
    grep '^lib' | grep -vx libvulkan1
}

driver_manifest() {
  printf '{"file_format_version": "1.0.0", "ICD": {"library_path": "./%s", "api_version": "1.3.0"}}\n' "$1"
}

# fetch_driver NAME PACKAGE ADVICE: makes .vulkan/NAME. The folder appears in one rename, so it is
# either complete or absent.
fetch_driver() (
  name=$1 package=$2 advice=$3
  case $STACK in
    *[:\;]*) die "The Vulkan loader cannot use a path with : or ; in it. Move this clone: $ROOT" ;;
  esac
  if [ -d "$STACK/$name" ]; then exit; fi
  mkdir -p "$STACK" || die "Cannot write to $STACK." "$advice"
  exec 9>"$STACK/lock"
  flock 9
  if [ -d "$STACK/$name" ]; then exit; fi

  say "Fetching $name from Debian's $package into $STACK (nothing is installed)..."
  work=$STACK/partial
  trap 'rm -rf "$work"' EXIT
  trap 'exit 130' INT TERM HUP
  rm -rf "$work"
  mkdir -p "$work/$name"
  cd "$work" || exit
  { download_package "$package" && dpkg-deb -R ./*.deb tree && "unpack_$name" tree "$name"; } >log 2>&1 ||
    die "$(tail -n 8 log)" "Could not fetch $package. Check the network and apt's sources." "$advice"
  mv "$name" "$STACK/$name"
)

use_fetched_loader_and_layer() {
  export VK_LAYER_PATH=$STACK/swiftshader/layers
  # Unlike a system property, this also reaches GLFW and the JVMs that Maven starts.
  export LD_LIBRARY_PATH=$STACK/swiftshader${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
}

# The machine's own driver and layer, or else SwiftShader and the layer that comes with it.
use_any_stack() {
  if has_own_stack; then return; fi
  is_debian || die "$(sample_advice)"
  fetch_driver swiftshader chromium-common "$(sample_advice)"
  use_fetched_loader_and_layer
  if has_driver; then
    # The machine's driver stays in view, but a manifest does not prove that it finds a device.
    export VK_ADD_DRIVER_FILES=$STACK/swiftshader/driver.json
  else
    export VK_DRIVER_FILES=$STACK/swiftshader/driver.json
  fi
}

# SwiftShader and lavapipe, side by side, under a current layer.
# use_test_stack [PACKAGE...]: also installs those packages.
use_test_stack() {
  if ! is_debian; then
    [ -n "${VK_DRIVER_FILES:-}" ] || die "$(test_advice)"
    return
  fi
  local advice='The tests cannot run without it.'
  fetch_driver swiftshader chromium-common "$advice"
  fetch_driver lavapipe mesa-vulkan-drivers "$advice"
  # shellcheck disable=SC2046 # One package a word.
  install_packages "$@" $(cat "$STACK/lavapipe/packages.txt")
  use_fetched_loader_and_layer
  export VK_DRIVER_FILES=$STACK/swiftshader/driver.json:$STACK/lavapipe/driver.json
}

# The layer takes the area of a secondary buffer's input reads from memory that it never set. This
# makes glibc hand out zeroes, so that runs repeat. It is not for benchmarks.
zero_native_memory() {
  export MALLOC_PERTURB_=255
  # Blocks from the per-thread cache would bypass that.
  export GLIBC_TUNABLES=glibc.malloc.tcache_count=0${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}
}

# The headless Chromium that reads the HTML report. CHROMIUM names one to use instead.
use_test_browser() {
  if [ -n "${CHROMIUM:-}" ]; then return; fi
  local advice='Set CHROMIUM to the program of a Chromium or Chrome, and run this again.'
  is_debian || die 'The tests of the report need a browser.' "$advice"
  fetch_driver chromium chromium-headless-shell "$advice"
  # shellcheck disable=SC2046 # One package a word.
  install_packages $(cat "$STACK/chromium/packages.txt")
}
