// SPDX-License-Identifier: GPL-2.0-only
/* The random test's reference: what userspace and the chip should have seen. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "fuzz.h"

/* Longer than the chip's settling, two rounds of 64 fields and a standby interval. */
#define SETTLE_NS	3200000000LL
#define WAKE_US		30000
/* From the end of a fault to the picture, and to the driver's next attempt */
#define REPAIR_NS	3000000000LL
#define RETRY_NS	1100000000LL

const struct tv_mode tv_modes[] = {
	{ "NTSC", "NTSC", "PAL", "NTSC" },
	{ "NTSC-J", "NTSC", "PAL", "NTSC" },
	{ "PAL", "PAL-60", "PAL", "PAL" },
	{ "PAL-M", "PAL-M", "PAL", "PAL-M" },
	{ "PAL-N", "NTSC", "PAL-N", "PAL-N" },
};

/* The model controller's names for the hints */
static const char * const crtc_keys[HINTS] = {
	"margin_left", "margin_right", "margin_top", "margin_bottom", "flicker",
};

/* Adds to what a failure will say of this step. */
void note(struct run *run, const char *format, ...)
{
	char *line = run->history[run->step % HISTORY];
	size_t length = strlen(line);
	va_list args;

	va_start(args, format);
	vsnprintf(line + length, sizeof(*run->history) - length, format, args);
	va_end(args);
}

static void expect_text(const struct run *run, const char *what, const char *got,
			const char *wanted)
{
	if (!strcmp(got, wanted))
		return;

	for (unsigned int i = MAX(run->step, HISTORY) - HISTORY + 1; i <= run->step; i++)
		warnx("step %u: %s", i, run->history[i % HISTORY]);
	errx(1, "seed %u, step %u: %s is %s, not %s", run->seed, run->step, what, got, wanted);
}

void expect(const struct run *run, const char *what, long long got, long long wanted)
{
	char got_text[24], wanted_text[24];

	if (got == wanted)
		return;

	sprintf(got_text, "%lld", got);
	sprintf(wanted_text, "%lld", wanted);
	expect_text(run, what, got_text, wanted_text);
}

bool forced(const struct run *run)
{
	return strcmp(run->force, "detect");
}

void end_fault(struct run *run)
{
	char command[40];

	if (!run->fault)
		return;

	snprintf(command, sizeof(command), "fail %s off", run->fault);
	tv(command);
	run->fault = NULL;
	run->repaired_ns = now_ns() + RETRY_NS;
}

static struct setting read_setting(const struct run *run)
{
	const struct atomic *atomic = &run->atomic;
	drmModeCrtc *crtc = drmModeGetCrtc(atomic->fd, atomic->crtc);
	uint64_t tv_mode = atomic_get(atomic, PROP_TV_MODE);
	struct setting set = {
		.lit = atomic_get(atomic, PROP_CRTC),
		.active = atomic_get(atomic, PROP_ACTIVE),
	};

	if (!crtc)
		err(1, "reading the CRTC");
	set.mode = crtc->mode;
	drmModeFreeCrtc(crtc);

	for (unsigned int i = 0; i < ARRAY_SIZE(tv_modes); i++)
		if (run->tv_mode_values[i] == tv_mode)
			set.tv_mode = i;
	for (unsigned int i = 0; i < HINTS; i++)
		set.hint[i] = atomic_get(atomic, PROP_LEFT + i);

	return set;
}

/* Another client has had the output, and may have left it in any state. */
void adopt_setting(struct run *run)
{
	run->set = read_setting(run);
}

static void check_setting(const struct run *run)
{
	struct setting got = read_setting(run);

	expect(run, "having a CRTC", got.lit, run->set.lit);
	expect(run, "ACTIVE", got.active, run->set.active);
	expect_text(run, "TV mode", tv_modes[got.tv_mode].name, tv_modes[run->set.tv_mode].name);
	for (unsigned int i = 0; i < HINTS; i++)
		expect(run, property_names[PROP_LEFT + i], got.hint[i], run->set.hint[i]);
}

/* A frame mode may carry its frame rate or its field rate. */
static long long field_millihz(const drmModeModeInfo *mode)
{
	long long millihz = mode->clock * 1000000LL / mode->htotal / mode->vtotal;

	return millihz < 35000 ? 2 * millihz : millihz;
}

static const char *wanted_standard(const struct setting *set)
{
	const struct tv_mode *tv_mode = &tv_modes[set->tv_mode];

	if (!set->active)
		return "none";
	if (field_millihz(&set->mode) < 52000)
		return tv_mode->at_50;

	return field_millihz(&set->mode) > 58000 ? tv_mode->at_60 : tv_mode->between;
}

/* The raster may differ from the mode, but it has the mode's rate, and the driver knows it. */
static void check_raster(const struct run *run, const struct keys *chip)
{
	long long wanted = field_millihz(&run->set.mode), got = keys_number(chip, "field_millihz");
	unsigned int width = 0, height = 0, lines = 0;
	struct keys driver;

	if (llabs(got - wanted) > wanted / 50)
		expect(run, "the field rate in mHz", got, wanted);

	keys_read(&driver, run->debugfs);
	if (sscanf(keys_text(&driver, "raster"), "%*u %u %*u %*u %*u %u %*u %*u %u",
		   &width, &height, &lines) != 3)
		expect_text(run, "the driver's raster", "missing", "a timing");
	expect(run, "the raster's width", keys_number(chip, "hactive"), width);
	expect(run, "the raster's height", keys_number(chip, "vactive"), height);
	expect(run, "the raster's count of lines", keys_number(chip, "lines"), lines);
}

static void check_hints(const struct run *run)
{
	struct keys crtc;

	/* Only the model controller shows what it was told. */
	if (!run->controller.is_model)
		return;

	keys_read(&crtc, CRTC_STATE);
	for (unsigned int i = 0; i < HINTS; i++)
		expect(run, crtc_keys[i], keys_number(&crtc, crtc_keys[i]), run->set.hint[i]);
}

void check_output(const struct run *run)
{
	struct keys chip;
	char *breach;

	sleep_until(run->idle_ns);
	sleep_us(WAKE_US);

	keys_read(&chip, CHIP_STATE);
	breach = strstr(chip.text, "violation_");
	expect_text(run, "the first breach", breach ? strtok(breach, "\n") : "none", "none");
	expect_text(run, "the flaw of a check", keys_text(&chip, "malformed_why"), "none");

	if (run->set.active && (run->fault || now_ns() < run->repaired_ns))
		return;

	expect_text(run, "the standard", keys_text(&chip, "standard"), wanted_standard(&run->set));
	if (run->set.active) {
		check_raster(run, &chip);
		check_hints(run);
	}
}

static unsigned int take_uevents(const struct run *run)
{
	unsigned int count = 0;

	while (uevent_wait(run->uevents, 0) >= 0)
		count++;

	return count;
}

/* Wait until all is known. A change gives one uevent; a flap gives two or is missed whole. */
void settle(struct run *run)
{
	bool status = forced(run) ? !strcmp(run->force, "on") : run->cable;
	unsigned int wanted = status != run->told;
	int64_t start_ns = now_ns();
	unsigned int got;

	end_fault(run);
	sleep_until(start_ns + REPAIR_NS);
	expect(run, "the picture", tv_number("picture"), run->cable && run->set.active);

	sleep_until(MAX(start_ns, run->repaired_ns) + SETTLE_NS);
	got = take_uevents(run);
	if (run->spare_pairs && got >= wanted + 2)
		wanted += 2;
	if (got > wanted && got <= wanted + run->new_margins)
		wanted = got;

	expect(run, "the count of uevents", got, wanted);
	expect(run, "connected", output_connected(run->out), status);
	check_setting(run);
	check_output(run);

	run->plugs_seen += got;
	run->told = status;
	run->spare_pairs = 0;
	run->new_margins = 0;
}
