/* The command line of throng-city. */
#ifndef THRONG_LINZ_ARGUMENTS_H
#define THRONG_LINZ_ARGUMENTS_H

#include "papers/linz/tool/city/config.h"

/* Closes the options, reads the map, and opens any checkpoint. Ends the program on bad input. */
Config *arguments_read(Options *options);

#endif
