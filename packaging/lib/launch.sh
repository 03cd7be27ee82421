# shellcheck shell=sh
# Finds Java and starts a program. The caller sets $home. This runs before every solve, so it starts few processes.

lib=${home:?}/lib/javacat
# On the plain class path, Java 17 shares no class from a folder with a space in its path.
solver_path=-Xbootclasspath/a:$lib/javacat.jar:$lib/antlr4-runtime.jar:$lib/commons-io.jar

# Sets $java and $java_version if the given program is Java 17 or later.
try_java() {
    [ -x "$1" ] || return 1
    java=$(readlink -f -- "$1" 2>/dev/null) || java=$1
    java_version=
    if [ -r "${java%/bin/java}/release" ]; then
        while IFS='="' read -r key _ value _; do
            if [ "$key" = JAVA_VERSION ]; then java_version=$value; fi
        done <"${java%/bin/java}/release"
    fi
    if [ -z "$java_version" ]; then
        # A wrapper, which may depend on the name that it is called by.
        java=$1
        java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
    fi
    [ "${java_version%%[!0-9]*}" -ge 17 ] 2>/dev/null
}

find_java() {
    java_version=
    if [ -n "${JAVA_HOME:-}" ] && try_java "$JAVA_HOME/bin/java"; then return; fi
    if try_java "$(command -v java)"; then return; fi
    echo "javacat: needs Java 17 or later, and found ${java_version:-none}." \
        "Install it (Debian: apt install default-jre-headless) or set JAVA_HOME." >&2
    exit 2
}

run_java() {
    # In the C locale Java cannot open a file whose name is not ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac
    given="${JAVACAT_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} "
    case $given in
        *+Use*GC\ *) ;;
        *) set -- -XX:+UseSerialGC "$@" ;;
    esac
    # Compressed pointers cap the heap below 32 GB. Without them objects grow, and the class data does not fit.
    case $given in
        *-Xmx* | *MaxHeapSize* | *MaxRAMPercentage*) ;;
        *) set -- -XX:MaxRAMPercentage=75 -XX:+UseCompressedOops "$@" ;;
    esac
    # With its own limits the compiler inlines much of the engine into each propagator, and takes many seconds over it.
    case $given in
        *FreqInlineSize* | *InlineSmallCode*) ;;
        *) set -- -XX:FreqInlineSize=60 -XX:InlineSmallCode=800 "$@" ;;
    esac
    # Loading is many loops that run once: they should leave the interpreter early, and not occupy the slow compiler.
    case $given in
        *XX:Tier[34]* | *C1MaxInlineLevel*) ;;
        *)
            set -- -XX:Tier3BackEdgeThreshold=5000 -XX:C1MaxInlineLevel=2 -XX:Tier4InvocationThreshold=20000 \
                -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=120000 "$@"
            ;;
    esac
    # A JVM without those compilers may not know these options. A misspelt option of the user's must still be an error.
    case $given in
        *-*) ;;
        *) set -- -XX:+IgnoreUnrecognizedVMOptions "$@" ;;
    esac
    # Standard output is for results alone, so the JVM's own messages go to standard error.
    exec "$java" -XX:-UsePerfData -Xss16m \
        -Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:+DisplayVMOutputToStderr \
        -Dfile.encoding=UTF-8 "-Djavacat.home=$home" "$@"
}

# A class-data archive fits one Java and one folder. This names the pair.
class_data_stamp() {
    stamp="$java_version $java $lib"
}

# MiniZinc's IDE can pass flags, but sets no variables. The solver complains of a value that is no number.
read_memory_flag() {
    previous=
    for argument; do
        megabytes=
        case $argument in --memory=*) megabytes=${argument#*=} ;; esac
        if [ "$previous" = --memory ]; then megabytes=$argument; fi
        case $megabytes in
            *[!0-9]*) ;;
            *[1-9]*) JAVACAT_JAVA_OPTS="${JAVACAT_JAVA_OPTS:-} -Xmx${megabytes}m" ;;
        esac
        previous=$argument
    done
}

# shellcheck disable=SC2086 # JAVACAT_JAVA_OPTS is a list of words.
launch_solver() {
    read_memory_flag "$@"
    find_java
    class_data_stamp
    class_data=
    if [ -r "$lib/solver.stamp" ] && IFS= read -r made_for <"$lib/solver.stamp" && [ "$made_for" = "$stamp" ]; then
        class_data=-XX:SharedArchiveFile=$lib/solver.jsa
    fi
    set -f
    run_java ${class_data:+"$class_data"} ${JAVACAT_JAVA_OPTS:-} "$solver_path" org.javacat.cli.FznMain "$@"
}

# shellcheck disable=SC2086 # JAVACAT_JAVA_OPTS is a list of words.
launch_tools() {
    find_java
    set -f
    run_java -XX:TieredStopAtLevel=1 ${JAVACAT_JAVA_OPTS:-} -cp "$lib/*" org.javacat.cli.JavacatMain "$@"
}
