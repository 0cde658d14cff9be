#!/usr/bin/env bash
# Runs the `sh` blocks of each manual in order, in a scratch folder with copies of the examples.
# The tools of the README are tried as installed, in test_install.sh.
. tests/support/expect.sh

top=$PWD
touch "$out/start"
goals=" $(make help | awk '$1 == "make" { print $2 }' | xargs) "
variables=" $(make help | sed -n 's/^  \([A-Z]*\)=.*/\1/p' | xargs) BENCH DESTDIR SANITIZE "

# A manual shows how to change these, and a build with other flags would start afresh.
settings=(CPPFLAGS="${CPPFLAGS:-}" LDFLAGS="${LDFLAGS:-}" PKG_CONFIG_PATH="${PKG_CONFIG_PATH:-}")

# Most goals take minutes, or install packages. So only El Botellón's quick figures are made; of any other call, the
# goals, variables and reading must exist.
make() {
    local word
    for word in "$@"; do
        case $word in
        READING=*) grep -qs ",${word#*=}," "$top/papers/${1%%/*}/readings.csv" ;;
        *=*) [[ $variables == *" ${word%%=*} "* ]] ;;
        */*) compgen -G "$top/papers/$word*.c" >/dev/null ;;
        *) [[ $goals == *" $word "* || -d $top/papers/$word ]] ;;
        esac || { echo "make knows no $word" >&2 && return 1; }
    done
    case $* in botellon/fig0[36] | "botellon/fig0"[36]" "*) env "${settings[@]}" make -C "$top" OUT="$out/made" "$@" ;; esac
}
sbatch() { [ -x "$top/$2" ] && make "${@:3}"; }
mpirun() { eval "command $THRONG_MPIRUN" '"$@"'; }

blocks_of() { awk '/^```/ { inside = ($0 == "```sh"); next } inside' "$1"; }

follow() {
    local folder commands
    commands=$(blocks_of "$1")
    folder=$(mktemp -d "$out/XXXXXX")
    mkdir "$folder/data" "$folder/build"
    cp -R data/inputs "$folder/data"
    ln -s "$top/build/bin" "$folder/build"
    (
        cd "$folder" && export PATH="$top/build/bin:$PATH" || exit
        set -o pipefail
        trap 'echo "$1: $BASH_COMMAND" && exit 1' ERR
        eval "$commands"
    ) </dev/null >"$out/log" 2>&1
}

# In a condition, as `expect` would make it, the shell would let a command fail unseen.
for manual in REPRODUCE.md common/*.md bench/*.md papers/*/*.md; do
    follow "$manual"
    expect "the commands of $manual run" [ $? -eq 0 ]
done

expect 'they left the build as it was' test -z "$(find build/flags -newer "$out/start")"

printf '%s\n' '```sh' 'throng-lattice --no-such-option' true '```' >"$out/wrong.md"
follow "$out/wrong.md"
expect 'a wrong command is noticed' [ $? -ne 0 ]
expect 'and so is a goal that does not exist' fails make nothing 2>/dev/null
conclude
