// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl fit: the nearest timing that the chip accepts, and what it cost. */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/util.h"
#include "commands/commands.h"
#include "formats/format.h"
#include "formats/input.h"
#include "formats/write.h"
#include "kms/local.h"
#include "output/json.h"
#include "output/message.h"
#include "timing/bordered.h"
#include "timing/frame.h"
#include "timing/nearest.h"
#include "timing/rate.h"
#include "timing/size.h"

#define MAX_CHANGES 16

/* A picture narrower than this leaves borders that any TV shows. */
#define NARROW_PERCENT 85

struct changes {
	char list[MAX_CHANGES][160];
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

static const char *scan_name(const struct drm_display_mode *mode, const struct board *board)
{
	struct drm_display_mode raster = meant_raster(mode, board);

	if (mode->flags & DRM_MODE_FLAG_DBLSCAN || mode->vscan > 1)
		return "repeated lines";
	if (raster.flags != mode->flags)
		return "frame mode";

	return is_interlaced(mode) ? "interlaced" : "progressive";
}

static const char *why_resized(const struct wish *wish, const struct drm_display_mode *to,
			       const struct board *board)
{
	if ((wish->clock_hz || board->controller.round_hz) && to->hdisplay < wish->mode.hdisplay)
		return "the raster holds no more at this clock";
	if (board->controller.progressive && to->vdisplay < wish->mode.vdisplay)
		return "the display controller cannot interlace";
	if (!abilities[wish->format].interlace && !board->frame_modes && !wish->progressive &&
	    to->vdisplay < wish->mode.vdisplay)
		return "a compositor's timing can interlace only as a frame mode (adi,frame-modes)";

	return "the raster holds no more";
}

static void list_changes(struct changes *changes, const struct wish *wish,
			 const struct drm_display_mode *to, const struct board *board)
{
	const struct drm_display_mode *from = &wish->mode;
	struct drm_display_mode old_raster = meant_raster(from, board);
	struct drm_display_mode new_raster = meant_raster(to, board);
	const char *old_scan = scan_name(from, board), *new_scan = scan_name(to, board);
	struct ad723_rates old = ad723_timing_rates(&old_raster);
	struct ad723_rates new = ad723_timing_rates(&new_raster);

	if (from->hdisplay != to->hdisplay || from->vdisplay != to->vdisplay)
		add_change(changes, "size %ux%u -> %ux%u, as %s", from->hdisplay, from->vdisplay,
			   to->hdisplay, to->vdisplay, why_resized(wish, to, board));
	if (wish->millihz && !rate_is_met(wish->millihz, new.field_millihz))
		compare(changes, "field rate", rate_of_fields(wish->millihz) ?: wish->millihz,
			new.field_millihz, "Hz");
	/* A bare size has nothing else to change. */
	if (!from->htotal && !from->clock)
		return;
	if (strcmp(old_scan, new_scan))
		add_change(changes, "%s -> %s%s", old_scan, new_scan,
			   old_raster.flags != from->flags && !board->frame_modes ?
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
	if (from->flags & (DRM_MODE_FLAG_DBLCLK | DRM_MODE_FLAG_CLKDIV2))
		add_change(changes, "pixel repetition dropped");
	if (from->hskew)
		add_change(changes, "HSkew dropped");
	if (!changes->count &&
	    (from->hsync_start != to->hsync_start || from->hsync_end != to->hsync_end))
		add_change(changes, "horizontal sync, by less than 0.01 us");
}

/* The doubt about the reading, or else what is wrong with a timing on a clock that was imposed. */
static void find_warning(char buf[TIMING_TEXT_SIZE], const struct timing *timing,
			 const struct wish *wish, const struct drm_display_mode *mode,
			 const struct board *board)
{
	struct drm_display_mode raster = raster_of(mode);
	u32 percent = raster.hdisplay * 100000000ULL / raster.clock / AD723_TV_PICTURE_NS;
	bool imposed = wish->clock_hz ||
		       (board->controller.round_hz && mode->clock != wish->mode.clock);

	if (wish->format == FORMAT_HYPRLAND && mode->clock % 1000)
		snprintf(buf, TIMING_TEXT_SIZE, HYPRLAND_WARNING);
	else if (imposed && percent < NARROW_PERCENT && !timing->warning[0])
		snprintf(buf, TIMING_TEXT_SIZE, "the picture fills %u%% of the screen's width%s",
			 percent, !wish->clock_hz || wish->divisible || percent > 50 ? "" :
			 "; /N after the clock lets fit divide it");
	else
		snprintf(buf, TIMING_TEXT_SIZE, "%s", timing->warning);
}

/* All that a name such as 320x240_60.05 could say. */
static bool same_rates(const struct drm_display_mode *a, const struct drm_display_mode *b)
{
	return a->hdisplay == b->hdisplay && a->vdisplay == b->vdisplay && a->clock == b->clock &&
	       ad723_timing_rates(a).field_millihz == ad723_timing_rates(b).field_millihz;
}

/*
 * Other lines refer to a mode by its name, so that stays. But one with figures
 * in it would lie about a changed timing, and xrandr takes no listed name.
 */
static bool keeps_name(const struct timing *timing, enum format format, bool changed)
{
	if (format != timing->format && (format == FORMAT_DTS || timing->format == FORMAT_DTS))
		return false;
	if (!strpbrk(timing->name, "0123456789") || format == FORMAT_DTS)
		return true;

	return !changed && (format == timing->format || format != FORMAT_XRANDR ||
			    timing->name[strspn(timing->name, "0123456789xi")]);
}

static struct wish wish_for(const struct timing *timing, const struct options *opts,
			    const struct board *board)
{
	struct wish wish = {
		.mode = timing->mode,
		.millihz = timing->millihz,
		.progressive = timing->progressive,
		.format = option_given(opts, OPT_FORMAT) ? opts->format : timing->format,
		.clock_hz = opts->clock_hz,
		.divisible = opts->divisible,
	};
	struct board as_booted = { .standard = timing->standard };
	struct drm_display_mode made;

	/* Unlike --standard, tv_mode= gives way to the size. */
	if (timing->standard && !opts->board.standard && !wish.millihz &&
	    !size_make_mode(&made, timing, &as_booted))
		wish.millihz = ad723_timing_family(&made) == AD723_525_60 ? 60000 : 50000;
	if (timing->source != SOURCE_TEXT && size_is_interlaced(timing))
		wish.mode.flags = DRM_MODE_FLAG_INTERLACE;
	if (timing->source != SOURCE_TEXT && board->controller.scales &&
	    !size_make_mode(&made, timing, board) && ad723_built_in_is_scaled(&made) &&
	    (!wish.millihz || rate_is_met(wish.millihz, ad723_timing_rates(&made).field_millihz)))
		wish.mode = made;

	return wish;
}

/* The margins count the lines of @wish. Returns false, having said why, if they do not fit. */
static bool add_border(struct drm_display_mode *mode, struct changes *changes,
		       const struct wish *wish, const struct options *opts,
		       const struct board *board)
{
	struct drm_connector_tv_margins margins = margins_of(opts->margins);
	struct drm_display_mode whole = *mode, raster = raster_of(mode);
	const char *why;

	if (!is_interlaced(&raster) && mode->vdisplay < wish->mode.vdisplay &&
	    wish->mode.vdisplay > AD723_TV_LINES_50)
		margins = ad723_margins_of_field(margins);

	why = bordered_make(mode, margins, board);
	if (why)
		note("the margins do not suit %ux%u: %s", whole.hdisplay, whole.vdisplay, why);
	else if (ad723_margins_any(&margins))
		add_change(changes, "size %ux%u -> %ux%u, inside the margins", whole.hdisplay,
			   whole.vdisplay, mode->hdisplay, mode->vdisplay);

	return !why;
}

/*
 * @place is the timing's among the several of one display-timings, from 1; or 0.
 * Returns NULL, having said why, if there is no pixel clock for it or no room for the margins.
 */
static const struct ad723_standard *print_fit(const struct timing *timing,
					      const struct options *opts, size_t place)
{
	char text[TIMING_TEXT_SIZE], size[TIMING_NAME_SIZE], warning[TIMING_TEXT_SIZE];
	struct timing fitted = {};
	struct board board = opts->board;
	struct changes changes = {};
	struct verdict verdict;
	char summary[1024] = "";
	struct wish wish;

	board.standard = board.standard ?: timing->standard;
	wish = wish_for(timing, opts, &board);
	fitted.format = wish.format;
	fitted.mode = nearest_timing(&wish, &board);
	verdict = verdict_of(&fitted.mode, &board);
	if (!verdict.standard) {
		format_size(size, &fitted.mode);
		verdict_explain(text, &fitted.mode, &board);
		note("no timing for %s works on this board: %s", size, text);
		return NULL;
	}
	list_changes(&changes, &wish, &fitted.mode, &board);
	find_warning(warning, timing, &wish, &fitted.mode, &board);
	if (!add_border(&fitted.mode, &changes, &wish, opts, &board))
		return NULL;

	if (keeps_name(timing, wish.format, !same_rates(&wish.mode, &fitted.mode)))
		memcpy(fitted.name, timing->name, sizeof(fitted.name));
	if (place)
		snprintf(fitted.name, sizeof(fitted.name), "timing%zu", place - 1);
	append(fitted.output, sizeof(fitted.output), "%s", opts->connector ?: timing->output);
	write_timing(text, &fitted);

	if (json_output) {
		json_open(NULL, '{');
		json_string("text", text);
		json_string("format", format_names[wish.format]);
		json_string("standard", verdict.standard->name);
		json_open("changes", '[');
		for (size_t i = 0; i < changes.count; i++)
			json_string(NULL, changes.list[i]);
		json_close(']');
		json_string("warning", warning[0] ? warning : NULL);
		format_json(&fitted.mode, verdict.converted);
		json_close('}');
		return verdict.standard;
	}

	for (char *rest = text; rest;)
		printf("%s%s\n", place ? "\t" : "", strsep(&rest, "\n"));
	for (size_t i = 0; i < changes.count; i++)
		append(summary, sizeof(summary), "%s %s", i ? ";" : "; changed:", changes.list[i]);
	format_size(size, &fitted.mode);
	text[0] = '\0';
	if (verdict.converted)
		format_conversion(text, &fitted.mode);
	note("%s %s%s%s%s%s", verdict.standard->name, size, text,
	     changes.count || !timing->mode.clock ? summary : "; nothing to change",
	     warning[0] ? "; warning: " : "", warning);

	return verdict.standard;
}

/* The size of the whole screen, for --margins without a size. */
static void name_screen(char name[TIMING_NAME_SIZE], const struct board *board)
{
	struct drm_display_mode mode = ad723_modes[board->standard ? board->standard->family :
								     AD723_525_60];

	if (board->controller.progressive || board->controller.garbles_interlace)
		ad723_timing_make_field(&mode);
	format_size(name, &mode);
}

int cmd_fit(struct options *opts)
{
	char screen[TIMING_NAME_SIZE], *operand = screen;
	struct parsed parsed = {};
	bool pal_60, as_list;
	int status = 0;

	if (!opts->num_operands && !option_given(opts, OPT_MARGINS))
		return fail(EXIT_BAD_INPUT,
			    "fit needs a size, a timing, a file, or - for standard input");
	if (opts->connector && !is_connector_name(opts->connector))
		return fail(EXIT_BAD_INPUT, "--connector takes a name like Composite-1, not \"%s\"",
			    opts->connector);
	if (options_take_standard(opts))
		return EXIT_BAD_INPUT;
	local_board(&opts->board, opts->connector);
	/* Whoever asks for frame modes gets them. */
	if (option_given(opts, OPT_FRAME_MODES))
		opts->board.controller.interlaces = false;
	pal_60 = is_pal_60(opts->board.standard);
	name_screen(screen, &opts->board);
	input_read(&parsed, opts->num_operands ? opts->operands : &operand,
		   opts->num_operands ?: 1);

	/* A node has room for only one panel-timing. */
	as_list = parsed.num_timings > 1 && opts->format == FORMAT_DTS && !json_output;
	if (as_list)
		puts("display-timings {");

	input_open_report();
	for (size_t i = 0; i < parsed.num_timings; i++) {
		const struct timing *timing = &parsed.timings[i];
		const struct ad723_standard *standard;

		if (!timing->mode.hdisplay || !timing->mode.vdisplay) {
			parsed_add_problem(&parsed, timing->file, timing->line,
					   "the timing has no picture: its width or height is 0");
			continue;
		}
		standard = print_fit(timing, opts, as_list ? i + 1 : 0);
		pal_60 |= is_pal_60(standard);
		if (!standard)
			status = EXIT_REFUSED;
	}

	if (as_list)
		puts("};");
	if (pal_60)
		note(PAL_60_ADVICE);

	return input_close_report(&parsed) ?: status;
}
