# shellcheck shell=bash
# What the steps share. A step makes what it needs, unless an earlier step already has.
set -euo pipefail
shopt -s inherit_errexit 2>/dev/null || :
: "${ci:?run the steps through .ci/run}" "${checkout:?}" "${scratch:?}"
trap 'echo "$0:$LINENO: failed: $BASH_COMMAND" >&2' ERR

built=$scratch/built
installed="$scratch/installed elsewhere"
repository=$scratch/repository
# The releases whose programs and command lines must keep working, oldest first, with their commits.
releases=(1.0.0:e94ffbf 1.1.0:a417af9)
# For short builds: the optimizing compiler would cost more than it gains.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"

fail() {
  echo "$*" >&2
  exit 1
}

# expect WHAT EXPECTED ACTUAL
expect() {
  [[ $3 == "$2" ]] || fail "$1: expected '$2', but got '$3'"
  echo "ok: $1"
}

# expect_error WHAT PART COMMAND...: status 1, no output, and one line of error that has PART.
expect_error() {
  local status=0 errors
  errors=$("${@:3}" 2>&1 >"$scratch/output") || status=$?
  [[ $status == 1 && ! -s $scratch/output && $errors == "lehmer: "*"$2"* && $errors != *$'\n'* ]] ||
    fail "$1: got status $status and '$errors'"
  echo "ok: $1"
}

clone() {
  git -c advice.detachedHead=false clone -q "file://$checkout" "$1"
}

# need_built OPTION: for a step that runs without 'verify' before it.
need_built() {
  [[ ! -d $built ]] || return 0
  clone "$built"
  (cd "$built" && mvn -B -q "$1" package)
}

# need_released VERSION:COMMIT: sets $version, and $released to that release's build.
need_released() {
  version=${1%:*}
  released=$scratch/release-$version
  [[ ! -d $released ]] || return 0
  clone "$released"
  git -C "$released" -c advice.detachedHead=false checkout -q "${1#*:}" ||
    fail "the history lacks the release $version; in a shallow clone, run 'git fetch --unshallow'"
  # The linters had their say at the release, and would double the time.
  sed 's/<arg>-Xplugin:ErrorProne[^<]*<.arg>//' "$released/pom.xml" >"$released/unlinted.xml"
  (cd "$released" && mvn -B -q -f unlinted.xml -Dmaven.test.skip -Dspotless.check.skip \
    -Dmaven.javadoc.skip -Dmaven.source.skip -Dassembly.skipAssembly package)
}

# 'mvn install' from a second clone, under other circumstances. It goes into a repository that
# links to everything in the user's but Lehmer: nothing is downloaded twice, and no Lehmer is left
# behind or found from an earlier run.
need_installed() {
  [[ ! -d $installed ]] || return 0
  (umask 002 && clone "$installed")
  local real entry
  real=$(cd "$installed" && mvn -B -X -Dlehmer.only=probe validate |
    sed -n 's/^.*Using local repository at //p')
  [[ -d $real ]] || fail "Maven's local repository was not found"
  mkdir -p "$repository/dev"
  for entry in "$real"/* "$real"/dev/*; do
    case ${entry#"$real"/} in
      dev | dev/lehmer) ;;
      *) [[ ! -e $entry ]] || ln -s "$entry" "$repository/${entry#"$real"/}" ;;
    esac
  done
  (cd "$installed" && umask 002 && TZ=Pacific/Chatham LC_ALL=C \
    mvn -B -q "-Dmaven.repo.local=$repository" -Dmaven.test.skip -Dspotless.check.skip install)
}

# What 'lehmer permutation 5 --seed 42' prints, by the golden vectors.
# shellcheck disable=SC2034
seeded_order='3 1 0 4 2'
