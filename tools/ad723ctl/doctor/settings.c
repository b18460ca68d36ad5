// SPDX-License-Identifier: GPL-2.0-only
/* Whether the settings take effect: those in force, and those that are saved for the next boot. */

#include <stdio.h>
#include <string.h>

#include "doctor/doctor.h"
#include "formats/outcome.h"
#include "formats/parse.h"
#include "kms/offer.h"
#include "kms/scaler.h"
#include "system/rule.h"
#include "system/saved.h"

#define SAVE_AGAIN "Run sudo ad723ctl set --save with the settings that you want, " \
		   "which writes the file anew."

bool examine_margins(struct doctor *doctor)
{
	const struct drm_display_mode *bordered = &doctor->state.bordered;
	const struct drm_display_mode *raster = &doctor->state.raster;

	if (!doctor->has_settings || doctor->unseen || !has_margins(&doctor->settings))
		return true;

	if (doctor->state.margins == AD723_MARGINS_HINT)
		return found(doctor->findings, RESULT_FACT, "margins",
			     "the driver does not know this display controller, which may ignore the margins; if so, choose a smaller mode, such as 640x216 or 688x256");
	if (!bordered->hdisplay)
		return true;
	if (raster->hdisplay == bordered->hdisplay && raster->vdisplay == bordered->vdisplay)
		return found(doctor->findings, RESULT_OK, "margins",
			     "the margins make the bordered mode %ux%u, which is in use",
			     bordered->hdisplay, bordered->vdisplay);

	return found(doctor->findings, RESULT_FACT, "margins",
		     "the margins make the bordered mode %ux%u, but %ux%u is in use; choose the bordered mode in the program that holds the card, or restart it",
		     bordered->hdisplay, bordered->vdisplay, raster->hdisplay, raster->vdisplay);
}

/* @path is the file that @settings are from, or NULL. */
static bool examine_load(struct doctor *doctor, const struct settings *settings, const char *path)
{
	char why[SCALER_TEXT_SIZE];

	if (!scaler_is_overloaded(why, doctor->connector, &doctor->state, settings))
		return true;

	found(doctor->findings, RESULT_WRONG, "scaler", "with the settings in %s, %s",
	      path ?: "force", why);

	return found_fix(doctor->findings, "With sudo ad723ctl set%s, " SCALER_ADVICE ".",
			 path ? " --save" : "");
}

/* Respells a saved @value as sysfs would show it. Returns NULL, or why the driver refuses it. */
static const char *respell(char value[SETTING_SIZE], enum setting_id id, unsigned long offered)
{
	const struct ad723_standard *standard;
	struct drm_connector_tv_margins m;
	unsigned int flicker;

	switch (id) {
	case SETTING_ASPECT:
		if (!ad723_spells(value, "4:3") && !ad723_spells(value, "16:9"))
			return "it must be 4:3 or 16:9";
		snprintf(value, SETTING_SIZE, "%s", ad723_spells(value, "4:3") ? "4:3" : "16:9");
		return NULL;
	case SETTING_FLICKER:
		if (!ad723_read_flicker(value, &flicker))
			return "it must be a whole number from 0 to 100";
		snprintf(value, SETTING_SIZE, "%u", flicker);
		return NULL;
	case SETTING_MARGINS:
		if (!ad723_read_margins(value, &m))
			return "it must be one or four whole numbers from 0 to 100";
		snprintf(value, SETTING_SIZE, "%u %u %u %u", m.left, m.right, m.top, m.bottom);
		return NULL;
	case SETTING_TV_MODE:
		standard = ad723_read_standard(value);
		if (!standard)
			return "it names no standard that the chip can make";
		if (offered && !ad723_standard_find(offered, standard->tv_mode))
			return "this board cannot make that standard";
		snprintf(value, SETTING_SIZE, "%s", ad723_standard_tv_name(standard->tv_mode));
		return NULL;
	default:
		return NULL;
	}
}

static bool differs(const struct doctor *doctor, const struct settings *saved, enum setting_id id)
{
	return strcmp(saved->values[id], doctor->settings.values[id]);
}

/* Why the driver refuses the mode or the margins in @saved, and which @id; or NULL. */
static const char *judge_size(const struct doctor *doctor, const struct settings *saved,
			      enum setting_id *id)
{
	const char *name = saved->values[SETTING_MODE];
	struct timing size = { .mode = doctor->state.preferred };
	struct board board = offer_board(doctor->connector);
	struct parsed parsed = {};
	struct outcome outcome;
	u32 margins[NUM_MARGINS];

	if (name[0]) {
		parse(&parsed, NULL, name, strlen(name));
		size = parsed.num_timings ? *parsed.timings : (struct timing){};
		parsed_free(&parsed);
	}

	settings_margins(saved, margins);
	size.margins = margins_of(margins);
	outcome = outcome_of(&size, &board);

	*id = outcome.mode.hdisplay ? SETTING_MARGINS : SETTING_MODE;
	if (doctor->unseen || !differs(doctor, saved, *id))
		return NULL;
	if (!outcome.mode.hdisplay)
		return "this board has no such mode";

	return outcome.no_picture[0] ? "they leave no picture" : NULL;
}

static bool refused(struct doctor *doctor, const char *path, const struct settings *saved,
		    enum setting_id id, const char *why)
{
	found(doctor->findings, RESULT_WRONG, "saved", "the driver refuses %s \"%s\" in %s: %s",
	      setting_files[id], saved->values[id], path, why);

	return found_fix(doctor->findings, SAVE_AGAIN);
}

/* Fills the gaps in @saved with the settings in force. */
static bool examine_values(struct doctor *doctor, struct settings *saved, const char *path)
{
	enum setting_id id;
	const char *why;

	for (id = 0; id < NUM_SETTINGS; id++) {
		char *value = saved->values[id];

		if (!value[0])
			memcpy(value, doctor->settings.values[id], SETTING_SIZE);
		why = respell(value, id, doctor->state.offered);
		if (why)
			return refused(doctor, path, saved, id, why);
	}

	why = judge_size(doctor, saved, &id);
	if (why)
		return refused(doctor, path, saved, id, why);

	for (id = 0; id < NUM_SETTINGS; id++)
		if (differs(doctor, saved, id))
			found(doctor->findings, RESULT_FACT, "saved",
			      "%s is \"%s\", not the saved \"%s\": it was changed after boot, or the rule did not take effect",
			      setting_files[id], doctor->settings.values[id], saved->values[id]);

	return examine_load(doctor, saved, path);
}

bool examine_saved(struct doctor *doctor)
{
	char path[SAVED_PATH_SIZE];
	unsigned int broken_line;
	struct settings saved;
	int err;

	if (!doctor->has_settings || !saved_find(path, doctor->device))
		return true;

	found(doctor->findings, RESULT_FACT, "saved",
	      "%s overrides video= and the overlay at boot; ad723ctl set --forget removes it",
	      path);

	err = rule_read(&saved, &broken_line, path);
	if (err)
		return found(doctor->findings, RESULT_UNKNOWN, "saved", "cannot read %s: %s", path,
			     strerror(err));
	if (!broken_line)
		return examine_values(doctor, &saved, path);

	found(doctor->findings, RESULT_WRONG, "saved",
	      "udev drops the rule at line %u of %s: a backslash must end its line, and the rule must go on after it",
	      broken_line, path);

	return found_fix(doctor->findings, SAVE_AGAIN);
}

bool examine_scaler(struct doctor *doctor)
{
	return !doctor->has_settings || examine_load(doctor, &doctor->settings, NULL);
}
