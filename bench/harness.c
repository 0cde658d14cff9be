#include "bench/harness.h"

#include "common/clock.h"
#include "common/program.h"
#include "common/ranks.h"
#include "common/text.h"

#include <gsl/gsl_statistics_double.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static double seconds_per_unit(const Contender *contender)
{
    if (contender->times_itself)
        return contender->run(contender->context);
    double (*const now)(void) = contender->wall_clock ? clock_wall : clock_cpu;
    const double start = now(), units = contender->run(contender->context);
    return (now() - start) / units;
}

void bench_race(Contender *contenders, size_t count, int repeats, const char *unit)
{
    const size_t rounds = (size_t)repeats;
    double *samples = NEW(double, count *rounds);
    for (size_t round = 0; round < rounds; round++)
        for (size_t i = 0; i < count; i++)
            samples[i * rounds + round] = seconds_per_unit(&contenders[i]);
    for (size_t i = 0; i < count; i++) {
        Contender *contender = &contenders[i];
        double *own = samples + i * rounds;
        contender->median = gsl_stats_median(own, 1, rounds);
        contender->spread =
            (gsl_stats_max(own, 1, rounds) - gsl_stats_min(own, 1, rounds)) / 2 / contender->median;
        static const char *const prefixes[] = {"s", "ms", "us", "ns"};
        double shown = contender->median;
        int prefix = 0;
        for (; shown < 1 && prefix < 3; prefix++)
            shown *= 1000;
        printf("  %-44s%8.4g %-2s per %s, ± %.0f%%\n", contender->name, shown, prefixes[prefix], unit,
               100 * contender->spread);
    }
    fflush(stdout);
    free(samples);
}

static double seconds_of_children(void)
{
    struct rusage used;
    getrusage(RUSAGE_CHILDREN, &used);
    return (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
           1e-6 * (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec);
}

/* The command and each word in single quotes. Free it. */
static char *with_words(const char *command, const char *const *words)
{
    char *line = NULL;
    size_t size = 0;
    FILE *stream = text_stream(&line, &size);
    fputs(command, stream);
    for (; words && *words; words++) {
        fputs(" '", stream);
        for (const char *c = *words; *c; c++)
            if (*c == '\'')
                fputs("'\\''", stream);
            else
                fputc(*c, stream);
        fputc('\'', stream);
    }
    if (fclose(stream) != 0)
        fail_run("out of memory");
    return line;
}

static bool read_answer(char *line, double *answer, size_t count)
{
    char *rest = NULL;
    strtok_r(line, ",", &rest);
    for (size_t i = 0; i < count; i++) {
        char *cell = strtok_r(NULL, ",", &rest);
        if (!cell || !text_to_number(text_trim(cell), false, &answer[i]))
            return false;
    }
    return !strtok_r(NULL, ",", &rest);
}

double bench_ask(const char *command, const char *const *words, double *answer, size_t count)
{
    char *whole = with_words(command, words), *line = NULL;
    const double before = seconds_of_children();
    FILE *output = popen(whole, "r");
    bool answered = false;
    for (size_t room = 0; output && getline(&line, &room, output) >= 0;)
        if (text_starts_with(line, "answer,"))
            answered = read_answer(line, answer, count);
    if (!output || pclose(output) != 0)
        fail_run("this command failed: %s", whole);
    if (!answered)
        fail_run("this command printed no line with 'answer' and %zu number(s): %s", count, whole);
    free(line);
    free(whole);
    return seconds_of_children() - before;
}

void bench_ask_worker(int ranks, const char *const *words, double *answer, size_t count)
{
    char *launcher = string_format("${THRONG_MPIRUN:-mpirun} -n %d", ranks);
    char *worker = with_words(launcher, (const char *const[]){program_path(), "--worker", NULL});
    bench_ask(worker, words, answer, count);
    free(worker);
    free(launcher);
}

void bench_answer(const double *answer, size_t count)
{
    if (!ranks_is_first())
        return;
    printf("answer");
    for (size_t i = 0; i < count; i++)
        printf(",%.17g", answer[i]);
    printf("\n");
}

bool bench_succeeds(const char *command)
{
    char *quiet = string_format("(%s) >/dev/null 2>&1", command);
    const bool succeeded = system(quiet) == 0;
    free(quiet);
    return succeeded;
}

static void report(Experiment *run, const char *name, double measured, const char *side, double target,
                   bool met)
{
    experiment_value(run, name, estimate_exact(measured));
    printf("  %-7s%-37s%8.4g (target: at %s %g)\n", met ? "met" : "MISSED", name, measured, side, target);
    fflush(stdout);
}

void bench_at_least(Experiment *run, const char *name, double measured, double target)
{
    report(run, name, measured, "least", target, measured >= target);
}

void bench_at_most(Experiment *run, const char *name, double measured, double target)
{
    report(run, name, measured, "most", target, measured <= target);
}
