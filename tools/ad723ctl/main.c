// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl: bring up a TV output that has an AD722 to AD725 encoder. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/bits.h>

#include "ad723_version.h"
#include "base/util.h"
#include "commands/commands.h"
#include "kms/offer.h"
#include "output/json.h"
#include "output/message.h"

#define BOARD_OPTIONS	(BIT(OPT_CHIP) | BIT(OPT_SYNC) | BIT(OPT_FRAME_MODES) | BIT(OPT_STANDARD))
#define DEVICE_OPTIONS	(BIT(OPT_DEVICE) | BIT(OPT_CONNECTOR))

static const struct command {
	const char *name;
	int (*run)(struct options *opts);
	unsigned long options;
} commands[] = {
	{ "doctor", cmd_doctor, DEVICE_OPTIONS | BIT(OPT_MODE) | BIT(OPT_STANDARD) },
	{ "selftest", cmd_selftest, DEVICE_OPTIONS | BIT(OPT_SECONDS) },
	{ "status", cmd_status, DEVICE_OPTIONS },
	{ "show", cmd_show, DEVICE_OPTIONS | BIT(OPT_MODE) | BIT(OPT_STANDARD) |
			    BIT(OPT_MARGINS) | BIT(OPT_FLICKER) | BIT(OPT_SECONDS) },
	{ "watch", cmd_watch, DEVICE_OPTIONS | BIT(OPT_SECONDS) | BIT(OPT_COUNT) },
	{ "check", cmd_check, BOARD_OPTIONS },
	{ "fit", cmd_fit, BOARD_OPTIONS | BIT(OPT_FORMAT) | BIT(OPT_CLOCK) | BIT(OPT_CONNECTOR) },
};

static const char usage[] =
	"Usage: ad723ctl COMMAND [OPTION...]\n"
	"Bring up a TV output that has an AD722 to AD725 encoder.\n"
	"\n"
	"On the board:\n"
	"  doctor                    why there is no picture, and what to do\n"
	"    --mode NAME, --standard STANDARD  and whether the board can make that\n"
	"  selftest                  a guided test of a new board, and a report to send\n"
	"    --seconds N             how long to watch for a TV that is not there\n"
	"  status                    the TV connector, its mode, standard and margins\n"
	"  show [bars|grid|flicker]  a test picture, until Enter or a signal\n"
	"    --mode NAME|TIMING      a listed mode, such as 720x576i, or your own\n"
	"    --standard STANDARD     NTSC, NTSC-J, PAL, PAL-60, PAL-M or PAL-N;\n"
	"                            PAL-60 is " PAL_60_RECIPE "\n"
	"    --margins N|L,R,T,B     borders, in pixels\n"
	"    --flicker PERCENT       flicker reduction\n"
	"    --seconds N             stop after this long\n"
	"  watch                     a line for each plug and unplug\n"
	"    --seconds N, --count N  stop after this long, or this many lines\n"
	"  These five take --connector NAME and --device /dev/dri/cardN.\n"
	"\n"
	"Anywhere:\n"
	"  check TIMING|FILE|-       the driver's verdict on each timing\n"
	"  fit TIMING|FILE|-         the nearest timing that the chip accepts\n"
	"  fit WxH[i|p] [STANDARD]   a timing of that size\n"
	"    --clock MHZ[/N]         on this pixel clock; with /N, on a fraction of it\n"
	"    --format FORMAT         xorg.conf, xrandr, config.txt, timings.txt, dtoverlay,\n"
	"                            dts, fb.modes, sway, hyprland or weston\n"
	"    --connector NAME        the output, for those last three\n"
	"  These two take --chip ad722|ad723|ad724|ad725, --standard STANDARD,\n"
	"  --sync separate|composite|composite-positive and --frame-modes yes|no.\n"
	"\n"
	"A timing is in one of those formats, or as xrandr --verbose, modetest or a log\n"
	"lists it, or a mode such as 720x480i, 320x240@60 or video=Composite-1:PAL.\n"
	"A file may be a whole configuration, script or log.\n"
	"PAL-60 is TV mode PAL with a 60 Hz timing; the kernel and Xorg drop its name.\n"
	"Every command takes --json. --version prints the release.\n"
	"\n"
	"Exit status: 0 done, 1 refused or failed, 2 the input cannot be read,\n"
	"3 doctor found nothing wrong but could not see everything.\n"
	"See ad723ctl(1).\n";

static bool has_flag(char **args, const char *flag)
{
	for (; *args && strcmp(*args, "--"); args++)
		if (!strcmp(*args, flag))
			return true;

	return false;
}

static void print_version(void)
{
	if (!json_output) {
		puts("ad723ctl " AD723_VERSION);
		return;
	}

	json_open(NULL, '{');
	json_string("version", AD723_VERSION);
	json_close('}');
}

static int run(char **args)
{
	json_output = has_flag(args, "--json");
	if (has_flag(args, "--help") || has_flag(args, "-h") || (*args && !strcmp(*args, "help"))) {
		fputs(usage, stdout);
		return 0;
	}

	if (has_flag(args, "--version")) {
		print_version();
		return 0;
	}

	while (*args && !strcmp(*args, "--json"))
		args++;
	if (!*args) {
		fputs(usage, stderr);
		return fail(EXIT_BAD_INPUT, "no command given");
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		const struct command *command = &commands[i];
		struct options opts;

		if (!strcmp(*args, command->name))
			return options_parse(&opts, command->name, command->options | BIT(OPT_JSON),
					     args + 1) ?: command->run(&opts);
	}

	return fail(EXIT_BAD_INPUT, "\"%s\" is not a command: use %s", *args,
		    "doctor, selftest, status, show, watch, check or fit");
}

static void exit_for_memory(void)
{
	exit(fail(EXIT_BAD_INPUT, "out of memory"));
}

int main(int argc, char **argv)
{
	int status;

	/* Or the DRM device could become standard input or output. */
	for (int fd = 0; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0)
			return EXIT_BAD_INPUT;

	out_of_memory = exit_for_memory;
	status = run(argv + (argc > 0));
	if (fflush(stdout) || ferror(stdout)) {
		note("cannot write to standard output");
		return status ?: EXIT_BAD_INPUT;
	}

	return status;
}
