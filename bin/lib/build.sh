# Builds and starts a module that writes target/classpath.txt when it is packaged. Needs common.sh.

# Names and contents, so that a deleted file or a moved clone counts as a change too.
source_fingerprint() {
  (
    cd "$ROOT" || exit
    pwd
    find pom.xml ./*/pom.xml ./*/src/main -type f -exec cksum {} + | LC_ALL=C sort
  ) | cksum
}

# Prints a path as the JVM wants it.
native_path() {
  if has_command cygpath; then cygpath -w "$1"; else printf '%s\n' "$1"; fi
}

path_separator() {
  if has_command cygpath; then echo ';'; else echo ':'; fi
}

is_built() {
  local target=$ROOT/$1/target fingerprint=$2 entries entry
  [ -s "$target/classpath.txt" ] || return 1
  [ "$(cat "$target/fingerprint" 2>/dev/null)" = "$fingerprint" ] || return 1
  IFS=$(path_separator) read -r -a entries <"$target/classpath.txt" || true
  for entry in "${entries[@]}"; do
    [ -e "$entry" ] || return 1
  done
}

# build_module MODULE: shows Maven's output only if it fails.
build_module() {
  local module=$1 fingerprint log
  fingerprint=$(source_fingerprint)
  if is_built "$module" "$fingerprint"; then return; fi
  say "Building $module..."
  # Maven does not recompile a module when only its annotation processor has changed.
  rm -rf "$ROOT/$module/target"
  if ! log=$(cd "$ROOT" && mvn -B -q -Pall -pl "$module" -am -Dmaven.test.skip=true package 2>&1); then
    die "$log" "Maven could not build $module."
  fi
  echo "$fingerprint" >"$ROOT/$module/target/fingerprint"
}

# run_module MODULE [JVM option...] MAIN_CLASS [argument...]: replaces the shell.
run_module() {
  local target=$ROOT/$1/target options=(--enable-native-access=ALL-UNNAMED)
  shift
  if [ "$(java_release)" -ge 23 ]; then options+=(--sun-misc-unsafe-memory-access=allow); fi
  exec "$JAVA" "${options[@]}" \
    -cp "$(native_path "$target/classes")$(path_separator)$(cat "$target/classpath.txt")" "$@"
}
