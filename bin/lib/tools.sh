# Finds or fetches the JDK and the build tools of the second round. Needs common.sh and fetch.sh.

GRADLE_VERSION=9.3.1
MAVEN_VERSION=3.9.16

# Prints the home of a JDK 25, unless that is the JDK in use.
find_jdk_25() {
  local home
  [ "$(java_release)" != 25 ] || return 0
  for home in "${JAVA25_HOME:-}" /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if [ -x "$home/bin/javac" ] && grep -qs '^JAVA_VERSION="25' "$home/release"; then
      echo "$home"
      return
    fi
  done
}

use_build_tools() {
  local name=gradle-$GRADLE_VERSION-maven-$MAVEN_VERSION
  # They would bring a JDK of their own.
  fetch "$name" conda-forge 'Take micromamba off the PATH to test without them.' \
    conda_create "$name/env" --no-deps "gradle=$GRADLE_VERSION" "maven=$MAVEN_VERSION"
  export PATH=$FETCHED/$name/env/bin:$PATH
}

# Whether the gradle on the PATH is one that runs on JDK 25, which 9.1 was the first to do.
has_gradle() {
  has_command gradle && gradle --version 2>/dev/null | grep -E '^Gradle (9\.[1-9]|[1-9][0-9])' >/dev/null
}
