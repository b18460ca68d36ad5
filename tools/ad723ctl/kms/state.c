// SPDX-License-Identifier: GPL-2.0-only
/* Reads the driver's state from debugfs. No other file knows its keys. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "base/util.h"
#include "kms/debugfs.h"
#include "kms/state.h"
#include "timing/verdict.h"

const char * const tv_names[] = {
	[TV_UNKNOWN] = "unknown", [TV_ABSENT] = "absent", [TV_PRESENT] = "present", NULL
};

const char * const sensing_names[] = {
	[SENSING_UNKNOWN] = "unknown", [SENSING_NONE] = "none", [SENSING_POLLED] = "polled",
	[SENSING_IRQ] = "irq", NULL
};

/* An older driver lacks some keys. Their values are empty. */
static const char *text(const struct driver_state *state, const char *key)
{
	for (size_t i = 0; i < state->num_lines; i++)
		if (!strcmp(state->lines[i].key, key))
			return state->lines[i].value;

	return "";
}

static long number(const struct driver_state *state, const char *key)
{
	return strtol(text(state, key), NULL, 10);
}

/* The value's place in @names, which ends with NULL; 0 if it has none. */
static int choice(const struct driver_state *state, const char *key, const char * const names[])
{
	for (int i = 0; names[i]; i++)
		if (!strcmp(text(state, key), names[i]))
			return i;

	return 0;
}

/* Whether the value, which is a list with commas, has @word. */
static bool lists(const struct driver_state *state, const char *key, const char *word)
{
	char copy[DEVICE_SIZE] = "", *rest = copy;

	append(copy, sizeof(copy), "%s", text(state, key));
	while (rest)
		if (!strcmp(strsep(&rest, ","), word))
			return true;

	return false;
}

/* False for "none". */
static bool timing(struct drm_display_mode *mode, const struct driver_state *state, const char *key)
{
	return sscanf(text(state, key), "%d %hu %hu %hu %hu %hu %hu %hu %hu %x", &mode->clock,
		      &mode->hdisplay, &mode->hsync_start, &mode->hsync_end, &mode->htotal,
		      &mode->vdisplay, &mode->vsync_start, &mode->vsync_end, &mode->vtotal,
		      &mode->flags) == 10;
}

/* Leaves @word empty if the value is @nothing. */
static void copy_word(char word[STATE_WORD_SIZE], const char *value, const char *nothing)
{
	if (strcmp(value, nothing))
		append(word, STATE_WORD_SIZE, "%s", value);
}

static void parse_board(struct driver_state *state)
{
	static const char * const wirings[] = {
		[AD723_SYNC_SEPARATE] = "separate",
		[AD723_SYNC_COMPOSITE_NEGATIVE] = "composite-negative",
		[AD723_SYNC_COMPOSITE_POSITIVE] = "composite-positive", NULL
	};

	append(state->device, sizeof(state->device), "%s", text(state, "device"));
	copy_word(state->chip, text(state, "chip"), "");
	for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
		if (lists(state, "offered", ad723_standards[id].name))
			state->offered |= BIT(id);
	state->has_sync = text(state, "sync")[0];
	state->sync = choice(state, "sync", wirings);
}

static void parse_controller(struct driver_state *state)
{
	static const char * const frames[] = {
		[AD723_FRAMES_NONE] = "none", [AD723_FRAMES_FRAME_RATE] = "frame-rate",
		[AD723_FRAMES_FIELD_RATE] = "field-rate", NULL
	};
	static const char * const margins[] = {
		[AD723_MARGINS_HINT] = "hint", [AD723_MARGINS_SCALED] = "scaled",
		[AD723_MARGINS_BORDERED] = "bordered", NULL
	};

	copy_word(state->controller, text(state, "controller"), "other");
	state->interlace = number(state, "interlace");
	state->garbles_interlace = number(state, "garbles_interlace");
	state->lists_interlaced = number(state, "lists_interlaced");
	state->odd_lines = number(state, "odd_lines");
	state->frame_modes = choice(state, "frame_modes", frames);
	state->margins = choice(state, "margins", margins);
	state->width_step = number(state, "width_step");
	state->max_porch = number(state, "max_porch");
	state->min_khz = number(state, "min_khz");
	state->clock_permille = number(state, "clock_permille");
	state->counts_porches = number(state, "counts_porches");
	state->effects.margins = lists(state, "effects", "margins");
	state->effects.scaling = lists(state, "effects", "scaling");
	state->effects.flicker = lists(state, "effects", "flicker");
}

static void parse_chip(struct driver_state *state)
{
	static const char * const phases[] = {
		[PHASE_OTHER] = "", [PHASE_SETTLING] = "settling", [PHASE_WATCHING] = "watching",
		NULL
	};

	state->standard = standard_by_name(text(state, "standard"));
	state->phase = choice(state, "phase", phases);
	state->clock_hz = number(state, "clock_hz");
	copy_word(state->fault, text(state, "fault"), "none");
	state->error = number(state, "error");

	state->tv = choice(state, "tv", tv_names);
	state->sensing = choice(state, "sensing", sensing_names);
	state->interval_ms = number(state, "interval_ms");
	state->checked_ms = number(state, "checked_ms");
	state->checks = number(state, "checks");
	state->discards = number(state, "discards");
	state->failed_checks = number(state, "failed_checks");
	state->noisy = number(state, "check_error") == -EIO && !state->fault[0];
}

static void parse_picture(struct driver_state *state)
{
	static const char * const uses[] = {
		[VIDEO_ABSENT] = "none", [VIDEO_USED] = "used", [VIDEO_IGNORED] = "ignored", NULL
	};

	state->has_raster = timing(&state->raster, state, "raster");
	state->raster.clock = div_nearest(number(state, "pixel_hz"), 1000);
	timing(&state->preferred, state, "preferred");
	if (sscanf(text(state, "bordered"), "%hux%hu", &state->bordered.hdisplay,
		   &state->bordered.vdisplay) == 2)
		state->bordered.flags = state->preferred.flags;
	copy_word(state->clock_parent, text(state, "clock_parent"), "none");
	state->cmdline_mode = choice(state, "cmdline_mode", uses);
	state->cmdline_margins = choice(state, "cmdline_margins", uses);
	state->skipped_timings = number(state, "skipped_timings");
}

/* Returns 0 or an errno. */
int driver_state_read(struct driver_state *state, const struct connector *connector)
{
	char path[128], line[256];
	FILE *file;

	*state = (struct driver_state){};
	snprintf(path, sizeof(path), DRI_DEBUGFS "/%u/%s/ad723", connector->minor, connector->name);
	file = fopen(path, "re");
	if (!file)
		return errno;

	while (state->num_lines < ARRAY_SIZE(state->lines) && fgets(line, sizeof(line), file))
		if (sscanf(line, "%31[^=]=%95[^\n]", state->lines[state->num_lines].key,
			   state->lines[state->num_lines].value) == 2)
			state->num_lines++;
	fclose(file);

	state->known = true;
	parse_board(state);
	parse_controller(state);
	parse_chip(state);
	parse_picture(state);

	return 0;
}
