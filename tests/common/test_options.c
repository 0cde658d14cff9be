#include "common/options.h"
#include "tests/support/support.h"

#include <criterion/redirect.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#define OPEN(...) options_open(COUNT_OF(((char *[]){"p", __VA_ARGS__})), (char *[]){"p", __VA_ARGS__})

Test(options, both_spellings_operands_and_repeats)
{
    Options *options = OPEN("--fast", "file", "--n=1", "--n", "1e3", "--x", "-2.5", "--set", "a=1",
                            "--set=b=2", "--way", "down", "--", "--odd");
    cr_assert_eq(option_int(options, "n", 5, 0, 5000, ""), 1000);
    cr_assert_eq(option_real(options, "x", 0, -9, 9, ""), -2.5);
    cr_assert_eq(option_real(options, "y", 7, -9, 9, ""), 7);
    cr_assert_eq(option_choice(options, "way", "up|down", ""), 1);
    cr_assert(option_flag(options, "fast", ""));
    const char *const *sets = option_each(options, "set", "A", "");
    cr_assert(strcmp(sets[0], "a=1") == 0 && strcmp(sets[1], "b=2") == 0 && !sets[2]);
    cr_assert_str_eq(option_operand(options, "FILE"), "file");
    cr_assert_str_eq(option_operand(options, "FILE"), "--odd");
    options_close(options, "", NULL);
    options_free(options);
}

static void read_count(Options *options)
{
    option_int(options, "n", 5, 0, 10, "");
    options_close(options, "", NULL);
}

Test(options, a_value_out_of_range_is_bad_usage, .exit_code = 2, .init = cr_redirect_stderr)
{
    read_count(OPEN("--n", "11"));
}

Test(options, a_fraction_is_no_count, .exit_code = 2, .init = cr_redirect_stderr)
{
    read_count(OPEN("--n", "1.5"));
}

Test(options, an_unknown_option_is_bad_usage, .exit_code = 2, .init = cr_redirect_stderr)
{
    read_count(OPEN("--m", "1"));
}

static void read_files(Options *options)
{
    option_text(options, "log", "FILE", NULL, "");
    option_text(options, "map", "MAP.png", NULL, "");
    option_operand(options, "IN");
    options_close(options, "", NULL);
    options_free(options);
}

Test(options, different_files_and_shared_devices_pass, .exit_code = 0)
{
    read_files(OPEN("README.md", "--log", "a", "--map", "b"));
    read_files(OPEN("README.md", "--log", "/dev/null", "--map", "/dev/null"));
}

Test(options, an_output_cannot_replace_the_input, .exit_code = 2, .init = cr_redirect_stderr)
{
    read_files(OPEN("README.md", "--log", "common/../README.md"));
}

Test(options, two_outputs_cannot_share_a_file, .exit_code = 2, .init = cr_redirect_stderr)
{
    read_files(OPEN("README.md", "--log", "a", "--map", "a"));
}

Test(options, ranges_include_their_end_and_land_on_decimals)
{
    Numbers numbers;
    cr_assert(numbers_parse("7, 0.1:0.3:0.1,2:1:-1", &numbers));
    cr_assert_eq(numbers.count, 6);
    cr_assert_arr_eq(numbers.values, ((double[]){7, 0.1, 0.2, 0.3, 2, 1}), 6 * sizeof(double));
    free(numbers.values);
    const char *const bad[] = {"", "1,", "1:2:0", "2:1", "1:2:3:4", "0:1:1e-9"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        cr_assert_not(numbers_parse(bad[i], &numbers), "%s", bad[i]);
        free(numbers.values);
    }
}

Test(options, tools_take_both_spellings_and_the_last_wins)
{
    char *words[] = {"p", "--replicas", "3", "--runs=4", "--picture", "a.svg"};
    Options *options = options_open_tool(COUNT_OF(words), words);
    cr_assert_eq(option_int(options, "replicas", 1, 1, 9, ""), 4);
    cr_assert_str_eq(option_text(options, "plot", "FILE", NULL, ""), "a.svg");
    options_close(options, "", NULL);
    options_free(options);
}

Test(options, an_option_may_have_several_names)
{
    Options *options = OPEN("--until", "7", "--film=a.gif", "--quiet");
    cr_assert_eq(option_int(options, "steps|until", 1, 1, 9, ""), 7);
    cr_assert_str_eq(option_text(options, "snapshot|animation|film", "FILE", NULL, ""), "a.gif");
    cr_assert(option_flag(options, "silent|quiet", ""));
    cr_assert(option_given(options, "steps") && option_given(options, "snapshot"));
    size_t count = 0;
    cr_assert_str_eq(options_entries(options, &count)->name, "steps");
    cr_assert_eq(count, 3);
    options_close(options, "", NULL);
    options_free(options);
}

Test(options, the_word_of_another_tool_leads_to_ours)
{
    const char *const cases[][2] = {{"--people", "did you mean --walkers?"},
                                    {"--untl", "did you mean --until?"},
                                    {"--iterations", "did you mean --steps?"},
                                    {"--colour", "'--colour'; see --help"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *log = scratch("log");
        if (fork() == 0) {
            dup2(creat(log, 0600), STDERR_FILENO);
            Options *options = OPEN((char *)cases[i][0], "5");
            option_int(options, "walkers", 1, 1, 9, "");
            option_int(options, "steps|until", 1, 1, 9, "");
            options_close(options, "", NULL);
        }
        wait(NULL);
        ASSERT_CONTAINS(read_file(log), cases[i][1]);
    }
}
