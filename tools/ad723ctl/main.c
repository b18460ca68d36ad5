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
#include "output/json.h"
#include "output/message.h"

#define BOARD_OPTIONS	(BIT(OPT_CHIP) | BIT(OPT_SYNC) | BIT(OPT_FRAME_MODES) | BIT(OPT_STANDARD))
#define DEVICE_OPTIONS	(BIT(OPT_DEVICE) | BIT(OPT_CONNECTOR))
#define PICTURE_OPTIONS	(BIT(OPT_MODE) | BIT(OPT_STANDARD) | BIT(OPT_MARGINS) | BIT(OPT_FLICKER))

static const struct command {
	const char *name;
	int (*run)(struct options *opts);
	unsigned long options;
} commands[] = {
	{ "doctor", cmd_doctor, DEVICE_OPTIONS | BIT(OPT_MODE) | BIT(OPT_STANDARD) },
	{ "selftest", cmd_selftest, DEVICE_OPTIONS | BIT(OPT_SECONDS) },
	{ "status", cmd_status, DEVICE_OPTIONS },
	{ "set", cmd_set, DEVICE_OPTIONS | PICTURE_OPTIONS | BIT(OPT_ASPECT) | BIT(OPT_CONSOLE) |
			  BIT(OPT_SAVE) | BIT(OPT_FORGET) | BIT(OPT_PRINT_RULE) },
	{ "show", cmd_show, DEVICE_OPTIONS | PICTURE_OPTIONS | BIT(OPT_SECONDS) },
	{ "watch", cmd_watch, DEVICE_OPTIONS | BIT(OPT_SECONDS) | BIT(OPT_COUNT) },
	{ "check", cmd_check, BOARD_OPTIONS },
	{ "fit", cmd_fit, BOARD_OPTIONS | BIT(OPT_FORMAT) | BIT(OPT_CLOCK) | BIT(OPT_CONNECTOR) |
			  BIT(OPT_MARGINS) },
};

static const char usage[] =
	"Usage: ad723ctl COMMAND [OPTION...]\n"
	"Set up and test a TV output that has an AD722 to AD725 encoder.\n"
	"\n"
	"Commands for a running board:\n"
	"  doctor                    find out why there is no picture, and what to do\n"
	"  selftest                  test a new board step by step, and print a report\n"
	"  status                    print the connector's state, mode and settings\n"
	"  set OPTION...             change the picture while you watch (needs root)\n"
	"  show [bars|grid|flicker]  show a test picture until you press Enter\n"
	"  watch                     print a line for each plug and unplug\n"
	"\n"
	"Commands that need no hardware:\n"
	"  check TIMING|FILE|-       say whether the driver accepts each timing\n"
	"  fit TIMING|FILE|-         print the nearest timing that it accepts\n"
	"  fit WxH[i|p][@HZ] [STANDARD]  print a timing of that size\n"
	"A TIMING is a modeline, a size such as 720x480i or 320x240@60, or a video=\n"
	"argument. A FILE may be a whole configuration file, script, log or EDID.\n"
	"\n"
	"Options for the picture (set, show):\n"
	"  --standard STANDARD       NTSC, NTSC-J, PAL, PAL-M, PAL-N, or PAL-60, which is\n"
	"                            PAL in a 60 Hz mode (also doctor, check, fit)\n"
	"  --mode MODE               such as 720x576i; show also takes a whole TIMING,\n"
	"                            and doctor checks that the mode is listed\n"
	"  --margins N|L,R,T,B       borders, from 0 to 100 pixels (also fit)\n"
	"  --flicker PERCENT         flicker reduction\n"
	"Options for set:\n"
	"  --aspect 4:3|16:9         the shape of the TV\n"
	"  --console                 set the console's mode while a display server runs\n"
	"  --save                    keep all the settings after a reboot\n"
	"  --forget                  remove the saved settings\n"
	"  --print-rule              print the udev rule of --save, and change nothing;\n"
	"                            this needs no hardware\n"
	"Options for check and fit:\n"
	"  --chip ad722|ad723|ad724|ad725\n"
	"  --sync separate|composite|composite-positive\n"
	"  --frame-modes yes|no      whether the board has adi,frame-modes\n"
	"  --clock MHZ[/N]           fit: use this pixel clock; with /N, a fraction of it\n"
	"  --format FORMAT           fit: xorg.conf, xrandr, config.txt, timings.txt,\n"
	"                            dtoverlay, dts, fb.modes, sway, hyprland or weston\n"
	"Other options:\n"
	"  --connector NAME          use this connector, such as Composite-1\n"
	"  --device /dev/dri/cardN   use this card\n"
	"  --seconds N               show, watch: stop after this long;\n"
	"                            selftest: how long to test with no TV\n"
	"  --count N                 watch: stop after this many lines\n"
	"  --json                    print JSON instead of text\n"
	"  --help, --version\n"
	"\n"
	"Exit status: 0 success, 1 refused or failed, 2 bad command line or input,\n"
	"3 doctor found nothing wrong but could not check everything.\n"
	"See ad723ctl(1) for details.\n";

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
		    "doctor, selftest, status, set, show, watch, check or fit");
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
