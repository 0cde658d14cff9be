#!/bin/sh
# Readings, controls, seeds and the build's faults, on a toy paper in a scratch copy of the frame.
. tests/support/expect.sh

tree="$out/tree [1]"
mkdir -p "$tree/figures"
cp -R Makefile README.md common tests/common/toy/papers tests/common/toy/data "$tree"
cp figures/style.gp "$tree/figures"
cd "$tree" || exit
export CFLAGS=-O0 COUNT_REPLICAS=1
toy() { make --no-print-directory RANKS=1 "$@" >"$out/log" 2>&1; }
row() { grep -q "^toy,$2" "data/$1.csv"; }
walks_are() { [ "$(sed -n 's/^walking //p' "$out/log" | tr '\n' ' ')" = "$1" ]; }
edit() { sed "$1" "$2" >"$out/edited" && cp "$out/edited" "$2"; }
program=build/papers/toy/fig01_walk

expect 'the toy paper holds its verdicts' toy all
expect 'a reading runs only the points that it needs, and an analysis none' walks_are '100 200 300 200 '
expect 'readings that disagree make a claim depend' row claims 'fig01_walk,drifts,.*,depends,.*,paper,yes$'
expect 'a fitted reading does not' row claims 'fig01_walk,fast,.*,differs,170,'
expect 'though it is listed' row readings 'fig01_walk,fast,strong,fitted,.*,reproduced,'
expect 'as is the main one' row readings 'fig01_walk,drifts,per-step,stated,0\..*,reproduced,'
expect 'an untestable claim is shown' row claims 'fig01_walk,on-their-map,[^,]*,12,[0-9.]*,[0-9.]*,untestable,'
expect 'a row without a kind takes it from its basis' row claims 'fig02_reader,far,.*,paper,$'
expect 'the kinds are counted apart' said 'source: 2 reproduced, 1 depends, 1 differs, 1 untestable; checks: 1 passes'
expect 'prose quotes a reading' grep -Eq 'or (4|5)[0-9]\.[0-9]+ ± [0-9.]+ a walk' figures/toy/fig01_walk.html
expect 'as a percentage' grep -q 'bias is 50%,' figures/toy/fig01_walk.html
expect 'or rounded' grep -Eq 'about (9[0-9]|1[01]0) far' figures/toy/fig01_walk.html
toy all
expect 'a second make runs nothing' fails said RUN
edit 's/--bias 0.9/--bias 0.91/' papers/toy/readings.csv
toy all
expect 'a changed reading reruns alone' walks_are '200 '

printf 'seconds\n100\n' >.state/toy/fig01_walk.cost.csv
rm data/toy/fig01_walk.values.csv
toy all
expect 'make expects a run to take what it took before' said 'RUN  *toy/fig01_walk  *0%, about 1:[45][0-9] left'

# A launcher that fails if another run is under way.
cat >"$out/launcher" <<'END'
#!/bin/sh
shift 2
mkdir running && sleep 0.1 && "$@" && rmdir running
END
chmod +x "$out/launcher"
expect 'runs on all ranks take turns' toy all JOBS=4 MPIRUN="$out/launcher" OUT=turns
expect 'and give the same results' diff -r data/toy turns/data/toy

mkdir site && echo mine >site/index.html
expect "a folder of the user's is not taken for the site" fails toy site
expect 'and stays as it was' grep -q mine site/index.html
rm site/index.html
expect 'a column without a meaning stops no site' toy site
expect 'but is named' said "no row for the column 'steps'"
expect "an error has its column's unit" grep -q '"distance_error", "type": "number", "unit": "m"' site/datapackage.json
expect 'the tables are the same, without their comments' test "$(grep -v '^#' data/toy/fig01_walk.csv)" = "$(cat site/data/toy/fig01_walk.csv)"
touch site/CNAME site/toy/old.html
toy site
expect "a new site drops old pages, and keeps the host's files" test -e site/CNAME -a ! -e site/toy/old.html

toy toy/fig01 ARGS=--help
expect 'help lists the readings' said 'per-walk (open: --unit walk)'
expect 'a figure is made under a reading' toy toy/fig01 READING=strong
expect 'and marked' grep -q '^# reading: strong' data/toy/fig01_walk.csv
expect 'also on the front page' grep -q 'ran with changed parameters' figures/index.html
expect 'with the value that the reading was judged by' test "$(grep ^claim,fast data/toy/fig01_walk.values.csv)" = \
    "$(grep ^claim,fast data/toy/readings/strong/fig01_walk.values.csv)"
expect 'naming the main reading makes no variant' toy toy/fig01 READING=per-step OUT=named
expect 'nor does a seed' toy toy/fig01 ARGS='--seed 2' OUT=named
expect 'so their claims still depend' said 'depends  *drifts'
expect 'an unknown reading is refused' fails toy toy/fig01 READING=weak
expect 'with the known ones' said 'per-step per-walk strong'

expect 'the controls fail their claims' toy controls
expect 'also through the tables of another page' row controls 'fig02_reader,far,backwards,-1[0-9.]*,[0-9.]*,differs'
edit 's/--bias -0.5/--bias 0.45/' papers/toy/controls.csv
expect 'a claim that survives its control is a fault' fails toy controls
expect 'and is named' said 'FAULT toy/fig01 forwards: reproduced under the control backwards'
edit '/^fig02/d' papers/toy/controls.csv
toy controls
expect 'so is one without a control' said 'FAULT toy/fig02 far: it is reproduced, but has no control'

expect 'honest errors cover other seeds' toy seeds SEEDS='1 2 3 4 5 6'
edit 's/"trust", 1,/"trust", 10,/' papers/toy/fig01_walk.c
expect 'errors that are too small do not' fails toy seeds SEEDS='1 2 3 4 5 6'
expect 'and are named' said 'FAULT toy/fig01 forwards: it scatters'

edit 's/drifts fast,/drifts fats,/' papers/toy/readings.csv
expect 'a mistyped claim in a reading is refused' fails toy all
edit 's/drifts fats,/drifts fast,/' papers/toy/readings.csv

edit 's/^claim,linear,/claim,old-name,/; /^claim,drifts/d' data/toy/fig01_walk.values.csv
expect 'results from an earlier version of a page stop no other page' build/common/report/report --weave --list toy/fig02 >"$out/log"
expect 'the report says that they do not fit' grep -q 'do not fit this page' figures/toy/fig01_walk.html
expect 'and check fails' fails toy check
expect 'on that page' said 'FAULT toy/fig01: '
rm data/toy/fig01_walk.values.csv

# The figure that common/README.md adds step by step, taken from that text.
block() { awk -v fence="\`\`\`$1" '$0 == fence { inside = 1; next } inside && /^```/ { exit } inside' common/README.md; }
rows() { awk -v header="$1" '/^```/ { inside = 0 } index($0, header) == 1 { inside = 1 } inside' common/README.md; }
mkdir papers/botellon
cp papers/toy/README.md papers/botellon
block c >papers/botellon/extra9_stay.c
block gnuplot >papers/botellon/extra9_stay.gp
{ head -n 1 data/published/toy.csv && rows extra9_stay,longer; } >data/published/botellon.csv
rows experiment,reading, >papers/botellon/readings.csv
rows experiment,control, >papers/botellon/controls.csv
expect "the manual's figure is made" toy botellon/extra9
expect 'with its picture' test -s figures/botellon/extra9_stay.svg
expect 'and its reading' grep -q '^botellon,extra9_stay,longer,quiet,open,2\.[0-9]*,.*,reproduced' data/readings.csv
expect 'its control runs' toy controls FIGURES=botellon/extra9
expect 'and fails the claim' grep -q '^botellon,extra9_stay,longer,repelled,.*,differs' data/controls.csv
rm -r papers/botellon

# A compiler that kills the make above it, leaving an empty file where it was to write.
cat >"$out/cc" <<'END'
#!/bin/sh
for word; do
    case ${last:-}:$word in -o:*"${KILL_AT:-none}"*) : >"$word" && kill -KILL 0 ;; esac
    last=$word
done
exec cc "$@"
END
chmod +x "$out/cc"
toy all CC="$out/cc"
for victim in fig01_walk.o fig01_walk.part; do
    command -v setsid >/dev/null || break # the kill must not reach this script
    touch papers/toy/fig01_walk.c
    expect "make is killed at $victim" fails env KILL_AT=$victim setsid -w -f make all CC="$out/cc" >"$out/log" 2>&1
    expect 'and the next one recovers' toy all CC="$out/cc"
done

touch common/runs.h
toy all CC="$out/cc" &
first=$!
expect 'of two makes at once, the second succeeds' make all RANKS=1 CC="$out/cc" >"$out/second" 2>&1
expect 'and the first' wait $first
command -v flock >/dev/null && expect 'as one of them waits' grep -q 'Another make is at work' "$out/log" "$out/second"

$program --out g/run1 2>/dev/null
for folder in 'g/run[1]' 'g/run*' 'g/run?' "g/it's 100%: #2"; do
    $program --out "$folder" 2>/dev/null
    expect "make writes to $folder" toy all CC="$out/cc" OUT="$folder"
    expect 'its own report' grep -q 'fig01_walk.csv' "$folder/figures/toy/fig01_walk.html"
    expect 'and leaves its neighbour alone' test -s g/run1/data/toy/fig01_walk.csv
done

expect 'figures need no KaTeX' toy all CC="$out/cc" KATEX=/nowhere OUT=plain
expect 'whose lack is told' said 'libjs-katex'
expect 'nor Markdown' toy all CC="$out/cc" OUT=plain MARKDOWN_LIBS=
expect 'whose prose stays readable' grep -q 'pre-wrap">$' plain/figures/toy/fig01_walk.html
expect 'a missing library stops make' fails toy all PKG_CONFIG_LIBDIR=/nowhere
expect 'with its name' said 'Missing packages.*libgsl-dev'
expect 'and the way to a copy of your own' said PKG_CONFIG_PATH

$program --help >/dev/full 2>"$out/log"
expect 'a full standard output fails' test $? -eq 1
expect 'with the cause' said 'standard output: cannot write it'

if command -v mpicc.mpich >/dev/null && command -v mpirun.openmpi >/dev/null; then
    toy all CC="$out/cc" OUT=one
    expect 'the launcher of another MPI is refused' fails mpirun.mpich -n 2 $program --out foreign >"$out/log" 2>&1
    expect 'once, with the cause' test "$(grep -c 'launcher of another MPI' "$out/log")" = 1
    expect 'MPICH builds and runs it' toy all CC=mpicc.mpich RANKS=3 OUT=mpich
    expect 'as itself' grep -q libmpich $program
    expect 'to the same bytes' diff -r one/data mpich/data
    expect "and refuses Open MPI's launcher" fails sh -c "$THRONG_MPIRUN -n 2 $program --out foreign" >"$out/log" 2>&1
    expect 'likewise' said 'launcher of another MPI'
else
    echo "Skipped the tests with MPICH, which is not installed."
fi

rm -rf build && expect 'clean keeps to the folder that it is given' toy clean OUT='g/run[1]'
expect 'which it empties' test ! -e 'g/run[1]/data/toy' -a -s g/run1/data/toy/fig01_walk.csv

conclude
