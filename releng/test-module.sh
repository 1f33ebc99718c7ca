#!/bin/sh
# Runs one module's tests and none of the static checks. It compiles only what has changed.
set -eu
cd "$(dirname "$0")/.."

module=${1:-}
tests=${2:-}
case $module in
  solver) set -- test -Dtest="${tests:-*Test}" --projects org.psplib.energy.solver ;;
  tables | report | dsl | cli)
    # The modules below it are compiled too; the pattern keeps their tests out.
    set -- test -Dtest="${tests:-org/psplib/energy/$module/**/*Test}" --projects "org.psplib.energy.$module"
    ;;
  ui) set -- verify -Dtest=UpdateSiteTest -Dworkbench.tests="$tests" --projects releng/distribution ;;
  *)
    echo "usage: releng/test-module.sh solver|tables|report|dsl|cli|ui [CLASS[#METHOD],...]" >&2
    exit 2
    ;;
esac
exec mvn --batch-mode --no-transfer-progress --also-make "$@"
