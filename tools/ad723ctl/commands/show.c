// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl show: a test picture, with no display server. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <xf86drm.h>

#include <linux/bits.h>

#include "commands/choose_mode.h"
#include "commands/commands.h"
#include "commands/wait.h"
#include "formats/format.h"
#include "kms/debugfs.h"
#include "kms/offer.h"
#include "kms/scene.h"
#include "output/json.h"
#include "output/message.h"
#include "timing/frame.h"

#define MAX_SETTINGS (NUM_MARGINS + 2)

struct show {
	const struct options *opts;
	const struct pattern *pattern;
	struct output output;
	struct drm_display_mode mode;
	bool own_mode;
	struct {
		const char *name;
		u64 value;
	} settings[MAX_SETTINGS];
	size_t num_settings;
};

static void add_setting(struct show *show, const char *name, u64 value)
{
	show->settings[show->num_settings].name = name;
	show->settings[show->num_settings++].value = value;
}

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
		add_setting(show, name, value);
	property_put(&property);

	return ret;
}

static int want_standard(struct show *show, const struct ad723_standard *standard)
{
	const struct output *output = &show->output;
	struct property tv_mode = property_get(output->fd, output->connector->id, TV_MODE_PROPERTY);
	unsigned long offered = offer_standards(output->fd, output->connector);
	const struct drm_mode_property_enum *found = NULL;
	char text[OFFER_TEXT_SIZE];

	if (!tv_mode.info)
		return no_property(show, TV_MODE_PROPERTY, "--standard");

	for (int i = 0; i < tv_mode.info->count_enums; i++)
		if (offered & BIT(standard - ad723_standards) &&
		    !strcmp(tv_mode.info->enums[i].name, offer_tv_mode_name(standard)))
			found = &tv_mode.info->enums[i];
	if (found)
		add_setting(show, TV_MODE_PROPERTY, found->value);
	property_put(&tv_mode);
	if (found)
		return 0;

	offer_describe(text, offered);

	return fail(EXIT_REFUSED, "%s is not on offer; %s can send %s", standard->name,
		    output->connector->name, text);
}

static int want_settings(struct show *show)
{
	const struct options *opts = show->opts;
	int ret = opts->board.standard ? want_standard(show, opts->board.standard) : 0;

	for (size_t i = 0; !ret && option_given(opts, OPT_MARGINS) && i < NUM_MARGINS; i++)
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
	if (margins[0] + margins[1] < show->mode.hdisplay &&
	    margins[2] + margins[3] < show->mode.vdisplay)
		return 0;

	return fail(EXIT_REFUSED, "margins of %llu,%llu,%llu,%llu leave no picture of %ux%u",
		    margins[0], margins[1], margins[2], margins[3],
		    show->mode.hdisplay, show->mode.vdisplay);
}

/* Scripts wait for this line. */
static void announce(const struct show *show)
{
	const struct connector *connector = show->output.connector;
	const struct ad723_standard *sent = offer_sent(show->output.fd, connector, &show->mode);
	const struct ad723_standard *wanted = show->opts->board.standard;
	char size[TIMING_NAME_SIZE];

	format_size(size, &show->mode);
	if (json_output) {
		json_open(NULL, '{');
		json_string("pattern", show->pattern->name);
		json_string("connector", connector->name);
		json_string("device", connector->node);
		json_string("standard", sent ? sent->name : NULL);
		format_json(&show->mode, is_frame_mode(&show->mode));
		json_close('}');
	} else {
		printf("showing %s on %s: %s%s%s%s\n", show->pattern->name, connector->name, size,
		       sent ? " " : "", sent ? sent->name : "",
		       isatty(STDIN_FILENO) ? "; press Enter to stop" : "");
	}
	fflush(stdout);

	if (wanted && sent && wanted->tv_mode != sent->tv_mode)
		note("%s has the wrong field rate for %s, so the driver sends %s", size,
		     wanted->name, sent->name);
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
	struct waiter waiter;
	struct scene scene;
	int ret = waiter_init(&waiter), err;

	if (ret)
		return ret;

	err = scene_init(&scene, output->fd, output->info, &show->mode);
	for (size_t i = 0; i < show->num_settings && !err; i++)
		err = scene_add_setting(&scene, output->connector->id, show->settings[i].name,
					show->settings[i].value);
	err = err ?: scene_show(&scene, show->pattern);

	if (err) {
		ret = fail(EXIT_REFUSED, "cannot light %s: %s", output->connector->name,
			   strerror(-err));
	} else {
		announce(show);
		waiter_start_clock(&waiter, show->opts);
		wait_for_enter(&waiter);
		err = scene_restore(&scene);
		if (err)
			ret = fail(EXIT_REFUSED, "cannot put the display back: %s", strerror(-err));
	}
	scene_release(&scene);

	return ret;
}

static int take_output(struct output *output)
{
	const struct connector *connector = output->connector;
	char holder[128] = "";

	if (!drmIsMaster(output->fd) && drmSetMaster(output->fd)) {
		debugfs_name_master(holder, sizeof(holder), connector);
		return fail(EXIT_REFUSED, "another program%s holds %s: %s", holder, connector->node,
			    "stop it, or switch to a text console");
	}
	if (drmSetClientCap(output->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		return fail(EXIT_REFUSED, "%s has no atomic mode setting", connector->node);

	output->info = drmModeGetConnector(output->fd, connector->id);
	if (!output->info)
		return fail(EXIT_REFUSED, "cannot read %s: %s", connector->name, strerror(errno));

	return 0;
}

static int choose_mode(struct show *show)
{
	if (show->own_mode)
		return mode_check_own(&show->output, &show->mode);

	return mode_choose_listed(&show->mode, &show->output, show->opts->mode,
				  show->opts->board.standard);
}

int cmd_show(struct options *opts)
{
	const char *name = opts->num_operands ? opts->operands[0] : "bars";
	struct show show = {
		.opts = opts,
		.pattern = pattern_by_name(name),
		.own_mode = opts->mode && !mode_is_name(opts->mode),
	};
	struct connectors found;
	int ret;

	if (opts->num_operands > 1)
		return fail(EXIT_BAD_INPUT, "show takes one picture; put a timing in quotes");
	if (!show.pattern)
		return fail(EXIT_BAD_INPUT, "there is no picture \"%s\": use bars, grid or flicker",
			    name);
	ret = show.own_mode ? mode_parse_own(&show.mode, opts->mode) : 0;
	ret = ret ?: connectors_find(&found, opts->device, opts->connector);
	if (ret)
		return ret;

	show.output.connector = found.list;
	show.output.fd = connector_open(found.list);
	if (show.output.fd < 0)
		return EXIT_REFUSED;

	ret = take_output(&show.output) ?: want_settings(&show) ?: choose_mode(&show) ?:
	      check_margins(&show) ?: run_scene(&show);

	drmModeFreeConnector(show.output.info);
	close(show.output.fd);

	return ret;
}
