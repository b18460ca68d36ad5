// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl fit: the nearest timing that the chip accepts, and what it cost. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <linux/limits.h>

#include "base/util.h"
#include "commands/commands.h"
#include "formats/format.h"
#include "formats/input.h"
#include "output/json.h"
#include "output/message.h"
#include "timing/frame.h"
#include "timing/nearest.h"

#define MAX_CHANGES 12

struct changes {
	char list[MAX_CHANGES][96];
	size_t count;
};

static __printf(2, 3) void add_change(struct changes *changes, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(changes->list[changes->count++], sizeof(changes->list[0]), fmt, args);
	va_end(args);
}

/* Only if the difference shows in two decimals. */
static void compare(struct changes *changes, const char *what, u32 from_milli, u32 to_milli,
		    const char *unit)
{
	if (div_nearest(from_milli, 10) != div_nearest(to_milli, 10))
		add_change(changes, "%s %.2f -> %.2f %s", what, div_nearest(from_milli, 10) / 1e2,
			   div_nearest(to_milli, 10) / 1e2, unit);
}

static const char *scan_name(const struct drm_display_mode *mode)
{
	if (mode->flags & DRM_MODE_FLAG_DBLSCAN || mode->vscan > 1)
		return "repeated lines";
	if (is_frame_mode(mode))
		return "frame mode";

	return is_interlaced(mode) ? "interlaced" : "progressive";
}

static void list_changes(struct changes *changes, const struct drm_display_mode *from,
			 const struct drm_display_mode *to, const struct board *board)
{
	struct drm_display_mode old_raster = raster_of(from), new_raster = raster_of(to);
	struct ad723_rates old = ad723_timing_rates(&old_raster);
	struct ad723_rates new = ad723_timing_rates(&new_raster);

	if (from->hdisplay != to->hdisplay || from->vdisplay != to->vdisplay)
		add_change(changes, "size %ux%u -> %ux%u, as the raster holds no more",
			   from->hdisplay, from->vdisplay, to->hdisplay, to->vdisplay);
	/* A bare size has nothing else to change. */
	if (!from->htotal && !from->clock)
		return;
	if (strcmp(scan_name(from), scan_name(to)))
		add_change(changes, "%s -> %s%s", scan_name(from), scan_name(to),
			   is_frame_mode(from) && !board->frame_modes ?
			   ", as a frame mode needs adi,frame-modes" : "");
	if (ad723_timing_check(from, AD723_SYNC_SEPARATE) == AD723_TIMING_MALFORMED) {
		add_change(changes, "all but the size, as the timing was malformed");
		return;
	}

	compare(changes, "pixel clock", from->clock, to->clock, "MHz");
	compare(changes, "line rate", old.line_hz, new.line_hz, "kHz");
	compare(changes, "field rate", old.field_millihz, new.field_millihz, "Hz");
	compare(changes, "sync width", old.sync_ns, new.sync_ns, "us");
	compare(changes, "picture start", old.blank_ns, new.blank_ns, "us");
	if (from->vsync_start != to->vsync_start || from->vsync_end != to->vsync_end ||
	    from->vtotal != to->vtotal)
		add_change(changes, "vertical %u %u %u -> %u %u %u",
			   from->vsync_start, from->vsync_end, from->vtotal,
			   to->vsync_start, to->vsync_end, to->vtotal);
	if ((from->flags ^ to->flags) & AD723_SYNC_FLAGS)
		add_change(changes, "sync polarity set %s",
			   to->flags & DRM_MODE_FLAG_PHSYNC ? "positive" : "negative");
	if (from->hskew)
		add_change(changes, "HSkew dropped");
	if (!changes->count &&
	    (from->hsync_start != to->hsync_start || from->hsync_end != to->hsync_end))
		add_change(changes, "horizontal sync, by less than 0.01 us");
}

static void print_fit(const struct wish *wish, const struct board *board)
{
	struct drm_display_mode mode = nearest_timing(wish, board);
	struct verdict verdict = verdict_of(&mode, board);
	char text[TIMING_TEXT_SIZE], size[TIMING_NAME_SIZE], summary[1024] = "";
	struct changes changes = {};

	format_timing(text, &mode, wish->format);
	list_changes(&changes, &wish->mode, &mode, board);

	if (json_output) {
		json_open(NULL, '{');
		json_string("text", text);
		json_string("format", format_names[wish->format]);
		json_string("standard", verdict.standard->name);
		json_open("changes", '[');
		for (size_t i = 0; i < changes.count; i++)
			json_string(NULL, changes.list[i]);
		json_close(']');
		format_json(&mode, verdict.as_frame);
		json_close('}');
		return;
	}

	puts(text);
	for (size_t i = 0; i < changes.count; i++)
		append(summary, sizeof(summary), "%s %s", i ? ";" : "; changed:", changes.list[i]);
	format_size(size, &mode);
	note("%s %s%s%s", verdict.standard->name, size, verdict.as_frame ? "; frame mode" : "",
	     changes.count || !wish->mode.clock ? summary : "; nothing to change");
}

/* WIDTHxHEIGHT, then i or p or nothing. Returns false if @text is something else. */
static bool parse_size(const char *text, unsigned long *width, unsigned long *height, char *scan)
{
	size_t x = strspn(text, "0123456789"), digits;
	const char *rest;

	if (!x || (text[x] != 'x' && text[x] != 'X'))
		return false;
	digits = strspn(text + x + 1, "0123456789");
	rest = text + x + 1 + digits;
	if (!digits || (*rest && strcasecmp(rest, "i") && strcasecmp(rest, "p")))
		return false;

	*width = strtoul(text, NULL, 10);
	*height = strtoul(text + x + 1, NULL, 10);
	*scan = *rest | ' ';

	return true;
}

static void open_report(void)
{
	if (json_output) {
		json_open(NULL, '{');
		json_open("timings", '[');
	}
}

static int close_report(const struct parsed *parsed)
{
	if (json_output)
		json_close(']');
	input_report_problems(parsed);

	return parsed->num_problems ? EXIT_BAD_INPUT : 0;
}

static int fit_size(struct options *opts, unsigned long width, unsigned long height, char scan)
{
	struct wish wish = {
		.mode = {
			.hdisplay = width,
			.vdisplay = height,
			.flags = scan == 'i' ? DRM_MODE_FLAG_INTERLACE : 0,
		},
		.progressive = scan == 'p',
		.format = opts->format,
	};

	if (!width || !height || width > U16_MAX || height > U16_MAX)
		return fail(EXIT_BAD_INPUT, "%s: width and height must be 1 to %u",
			    opts->operands[0], U16_MAX);
	if (opts->num_operands == 2 && options_set_standard(opts, opts->operands[1]))
		return EXIT_BAD_INPUT;

	open_report();
	print_fit(&wish, &opts->board);

	return close_report(&(struct parsed){});
}

int cmd_fit(struct options *opts)
{
	unsigned long width, height;
	struct parsed parsed = {};
	int status;
	char scan;

	if (!opts->num_operands)
		return fail(EXIT_BAD_INPUT,
			    "fit needs a size, a timing, a file, or - for standard input");
	/* The standard may come first. */
	if (opts->num_operands == 2 && standard_by_name(opts->operands[0])) {
		char *standard = opts->operands[0];

		opts->operands[0] = opts->operands[1];
		opts->operands[1] = standard;
	}
	if (opts->num_operands <= 2 && parse_size(opts->operands[0], &width, &height, &scan))
		return fit_size(opts, width, height, scan);

	input_read(&parsed, opts->operands, opts->num_operands);
	open_report();
	for (size_t i = 0; i < parsed.num_timings; i++) {
		const struct timing *timing = &parsed.timings[i];
		struct wish wish = {
			.mode = timing->mode,
			.format = option_given(opts, OPT_FORMAT) ? opts->format : timing->format,
		};

		if (wish.mode.hdisplay && wish.mode.vdisplay)
			print_fit(&wish, &opts->board);
		else
			parsed_add_problem(&parsed, timing->file, timing->line,
					   "the timing has no picture: its width or height is 0");
	}
	status = close_report(&parsed);
	parsed_free(&parsed);

	return status;
}
