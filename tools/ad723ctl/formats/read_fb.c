// SPDX-License-Identifier: GPL-2.0-only
/* A mode of fb.modes, which is also what fbset prints. */

#include "formats/reader.h"

static bool is_option(const struct word *word)
{
	static const char * const options[] = {
		"geometry", "timings", "hsync", "vsync", "csync", "gsync", "extsync", "bcast",
		"laced", "double", "sync", "rgba", "accel", "nonstd", "grayscale", NULL
	};

	return word_is_any(word, options);
}

bool starts_fb_mode(const struct reader *r)
{
	const struct word *word = r->at;

	return word_is(word, "mode") && word[1].quoted && is_option(word + (word[2].text ? 2 : 3));
}

static bool read_geometry(struct reader *r, u32 figures[NUM_FIGURES])
{
	return read_whole(r, "xres", U16_MAX, &figures[H_ACTIVE]) &&
	       read_whole(r, "yres", U16_MAX, &figures[V_ACTIVE]);
}

static bool read_timings(struct reader *r, u32 figures[NUM_FIGURES])
{
	u32 ps = 0;

	if (!read_whole(r, "pixclock", U32_MAX, &ps))
		return false;
	if (!ps)
		return reader_fail(r, "pixclock is 0: %s",
				   "DRM hides its timing from fbset; try modetest");

	return set_clock(r, 1000000000000ULL / ps) &&
	       read_whole(r, "left margin", U16_MAX, &figures[H_BACK]) &&
	       read_whole(r, "right margin", U16_MAX, &figures[H_FRONT]) &&
	       read_whole(r, "upper margin", U16_MAX, &figures[V_BACK]) &&
	       read_whole(r, "lower margin", U16_MAX, &figures[V_FRONT]) &&
	       read_whole(r, "hslen", U16_MAX, &figures[H_SYNC]) &&
	       read_whole(r, "vslen", U16_MAX, &figures[V_SYNC]) &&
	       (!word_is_number(r->at) ||
		reader_fail(r, "%.40s is one number too many", r->at->text));
}

/* Passes over what does not bear on the timing. The flags are those of fbset -x. */
static bool read_switch(struct reader *r, const struct word *key)
{
	static const struct {
		const char *name, *off, *on;
		u32 if_off, if_on;
	} switches[] = {
		{ "hsync", "low", "high", DRM_MODE_FLAG_NHSYNC, DRM_MODE_FLAG_PHSYNC },
		{ "vsync", "low", "high", DRM_MODE_FLAG_NVSYNC, DRM_MODE_FLAG_PVSYNC },
		{ "csync", "low", "high", 0, DRM_MODE_FLAG_CSYNC },
		{ "laced", "false", "true", 0, DRM_MODE_FLAG_INTERLACE },
		{ "double", "false", "true", 0, DRM_MODE_FLAG_DBLSCAN },
	};
	u32 *flags = &r->timing.mode.flags;

	if (key == r->statement && !is_option(key))
		return reader_fail(r, "fb.modes has no option \"%.40s\"", key->text);

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++) {
		if (!word_is(key, switches[i].name))
			continue;
		*flags &= ~(switches[i].if_off | switches[i].if_on);
		if (reader_skip(r, switches[i].on))
			*flags |= switches[i].if_on;
		else if (reader_skip(r, switches[i].off))
			*flags |= switches[i].if_off;
		else
			return reader_fail(r, "%s must be %s or %s", switches[i].name,
					   switches[i].off, switches[i].on);
	}

	return true;
}

bool read_fb_mode(struct reader *r)
{
	bool geometry = false, timings = false, ok = true;
	u32 figures[NUM_FIGURES];

	r->timing.format = FORMAT_FB;
	r->timing.mode.flags = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC;
	set_name(r, r->at + 1, r->at + 2);

	/* To the end even after a fault, or the rest would be named as well. */
	for (r->at += 2; !reader_skip(r, "endmode");) {
		const struct word *key = r->at;

		if (!key->text && (!key[1].text || word_is(key + 1, "mode")))
			return ok && reader_fail(r, "the mode of line %u has no endmode",
						 r->timing.line);
		geometry |= word_is(key, "geometry");
		timings |= word_is(key, "timings");
		r->at++;
		if (!key->text)
			r->statement = r->at;
		else if (word_is(key, "geometry"))
			ok = ok && read_geometry(r, figures);
		else if (word_is(key, "timings"))
			ok = ok && read_timings(r, figures);
		else
			ok = ok && read_switch(r, key);
	}

	if (ok && !(geometry && timings))
		return reader_fail(r, "the mode of line %u has no %s", r->timing.line,
				   geometry ? "timings" : "geometry");

	return ok && set_porches(r, figures);
}
