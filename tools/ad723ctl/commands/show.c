// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl show: a test picture, with no display server. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <linux/bits.h>

#include "commands/commands.h"
#include "formats/format.h"
#include "kms/choose_mode.h"
#include "kms/effects.h"
#include "kms/offer.h"
#include "kms/output.h"
#include "kms/scene.h"
#include "output/json.h"
#include "output/message.h"
#include "system/wait.h"
#include "timing/bordered.h"
#include "timing/frame.h"

struct show {
	const struct options *opts;
	struct output output;
	struct picture picture;
	struct driver_state state;
	bool own_mode;
};

static int no_property(const struct show *show, const char *name, const char *option)
{
	return fail(EXIT_REFUSED, "%s: %s has no \"%s\" property, as %s", option,
		    show->output.connector->name, name, show->output.connector->ours ?
		    "the display controller makes the connector" : "its driver gives it none");
}

static int want_number(struct show *show, const char *name, const char *option, u32 value)
{
	struct property property = property_get(show->output.fd, show->output.connector->id, name);
	const drmModePropertyRes *info = property.info;
	int ret = 0;

	if (!info)
		ret = no_property(show, name, option);
	else if (info->count_values == 2 && (value < info->values[0] || value > info->values[1]))
		ret = fail(EXIT_BAD_INPUT, "%s: \"%s\" must be %llu to %llu, not %u", option, name,
			   (u64)info->values[0], (u64)info->values[1], value);
	else
		picture_add_setting(&show->picture, name, value);
	property_put(&property);

	return ret;
}

static int want_standard(struct show *show, const struct ad723_standard *standard)
{
	const struct output *output = &show->output;
	unsigned long offered = offer_standards(output->fd, output->connector);
	unsigned long wanted = BIT(standard - ad723_standards);
	char text[OFFER_TEXT_SIZE];
	u64 value;

	if (!property_read(output->fd, output->connector->id, TV_MODE_PROPERTY, &value))
		return no_property(show, TV_MODE_PROPERTY, "--standard");

	if (offered & wanted &&
	    offer_tv_mode_value(output->fd, output->connector, standard, &value)) {
		picture_add_setting(&show->picture, TV_MODE_PROPERTY, value);
		return 0;
	}

	offer_describe(text, offered);

	return fail(EXIT_REFUSED, "%s is not supported; %s can send %s%s", standard->name,
		    output->connector->name, text, offer_footnote(offered | wanted));
}

/* Whether margins are part of the timing, and not a property for the controller. */
static bool makes_border(const struct show *show)
{
	return show->state.margins == AD723_MARGINS_BORDERED;
}

static int want_settings(struct show *show)
{
	const struct options *opts = show->opts;
	bool margins = option_given(opts, OPT_MARGINS) && !makes_border(show);
	int ret = opts->board.standard ? want_standard(show, opts->board.standard) : 0;

	for (size_t i = 0; !ret && margins && i < NUM_MARGINS; i++)
		ret = want_number(show, margin_properties[i], "--margins", opts->margins[i]);
	if (!ret && option_given(opts, OPT_FLICKER))
		ret = want_number(show, FLICKER_PROPERTY, "--flicker", opts->flicker);

	return ret;
}

static int check_margins(const struct show *show)
{
	u64 margins[NUM_MARGINS];

	for (size_t i = 0; i < NUM_MARGINS; i++) {
		margins[i] = show->opts->margins[i];
		if (!option_given(show->opts, OPT_MARGINS))
			property_read(show->output.fd, show->output.connector->id,
				      margin_properties[i], &margins[i]);
	}
	if (margins[0] + margins[1] < show->picture.mode.hdisplay &&
	    margins[2] + margins[3] < show->picture.mode.vdisplay)
		return 0;

	return fail(EXIT_REFUSED, "margins of %llu,%llu,%llu,%llu leave no picture of %ux%u",
		    margins[0], margins[1], margins[2], margins[3],
		    show->picture.mode.hdisplay, show->picture.mode.vdisplay);
}

/* The border that the option asks for replaces the one that is set. */
static int add_border(struct show *show)
{
	const struct drm_display_mode *bordered = &show->state.bordered;
	struct drm_display_mode *mode = &show->picture.mode;
	struct board board = offer_board(show->output.connector);
	const u32 *margins = show->opts->margins;
	const char *why;

	for (size_t i = 0; i < NUM_MARGINS; i++)
		if (margins[i] > AD723_MARGIN_MAX)
			return fail(EXIT_BAD_INPUT, "--margins: \"%s\" must be 0 to %u, not %u",
				    margin_properties[i], AD723_MARGIN_MAX, margins[i]);

	if (!show->own_mode && mode->hdisplay == bordered->hdisplay &&
	    mode->vdisplay == bordered->vdisplay) {
		*mode = show->state.preferred;
		ad723_timing_complete_sync(mode, board.wiring);
	}
	why = bordered_make(mode, margins_of(margins), &board);
	if (!why)
		return 0;

	return fail(EXIT_REFUSED, "margins of %u,%u,%u,%u do not suit %ux%u: %s", margins[0],
		    margins[1], margins[2], margins[3], mode->hdisplay, mode->vdisplay, why);
}

static int apply_margins(struct show *show)
{
	if (!makes_border(show))
		return check_margins(show);

	return option_given(show->opts, OPT_MARGINS) ? add_border(show) : 0;
}

/* Scripts wait for this line. */
static void announce(const struct show *show)
{
	const struct connector *connector = show->output.connector;
	const struct drm_display_mode *mode = &show->picture.mode;
	const struct ad723_standard *sent = offer_sent(show->output.fd, connector, mode);
	const struct ad723_standard *wanted = show->opts->board.standard;
	char size[TIMING_NAME_SIZE];
	struct driver_state state;

	format_size(size, mode);
	if (json_output) {
		json_open(NULL, '{');
		json_string("pattern", show->picture.pattern->name);
		json_string("connector", connector->name);
		json_string("device", connector->node);
		json_string("standard", sent ? sent->name : NULL);
		format_json(mode, is_converted(mode));
		json_close('}');
	} else {
		printf("showing %s on %s: %s%s%s%s\n", show->picture.pattern->name, connector->name,
		       size, sent ? " " : "", sent ? sent->name : "",
		       isatty(STDIN_FILENO) ? "; press Enter to stop" : "");
	}
	fflush(stdout);

	if (wanted && sent && wanted->tv_mode != sent->tv_mode)
		note("%s has the wrong field rate for %s, so the driver sends %s", size,
		     wanted->name, sent->name);
	if (sent == &ad723_standards[AD723_PAL_60] || wanted == &ad723_standards[AD723_PAL_60])
		note("PAL-60 is " PAL_60_RECIPE);
	if (!driver_state_read(&state, connector)) {
		effects_note_margins(&state, show->opts->margins);
		effects_note_flicker(&state, show->opts->flicker);
	} else if (connector->ours && geteuid()) {
		note("only root can see whether the encoder came on");
	}
}

/* The end of standard input is not Enter: a script's background job reads /dev/null. */
static void wait_for_enter(const struct waiter *waiter)
{
	int fd = STDIN_FILENO;
	char byte = 0;

	while (byte != '\n' && waiter_wait(waiter, fd))
		if (read(fd, &byte, 1) != 1)
			fd = -1;
}

static int run_scene(const struct show *show)
{
	const struct output *output = &show->output;
	char cause[OUTPUT_CAUSE_SIZE];
	struct waiter waiter;
	struct scene scene;
	int ret = waiter_init(&waiter), err;

	if (ret)
		return ret;

	if (!output_light(output, &scene, &show->picture, cause))
		return fail(EXIT_REFUSED, "cannot enable %s: %s", output->connector->name, cause);

	announce(show);
	if (option_given(show->opts, OPT_SECONDS))
		waiter.deadline_ms = now_ms() + show->opts->duration_ms;
	wait_for_enter(&waiter);

	err = scene_restore(&scene);
	scene_release(&scene);

	return err ? fail(EXIT_REFUSED, "cannot restore the display: %s", strerror(-err)) : 0;
}

static int choose_mode(struct show *show)
{
	if (show->own_mode)
		return mode_check_own(&show->output, &show->picture.mode);

	return mode_choose_listed(&show->picture.mode, &show->output, show->opts->mode,
				  show->opts->board.standard);
}

int cmd_show(struct options *opts)
{
	const char *name = opts->num_operands ? opts->operands[0] : "bars";
	struct show show = {
		.opts = opts,
		.picture.pattern = pattern_by_name(name),
		.own_mode = opts->mode && !mode_is_name(opts->mode),
	};
	struct connectors found;
	int ret;

	if (opts->num_operands > 1)
		return fail(EXIT_BAD_INPUT, "show takes one picture; put a timing in quotes");
	if (!show.picture.pattern)
		return fail(EXIT_BAD_INPUT, "there is no picture \"%s\": use bars, grid or flicker",
			    name);
	ret = show.own_mode ? mode_parse_own(&show.picture.mode, opts->mode) : 0;
	ret = ret ?: connectors_find_to_use(&found, opts->device, opts->connector);
	if (ret)
		return ret;

	driver_state_read(&show.state, found.list);
	ret = output_take(&show.output, found.list) ?: want_settings(&show) ?:
	      choose_mode(&show) ?: apply_margins(&show) ?: run_scene(&show);
	output_release(&show.output);

	return ret;
}
