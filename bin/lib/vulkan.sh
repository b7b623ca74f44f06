# Finds or fetches a Vulkan loader, drivers and the validation layer, and selects them through the
# environment. Needs common.sh, debian.sh and fetch.sh.
#
# PASSWRIGHT_STACK chooses what stands beside SwiftShader:
#   debian   (the default) Debian's lavapipe, and the layer in Debian's Chromium
#   current  the versions below, from conda-forge
# PASSWRIGHT_LAYER, such as 1.4.313, puts another of conda-forge's layers over either.

LAVAPIPE_VERSION=26.2.3
LAYER_VERSION=1.4.341
# Debian's package follows security updates, so it cannot be pinned. An older copy is replaced.
OLDEST_CHROMIUM=156

# Reports a load that races the previous pass's store. The layer takes this one from the
# environment only, and warns if a program asks for it.
export VK_LAYER_SYNCVAL_LOAD_OP_AFTER_STORE_OP_VALIDATION=1

# Each time that Chromium's libraries are loaded they take a thread key for good, so a process would
# abort at about its thousandth instance.
export VK_LOADER_DISABLE_DYNAMIC_LIBRARY_UNLOADING=1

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
    sed "s/@RELEASE@/$(cut -d . -f 1 "$2/version")/" "$ROOT/bin/lib/validation-layer.json" \
      >"$2/layers/validation-layer.json" &&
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
  printf '{"file_format_version": "1.0.0", "ICD": {"library_path": "./%s", "api_version": "%s"}}\n' "$1" "${2:-1.3.0}"
}

unpack_from_debian() {
  download_package "$2" && dpkg-deb -R ./*.deb tree &&
    dpkg-deb -f ./*.deb Version >"$1/version" && "unpack_$1" tree "$1"
}

# fetch_from_debian NAME PACKAGE ADVICE
fetch_from_debian() {
  fetch "$1" "Debian's $2" "$3" unpack_from_debian "$1" "$2"
}

chromium_release() {
  local version
  version=$(cat "$FETCHED/swiftshader/version" 2>/dev/null) || version=0
  echo "${version%%.*}"
}

fetch_swiftshader() {
  if [ "$(chromium_release)" -lt "$OLDEST_CHROMIUM" ]; then discard swiftshader; fi
  fetch_from_debian swiftshader chromium-common "$1"
  if [ "$(chromium_release)" -lt "$OLDEST_CHROMIUM" ]; then
    say "Apt offers only Chromium $(chromium_release), whose layer reports faults that are none. The tests need" \
      "$OLDEST_CHROMIUM or later: add Debian's security updates to apt's sources."
  fi
}

use_loader_and_layer_in() {
  export VK_LAYER_PATH=$1/layers
  # Unlike a system property, this also reaches GLFW and the JVMs that Maven starts.
  export LD_LIBRARY_PATH=$1${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
}

# Only what has to be found first is put on the library path, so that other programs keep the
# system's libraries. The JVM loads the C++ library, and the system's is too old for this driver.
unpack_current() {
  conda_create "$1/env" "mesa-lavapipe=$LAVAPIPE_VERSION" "libvulkan-loader=$LAYER_VERSION" \
    "vulkan-validation-layers=$2" &&
    mkdir "$1/layers" &&
    ln -s env/lib/{libvulkan.so.1,libstdc++.so.6,libgcc_s.so.1} "$1" &&
    driver_manifest env/lib/libvulkan_lvp.so 1.4.0 >"$1/driver.json" &&
    sed 's|"library_path": "|&../env/lib/|' \
      "$1/env/share/vulkan/explicit_layer.d/VkLayer_khronos_validation.json" >"$1/layers/validation-layer.json"
}

# choose_stack ADVICE: fetches and selects the loader and the layer that PASSWRIGHT_STACK and
# PASSWRIGHT_LAYER ask for. Sets LAYER to its description, and CURRENT to conda-forge's folder.
choose_stack() {
  local layer=${PASSWRIGHT_LAYER:-}
  case ${PASSWRIGHT_STACK:-debian} in
    debian) ;;
    current) layer=${layer:-$LAYER_VERSION} ;;
    *) die "PASSWRIGHT_STACK is '$PASSWRIGHT_STACK'. Set it to current or debian." ;;
  esac
  if [ -n "$layer" ]; then
    [[ $layer =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] ||
      die "PASSWRIGHT_LAYER is '$layer'. Set it to a version, such as $LAYER_VERSION."
    local name=lavapipe-$LAVAPIPE_VERSION-layer-$layer
    fetch "$name" conda-forge "Unset PASSWRIGHT_STACK and PASSWRIGHT_LAYER to use Debian's packages alone." \
      unpack_current "$name" "$layer"
    CURRENT=$FETCHED/$name
  fi
  fetch_swiftshader "$1"
  if [ -n "$layer" ]; then
    LAYER="validation layer $layer"
    use_loader_and_layer_in "$CURRENT"
  else
    LAYER="the validation layer of Chromium $(chromium_release)"
    use_loader_and_layer_in "$FETCHED/swiftshader"
  fi
}

# The stack that was asked for, or the machine's own driver and layer, or else SwiftShader and the
# layer that comes with it.
use_any_stack() {
  if [ -n "${PASSWRIGHT_STACK:-}${PASSWRIGHT_LAYER:-}" ]; then
    use_test_stack
    return
  fi
  if has_own_stack; then
    say "Using this machine's driver and validation layer."
    return
  fi
  is_debian || die "$(sample_advice)"
  choose_stack "$(sample_advice)"
  say "Using $LAYER."
  if has_driver; then
    # The machine's driver stays in view, but a manifest does not prove that it finds a device.
    export VK_ADD_DRIVER_FILES=$FETCHED/swiftshader/driver.json
  else
    export VK_DRIVER_FILES=$FETCHED/swiftshader/driver.json
  fi
}

# SwiftShader and lavapipe, side by side. Of two equal devices, a program takes the first.
use_test_stack() {
  if ! is_debian; then
    [ -z "${PASSWRIGHT_STACK:-}${PASSWRIGHT_LAYER:-}" ] ||
      die 'PASSWRIGHT_STACK and PASSWRIGHT_LAYER work on Debian only. Unset them.' "$(test_advice)"
    [ -n "${VK_DRIVER_FILES:-}" ] || die "$(test_advice)"
    say "Using the drivers in VK_DRIVER_FILES and this machine's validation layer."
    return
  fi
  local advice='The tests cannot run without it.' swiftshader=$FETCHED/swiftshader/driver.json
  choose_stack "$advice"
  if [ "${PASSWRIGHT_STACK:-}" = current ]; then
    export VK_DRIVER_FILES=$CURRENT/driver.json:$swiftshader
    say "Using lavapipe $LAVAPIPE_VERSION, SwiftShader and $LAYER."
  else
    fetch_from_debian lavapipe mesa-vulkan-drivers "$advice"
    # shellcheck disable=SC2046 # One package a word.
    install_packages $(cat "$FETCHED/lavapipe/packages.txt")
    export VK_DRIVER_FILES=$swiftshader:$FETCHED/lavapipe/driver.json
    say "Using SwiftShader, Debian's lavapipe and $LAYER."
  fi
}

# The layer takes the area of a secondary buffer's input reads from memory that it never set. This
# makes glibc hand out zeroes, so that runs repeat. It is not for benchmarks.
zero_native_memory() {
  export MALLOC_PERTURB_=255
  # Blocks from the per-thread cache would bypass that.
  export GLIBC_TUNABLES=glibc.malloc.tcache_count=0${GLIBC_TUNABLES:+:$GLIBC_TUNABLES}
}

# All at once, so that there is one question to answer.
install_test_packages() {
  local lists=()
  fetch_from_debian lavapipe mesa-vulkan-drivers 'The tests cannot run without it.'
  lists+=("$FETCHED/lavapipe/packages.txt")
  if [ -z "${CHROMIUM:-}" ]; then
    fetch_from_debian chromium chromium-headless-shell "$BROWSER_ADVICE"
    lists+=("$FETCHED/chromium/packages.txt")
  fi
  # shellcheck disable=SC2046 # One package a word.
  install_packages $(test_packages) $(cat "${lists[@]}")
}

BROWSER_ADVICE='Set CHROMIUM to the program of a Chromium or Chrome, and run this again.'

# The tests of the HTML report use the Chromium that was fetched, or the one that CHROMIUM names.
require_test_browser() {
  [ -n "${CHROMIUM:-}" ] || is_debian || die 'The tests of the report need a browser.' "$BROWSER_ADVICE"
}
