// SPDX-License-Identifier: GPL-2.0-only
/*
 * A KMS client for the board tests. Unlike modetest it leaves its picture up
 * when it exits, so a script can take one step at a time.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "kmstest.h"

static const char usage[] =
	"usage: kmstest [-c CONNECTOR] [-p bars|lines|white] COMMAND\n"
	"  status | modes | off | vblanks | uevents | now | blink MS\n"
	"  set NAME[@HZ] | set KHZ H HSS HSE HT V VSS VSE VT [FLAG...] | overlap NAME\n"
	"  get PROPERTY | choices PROPERTY | put PROPERTY VALUE | adjust PROPERTY NUMBER\n"
	"  cursor|overlay X Y WIDTH HEIGHT | cursor|overlay off\n"
	"  interrupt NAME FILE TEXT | modelines SEED COUNT | cable | await FILE\n"
	"  timings | steps | box | levels\n"
	"  probe TIMES | fuzz SEED STEPS | race SEED PLUGS | bench PLUGS | wakeups KEY";

static const struct {
	const char *name;
	uint32_t flag;
} mode_flags[] = {
	{ "interlace", DRM_MODE_FLAG_INTERLACE },
	{ "-hsync", DRM_MODE_FLAG_NHSYNC }, { "+hsync", DRM_MODE_FLAG_PHSYNC },
	{ "-vsync", DRM_MODE_FLAG_NVSYNC }, { "+vsync", DRM_MODE_FLAG_PVSYNC },
	{ "composite", DRM_MODE_FLAG_CSYNC },
	{ "-csync", DRM_MODE_FLAG_NCSYNC }, { "+csync", DRM_MODE_FLAG_PCSYNC },
};

static int done(int ret, const char *what)
{
	if (ret)
		errx(1, "%s: %s", what, strerror(-ret));

	return 0;
}

static drmModeModeInfo parse_mode(int count, char **words)
{
	drmModeModeInfo mode = {
		.name = "own", .type = DRM_MODE_TYPE_USERDEF, .clock = atoi(words[0]),
		.hdisplay = atoi(words[1]), .hsync_start = atoi(words[2]),
		.hsync_end = atoi(words[3]), .htotal = atoi(words[4]),
		.vdisplay = atoi(words[5]), .vsync_start = atoi(words[6]),
		.vsync_end = atoi(words[7]), .vtotal = atoi(words[8]),
	};

	for (int i = 9; i < count; i++) {
		unsigned int f = 0;

		while (strcasecmp(words[i], mode_flags[f].name))
			if (++f == ARRAY_SIZE(mode_flags))
				errx(2, "no mode flag %s", words[i]);
		mode.flags |= mode_flags[f].flag;
	}

	return mode;
}

static int set(const struct output *out, drmModeModeInfo mode, enum picture picture)
{
	uint32_t fb = output_framebuffer(out, mode.hdisplay, mode.vdisplay, picture);

	done(output_set(out, fb, &mode), "modeset");

	return output_leave_up(out, fb);
}

/* A non-blocking modeset, and while it is under way a write of @text to @path, or else a flip. */
static int overlap(const struct output *out, drmModeModeInfo mode, const char *path,
		   const char *text)
{
	struct screen screen = { .mode = mode };
	struct atomic atomic;

	atomic_open(&atomic, out);
	atomic_make_screens(out, &screen, 1);

	atomic_add_screen(&atomic, &screen, true);
	done(atomic_commit(&atomic, DRM_MODE_ATOMIC_ALLOW_MODESET | DRM_MODE_ATOMIC_NONBLOCK),
	     "modeset");
	if (path) {
		write_file(path, text);
	} else {
		atomic_add(&atomic, PROP_FB, screen.fb);
		done(atomic_commit(&atomic, 0), "flip");
	}

	return output_leave_up(out, screen.fb);
}

/* Changes a property in a commit that may not do a modeset. */
static int adjust(const struct output *out, const char *name, int value)
{
	enum property property = 0;
	struct atomic atomic;

	while (strcmp(name, property_names[property]))
		if (++property == PROPS)
			errx(2, "cannot change \"%s\"", name);

	atomic_open(&atomic, out);
	atomic_add(&atomic, property, value);

	return done(atomic_commit(&atomic, 0), name);
}

/* Shows a white plane at the four numbers that follow its type in @words, or hides it. */
static int plane(const struct output *out, uint64_t type, int count, char **words)
{
	struct box box = {};
	uint32_t fb;

	if (count == 2 && !strcmp(words[1], "off"))
		return done(plane_show(out, type, 0, box), words[0]);
	if (count != 5)
		errx(2, "%s", usage);

	box = (struct box){ atoi(words[1]), atoi(words[2]), atoi(words[3]), atoi(words[4]) };
	fb = output_framebuffer(out, box.width, box.height, PICTURE_WHITE);
	done(plane_show(out, type, fb, box), words[0]);

	return output_leave_up(out, fb);
}

static int list_modes(const struct output *out)
{
	drmModeConnector *conn = output_probe(out);

	for (int i = 0; i < conn->count_modes; i++) {
		printf("%s", conn->modes[i].name);
		for (unsigned int f = 1; f < ARRAY_SIZE(mode_flags); f++)
			if (conn->modes[i].flags & mode_flags[f].flag)
				printf(" %s", mode_flags[f].name);
		puts(conn->modes[i].type & DRM_MODE_TYPE_PREFERRED ? " preferred" : "");
	}

	return 0;
}

static int show_property(const struct output *out, const char *name, bool choices)
{
	uint64_t value;
	drmModePropertyRes *prop = output_property(out, name, &value);

	if (!prop)
		errx(1, "%s has no property \"%s\"", out->name, name);

	if (!prop->count_enums)
		printf("%llu", (unsigned long long)value);
	for (int i = 0; i < prop->count_enums; i++)
		if (choices || prop->enums[i].value == value)
			printf("%s%s", choices && i ? " " : "", prop->enums[i].name);
	puts("");

	return 0;
}

/*
 * Vblanks in 1000 seconds, from waiting for a hundred of them one by one. Other work can delay
 * a wake-up, so this is the median of three spans, which start a vblank apart.
 */
static int count_vblanks(const struct output *out)
{
	int64_t woke_ns[103], a, b, c;

	for (int i = 0; i < 103; i++) {
		drmVBlank vblank = {
			.request.type = DRM_VBLANK_RELATIVE |
					out->pipe << DRM_VBLANK_HIGH_CRTC_SHIFT,
			.request.sequence = 1,
		};

		if (drmWaitVBlank(out->fd, &vblank))
			err(1, "waiting for a vblank");
		woke_ns[i] = now_ns();
	}

	a = woke_ns[100] - woke_ns[0];
	b = woke_ns[101] - woke_ns[1];
	c = woke_ns[102] - woke_ns[2];
	printf("%.0f\n", 100e12 / MAX(MIN(a, b), MIN(MAX(a, b), c)));

	return 0;
}

/* Goes to the background once it listens, and prints the millisecond of each hotplug. */
static int log_uevents(void)
{
	int fd = uevent_open();

	if (daemon(0, 1))
		err(1, "daemon");

	for (;;) {
		if (uevent_next(fd, -1, true) >= 0)
			printf("%lld\n", (long long)now_ns() / 1000000);
		fflush(stdout);
	}
}

/* Prints the longest of them in microseconds. */
static int probe(const struct output *out, int times)
{
	int64_t worst_ns = 0;

	while (times--) {
		int64_t start_ns = now_ns(), took_ns;

		output_connected(out);
		took_ns = now_ns() - start_ns;
		if (took_ns > worst_ns)
			worst_ns = took_ns;
	}
	printf("%lld\n", (long long)worst_ns / 1000);

	return 0;
}

/* Turns the output off for that long, and then on for as short a time as Linux allows. */
static int blink(const struct output *out, int ms)
{
	done(output_set_property(out, "DPMS", "Off"), "DPMS");
	sleep_us(ms * 1000);
	done(output_set_property(out, "DPMS", "On"), "DPMS");

	return done(output_set_property(out, "DPMS", "Off"), "DPMS");
}

static bool is(const char *command, int words, int argc, char **argv)
{
	return argc == words + 1 && !strcmp(argv[0], command);
}

int main(int argc, char **argv)
{
	enum picture picture = PICTURE_NONE;
	const char *connector = NULL;
	struct output out;
	int option;

	while ((option = getopt(argc, argv, "+c:p:")) != -1) {
		if (option == 'c')
			connector = optarg;
		else if (option == 'p' && !strcmp(optarg, "bars"))
			picture = PICTURE_BARS;
		else if (option == 'p' && !strcmp(optarg, "lines"))
			picture = PICTURE_LINES;
		else if (option == 'p' && !strcmp(optarg, "white"))
			picture = PICTURE_WHITE;
		else
			errx(2, "%s", usage);
	}
	argc -= optind;
	argv += optind;

	if (is("uevents", 0, argc, argv))
		return log_uevents();
	if (is("cable", 0, argc, argv))
		return log_cable();
	if (is("await", 1, argc, argv))
		return await_file(argv[1]);
	if (is("now", 0, argc, argv))
		return printf("%lld\n", (long long)now_ns() / 1000000) < 0;
	if (is("wakeups", 1, argc, argv))
		return bench_wakeups(argv[1]);
	if (is("box", 0, argc, argv))
		return frame_box();
	if (is("levels", 0, argc, argv))
		return frame_levels();

	output_open(&out, connector);

	if (is("status", 0, argc, argv))
		return puts(output_connected(&out) ? "connected" : "disconnected") < 0;
	if (is("modes", 0, argc, argv))
		return list_modes(&out);
	if (is("off", 0, argc, argv))
		return done(output_set(&out, 0, NULL), "turning off");
	if (is("blink", 1, argc, argv))
		return blink(&out, atoi(argv[1]));
	if (is("vblanks", 0, argc, argv))
		return count_vblanks(&out);
	if (is("set", 1, argc, argv))
		return set(&out, output_mode(&out, argv[1]), picture);
	if (argc >= 10 && !strcmp(argv[0], "set"))
		return set(&out, parse_mode(argc - 1, argv + 1), picture);
	if (is("overlap", 1, argc, argv))
		return overlap(&out, output_mode(&out, argv[1]), NULL, NULL);
	if (is("interrupt", 3, argc, argv))
		return overlap(&out, output_mode(&out, argv[1]), argv[2], argv[3]);
	if (is("modelines", 2, argc, argv))
		return modelines(&out, strtoul(argv[1], NULL, 0), atoi(argv[2]));
	if (is("get", 1, argc, argv) || is("choices", 1, argc, argv))
		return show_property(&out, argv[1], argv[0][0] == 'c');
	if (is("put", 2, argc, argv))
		return done(output_set_property(&out, argv[1], argv[2]), argv[1]);
	if (is("adjust", 2, argc, argv))
		return adjust(&out, argv[1], atoi(argv[2]));
	if (argc && !strcmp(argv[0], "cursor"))
		return plane(&out, DRM_PLANE_TYPE_CURSOR, argc, argv);
	if (argc && !strcmp(argv[0], "overlay"))
		return plane(&out, DRM_PLANE_TYPE_OVERLAY, argc, argv);
	if (is("timings", 0, argc, argv))
		return timing_list(&out);
	if (is("steps", 0, argc, argv))
		return timing_steps(&out);
	if (is("probe", 1, argc, argv))
		return probe(&out, atoi(argv[1]));
	if (is("fuzz", 2, argc, argv))
		return fuzz(&out, strtoul(argv[1], NULL, 0), atoi(argv[2]));
	if (is("race", 2, argc, argv))
		return race(&out, strtoul(argv[1], NULL, 0), atoi(argv[2]));
	if (is("bench", 1, argc, argv))
		return bench(&out, atoi(argv[1]));

	errx(2, "%s", usage);
}
