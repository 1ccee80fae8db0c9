# shellcheck shell=sh
# Starts the JVM, for bin/lehmer of the distribution and for ./lehmer of a checkout.

die() {
  printf 'lehmer: %s\n' "$1" >&2
  exit 1
}

# Sets $java.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || die "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || die 'java was not found: install Java 17 or later, or set JAVA_HOME'
  fi
}

# In the C locale, or one that is not installed, the JVM cannot open a file with a non-ASCII name.
# The command is told of the user's own locale, in which a seed may be typed as other bytes.
allow_any_file_name() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | US-ASCII | *locale*) export LC_ALL=C.UTF-8 LEHMER_USER_CHARMAP=US-ASCII ;;
  esac
}

# jvm ARGUMENT...: replaces this shell by the JVM, with the defaults that JAVA_OPTS overrides.
# The JVM's own messages are kept off standard output, and its warnings about archives are dropped.
# Native accessors spare newer JDKs from generating classes for a few reflective calls.
jvm() {
  # zstd has native code. JDKs before 22 need not be told, and start more slowly if they are.
  case $archive in
    *-jdk1?.jsa | *-jdk2[01].jsa) ;;
    *) set -- --enable-native-access=ALL-UNNAMED "$@" ;;
  esac
  exec "$java" -Xlog:all=off -XX:+DisplayVMOutputToStderr -XX:-UsePerfData \
    -XX:MaxRAMPercentage=75 -Djdk.reflect.useNativeAccessorOnly=true "$@"
}

# Newer JDKs move the archive to a random address at each start, which JDK 17 does not, and which
# takes 10 ms. A JVM that lacks this option makes no archive, and is then never given it.
fixed_address='-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0'

# Work on files lasts a second or two, so the JIT should finish early more than inline much. Like
# the option above, it is given only to a JVM that made an archive with it.
early_code=-XX:FreqInlineSize=100

# make_archive JAR ARCHIVE: archives the classes that the commands load. If the JVM cannot, the
# file stays empty, so that the next run does not try again.
make_archive() (
  jar=$1 archive=$2 cache=${2%/*} scratch=$2.$$
  mkdir -p "$scratch" || exit
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 1' HUP INT TERM
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  find "$cache" -name '*.jsa' \( ! -newer "$jar" -o -mtime +30 \) -exec rm -f {} +
  # shellcheck disable=SC2086 # It is a list of words.
  if ! { (jvm $fixed_address $early_code -XX:DumpLoadedClassList="$scratch/list" \
    -cp "$jar" dev.lehmer.cli.ArchiveTraining "$scratch") &&
    (jvm -Xshare:dump -XX:SharedClassListFile="$scratch/list" \
      -XX:SharedArchiveFile="$scratch/classes" -cp "$jar"); }; then
    rm -f "$scratch/classes"
    touch "$scratch/classes"
  fi
  mv -f "$scratch/classes" "$archive"
)

# read_release JDK: sets $release to its first number, or to nothing, and refuses an old one.
read_release() {
  release=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null) || :
  [ "${release:-17}" -ge 17 ] || die "the Java in $1 is too old: Lehmer needs 17 or later"
}

# find_archive JAR CACHE: sets $archive to the class-data archive of this jar and this JDK, made on
# first use, or to nothing. A version manager's shim hides which JDK it starts, so it gets none.
find_archive() {
  # shellcheck disable=SC2012 # Of the portable tools, only ls prints a file's identity.
  identity=$(LC_ALL=C TZ=UTC0 ls -lLin -- "$java" "$1" | cksum)
  stem=$2/${identity%% *}-jdk
  for archive in "$stem"*.jsa; do break; done
  if [ ! -e "$archive" ]; then
    jdk=$(readlink -f -- "$java" 2>/dev/null) || jdk=$java
    jdk=${jdk%/bin/java}
    read_release "${jdk%/jre}"
    archive=$stem$release.jsa
    if [ -n "$2" ] && [ -f "$jdk/lib/modules" ]; then
      make_archive "$1" "$archive" </dev/null >/dev/null 2>&1 || :
    fi
  fi
  [ -s "$archive" ] || archive=
}

# launch JAR CACHE ARGUMENT...: unlike -jar, -cp leaves the jar unread while the archive will do.
launch() {
  jar=$1
  find_archive "$jar" "$2"
  shift 2
  case ${1:-} in shuffle | split) ;; *) early_code= ;; esac
  set -f
  # shellcheck disable=SC2086 # These are lists of words.
  jvm ${archive:+$fixed_address $early_code "-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} \
    -cp "$jar" dev.lehmer.cli.Main "$@"
}
