#!/bin/sh
# packages.sh check|advise|list|install GROUP...      or: packages.sh probe KIND:THING
# Finds which packages of these groups are missing, from packages.txt here and in each paper's folder.
# It looks for the thing itself, not the Debian package, so that a cluster's modules count too.
# `check` fails if one is missing, `advise` only says so, and `list` prints their names.
set -eu

action=$1
shift
groups=" $* "

present() {
    thing=${1#*:}
    case $1 in
    compiler) command -v "${CC%% *}" ;;
    command:*) command -v "$thing" ;;
    library:*) ${PKG_CONFIG:-pkg-config} --exists "$thing" ;;
    mpi) [ -n "$(common/make/mpi.sh flags "$MPICC")" ] ;;
    header:*,*) present "${1%%,*}" || present "header:${1#*,}" ;;
    header:*) printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$thing" | sh -c "$CC ${CPPFLAGS:-} -E -" ;;
    macro:*) printf '#include <%s>\n#ifndef %s\n#error\n#endif\n' "${thing%:*}" "${thing#*:}" | sh -c "$CC ${CPPFLAGS:-} -E -" ;;
    font:*) find /usr/share/fonts /usr/local/share/fonts -name "$thing" | grep . ;;
    file:*) test -e "$thing" ;;
    python:*) /usr/bin/python3 -c "import $thing" ;;
    katex:*) test -e "${KATEX:-/usr/share/javascript/katex}/$thing" ;;
    runtime:*) find "$(clang -print-resource-dir)" -name "$thing" | grep . ;;
    wasm:*) test -e "$(clang --target=wasm32-wasi "$thing")" ;;
    *) return 1 ;;
    esac >/dev/null 2>&1 </dev/null
}

if [ "$action" = probe ]; then
    present "$1"
    exit
fi

lists() {
    cat common/make/packages.txt
    for list in papers/*/packages.txt; do
        paper=${list#papers/}
        case " ${NEEDED_PAPERS:-${paper%/*}} " in
        *" ${paper%/*} "*) [ ! -f "$list" ] || cat "$list" ;;
        esac
    done
}

missing_packages() {
    lists | while read -r group package probe; do
        case $groups in
        *" $group "*) present "$probe" || echo "$package" ;;
        esac
    done | sort -u | tr '\n' ' '
}
missing=$(missing_packages)

# The JavaScript linters and test drivers are not in Debian at the versions that we use.
npm_is_due() {
    case $groups in
    *" test "*) ! cmp -s package-lock.json node_modules/.installed.json ;;
    *) false ;;
    esac
}

own_copy() {
    cat >&2 <<'END'
Without root, load them as modules or install them under a PREFIX of your own, and point make at it:
    export PATH=PREFIX/bin:$PATH PKG_CONFIG_PATH=PREFIX/lib/pkgconfig
    export CPPFLAGS=-IPREFIX/include LDFLAGS='-LPREFIX/lib -Wl,-rpath,PREFIX/lib'
MPICC=COMMAND names an MPI, which need not be Open MPI, and KATEX=FOLDER a copy of KaTeX.
END
}

if [ "$action" = list ]; then
    echo "$missing"
    exit 0
fi

if [ "$action" = advise ]; then
    case $groups in
    " live ") loss="live figures are shown as stills" ;;
    *) loss="prose, equations or fonts look plainer" ;;
    esac
    [ -z "$missing" ] || echo "Without these, the report's $loss: $missing" >&2
    exit 0
fi

if [ "$action" = check ]; then
    if [ -z "$missing" ] && npm_is_due; then
        echo "The npm packages of package.json are missing or out of date. The cure: make setup test" >&2
        exit 1
    fi
    [ -n "$missing" ] || exit 0
    echo "Missing packages, by their names in Debian: $missing" >&2
    echo "The cure: put 'setup' before the target, as in 'make setup all', or run: sudo apt-get install $missing" >&2
    own_copy
    exit 1
fi

as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
if [ -n "$missing" ] && ! { command -v apt-get >/dev/null && $as_root true 2>/dev/null; }; then
    echo "Without apt-get and root or sudo, these cannot be installed: $missing" >&2
    groups=$(echo "$groups" | sed 's/ report / /; s/ live / /; s/ optional / /')
    missing=$(missing_packages)
    [ -z "$missing" ] || { own_copy && exit 1; }
    echo "Only the report's looks or a few tests need them, so the rest goes on." >&2
fi

if [ -n "$missing" ]; then
    $as_root apt-get update
    # shellcheck disable=SC2086 # a list of words
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends $missing
fi

if npm_is_due; then
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed.json
fi
