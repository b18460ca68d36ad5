// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random steps, checked against what userspace should have seen. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kmstest.h"

/* Longer than the chip's settling, two rounds of 64 fields and a standby interval. */
#define SETTLE_US	3200000
#define WAKE_US		30000
/* The DRM core sends the uevent for a forced status. On 7.3 it may wait for its next poll. */
#define POLL_US		11000000

static const struct {
	const char *tv_mode, *at_60, *at_50;
} table[] = {
	{ "NTSC", "NTSC", "PAL" },
	{ "NTSC-J", "NTSC", "PAL" },
	{ "PAL", "PAL-60", "PAL" },
	{ "PAL-M", "PAL-M", "PAL" },
	{ "PAL-N", "NTSC", "PAL-N" },
};

/* 60 Hz and 50 Hz by turns */
static const char * const mode_names[] = {
	"720x480i", "720x576i", "640x432i", "768x576i", "720x240", "720x288",
};

static const char * const hints[][2] = {
	{ "left margin", "margin_left" }, { "right margin", "margin_right" },
	{ "top margin", "margin_top" }, { "bottom margin", "margin_bottom" },
	{ "flicker reduction", "flicker" },
};

static const char * const forces[] = { "detect", "detect", "detect", "on", "off" };

struct run {
	const struct output *out;
	unsigned short random[3];
	unsigned int seed, step;
	const char *doing;
	drmModeModeInfo modes[ARRAY_SIZE(mode_names)];
	uint32_t fb;
	int uevents;
	bool has_properties;

	/* The reference */
	bool cable, told, lit, dpms_off;
	const char *force;
	unsigned int mode, tv_mode, hint[ARRAY_SIZE(hints)];
	unsigned int spare_pairs, plugs_seen;
};

static void expect(const struct run *run, const char *what, long long got, long long wanted)
{
	if (got != wanted)
		errx(1, "seed %u, step %u (%s): %s is %lld, not %lld",
		     run->seed, run->step, run->doing, what, got, wanted);
}

static bool forced(const struct run *run)
{
	return strcmp(run->force, "detect");
}

static void await_force(void)
{
	const char *kernel = getenv("VBOARD_KERNEL") ?: "";

	sleep_us(!strcmp(kernel, "next") || !strcmp(kernel, "patched") ? POLL_US : 100000);
}

static unsigned int take_uevents(const struct run *run)
{
	unsigned int count = 0;

	while (uevent_wait(run->uevents, 0) >= 0)
		count++;

	return count;
}

/* Wait until all is known. A change gives one uevent; a flap gives two or is missed whole. */
static void settle(struct run *run)
{
	bool status = forced(run) ? !strcmp(run->force, "on") : run->cable;
	unsigned int wanted = status != run->told;
	unsigned int got;

	sleep_us(SETTLE_US);
	got = take_uevents(run);
	if (run->spare_pairs && got == wanted + 2)
		wanted += 2;

	expect(run, "the count of uevents", got, wanted);
	expect(run, "connected", output_connected(run->out), status);
	expect(run, "the picture", tv_number("picture"), run->cable && run->lit && !run->dpms_off);
	expect(run, "the count of breaches", tv_number("violations"), 0);
	expect(run, "the count of malformed checks", tv_number("malformed"), 0);

	run->plugs_seen += got;
	run->told = status;
	run->spare_pairs = 0;
}

static void check_picture(const struct run *run)
{
	const char *wanted = run->mode % 2 ? table[run->tv_mode].at_50 : table[run->tv_mode].at_60;
	bool on = run->lit && !run->dpms_off;
	struct keys chip;
	const char *got;

	sleep_us(WAKE_US);
	keys_read(&chip, CHIP_STATE);
	got = keys_text(&chip, "standard");
	if (strcmp(got, on ? wanted : "none"))
		errx(1, "seed %u, step %u (%s): the standard is %s, not %s",
		     run->seed, run->step, run->doing, got, on ? wanted : "none");

	for (unsigned int i = 0; on && i < ARRAY_SIZE(hints); i++)
		expect(run, hints[i][0], crtc_number(hints[i][1]), run->hint[i]);
}

static void toggle_cable(struct run *run)
{
	run->cable = !run->cable;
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
	output_force(run->out, run->force);
	await_force();
	settle(run);
}

static void step_modeset(struct run *run)
{
	run->mode = pick(run->random, ARRAY_SIZE(mode_names));
	expect(run, "the modeset", output_set(run->out, run->fb, &run->modes[run->mode]), 0);
	run->lit = true;
	run->dpms_off = false;
}

static void step_off(struct run *run)
{
	expect(run, "the modeset", output_set(run->out, 0, NULL), 0);
	run->lit = false;
}

static void step_dpms(struct run *run)
{
	if (!run->lit)
		return;

	run->dpms_off = !run->dpms_off;
	expect(run, "DPMS", output_set_property(run->out, "DPMS", run->dpms_off ? "Off" : "On"), 0);
}

static void step_tv_mode(struct run *run)
{
	if (!run->has_properties)
		return;

	run->tv_mode = pick(run->random, ARRAY_SIZE(table));
	expect(run, "setting TV mode",
	       output_set_property(run->out, "TV mode", table[run->tv_mode].tv_mode), 0);
}

static void step_hint(struct run *run)
{
	unsigned int i = pick(run->random, ARRAY_SIZE(hints));
	char text[8];

	if (!run->has_properties)
		return;

	run->hint[i] = pick(run->random, 101);
	snprintf(text, sizeof(text), "%u", run->hint[i]);
	expect(run, "setting the hint", output_set_property(run->out, hints[i][0], text), 0);
}

static void step_probe(struct run *run)
{
	bool connected = output_connected(run->out);

	if (forced(run) || (run->cable == run->told && !run->spare_pairs))
		expect(run, "connected", connected, run->told);
}

static void step_suspend(struct run *run)
{
	tv(pick(run->random, 2) ? "forget on" : "forget off");
	suspend_devices();
}

static const struct {
	const char *name;
	void (*take)(struct run *run);
	unsigned int percent;
} steps[] = {
	{ "plug or unplug", step_cable, 20 },
	{ "flap", step_flap, 4 },
	{ "force", step_force, 6 },
	{ "modeset", step_modeset, 16 },
	{ "off", step_off, 8 },
	{ "DPMS", step_dpms, 10 },
	{ "TV mode", step_tv_mode, 10 },
	{ "hint", step_hint, 8 },
	{ "probe", step_probe, 14 },
	{ "suspend", step_suspend, 4 },
};

/* The output must be off, with no TV and the properties as at boot. */
int fuzz(const struct output *out, unsigned int seed, unsigned int count)
{
	struct run run = {
		.out = out, .seed = seed, .random = { 723, seed, seed >> 16 }, .force = "detect",
		.fb = output_framebuffer(out, 768, 576, PICTURE_NONE),
	};
	uint64_t value;

	run.has_properties = output_property(out, "TV mode", &value);

	output_force(out, "on");
	for (unsigned int i = 0; i < ARRAY_SIZE(mode_names); i++)
		run.modes[i] = output_mode(out, mode_names[i]);
	output_force(out, "detect");
	await_force();
	run.uevents = uevent_open();

	for (run.step = 1; run.step <= count; run.step++) {
		unsigned int roll = pick(run.random, 100), i;

		for (i = 0; roll >= steps[i].percent; i++)
			roll -= steps[i].percent;

		run.doing = steps[i].name;
		steps[i].take(&run);

		/* Sometimes go straight on, to meet the chip halfway through waking. */
		if (pick(run.random, 4))
			check_picture(&run);
		sleep_us(pick(run.random, 1 << pick(run.random, 22)));
	}

	settle(&run);
	printf("seed %u: %u steps, %u uevents\n", seed, count, run.plugs_seen);

	return 0;
}
