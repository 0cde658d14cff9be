#include "tests/support/support.h"

#include <unistd.h>

#define EXAMPLES "data/inputs/situated/"

Test(situated_tools, the_census_counts_every_agent_at_every_step)
{
    const Csv *csv =
        printed_table(shell("throng-situated " EXAMPLES "evacuation.sca --steps 150 --set lucid=30"));
    cr_assert_eq(csv->count, 152);
    for (size_t row = 1; row < csv->count; row++) {
        ASSERT_ABSOLUTE(csv_number(csv, row, "step"), row - 1, 0);
        ASSERT_ABSOLUTE(csv_number(csv, row, "hurried.inside") + csv_number(csv, row, "hurried.gone"), 60, 0);
        ASSERT_ABSOLUTE(csv_number(csv, row, "lucid.inside") + csv_number(csv, row, "lucid.gone"), 30, 0);
    }
    ASSERT_ABSOLUTE(csv_number(csv, 151, "hurried.gone"), 60, 0);
    cr_assert_eq(printed_table(shell("throng-situated " EXAMPLES "queue.sca --steps 25 --every 10"))->count,
                 5);
}

Test(situated_tools, the_plot_names_each_occupied_state_as_text)
{
    const char *scenario = scratch_file(
                   "odd.sca",
                   "let n 1\nplan\n..\nend\ntype a_b'c\nstate idle\nstate never\nplace $n a_b'c on floor\n"),
               *picture = scratch("counts.svg");
    cr_assert_eq(printed_table(shell("throng-situated %s --until 2 --plot %s", scenario, picture))->count, 4);
    ASSERT_CONTAINS(read_file(picture), "a_b'c.idle");
    cr_assert_null(strstr(read_file(picture), "c.never"));
    printed_table(shell("throng-situated %s --steps 0 --set n=0 --plot %s", scenario, picture));
}

Test(situated_tools, a_run_depends_on_its_seed_alone)
{
    const char *command = "throng-situated " EXAMPLES "square.sca --steps 40";
    const char *first = shell("%s --log %s", command, scratch("a.log")).out;
    cr_assert_str_eq(shell("$THRONG_MPIRUN -n 3 %s --log %s", command, scratch("b.log")).out, first);
    cr_assert_eq(shell("cmp %s %s", scratch("a.log"), scratch("b.log")).status, 0);
    cr_assert_str_neq(shell("%s --seed 2", command).out, first);
}

Test(situated_tools, the_separate_step_makes_the_same_scene_from_the_log_and_a_still)
{
    printed_table(shell("throng-situated " EXAMPLES "queue.sca --steps 20 --log %s --gltf %s",
                        scratch("a.log"), scratch("a.glb")));
    const char *scene = format("throng-scene %s --width 64 --height 48", scratch("a.log"));
    const Csv *summary =
        printed_table(shell("%s --gltf %s --still %s", scene, scratch("b.glb"), scratch("0.png")));
    ASSERT_ABSOLUTE(csv_number(summary, 1, "agents"), 15, 0);
    cr_assert_eq(shell("cmp %s %s", scratch("a.glb"), scratch("b.glb")).status, 0);
    printed_table(shell("%s --step 19.5 --still %s", scene, scratch("1.png")));
    cr_assert_eq(shell("head -c 4 %s | grep -q PNG", scratch("0.png")).status, 0);
    cr_assert_eq(shell("cmp %s %s", scratch("0.png"), scratch("1.png")).status, 1);
    assert_refused(shell("%s --step 21", scene), "ends at step 20");
}

Test(situated_tools, files_from_windows_give_the_same_run)
{
    const char *resave =
        "(printf '\\357\\273\\277'; sed 's/$/\\r/' " EXAMPLES "%s) | iconv -f UTF-8 -t UTF-16LE > %s";
    shell(resave, "queue.sca", scratch("queue.sca"));
    shell(resave, "office.space", scratch("office.space"));
    const Outcome clean = shell("throng-situated " EXAMPLES "queue.sca");
    cr_assert_gt(printed_table(clean)->count, 2);
    cr_assert_str_eq(shell("throng-situated %s", scratch("queue.sca")).out, clean.out);
}

Test(situated_tools, bad_input_is_refused_and_nothing_is_lost)
{
    scratch_file("bad.space", "throng-space 1\nsite a 0 0\nedge a z\n");
    const char *kept = scratch_file("kept.log", "an earlier log\n");
    assert_refused(shell("throng-situated %s --log %s", scratch_file("bad.sca", "space bad.space\n"), kept),
                   "bad.space:3: unknown site 'z'");
    cr_assert_str_eq(read_file(kept), "an earlier log\n");

    const char *good = scratch_file("good.sca", "plan\n..\nend\ntype =1+1\nplace 1 =1+1 on floor\n");
    assert_refused(shell("throng-situated %s --log %s", good, good), "would replace the input");
    assert_refused(shell("throng-situated %s --log %s --gltf %s", good, kept, kept), "cannot share the file");
    const char *space = scratch_file("good.space", "site a 0 0\n");
    assert_refused(
        shell("throng-situated %s --gltf %s", scratch_file("apart.sca", "space good.space\ntype t"), space),
        "--gltf would replace the input");
    assert_refused(shell("throng-situated %s --log -", good), "standard output is for the table");
    assert_refused(shell("throng-situated %s --steps 1e8 --gltf %s", good, scratch("big.glb")),
                   "a scene holds at most");
    cr_assert_neq(access(scratch("big.glb"), F_OK), 0);
    assert_refused(shell("throng-scene %s", good), "good.sca:1: this is no log");
    assert_refused(shell("throng-situated"), "SCENARIO");
    cr_assert_str_eq(shell("throng-situated %s --steps 0", good).out, "step,'=1+1.present\n0,1\n");
}

static void expect_failure(Outcome outcome, int status, const char *cause)
{
    cr_expect_eq(outcome.status, status, "%s", cause);
    ASSERT_CONTAINS(outcome.err, cause);
    cr_expect_str_empty(shell("ls -A %s", scratch("out")).out);
}

/* Each long run would take hours if it missed the fault. */
Test(situated_tools, a_failed_write_or_an_interrupt_ends_the_run_and_leaves_no_file, .timeout = 120)
{
    const char *out = scratch("out"), *log = scratch("a.log");
    const char *endless = "throng-situated " EXAMPLES "procession.sca --steps 2e9";
    shell("mkdir %s; throng-situated " EXAMPLES "queue.sca --steps 3 --log %s", out, log);
    expect_failure(shell("%s --log /dev/full", endless), 1, "/dev/full: cannot write it: No space left");
    expect_failure(shell("%s --log %s/a.log >/dev/full", endless, out), 1, "No space left");
    expect_failure(shell("%s --log %s/a.log | head -n 1", endless, out), 0, "Broken pipe");
    expect_failure(shell("%s --log %s/none/a.log", endless, out), 1, "No such file or directory");
    expect_failure(shell("env --default-signal=INT %s --log %s/a.log >/dev/null & "
                         "until [ -n \"$(ls %s)\" ]; do sleep 0.05; done; kill -INT $!; wait $!",
                         endless, out, out),
                   130, "interrupted");
    expect_failure(shell("throng-scene %s --gltf /dev/full --still %s/a.png", log, out), 1, "No space left");
    expect_failure(shell("throng-scene %s --still /dev/full", log), 1, "No space left");
}

/* The manual's first scenario, cut out of the manual. */
Test(situated_tools, the_manuals_example_runs)
{
    const char *path = scratch("first.sca");
    shell("sed -n '/^throng-scenario 1/,/^```/p' papers/situated/README.md | sed '$d' > %s", path);
    ASSERT_ABSOLUTE(
        csv_number(printed_table(shell("throng-situated %s --steps 60", path)), 61, "person.gone"), 12, 0);
}

Test(situated_tools, a_figure_gives_the_same_bytes_on_three_ranks)
{
    const char *figure = "build/papers/situated/fig03_queue --replicas 15";
    cr_assert_eq(shell("%s --out %s", figure, scratch("one")).status, 0);
    cr_assert_eq(shell("$THRONG_MPIRUN -n 3 %s --out %s", figure, scratch("three")).status, 0);
    const Outcome compared = shell("diff -r %s/data %s/data", scratch("one"), scratch("three"));
    cr_assert_eq(compared.status, 0, "%s", compared.out);
}

Test(situated_tools, a_closed_or_full_standard_output_is_a_failure)
{
    const char *log = scratch("a.log");
    printed_table(shell("throng-situated " EXAMPLES "queue.sca --steps 3 --log %s", log));
    const char *commands[] = {"throng-situated " EXAMPLES "queue.sca --steps 3", "throng-situated --help",
                              format("throng-scene %s", log), "throng-scene --help"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        cr_expect_eq(shell("%s >&-", commands[i]).status, 1, "%s", commands[i]);
        cr_expect_eq(shell("%s >/dev/full", commands[i]).status, 1, "%s", commands[i]);
    }
}
