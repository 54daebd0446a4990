# shellcheck shell=bash
# The test command of ./rowhouse, which sources this file and provides the functions that build.

TIMES=$TARGET/test-times.txt

# --- The two halves: Java and the web client

# Each module is also packed, as in the build. Maven would otherwise see new class paths and compile everything again.
maven() {
  exclusively mvn --batch-mode --no-transfer-progress --threads 2 "$@" jar:jar
}

all_java_tests() {
  # Compiling comes first, because ModuleRulesTest reads the classes of every module.
  maven --quiet spotless:check checkstyle:check test-compile
  maven test --fail-at-end "-Drowhouse.dist=$DIST" "$@"
}

# Runs the tests in the modules $1, separated by commas, with the Maven arguments that follow.
java_tests_in() {
  case $1 in
    *system-tests*) use_current_build ;;
  esac
  maven test --also-make --projects "$1" -Dsurefire.failIfNoSpecifiedTests=false ${DIST:+"-Drowhouse.dist=$DIST"} "${@:2}"
}

all_web_tests() {
  (cd "$WEB" && npm run --silent lint && npx vitest run)
  browser_tests
}

# The browser tests begin with the first account, so they get an installation of their own.
browser_tests() (
  local data port=$((10000 + RANDOM % 10000))
  data=$(mktemp -d)
  trap '(launch down --data "$data"); rm -rf "$data"' EXIT
  # The developer's own settings could point throw-away work at a real database.
  unset "${!ROWHOUSE_@}"
  export ROWHOUSE_ALLOW_PRIVATE_ADDRESSES=true ROWHOUSE_OPEN_SIGN_UP=true ROWHOUSE_PASSWORD_COST=4
  # In a life this short, the optimising compiler costs more than it saves.
  (JAVA_TOOL_OPTIONS='-XX:TieredStopAtLevel=1 -XX:-UsePerfData' launch up --detach --port "$port" --data "$data")
  cd "$WEB" && ROWHOUSE_URL=http://127.0.0.1:$port npx playwright test "$@"
)

# Runs the function $1 for the web client beside the rest of the arguments, so that each fills the other's waits.
side_by_side() {
  local log=$TARGET/web-tests.log statuses
  # Nothing flows through the pipe. Unlike a background job, it lets Ctrl-C reach both sides.
  set +e
  (set -e && "$1") >"$log" 2>&1 | (set -e && "${@:2}")
  statuses=("${PIPESTATUS[@]}")
  set -e
  cat "$log"
  [ "${statuses[0]}" -eq 0 ] || say "The web client's checks failed; their output is just above, and in $log."
  [ "${statuses[1]}" -eq 0 ] || say "The Java checks failed; Maven's output is further up."
  [ "${statuses[*]}" = '0 0' ]
}

# --- Choosing tests

# Every test file, after the name of its feature: a Java package, a folder of the client, or a spec's first word.
tests_by_feature() {
  (cd "$ROOT" && find . \( -name node_modules -o -name target -o -path ./data \) -prune -o \
    \( -name '*Test.java' -o -name '*.test.ts' -o -name '*.test.tsx' -o -name '*.spec.ts' \) -print) |
    cut -c 3- | LC_ALL=C sort | sed -n -E \
    -e 's|.*/src/test/java/dev/rowhouse/[a-z]+/([a-z]+)/.*|\1 &|p' \
    -e 's|^gateway/web/src/([a-z]+)/.*|\1 &|p' \
    -e 's|^gateway/web/tests/([a-z]+).*|\1 &|p'
}

# Packages are named in the singular or in the plural, and either means both.
singular() { sed -E -e 's/^([a-z]+)ies( |$)/\1y\2/' -e 's/^([a-z]+[a-rt-z])s( |$)/\1\2/'; }

tests_of_feature() {
  tests_by_feature | singular | awk -v feature="$(echo "$1" | singular)" '$1 == feature { print $2 }'
}

features() {
  tests_by_feature | awk '{ print $1, $1 }' | singular | sort -r | awk '!seen[$1]++ { print $2 }' | sort |
    paste -s -d ' ' - | fold -s -w 110
}

# What says most about the whole in little time: the model, the client's logic, the modules' rules and the main job.
smoke_tests() {
  tests_by_feature | cut -d ' ' -f 2 | grep -E '^common/model/|^gateway/web/src/|/(architecture|mainjob)/'
}

# The files of the tests that a -Dtest= value names.
tests_named() {
  local pattern
  echo "$1" | tr , '\n' | sed -e 's/#.*//' -e 's/\.java$//' -e 's/.*[./]//' | while IFS= read -r pattern; do
    (cd "$ROOT" && find . -path '*/src/test/java/*' -name "$pattern.java") | cut -c 3-
  done
}

modules_of() { echo "$1" | sed -n 's|/src/test/java/.*||p' | sort -u | paste -s -d , -; }

# --- Running the test files in CHOSEN

chosen_java_tests() {
  local classes
  classes=$(echo "$CHOSEN" | sed -n 's|.*/src/test/java/||p' | paste -s -d , -)
  [ -z "$classes" ] || java_tests_in "$(modules_of "$CHOSEN")" "-Dtest=$classes" -DexcludedGroups=slow "$@"
}

chosen_web_tests() {
  local file units=() specs=()
  for file in $CHOSEN; do
    case $file in
      gateway/web/src/*) units+=("${file#gateway/web/}") ;;
      gateway/web/tests/*) specs+=("${file#gateway/web/}") ;;
    esac
  done
  [ ${#units[@]} -eq 0 ] || (cd "$WEB" && npx vitest run "${units[@]}")
  [ ${#specs[@]} -eq 0 ] || browser_tests "${specs[@]}"
}

# --- Times

# Writes the seconds and the number of tests of each class and spec that has run since $TIMES was emptied.
record_times() {
  local times
  times=$(find "$ROOT"/{,common/}*/target/surefire-reports "$TARGET/browser-reports" -name 'TEST-*.xml' -newer "$TIMES" \
    -exec grep -h '<testsuite ' {} + 2>/dev/null | awk '
    function attribute(name) {
      match($0, " " name "=\"[^\"]*")
      return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 3)
    }
    { printf "%7.1f s %4d  %s\n", attribute("time"), attribute("tests"), attribute("name") }' | sort -rn) || true
  [ -n "$times" ] || return 0
  echo "$times" >"$TIMES"
  say "The slowest, with their numbers of tests (all are in $TIMES):"
  head -n 10 "$TIMES" >&2
}

report() {
  local status=$?
  record_times
  if [ "$status" -eq 0 ]; then say "Passed in $SECONDS s."; else say "Failed after $SECONDS s."; fi
}

# --- The commands

prepare_both_halves() {
  use_current_build
  exclusively install_web_libraries
}

test_quick() {
  case $1 in
    '' | -*) CHOSEN=$(smoke_tests) ;;
    *)
      CHOSEN=$(tests_of_feature "$1")
      [ -n "$CHOSEN" ] || fail "No feature is named $1. These are:"$'\n'"$(features)"
      shift
      ;;
  esac
  case $CHOSEN in
    *system-tests/* | *gateway/web/*) prepare_both_halves ;;
  esac
  side_by_side chosen_web_tests chosen_java_tests "$@"
}

test_all_or_named() {
  local argument modules=''
  for argument in "$@"; do
    case $argument in
      -Dtest=*)
        modules=$(modules_of "$(tests_named "${argument#-Dtest=}")")
        [ -n "$modules" ] || fail "No test class matches ${argument#-Dtest=}."
        ;;
    esac
  done
  if [ -n "$modules" ]; then
    java_tests_in "$modules" "$@"
  else
    prepare_both_halves
    side_by_side all_web_tests all_java_tests "$@"
  fi
}

run_tests() {
  require_build_tools
  mkdir -p "$TARGET"
  : >"$TIMES"
  trap report EXIT
  case $1 in
    quick) test_quick "${@:2}" ;;
    web)
      prepare_both_halves
      browser_tests "${@:2}"
      ;;
    *) test_all_or_named "$@" ;;
  esac
}
