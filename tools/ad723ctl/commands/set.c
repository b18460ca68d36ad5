// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl set: changes the live output. Either every option takes effect, or none does. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/bits.h>

#include "tv/tv.h"
#include "commands/commands.h"
#include "formats/format.h"
#include "formats/outcome.h"
#include "kms/console.h"
#include "kms/effects.h"
#include "kms/fault.h"
#include "kms/offer.h"
#include "kms/scaler.h"
#include "kms/server.h"
#include "kms/sysfs.h"
#include "output/json.h"
#include "output/message.h"
#include "system/saved.h"
#include "system/wait.h"
#include "timing/size.h"

/* Where a package or an image builder puts this program */
#define INSTALLED_PROGRAM "/usr/bin/ad723ctl"

static const enum option_id setting_options[NUM_SETTINGS] = {
	[SETTING_ASPECT] = OPT_ASPECT, [SETTING_FLICKER] = OPT_FLICKER,
	[SETTING_MARGINS] = OPT_MARGINS, [SETTING_TV_MODE] = OPT_STANDARD,
	[SETTING_MODE] = OPT_MODE,
};

/* The driver's settings are to go from @before to @after, and are @now on the way. */
struct set {
	const struct options *opts;
	const struct connector *connector;
	char device[DEVICE_SIZE], controller[DEVICE_SIZE], program[PATH_MAX];
	struct driver_state state;
	struct settings before, now, after;
	struct timing size;
	struct console console;
	struct saved saved;
};

static bool wants(const struct set *set, enum setting_id id)
{
	return option_given(set->opts, setting_options[id]);
}

/* Here and below, an int result is 0 or, having said why, an exit status. */
static int check_options(struct set *set)
{
	const struct options *opts = set->opts;
	bool changes = option_given(opts, OPT_SAVE) || option_given(opts, OPT_PRINT_RULE);

	for (size_t id = 0; id < NUM_SETTINGS; id++)
		changes |= wants(set, id);

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT,
			    "set takes no \"%s\"; give an option, as in --standard PAL",
			    opts->operands[0]);
	if (changes == option_given(opts, OPT_FORGET))
		return fail(EXIT_BAD_INPUT, changes ?
			    "--forget takes no setting and no --save or --print-rule" :
			    "set needs --standard, --margins, --flicker, --aspect, --mode, --save or --forget");
	if (option_given(opts, OPT_SAVE) && option_given(opts, OPT_PRINT_RULE))
		return fail(EXIT_BAD_INPUT, "--print-rule changes nothing, so it takes no --save");
	if (option_given(opts, OPT_CONSOLE) && !opts->mode)
		return fail(EXIT_BAD_INPUT, "--console needs --mode");

	for (size_t i = 0; i < NUM_MARGINS; i++)
		if (opts->margins[i] > AD723_MARGIN_MAX)
			return fail(EXIT_BAD_INPUT, "--margins: the %s must be 0 to %u, not %u",
				    margin_properties[i], AD723_MARGIN_MAX, opts->margins[i]);
	if (opts->flicker > AD723_FLICKER_MAX)
		return fail(EXIT_BAD_INPUT, "--flicker must be 0 to %u, not %u", AD723_FLICKER_MAX,
			    opts->flicker);

	return opts->mode ? options_take_size(opts, &set->size) : 0;
}

static int find_device(struct set *set, struct connectors *found)
{
	int ret = connectors_find_to_use(found, set->opts->device, set->opts->connector);

	if (ret)
		return ret;
	set->connector = found->list;
	if (!connector_encoder(set->connector, set->device))
		return fail(EXIT_REFUSED, "%s is not the ad723 driver's, or debugfs is not mounted",
			    set->connector->name);

	driver_state_read(&set->state, set->connector);

	return 0;
}

/* Without --connector or --device, this needs no driver, and acts on every encoder. */
static int forget(struct set *set)
{
	bool only_one = set->opts->device || set->opts->connector;
	char path[SAVED_PATH_SIZE];
	struct connectors found;
	int removed = 0;

	if (only_one && find_device(set, &found))
		return EXIT_REFUSED;

	saved_remove_drafts(only_one ? set->device : NULL);
	for (; saved_find(path, only_one ? set->device : NULL); removed++) {
		if (unlink(path))
			return fail(EXIT_REFUSED, "cannot remove %s: %s", path, strerror(errno));
		if (!json_output)
			printf("removed %s; the present settings last until the next boot\n", path);
	}

	if (json_output) {
		json_open(NULL, '{');
		json_int("removed", removed);
		json_close('}');
	} else if (!removed) {
		puts("no settings are saved");
	}

	return 0;
}

static int check_standard(const struct set *set, const struct ad723_standard *standard)
{
	unsigned long offered = set->state.offered;
	char text[OFFER_TEXT_SIZE];

	if (!offered || ad723_standard_find(offered, standard->tv_mode))
		return 0;

	offer_describe(text, offered);

	return fail(EXIT_REFUSED, "%s is not supported; %s can send %s%s", standard->name,
		    set->connector->name, text, offer_footnote(offered));
}

/* A load that is too high already may stay or fall, as long as it is not saved. */
static int check_scaler(const struct set *set)
{
	const struct connector *connector = set->connector;
	char why[SCALER_TEXT_SIZE];

	if (!option_given(set->opts, OPT_SAVE) && !option_given(set->opts, OPT_PRINT_RULE) &&
	    scaler_load(connector, &set->state, &set->after) <=
	    scaler_load(connector, &set->state, &set->before))
		return 0;
	if (!scaler_is_overloaded(why, connector, &set->state, &set->after))
		return 0;

	return fail(EXIT_REFUSED, "%s; " SCALER_ADVICE, why);
}

/* Puts the values of the options into @set->after. */
static void take_options(struct set *set)
{
	const struct options *opts = set->opts;
	char (*values)[SETTING_SIZE] = set->after.values;

	if (wants(set, SETTING_ASPECT))
		snprintf(values[SETTING_ASPECT], SETTING_SIZE, "%s", opts->aspect);
	if (wants(set, SETTING_FLICKER))
		snprintf(values[SETTING_FLICKER], SETTING_SIZE, "%u", opts->flicker);
	if (wants(set, SETTING_MARGINS))
		snprintf(values[SETTING_MARGINS], SETTING_SIZE, "%u %u %u %u", opts->margins[0],
			 opts->margins[1], opts->margins[2], opts->margins[3]);
	if (wants(set, SETTING_TV_MODE))
		snprintf(values[SETTING_TV_MODE], SETTING_SIZE, "%s",
			 ad723_standard_find(~0UL, opts->board.standard->tv_mode)->name);
	if (wants(set, SETTING_MODE))
		video_mode_name(values[SETTING_MODE], &set->size);
}

/* Fills in @set->after, and refuses what can be refused before anything changes. */
static int plan(struct set *set)
{
	const struct options *opts = set->opts;
	const struct ad723_standard *standard = opts->board.standard;
	int err = settings_read(&set->before, set->device);

	if (err)
		return fail(EXIT_REFUSED, "cannot read the settings of %s: %s%s", set->device,
			    strerror(err),
			    err == ENOENT ? "; the driver is older than ad723ctl" : "");
	set->now = set->before;
	set->after = set->before;
	take_options(set);

	if (standard && check_standard(set, standard))
		return EXIT_REFUSED;

	return check_scaler(set);
}

static int plan_console(struct set *set)
{
	if (!set->opts->mode)
		return 0;

	console_init(&set->console, set->connector, &set->size);
	if (!option_given(set->opts, OPT_CONSOLE) && server_is_running(set->connector))
		return server_explain_mode(set->connector, &set->size);

	return console_check(&set->console,
			     !set->state.known || set->state.margins == AD723_MARGINS_BORDERED);
}

/* The rule for @set->after, on this machine. */
static struct rule local_rule(struct set *set)
{
	sysfs_card_device(set->controller, sizeof(set->controller), set->connector->minor);

	return (struct rule){
		.device = set->device,
		.connector = set->connector->name,
		.controller = set->controller,
		.program = realpath("/proc/self/exe", set->program) ?: INSTALLED_PROGRAM,
		.settings = &set->after,
	};
}

/* With no encoder here, the rule is for another machine, and has only the options' values. */
static int plan_foreign_rule(struct set *set)
{
	const struct options *opts = set->opts;
	struct board any = { .frame_modes = true, .standard = opts->board.standard };
	struct timing size = set->size;
	struct settings none = {};
	struct drm_display_mode mode;
	char why[TIMING_TEXT_SIZE];
	u32 margins[NUM_MARGINS];

	take_options(set);
	if (!memcmp(&set->after, &none, sizeof(none)))
		return fail(EXIT_BAD_INPUT,
			    "this machine has no encoder, so --print-rule needs --standard, --margins, --flicker, --aspect or --mode");
	if (opts->device || opts->connector)
		return fail(EXIT_BAD_INPUT,
			    "this machine has no encoder to choose; without --device and --connector, the rule is for every encoder");
	if (!opts->mode)
		return 0;

	if (size_make_mode(&mode, &size, &any)) {
		size_explain(why, &size, &any);
		return fail(EXIT_REFUSED, "no board has the mode %s: %s", opts->mode, why);
	}

	settings_margins(&set->after, margins);
	size.margins = margins_of(margins);
	if (outcome_of(&size, &any).no_picture[0])
		return fail(EXIT_REFUSED, "the margins leave no picture in %s", opts->mode);

	return 0;
}

static int print_rule(struct set *set)
{
	struct rule rule = { .program = INSTALLED_PROGRAM, .settings = &set->after };
	struct connectors found;
	char text[PATH_MAX + 1024] = "";
	FILE *file;
	int ret;

	if (settings_any_device())
		ret = find_device(set, &found) ?: plan(set);
	else
		ret = plan_foreign_rule(set);
	if (ret)
		return ret;
	if (set->connector)
		rule = local_rule(set);

	file = json_output ? fmemopen(text, sizeof(text) - 1, "w") : stdout;
	if (!file)
		out_of_memory();
	rule_print(file, &rule);
	if (json_output) {
		fclose(file);
		json_open(NULL, '{');
		json_string("rule", text);
		json_close('}');
	}

	return 0;
}

static int cannot_save(const struct set *set, int err)
{
	return fail(EXIT_REFUSED, "cannot write %s: %s", set->saved.path, strerror(err));
}

static int draft_rules(struct set *set)
{
	struct rule rule = local_rule(set);
	int err = saved_draft(&set->saved, &rule);

	return err ? cannot_save(set, err) : 0;
}

static const char *explain_refusal(enum setting_id id, int err)
{
	if (err == EOPNOTSUPP && id == SETTING_TV_MODE)
		return "this board cannot make that standard";
	if (err == ENOSPC)
		return "the display controller's scaler cannot shrink the picture that far; "
		       SCALER_ADVICE;
	if (err == ERANGE)
		return "the margins leave no picture, or none that the display controller takes";
	if (err == EBUSY && id == SETTING_MARGINS)
		return "the console cannot move while a program has /dev/fb open; stop it first";
	if (err == EINVAL && id == SETTING_MODE)
		return "this board has no such mode; ad723ctl check says which sizes a TV takes";
	if (err == EINVAL && id == SETTING_MARGINS)
		return "they leave no picture in this mode, or nothing of the pointer";

	return strerror(err);
}

/* A mask of the settings whose values differ. */
static unsigned long differences(const struct settings *a, const struct settings *b)
{
	unsigned long which = 0;

	for (size_t id = 0; id < NUM_SETTINGS; id++)
		if (strcmp(a->values[id], b->values[id]))
			which |= BIT(id);

	return which;
}

static int write_settings(struct set *set)
{
	unsigned long which = differences(&set->before, &set->after);
	enum setting_id id;
	int err;

	/* A program may have set another mode since, or a flicker value that awaits a modeset. */
	if (wants(set, SETTING_MODE))
		which |= BIT(SETTING_MODE);
	if (wants(set, SETTING_FLICKER))
		which |= BIT(SETTING_FLICKER);

	err = settings_change(&set->now, &set->after, which, set->device, &id);
	if (!err)
		return 0;

	return fail(EXIT_REFUSED, "cannot set %s to %s: %s", setting_files[id],
		    set->after.values[id], explain_refusal(id, err));
}

static void undo(struct set *set)
{
	enum setting_id id;
	int err = settings_change(&set->now, &set->before, differences(&set->now, &set->before),
				  set->device, &id);

	if (err)
		note("cannot set %s back to %s: %s", setting_files[id], set->before.values[id],
		     explain_refusal(id, err));
	console_undo(&set->console);
}

static int apply(struct set *set)
{
	bool had_fault = driver_has_fault(&set->state), save = option_given(set->opts, OPT_SAVE);
	char cause[FAULT_TEXT_SIZE];
	int ret = save ? draft_rules(set) : 0, err;

	ret = ret ?: write_settings(set);
	if (!ret && set->opts->mode)
		ret = console_follow(&set->console);
	if (ret)
		return ret;

	/* The commit succeeds even if the chip cannot follow it. */
	if (driver_stays_off(&set->state, set->connector) && !had_fault) {
		driver_explain_fault(cause, &set->state);
		return fail(EXIT_REFUSED, "%s", cause);
	}

	err = save ? saved_publish(&set->saved) : 0;

	return err ? cannot_save(set, err) : 0;
}

static void note_standard(const struct ad723_standard *wanted, const struct ad723_standard *sent)
{
	if (!wanted || !sent || wanted->family == sent->family)
		return;

	note("the mode has the wrong field rate for %s, so the driver sends %s; choose a %s",
	     wanted->name, sent->name, wanted->family == AD723_525_60 ?
	     "60 Hz mode, such as 720x480i or 720x240" : "50 Hz mode, such as 720x576i or 720x288");
}

static void print_json(const struct set *set, const struct ad723_standard *sent)
{
	const char (*values)[SETTING_SIZE] = set->after.values;
	char bordered[TIMING_NAME_SIZE];
	u32 margins[NUM_MARGINS];

	format_size(bordered, &set->state.bordered);
	json_open(NULL, '{');
	json_string("connector", set->connector->name);
	json_string("standard", sent ? sent->name : NULL);
	json_string("tv_mode", values[SETTING_TV_MODE]);
	settings_margins(&set->after, margins);
	json_open("margins", '{');
	for (size_t i = 0; i < NUM_MARGINS; i++)
		json_int(margin_sides[i], margins[i]);
	json_close('}');
	json_int("flicker", settings_flicker(&set->after));
	json_string("aspect", values[SETTING_ASPECT]);
	json_string("console_mode", values[SETTING_MODE][0] ? values[SETTING_MODE] : NULL);
	json_string("bordered_mode", set->state.bordered.hdisplay ? bordered : NULL);
	json_string("saved", set->saved.path[0] ? set->saved.path : NULL);
	json_close('}');
}

static void print_text(const struct set *set, const struct ad723_standard *sent)
{
	const char (*values)[SETTING_SIZE] = set->after.values;
	char bordered[TIMING_NAME_SIZE];

	printf("%s: TV mode %s, margins %s, flicker %s %%, aspect %s", set->connector->name,
	       values[SETTING_TV_MODE], values[SETTING_MARGINS], values[SETTING_FLICKER],
	       values[SETTING_ASPECT]);
	if (values[SETTING_MODE][0])
		printf(", console mode %s", values[SETTING_MODE]);
	format_size(bordered, &set->state.bordered);
	if (set->state.bordered.hdisplay)
		printf(", bordered mode %s", bordered);
	if (sent)
		printf("; sends %s", sent->name);
	putchar('\n');
	if (set->saved.path[0])
		printf("saved in %s; ad723ctl set --forget removes it\n", set->saved.path);
}

/* A display server keeps its mode, and only a new mode can have a new border. */
static void note_border(const struct set *set)
{
	const struct driver_state *state = &set->state;
	const struct drm_display_mode *mode = state->bordered.hdisplay ? &state->bordered :
									  &state->preferred;

	if (state->margins == AD723_MARGINS_BORDERED && wants(set, SETTING_MARGINS) &&
	    mode->hdisplay && server_is_running(set->connector))
		server_note_mode(set->connector, mode);
}

static void report(const struct set *set)
{
	const struct options *opts = set->opts;
	const struct ad723_standard *sent = set->state.standard;

	if (json_output)
		print_json(set, sent);
	else
		print_text(set, sent);

	note_standard(opts->board.standard, sent);
	note_border(set);
	effects_note_margins(&set->state, opts->margins);
	effects_note_flicker(&set->state, opts->flicker);
	if (opts->aspect)
		effects_note_aspect(&set->state);
}

/*
 * udev runs a rule's --mode for each new framebuffer, also for one that the driver makes for
 * new settings. That must not undo a mode that was set since. "udevadm trigger", which gives
 * SYNTH_UUID, may. An image's rule, which names no connector, gives way to a saved mode.
 */
static bool is_stale_rule(const struct set *set)
{
	char path[SAVED_PATH_SIZE];
	struct settings saved;
	unsigned int line;

	if (strcmp(getenv("SUBSYSTEM") ?: "", "graphics") || !option_given(set->opts, OPT_CONSOLE))
		return false;
	if (set->before.values[SETTING_MODE][0] && !getenv("SYNTH_UUID"))
		return true;

	return !set->opts->connector && saved_find(path, set->device) &&
	       !rule_read(&saved, &line, path) && saved.values[SETTING_MODE][0];
}

int cmd_set(struct options *opts)
{
	struct set set = { .opts = opts };
	struct connectors found;
	struct waiter signals;
	int ret = check_options(&set);

	if (ret)
		return ret;
	if (option_given(opts, OPT_PRINT_RULE))
		return print_rule(&set);
	if (geteuid())
		return fail(EXIT_REFUSED, "only root can change the settings; use sudo");

	settings_lock();
	if (option_given(opts, OPT_FORGET))
		return forget(&set);

	ret = find_device(&set, &found) ?: plan(&set);
	if (ret || is_stale_rule(&set))
		return ret;

	/* The waiter holds signals back, so that none stops this half way. */
	ret = plan_console(&set) ?: waiter_init(&signals);
	if (ret)
		return ret;

	ret = apply(&set);
	if (ret)
		undo(&set);
	else
		report(&set);
	saved_close(&set.saved);

	return ret;
}
