# Shared by the commands in bin/: where things are, messages, and the JDK.
# Written for bash 3.2, which is what macOS has.

ROOT=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd -P)
JAVA=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Prints each argument as a line. Standard output is left to the program that is being run.
say() {
  printf '%s\n' "$@" >&2
}

die() {
  say "$@"
  exit 1
}

has_command() {
  command -v "$1" >/dev/null 2>&1
}

# Prints macos, windows, or a Linux distribution's ID followed by those it is like.
system_name() {
  case $OSTYPE in
    darwin*) echo macos ;;
    msys* | cygwin*) echo windows ;;
    *) (. /etc/os-release && echo "$ID${ID_LIKE:+ $ID_LIKE}") 2>/dev/null || echo unknown ;;
  esac
}

# Prints the feature release, such as 17, of the JDK in use.
java_release() {
  "$JAVA" -version 2>&1 | sed -n 's/.* version "\([0-9][0-9]*\).*/\1/p'
}

require_jdk_and_maven() {
  local advice='On Debian: apt-get install default-jdk maven'
  has_command "$JAVA" || die "There is no $JAVA. Install JDK 17 or later, or correct JAVA_HOME." "$advice"
  local release
  release=$(java_release)
  [ "${release:-0}" -ge 17 ] || die "$JAVA is older than JDK 17. Point JAVA_HOME at a later one." "$advice"
  has_command mvn || die 'There is no mvn on the PATH. Install Maven 3.8 or later.' "$advice"
}
