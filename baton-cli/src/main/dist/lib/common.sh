# shellcheck shell=bash
# Shared by bin/baton and by the ./baton of a source tree.

fail() {
  echo "baton: $*" >&2
  exit 2
}

is_jdk25() {
  local line
  [[ -x $1/bin/javac && -r $1/release ]] || return 1
  while IFS= read -r line; do
    [[ $line == JAVA_VERSION=\"25[.\"-]* ]] && return 0
  done <"$1/release"
  return 1
}

# Sets jdk to the home of a JDK 25.
find_jdk() {
  if [[ -n ${BATON_JAVA_HOME:-} ]]; then
    jdk=$BATON_JAVA_HOME
    is_jdk25 "$jdk" || fail "JDK 25 is needed, and BATON_JAVA_HOME ($jdk) is not one."
    return
  fi
  for jdk in "${JAVA_HOME:-}" "${JAVA25_HOME:-}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/* \
    ~/.sdkman/candidates/java/* ~/.jdks/* ~/.asdf/installs/java/* ~/.local/share/mise/installs/java/* \
    {,~}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    is_jdk25 "$jdk" && return
  done
  jdk=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
  jdk=${jdk%/bin/javac}
  is_jdk25 "$jdk" || fail "JDK 25 is needed and none was found. Install one, or set BATON_JAVA_HOME to it."
}

# A JVM in an ASCII locale cannot open a file whose name is in another script.
ensure_unicode_locale() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | '')
      [[ $OSTYPE == darwin* ]] && export LC_ALL=en_US.UTF-8 || export LC_ALL=C.UTF-8
      ;;
  esac
}

# Waits for the lock on a file. The system releases it when descriptor 9 is closed.
lock() {
  exec 9>"$1"
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $file, ">&=", 9) or die; flock($file, 2) or die'
  fi
}
