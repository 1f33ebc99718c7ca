#!/usr/bin/env bash
# Runs everything: formatter, linter, static checks, unit tests, and the workbench tests in a clean Eclipse.
# It leaves a coverage report in target/coverage. Arguments go to Maven.
set -euo pipefail
cd "$(dirname "$0")/.."

# Prints the Debian packages that this machine lacks.
missing_packages() {
  command -v javac >/dev/null || [ -x "${JAVA_HOME:-}/bin/javac" ] || echo openjdk-17-jdk-headless
  command -v mvn >/dev/null || echo maven
  [ "$(uname)" = Linux ] || return 0
  command -v xvfb-run >/dev/null || echo xvfb
  command -v xauth >/dev/null || echo xauth
  command -v unzip >/dev/null || echo unzip
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null || true)
  [[ $libraries == *libgtk-3.so.0* ]] || echo libgtk-3-0 adwaita-icon-theme
  [ -n "$(fc-list 2>/dev/null)" ] || echo fontconfig fonts-dejavu-core
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi
}

packages=$(missing_packages | xargs)
if [ -n "$packages" ]; then
  if ! command -v apt-get >/dev/null; then
    echo "The tests need these Debian packages, or your system's equivalents: $packages" >&2
    exit 1
  elif ! as_root true 2>/dev/null; then
    echo "The tests need some packages. Install them, then run this again:" >&2
    echo "  sudo apt-get update && sudo apt-get install $packages" >&2
    exit 1
  fi
  echo "Installing $packages" >&2
  as_root apt-get -qq update || echo "Some package lists could not be updated; trying those at hand." >&2
  # shellcheck disable=SC2086 # one word for each package
  as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends $packages >/dev/null
fi

# From clean, because the static checks run only on what is compiled.
exec mvn --batch-mode --no-transfer-progress --threads 1C -Pchecks clean verify "$@"
