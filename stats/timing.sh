# What benchmark-files and benchmark-split share: a scratch directory, the test table and the clock.
# LEHMER names another command to time, and ROWS another size than ten million, for a trial.
# shellcheck shell=bash
set -euo pipefail
[[ -n ${EPOCHREALTIME:-} ]] || { echo 'bash 5 or later is needed' >&2; exit 1; }
stats=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
lehmer=${LEHMER:-$stats/../lehmer}
rows=${ROWS:-10000000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset JAVA_OPTS
# A launcher's first run builds the jar and the class-data archive.
"$lehmer" shuffle -e

# table: rows of five columns, with classes of 80, 14, 5 and 1% and 100,000 users.
table() {
  awk -v rows="$rows" 'BEGIN {
    text = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    print "id,user,score,text,label"
    for (i = 0; i < rows; i++) {
      x = (i ? x : 1) * 16807 % 2147483647
      p = x % 100
      printf "%d,u%d,%d,%s,%s\n", i, int(x / 100) % 100000, x % 997, substr(text, 1 + x % 13, 5 + x % 41),
        p < 80 ? "normal" : p < 94 ? "minor" : p < 99 ? "major" : "fatal"
    }
  }'
}

# timed NAME INPUT COMMAND...: runs the command on the input, which is in the page cache. All that
# it writes is new files in out/, and standard output is one of them.
timed() {
  local name=$1 input=$2 start
  shift 2
  rm -rf out
  mkdir out
  cat "$input" >/dev/null
  start=${EPOCHREALTIME/[.,]/}
  /usr/bin/time -o usage -f '%M %U %S' "$@" "$input" >out/stdout
  echo "$((${EPOCHREALTIME/[.,]/} - start)) $(<usage)" |
    awk '{ print $1 / 1e6, $2 / 1024, $3 + $4 }' >>"$name.times"
}

# require_lines NAME EXPECTED ACTUAL: a case that lost lines must not count as fast.
require_lines() {
  (($2 == $3)) || { echo "$1: wrote $3 lines, not $2" >&2; exit 1; }
}

# medians NAME: the seconds, the peak memory and the CPU seconds.
medians() {
  for column in 1 2 3; do
    cut -d ' ' -f "$column" "$1.times" | sort -n |
      awk '{ v[NR] = $1 } END { printf "%s ", (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
  done
}

heading() {
  echo 'case,records,runs,median_seconds,peak_mib,cpu_seconds,baseline,speedup,memory_ratio,cpu_ratio'
}

# compare BASELINE RECORDS NAME...: a row for each case, if it and the baseline were measured.
compare() {
  local baseline=$1 records=$2 name
  shift 2
  for name; do
    [[ -f $name.times && -f $baseline.times ]] || continue
    echo "$name $records $(wc -l <"$name.times") $(medians "$name") $baseline $(medians "$baseline")" |
      awk '{ printf "%s,%d,%d,%.3f,%.0f,%.2f,%s,%.2f,%.2f,%.2f\n", $1, $2, $3, $4, $5, $6, $7, $8 / $4, $5 / $9, $6 / $10 }'
  done
}

# publish FILE: shows the results, and keeps them unless this was a trial.
publish() {
  cat "$1"
  [[ -n ${ROWS:-} ]] || cp "$1" "$stats/$1"
}
