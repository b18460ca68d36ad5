// SPDX-License-Identifier: GPL-2.0-only
/* picture: makes tvsim's test inputs and measures its outputs. */

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "picture.h"

static const struct command {
	const char *name;
	int (*run)(char **args);
	int min_args, max_args;
	const char *usage, *help;
} commands[] = {
	{ "bars", run_bars, 2, 2, "CAPTURE PNG",
	  "the worst errors of the eight bars; fails beyond 5 degrees or 5 %" },
	{ "hacktv", run_hacktv, 1, 1, "PNG", "the same for hacktv's test card" },
	{ "box", run_box, 1, 1, "PNG",
	  "left top right bottom: the outermost columns and rows that are not black" },
	{ "cross", run_cross, 1, 1, "PNG",
	  "where each bright stretch starts and ends, in the middle row and in the middle column" },
	{ "flicker", run_flicker, 1, 1, "PNG",
	  "the mean difference in luma between the two fields, 0 to 255" },
	{ "colour", run_colour, 5, 5, "PNG LEFT TOP RIGHT BOTTOM",
	  "luma, chroma and hue of an area's mean, then the most chroma of any pixel in it" },
	{ "capture", run_capture, 11, INT_MAX,
	  "OUT PATTERN MHZ H1 H2 H3 H4 V1 V2 V3 V4 [interlace] [+hsync] [+vsync] [KEY=VALUE...]",
	  "a modeline as a capture, NTSC by default: bars, lines, edge, white, black or sine:HZ" },
	{ "scope", run_scope, 5, 5, "SAMPLES HZ composite|y|c FROM_NS TO_NS",
	  "the mean in mV, and the peak-to-peak mV of a sine of the same power" },
	{ "pulses", run_pulses, 2, 2, "SAMPLES HZ",
	  "a letter for each pulse of a clean signal's sync: e equalising, h line, B broad" },
	{ "spoil", run_spoil, 5, 5, "IN OUT GAIN OFFSET NOISE",
	  "samples scaled, shifted, and with seeded noise of that r.m.s." },
};

double number(const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || *end || !(fabs(value) < INT_MAX))
		die("'%s' is not numeric, or is too large", text);

	return value;
}

int main(int argc, char **argv)
{
	for (size_t i = 0; argc > 1 && i < ARRAY_SIZE(commands); i++) {
		const struct command *command = &commands[i];

		if (strcmp(argv[1], command->name))
			continue;
		if (argc - 2 < command->min_args || argc - 2 > command->max_args)
			die("usage: picture %s %s", command->name, command->usage);

		return command->run(argv + 2);
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("picture %s %s\n\t%s\n",
		       commands[i].name, commands[i].usage, commands[i].help);

	return argc == 2 && !strcmp(argv[1], "--help") ? EXIT_SUCCESS : EXIT_BAD_INPUT;
}
