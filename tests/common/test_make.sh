#!/bin/sh
# The Makefile's promises, on two cheap figures in a scratch output folder.
. tests/support/expect.sh

steps_are() { [ "$(awk '$1 ~ /^(RUN|PLOT|WEAVE)$/ && $3 != "under" { printf "%s ", $1 }' "$out/log")" = "$1" ]; }

figure=botellon/fig14
values=$out/data/botellon/fig14_leaving.values.csv

expect 'a figure is made' run $figure
expect 'in three steps' steps_are 'RUN PLOT WEAVE '
expect 'its picture is named' said fig14_leaving.svg
expect 'and drawn for phones too' grep -q 'viewBox="0 0 480 ' "$out/figures/botellon/narrow/fig14_leaving.svg"
expect 'and its page' said figures/botellon/fig14_leaving.html
expect 'its data names its recipe' grep -q '^# command: .*--seed 1' "$values"
run $figure
expect 'a second make does nothing' steps_are ''
touch -t 200001010000 "$out/.state/botellon/fig14_leaving.drawn"
run $figure
expect 'an outdated plot is redrawn without a run' steps_are 'PLOT WEAVE '
rm "$out/figures/botellon/fig14_leaving.svg"
run $figure
expect 'so is a deleted one' steps_are 'PLOT WEAVE '
rm "$out/data/botellon/fig14_leaving.csv"
run $figure
expect 'a deleted table is made again' steps_are 'RUN PLOT WEAVE '
run $figure SEED=2
expect 'another seed reruns' steps_are 'RUN PLOT WEAVE '

run botellon/fig02
expect 'a figure with many tables runs once' steps_are 'RUN PLOT WEAVE '
run botellon/tab03
expect 'one figure leaves outdated others alone' steps_are 'RUN WEAVE '
run botellon/fig03
run botellon/tab03 SEED=2
expect 'live ones too' steps_are 'RUN WEAVE '

expect 'two short figures are run' run site FIGURES='botellon/fig06 botellon/fig07'
ranks_of() { tail -n 1 "$out/.state/botellon/$1.cost.csv" | cut -d, -f3; }
expect 'on one core each' test "$(ranks_of fig06_single_runs)$(ranks_of fig07_hundred_runs)" = 11

expect 'a variant is not held to the record' run $figure ARGS='--large 0.01'
expect 'it is marked in the data' grep -q '^# variant' "$values"
expect 'in the picture' grep -q 'not the reproduction' "$out/figures/botellon/fig14_leaving.svg"
expect 'and in the report' grep -q 'is a variant' "$out/figures/botellon/fig14_leaving.html"
run $figure SCALE=paper
expect 'the scales keep apart' grep -q '^# variant' "$values"
expect 'under their own root' grep -q 'scale paper' "$out/paper-scale/data/botellon/fig14_leaving.csv"
run $figure
expect 'the reproduction comes back' fails grep -q '^# variant' "$values"

expect 'check fails on what has not run' fails run check ONLY=botellon
expect 'and names it' said 'FAULT botellon/fig05 has not been run'
for damage in 's/^claim,levels-off,[^,]*/claim,levels-off,0.9/' 's/^claim,levels-off,[^,]*/claim,levels-off,NaN/' '/^claim,levels-off/d'; do
    cp "$values" "$out/whole"
    sed "$damage" "$out/whole" >"$values"
    expect "a damaged claim fails: $damage" fails run $figure
    expect 'and is named' said 'FAULT botellon/fig14 levels-off'
    cp "$out/whole" "$values"
done
expect 'a bad scale is refused' fails run all SCALE=huge
expect 'so is a figure that does not exist' fails run botellon/fig3
expect 'with those that do' said 'fig02 fig03'

# A sweep on three ranks is killed once it has stored some points, and finished on one.
run botellon/extra1 ARGS=--help
sweep='build/papers/botellon/extra1_rowe_gomez --people 60 --runs 40 --ratios 0.5:1.5:0.02'
has_journal() { [ -n "$(find "$out/$1" -name '*.journal' -size +0 2>/dev/null)" ]; }
$sweep --out "$out/unbroken"
$THRONG_MPIRUN -n 3 sh -c "echo \$\$ >> $out/ranks; exec $sweep --out $out/killed" 2>/dev/null &
launcher=$!
until has_journal killed || ! kill -0 $launcher 2>/dev/null; do sleep 0.01; done
xargs kill -KILL <"$out/ranks"
wait $launcher
expect 'a killed run looks unfinished' test ! -e "$out/killed/data/botellon/extra1_rowe_gomez.values.csv"
$sweep --out "$out/killed" 2>"$out/log"
expect 'it resumes' said resuming
expect 'to the same bytes' diff -r "$out/unbroken/data" "$out/killed/data"

# Ctrl-C, which a shell's background job would ignore unless GNU env restores it. Elsewhere TERM stands in.
signal=INT restore='env --default-signal=INT'
$restore true 2>/dev/null || signal=TERM restore=
$restore sh -c "exec $sweep --out $out/stopped" 2>"$out/log" &
program=$!
until has_journal stopped || ! kill -0 $program 2>/dev/null; do sleep 0.01; done
kill -$signal $program
expect 'an interrupt fails the run' fails wait $program
expect 'with a message' said interrupted
expect 'and leaves nothing that looks finished' test -z "$(find "$out/stopped" -name '*.values.csv' -o -name '*.part')"

expect 'a folder that cannot be made stops make' fails run $figure OUT=/dev/null/results
expect 'with its name' said /dev/null
rm "$out"/figures/botellon/fig14* "$out"/figures/botellon/narrow/fig14*
expect 'a picture that is cut short stops it' fails sh -c "trap '' XFSZ; ulimit -f 8; exec common/make/draw.sh papers/botellon/fig14_leaving.gp $out botellon/fig14_leaving 2>$out/log"
expect 'with the likely cause' said 'disk full'
expect 'and is not kept' test -z "$(find "$out/figures/botellon" -name '*fig14*')"
printf '%s\n' "eval sheet('', 1, 1, 0, 0)" 'plot x' 'nonsense' >"$out/broken.gp"
expect 'so does an error late in a script' fails sh -c "common/make/draw.sh $out/broken.gp $out botellon/fig14_leaving 2>$out/log"
expect 'with its line' said 'line 3'

run $figure OUT="$out/english"
in_german run $figure OUT="$out/german"
expect 'the locale changes no byte' diff -r -x .state "$out/english" "$out/german"

expect 'a tarball is made' common/make/dist.sh "$out/throng"
if git rev-parse 2>/dev/null; then
    tar -t -z -f "$out/throng.tar.gz" | sed 's,^[^/]*/,,' >"$out/packed"
    expect 'of all the sources' test -z "$(git ls-files | grep -vxF -f "$out/packed" | tee "$out/log")"
fi

conclude
