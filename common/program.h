/* The running program: its name, its file and its standard streams. */
#ifndef THRONG_PROGRAM_H
#define THRONG_PROGRAM_H

#include <stdbool.h>

/* options_open calls it with argv[0]. From then on a standard stream that is closed or full makes the exit
 * status 1, and no file can take a closed one's place. */
void program_start(const char *path);

/* Exits after a fault that has been reported. What runs at exit can ask whether that is so. */
_Noreturn void program_fail(int status);
bool program_has_failed(void);

/* As it was started, and without its folder. */
const char *program_path(void);
const char *program_name(void);

/* The most memory that this process has held at once, in MiB. */
double program_peak_mib(void);

#endif
