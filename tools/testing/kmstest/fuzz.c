// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random steps, on any board with one fully wired AD723 and a settable clock. */

#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include <linux/kd.h>

#include "fuzz.h"

/* The DRM core sends the uevent for a forced status. On 7.3 it may wait for its next poll. */
#define POLL_US		11000000

static const char * const forces[] = { "detect", "detect", "detect", "on", "off" };

static const char * const resources[] = {
	"clock-enable", "clock-rate", "gpio", "gpio-output", "pinctrl", "tvdet",
};

static const struct controller controllers[] = {
	{ "vboard", .is_model = true },
	/*
	 * For a commit that is no modeset, the helpers ask when the next vblank is. They warn
	 * if the modeset before it has not yet given its timing to the vblank code.
	 * vc4 also refuses to shrink 1280x720 any further, for the memory bandwidth that takes.
	 */
	{ "vc4", .hazard_ns = 50000000, .spares_modesets = true, .max_margin_rows = 50 },
	/*
	 * These can send a commit's event before the vblank that the helpers wait for. So the
	 * next commit may stop the raster first, and the helpers warn that it never came.
	 */
	{ "mxsfb-drm", .hazard_ns = 50000000 },
	{ "pl111", .hazard_ns = 100000000 },
	/* It puts off a flip that comes just before a vblank, but waits only for that one. */
	{ "tilcdc", .late_flip_ns = 25000000 },
};

/* At 54 Hz, where every TV mode keeps its colour standard */
static const drmModeModeInfo arcade = {
	13500, 720, 729, 792, 858, 0, 256, 270, 273, 291, 0, 54,
	DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC, DRM_MODE_TYPE_USERDEF, "arcade",
};

static const drmModeModeInfo vga = {
	25175, 640, 656, 752, 800, 0, 480, 490, 492, 525, 0, 60,
	DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC, DRM_MODE_TYPE_USERDEF, "vga",
};

static void await_force(void)
{
	const char *kernel = getenv("VBOARD_KERNEL") ?: "";

	sleep_us(!strcmp(kernel, "next") || !strcmp(kernel, "patched") ? POLL_US : 100000);
}

static void toggle_cable(struct run *run)
{
	run->cable = !run->cable;
	note(run, run->cable ? " in" : " out");
	tv(!run->cable ? "unplug" : pick(run->random, 2) ? "plug composite" : "plug svideo");
}

static void step_cable(struct run *run)
{
	settle(run);
	toggle_cable(run);
}

static void step_flap(struct run *run)
{
	step_cable(run);
	sleep_us(pick(run->random, 1200000));
	toggle_cable(run);
	run->spare_pairs = !forced(run);
}

static void step_force(struct run *run)
{
	settle(run);
	run->force = forces[pick(run->random, ARRAY_SIZE(forces))];
	note(run, " %s", run->force);
	output_force(run->out, run->force);
	await_force();
	settle(run);
}

static void step_probe(struct run *run)
{
	bool connected = output_connected(run->out);

	if (forced(run) || (run->cable == run->told && !run->spare_pairs))
		expect(run, "connected", connected, run->told);
}

static void step_suspend(struct run *run)
{
	const char *forget = pick(run->random, 2) ? "forget on" : "forget off";

	note(run, ", %s", forget);
	tv(forget);
	suspend_devices();
}

/* Starts a fault, which lasts through the steps that follow, or ends it. */
static void step_fault(struct run *run)
{
	const char *how = pick(run->random, 3) ? "error" : "once";
	char command[40];

	if (run->fault) {
		note(run, " ends");
		end_fault(run);
		return;
	}

	run->fault = resources[pick(run->random, ARRAY_SIZE(resources))];
	snprintf(command, sizeof(command), "fail %s %s %u", run->fault, how,
		 pick(run->random, 1 << pick(run->random, 4)));
	note(run, ": %s", command);
	tv(command);
}

static const struct {
	const char *name;
	void (*take)(struct run *run);
	unsigned int percent;
	bool modeset;		/* its commit is sure to be one */
} steps[] = {
	{ "cable", step_cable, 9, false },
	{ "flap", step_flap, 2, false },
	{ "force", step_force, 2, false },
	{ "probe", step_probe, 6, false },
	{ "suspend", step_suspend, 3, false },
	{ "fault", step_fault, 6, false },
	{ "modeset", step_modeset, 8, false },
	{ "off", step_off, 4, true },
	{ "DPMS", step_dpms, 6, false },
	{ "TV mode", step_tv_mode, 3, false },
	{ "hint", step_hint, 3, false },
	{ "sysfs", step_sysfs, 3, false },
	{ "commit", step_atomic_modeset, 15, false },
	{ "commit ACTIVE", step_atomic_active, 7, true },
	{ "commit", step_atomic_property, 6, false },
	{ "flip", step_flip, 3, false },
	{ "test", step_test_only, 5, false },
	{ "refused", step_refused, 3, false },
	{ "lease", step_lease, 2, false },
	{ "killed client", step_killed_client, 2, false },
	{ "VT switch", step_vt_switch, 2, false },
};

/* Every mode that the connector lists, and one of a user's */
static void find_screens(struct run *run)
{
	drmModeConnector *conn;

	output_force(run->out, "on");
	conn = output_probe(run->out);
	output_force(run->out, "detect");
	await_force();

	if (!conn->count_modes)
		errx(1, "%s lists no mode", run->out->name);
	run->screens = calloc(conn->count_modes + 1, sizeof(*run->screens));
	if (!run->screens)
		err(1, "modes");

	for (int i = 0; i < conn->count_modes; i++)
		run->screens[run->num_screens++].mode = conn->modes[i];
	drmModeFreeConnector(conn);
	run->screens[run->num_screens++].mode = arcade;
	atomic_make_screens(run->out, run->screens, run->num_screens);

	run->vga.mode = vga;
	atomic_make_screens(run->out, &run->vga, 1);
}

static void find_tv_modes(struct run *run)
{
	uint64_t value;
	drmModePropertyRes *prop = output_property(run->out, "TV mode", &value);
	unsigned int found = 0;

	for (int i = 0; prop && i < prop->count_enums; i++) {
		for (unsigned int k = 0; k < ARRAY_SIZE(tv_modes); k++) {
			if (!strcmp(prop->enums[i].name, tv_modes[k].name)) {
				run->tv_mode_values[k] = prop->enums[i].value;
				found++;
			}
		}
	}
	drmModeFreeProperty(prop);

	if (found != ARRAY_SIZE(tv_modes))
		errx(1, "%s does not offer every TV mode", run->out->name);
}

static char *find_file(const char *pattern)
{
	glob_t files;

	if (glob(pattern, 0, NULL, &files))
		errx(1, "no %s", pattern);

	return files.gl_pathv[0];
}

static void find_controller(struct run *run)
{
	drmVersion *version = drmGetVersion(run->out->fd);
	struct keys driver;

	if (!version)
		err(1, "the driver's name");

	for (unsigned int i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcmp(version->name, controllers[i].driver))
			run->controller = controllers[i];
	drmFreeVersion(version);

	/* mxsfb has no framebuffer of under 120 lines. */
	keys_read(&driver, run->debugfs);
	run->controller.borders = !strcmp(keys_text(&driver, "margins"), "bordered");
	if (run->controller.borders)
		run->controller.max_margin_rows = 50;
}

/* No TV may be plugged in. */
int fuzz(const struct output *out, unsigned int seed, unsigned int count)
{
	struct run run = {
		.out = out, .seed = seed, .random = { 723, seed, seed >> 16 }, .force = "detect",
		.debugfs = find_file("/sys/kernel/debug/dri/*/*/ad723"),
		.sysfs = find_file("/sys/bus/platform/drivers/ad723/*encoder*"),
		.tty = open("/dev/tty1", O_RDWR | O_NOCTTY),
	};

	if (run.tty < 0 || ioctl(run.tty, KDSETMODE, KD_GRAPHICS))
		err(1, "/dev/tty1");

	atomic_open(&run.atomic, out);
	find_controller(&run);
	find_tv_modes(&run);
	find_screens(&run);
	adopt_setting(&run);
	run.uevents = uevent_open();

	while (run.step < count) {
		unsigned int roll = pick(run.random, 100), i;

		for (i = 0; roll >= steps[i].percent; i++)
			roll -= steps[i].percent;

		if (!(run.controller.spares_modesets && steps[i].modeset))
			sleep_until(run.safe_ns);

		run.history[++run.step % HISTORY][0] = 0;
		note(&run, "%s", steps[i].name);
		steps[i].take(&run);
		run.acted_ns = now_ns();

		/* Often go straight on, to meet a commit or the chip's waking halfway. */
		if (pick(run.random, 2))
			check_output(&run);
		sleep_us(pick(run.random, 1 << pick(run.random, 21)));
	}

	settle(&run);
	ioctl(run.tty, KDSETMODE, KD_TEXT);
	printf("seed %u: %u steps, %u uevents\n", seed, count, run.plugs_seen);

	return 0;
}
