# shellcheck shell=sh
# Installs what the scripts in bin/ need, or says what to install. The caller sets $root to the checkout.

# A need is named after its Debian package.
is_present() {
    case $1 in
        default-jdk-headless)
            jdk_version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
            [ "${jdk_version:-0}" -ge 17 ]
            ;;
        maven) command -v mvn ;;
        flatzinc) minizinc --solvers | grep -i gecode ;;
        *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

describe() {
    case $1 in
        default-jdk-headless) echo "a JDK, version 17 or later${JAVA_HOME:+ (JAVA_HOME is $JAVA_HOME)}" ;;
        maven) echo "Maven 3.8 or later" ;;
        minizinc) echo "MiniZinc 2.6.4 or later, from https://www.minizinc.org" ;;
        flatzinc) echo "Gecode, as a MiniZinc solver" ;;
        *) echo "$1" ;;
    esac
}

find_missing() {
    missing=
    for need; do
        is_present "$need" || missing="$missing $need"
    done
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif [ -t 0 ]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

# shellcheck disable=SC2086 # $missing is a list of words.
require() {
    find_missing "$@"
    if [ -n "$missing" ] && command -v apt-get >/dev/null; then
        echo "Installing$missing" >&2
        # One broken package source fails the update, yet the others may have all that is needed.
        as_root apt-get -q update >&2 || true
        as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y --no-install-recommends install $missing >&2 || true
        find_missing "$@"
    fi
    [ -n "$missing" ] || return 0
    {
        echo "Please install the following, then run this again:"
        for need in $missing; do
            echo "  - $(describe "$need")"
        done
        echo "On Debian or Ubuntu: sudo apt-get install$missing"
    } >&2
    exit 2
}

maven() {
    (cd "${root:?}" && mvn --batch-mode --no-transfer-progress -Dstyle.color=never "$@")
}
