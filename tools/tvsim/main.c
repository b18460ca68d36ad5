// SPDX-License-Identifier: GPL-2.0-only
/* tvsim: the AD723's signal path and a television, in software. */

#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "encoder.h"
#include "tv.h"
#include "util.h"

static const char help[] =
	"Usage: tvsim decode --rate HZ [--svideo] [--ident N] IN OUT.png\n"
	"       tvsim encode [OPTION...] CAPTURE OUT\n"
	"       tvsim snap   [OPTION...] CAPTURE OUT.png\n"
	"\n"
	"  decode       show baseband samples on a television\n"
	"  encode       turn a capture of the chip's pins into samples, and print their rate\n"
	"  snap         encode, then decode\n"
	"\n"
	"  --rate HZ    samples a second, 2 to 200 MHz: 13500000, 13.5e6 or 13.5MHz\n"
	"  --composite  use the composite output, whatever the capture has plugged in\n"
	"  --svideo     use S-Video, whose samples alternate Y and C\n"
	"  --trap       fit the luma trap to the composite output\n"
	"  --typical    sync and burst at the data sheet's typical levels, not the nominal\n"
	"  --sync SHAPE how H and V are combined: xor (default), or, serrated or broadcast\n"
	"  --ident N    lines that the TV takes to correct its PAL switch, 1 to 200 (10)\n"
	"\n"
	"Samples are signed, 16-bit and little-endian. IN or CAPTURE may be - for standard input.\n"
	"\n"
	"The first word from decode and snap, and the exit status:\n"
	"  NTSC PAL PAL-M PAL-N PAL-60  0  a picture in colour\n"
	"  MONO                         0  a steady picture without colour\n"
	"  NO-LOCK                      1  a signal that the TV cannot hold\n"
	"  NO-SIGNAL                    1  nothing on the cable\n"
	"A bad argument or file exits with 2 and writes nothing.\n";

struct request {
	const char *in, *out;
	double rate_hz;
	int ident_lines;
	bool sync_given;
	enum capture_output output;
	struct encoder_options encoder;
};

static double parse_rate(const char *text)
{
	static const struct {
		const char *name;
		double hz;
	} units[] = {
		{ "", 1 }, { "Hz", 1 }, { "k", 1e3 }, { "kHz", 1e3 }, { "M", 1e6 }, { "MHz", 1e6 },
	};
	char *unit;
	double number = strtod(text, &unit);

	unit += strspn(unit, " ");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++) {
		double hz = number * units[i].hz;

		if (!strcasecmp(unit, units[i].name) &&
		    hz >= SAMPLES_MIN_HZ && hz <= SAMPLES_MAX_HZ)
			return hz;
	}

	die("--rate must be from %d to %d Hz, not '%s'", SAMPLES_MIN_HZ, SAMPLES_MAX_HZ, text);
}

static enum sync_shape parse_sync(const char *text)
{
	static const char * const names[] = {
		[SYNC_XOR] = "xor", [SYNC_OR] = "or",
		[SYNC_SERRATED] = "serrated", [SYNC_BROADCAST] = "broadcast",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(text, names[i]))
			return i;

	die("--sync must be xor, or, serrated or broadcast, not '%s'", text);
}

static int parse_ident(const char *text)
{
	char *end;
	long lines = strtol(text, &end, 10);

	if (*end || lines < 1 || lines > TV_MAX_IDENT_LINES)
		die("--ident must be from 1 to %d lines, not '%s'", TV_MAX_IDENT_LINES, text);

	return lines;
}

static void watch(struct tv_report *report, struct samples *samples, const struct request *request)
{
	tv_watch(report, samples, request->ident_lines ?: TV_IDENT_LINES);
	samples_free(samples);
}

static int show(struct tv_report *report, const char *path)
{
	image_save(&report->screen, path);
	free(report->screen.rgb);
	printf("%s %s\n", report->verdict, report->detail);

	return report->locked ? EXIT_SUCCESS : EXIT_NO_PICTURE;
}

/* Fills @samples and returns NULL, or returns why there is no signal. */
static const char *encode_capture(struct samples *samples, const struct request *request)
{
	struct capture capture;
	const char *silence;

	if (request->rate_hz)
		die("--rate is for decode: a capture names its own clocks");

	capture_load(&capture, request->in);
	if (request->output != OUTPUT_NONE && (int)request->output != capture.output) {
		capture.output = request->output;
		capture.output_on = 1;
	}

	silence = encoder_silence(&capture);
	if (!silence)
		encoder_run(samples, &capture, &request->encoder);
	free(capture.rgb);

	return silence;
}

static int decode(const struct request *request)
{
	struct tv_report report;
	struct samples samples;

	if (!request->rate_hz)
		die("samples do not say their rate: give --rate HZ");
	if (request->encoder.trap || request->encoder.typical || request->sync_given)
		die("--sync, --trap and --typical are for encode and snap");

	samples_load(&samples, request->in, request->rate_hz, TV_WATCH_SECONDS,
		     request->output == OUTPUT_SVIDEO);
	watch(&report, &samples, request);

	return show(&report, request->out);
}

static int encode(const struct request *request)
{
	struct samples samples;
	const char *silence;

	if (request->ident_lines)
		die("--ident is for decode and snap");

	silence = encode_capture(&samples, request);
	if (silence) {
		printf("NO-SIGNAL %s\n", silence);
		return EXIT_NO_PICTURE;
	}

	samples_save(&samples, request->out);
	printf("%.0f Hz, %ld samples, %s\n", samples.rate_hz, samples.count,
	       samples.chroma ? "svideo" : "composite");
	samples_free(&samples);

	return EXIT_SUCCESS;
}

static int snap(const struct request *request)
{
	struct tv_report report;
	struct samples samples;
	const char *silence = encode_capture(&samples, request);

	if (silence)
		tv_no_signal(&report, silence);
	else
		watch(&report, &samples, request);

	return show(&report, request->out);
}

static void parse_options(struct request *request, int argc, char **argv)
{
	static const struct option options[] = {
		{ "rate", required_argument, NULL, 'r' },
		{ "composite", no_argument, NULL, 'c' },
		{ "svideo", no_argument, NULL, 's' },
		{ "trap", no_argument, NULL, 't' },
		{ "typical", no_argument, NULL, 'y' },
		{ "sync", required_argument, NULL, 'n' },
		{ "ident", required_argument, NULL, 'i' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};
	enum capture_output output;
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'r':
			request->rate_hz = parse_rate(optarg);
			break;
		case 'c':
		case 's':
			output = option == 'c' ? OUTPUT_COMPOSITE : OUTPUT_SVIDEO;
			if (request->output != OUTPUT_NONE && request->output != output)
				die("choose one of --composite and --svideo");
			request->output = output;
			break;
		case 't':
			request->encoder.trap = true;
			break;
		case 'y':
			request->encoder.typical = true;
			break;
		case 'n':
			request->encoder.sync = parse_sync(optarg);
			request->sync_given = true;
			break;
		case 'i':
			request->ident_lines = parse_ident(optarg);
			break;
		case 'h':
			fputs(help, stdout);
			exit(EXIT_SUCCESS);
		default:
			die("see 'tvsim --help'");
		}
	}
}

static void check_paths(const struct request *request)
{
	struct stat in, out;

	if (!strcmp(request->out, "-"))
		die("standard output carries the report: name an output file");
	if (!stat(request->in, &in) && !stat(request->out, &out) && S_ISREG(in.st_mode) &&
	    in.st_dev == out.st_dev && in.st_ino == out.st_ino)
		die("%s: the output would overwrite the input", request->out);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		int (*run)(const struct request *request);
	} commands[] = { { "decode", decode }, { "encode", encode }, { "snap", snap } };
	struct request request = {};

	parse_options(&request, argc, argv);
	if (optind == argc)
		die("no command; see 'tvsim --help'");

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		if (strcmp(argv[optind], commands[i].name))
			continue;
		if (argc - optind != 3)
			die("%s takes an input and an output file; see 'tvsim --help'",
			    commands[i].name);

		request.in = argv[optind + 1];
		request.out = argv[optind + 2];
		check_paths(&request);

		return commands[i].run(&request);
	}

	die("unknown command '%s'; see 'tvsim --help'", argv[optind]);
}
