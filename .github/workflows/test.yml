name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    # bin/test takes its drivers from Debian's packages, which Ubuntu does not have.
    container:
      image: debian:12
      options: --init --shm-size=1g
    timeout-minutes: 40
    env:
      LANG: C.UTF-8
    steps:
      - name: Install JDK 17 and Maven
        run: |
          apt-get update
          apt-get install -y --no-install-recommends bzip2 ca-certificates curl default-jdk git maven

      - uses: actions/checkout@v4

      - uses: actions/setup-java@v4
        id: jdk25
        with:
          distribution: temurin
          java-version: 25

      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none

      - name: Run every check
        env:
          JAVA_HOME: /usr/lib/jvm/default-java
          JAVA25_HOME: ${{ steps.jdk25.outputs.path }}
        run: |
          # Without it, bin/test would pass with the current drivers left out.
          command -v micromamba
          PATH=$JAVA_HOME/bin:$PATH bin/test
