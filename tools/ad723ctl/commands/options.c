// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command line. getopt() will not do: a pasted timing has words such as
 * -hsync and --newmode, and they are operands.
 */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <linux/bits.h>

#include "base/util.h"
#include "commands/options.h"
#include "formats/input.h"
#include "formats/words.h"
#include "formats/write.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "timing/nearest.h"

#define MAX_SECONDS	1000000
#define MAX_WHOLE	1000000

static const char * const option_names[NUM_OPTIONS] = {
	[OPT_JSON] = "--json", [OPT_CHIP] = "--chip", [OPT_SYNC] = "--sync",
	[OPT_STANDARD] = "--standard", [OPT_FORMAT] = "--format", [OPT_DEVICE] = "--device",
	[OPT_CONNECTOR] = "--connector", [OPT_MODE] = "--mode", [OPT_MARGINS] = "--margins",
	[OPT_FLICKER] = "--flicker", [OPT_SECONDS] = "--seconds", [OPT_COUNT] = "--count",
	[OPT_FRAME_MODES] = "--frame-modes", [OPT_CLOCK] = "--clock", [OPT_ASPECT] = "--aspect",
	[OPT_SAVE] = "--save", [OPT_FORGET] = "--forget", [OPT_CONSOLE] = "--console",
	[OPT_PRINT_RULE] = "--print-rule",
};

bool option_given(const struct options *opts, enum option_id id)
{
	return opts->given & BIT(id);
}

static int bad_value(enum option_id id, const char *wanted, const char *value)
{
	return fail(EXIT_BAD_INPUT, "%s takes %s, not \"%s\"", option_names[id], wanted, value);
}

static int choose(enum option_id id, const char *value, const char * const names[], size_t count,
		  size_t *choice)
{
	char wanted[192] = "";

	for (*choice = 0; *choice < count; ++*choice) {
		if (!strcasecmp(value, names[*choice]))
			return 0;
		append(wanted, sizeof(wanted), "%s%s",
		       !*choice ? "" : *choice + 1 < count ? ", " : " or ", names[*choice]);
	}
	*choice = 0;

	return bad_value(id, wanted, value);
}

static int set_standard(struct options *opts, const char *name)
{
	const char *names[AD723_NUM_STANDARDS];
	size_t choice;

	for (size_t i = 0; i < AD723_NUM_STANDARDS; i++)
		names[i] = ad723_standards[i].name;
	if (choose(OPT_STANDARD, name, names, AD723_NUM_STANDARDS, &choice))
		return EXIT_BAD_INPUT;

	opts->board.standard = &ad723_standards[choice];
	if (!(board_standards(&opts->board) & BIT(choice)))
		return fail(EXIT_BAD_INPUT, "the %s cannot make %s: it has no SA pin",
			    opts->board.other_chip, names[choice]);

	return 0;
}

/* A size may have its standard beside it, on either side. Returns 0 or an exit status. */
int options_take_standard(struct options *opts)
{
	char **operands = opts->operands, *name;

	/* With margins, fit needs no size. */
	if (opts->num_operands == 1 && option_given(opts, OPT_MARGINS) &&
	    standard_by_name(operands[0])) {
		opts->num_operands = 0;
		return set_standard(opts, operands[0]);
	}
	if (opts->num_operands != 2)
		return 0;

	if (standard_by_name(operands[0]) && input_is_size(operands[1])) {
		name = operands[0];
		operands[0] = operands[1];
	} else if (input_is_size(operands[0]) && input_is_word(operands[1])) {
		name = operands[1];
	} else {
		return 0;
	}
	opts->num_operands = 1;

	if (strspn(name, "0123456789"))
		return fail(EXIT_BAD_INPUT, "a rate follows its size, as in 320x240@60");

	return set_standard(opts, name);
}

/* For a command whose --mode is a size, not a whole timing. Returns 0 or an exit status. */
int options_take_size(const struct options *opts, struct timing *size)
{
	struct parsed parsed = {};
	int ret = 0;

	if (is_size(opts->mode) && !strpbrk(opts->mode, " \t\n"))
		parse(&parsed, NULL, opts->mode, strlen(opts->mode));

	if (parsed.num_problems)
		ret = fail(EXIT_BAD_INPUT, "--mode: %s", parsed.problems->cause);
	else if (parsed.num_timings != 1)
		ret = bad_value(OPT_MODE, "a size, such as 720x576i or 320x240@60", opts->mode);
	else
		*size = *parsed.timings;
	parsed_free(&parsed);

	return ret;
}

/* Returns what follows the number, or NULL. */
static const char *whole_prefix(const char *text, u32 *value)
{
	size_t digits = strspn(text, "0123456789");
	unsigned long number = strtoul(text, NULL, 10);

	*value = number;

	return digits && number <= MAX_WHOLE ? text + digits : NULL;
}

static bool parse_whole(const char *text, u32 *value)
{
	text = whole_prefix(text, value);

	return text && !*text;
}

static bool parse_margins(const char *text, u32 margins[NUM_MARGINS])
{
	if (parse_whole(text, &margins[0])) {
		for (size_t i = 1; i < NUM_MARGINS; i++)
			margins[i] = margins[0];
		return true;
	}

	for (size_t i = 0; i < NUM_MARGINS - 1; i++) {
		text = whole_prefix(text, &margins[i]);
		if (!text || *text++ != ',')
			return false;
	}

	return parse_whole(text, &margins[NUM_MARGINS - 1]);
}

static bool parse_seconds(const char *text, u32 *ms)
{
	u64 us;

	text = decimal_prefix(text, &us);
	if (!text || *text || us > MAX_SECONDS * 1000000ULL)
		return false;
	*ms = us / 1000;

	return true;
}

/* RATE[UNIT][/DIVIDER|/N]. In the range of pixel clocks, a number's size shows its unit. */
static bool parse_clock(const char *text, struct options *opts)
{
	static const char * const units[] = { "MHz", "kHz", "Hz" };
	u32 divider = 1, per_mhz = 1;
	u64 hz;

	text = decimal_prefix(text, &hz);
	if (!text)
		return false;

	text += strspn(text, " ");
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, per_mhz *= 1000) {
		size_t len = strcspn(text, "/");

		if (len ? len == strlen(units[i]) && !strncasecmp(text, units[i], len) :
			  hz / per_mhz <= CLOCK_MAX_KHZ * 1000) {
			text += len;
			break;
		}
	}

	opts->divisible = !strcasecmp(text, "/N");
	if (*text && !opts->divisible &&
	    (*text != '/' || !parse_whole(text + 1, &divider) || !divider))
		return false;
	hz = div_nearest(hz / per_mhz, divider);
	opts->clock_hz = hz;

	return per_mhz <= 1000000 && hz >= CLOCK_MIN_KHZ * 1000 && hz <= CLOCK_MAX_KHZ * 1000;
}

static int set_option(struct options *opts, enum option_id id, char *value)
{
	static const char * const chips[] = { "ad722", "ad723", "ad724", "ad725" };
	static const char * const names[] = { "AD722", "AD723", "AD724", "AD725" };
	static const char * const aspects[] = { "4:3", "16:9" };
	static const char * const answers[] = { "yes", "no" };
	static const char * const wirings[] = {
		[AD723_SYNC_SEPARATE] = "separate",
		[AD723_SYNC_COMPOSITE_NEGATIVE] = "composite",
		[AD723_SYNC_COMPOSITE_POSITIVE] = "composite-positive",
	};
	size_t choice;
	int ret = 0;

	switch (id) {
	case OPT_CHIP:
		ret = choose(id, value, chips, ARRAY_SIZE(chips), &choice);
		if (!ret && strcmp(chips[choice], "ad723"))
			opts->board.other_chip = names[choice];
		break;
	case OPT_SYNC:
		ret = choose(id, value, wirings, ARRAY_SIZE(wirings), &choice);
		opts->board.wiring = choice;
		break;
	case OPT_FRAME_MODES:
		ret = choose(id, value, answers, ARRAY_SIZE(answers), &choice);
		opts->board.frame_modes = !choice;
		break;
	case OPT_STANDARD:
		ret = set_standard(opts, value);
		break;
	case OPT_FORMAT:
		ret = choose(id, strcasecmp(value, "xorg") ? value : format_names[FORMAT_XORG],
			     format_names, NUM_FORMATS, &choice);
		opts->format = choice;
		break;
	case OPT_CLOCK:
		if (!parse_clock(value, opts))
			ret = bad_value(id, "2 to 1000 MHz, as in 13.5, 19.2/3 or 19.2/N", value);
		break;
	case OPT_DEVICE:
		opts->device = value;
		break;
	case OPT_CONNECTOR:
		opts->connector = value;
		break;
	case OPT_MODE:
		opts->mode = value;
		break;
	case OPT_MARGINS:
		if (!parse_margins(value, opts->margins))
			ret = bad_value(id, "pixels, as N or LEFT,RIGHT,TOP,BOTTOM", value);
		break;
	case OPT_FLICKER:
		if (!parse_whole(value, &opts->flicker))
			ret = bad_value(id, "a whole percentage", value);
		break;
	case OPT_ASPECT:
		ret = choose(id, value, aspects, ARRAY_SIZE(aspects), &choice);
		opts->aspect = aspects[choice];
		break;
	case OPT_SECONDS:
		if (!parse_seconds(value, &opts->duration_ms))
			ret = bad_value(id, "a number from 0 to a million", value);
		break;
	case OPT_COUNT:
		if (!parse_whole(value, &opts->count) || !opts->count)
			ret = bad_value(id, "a whole number from 1 to a million", value);
		break;
	default:
		break;
	}

	return ret;
}

/* NUM_OPTIONS, which no command allows, if there is none. */
static enum option_id find_option(const char *arg)
{
	size_t len = strcspn(arg, "=");
	enum option_id id;

	for (id = 0; id < NUM_OPTIONS; id++)
		if (!strncmp(arg, option_names[id], len) && !option_names[id][len])
			break;

	return id;
}

/* Reuses @args, which ends with NULL, for the operands. Returns 0 or an exit status. */
int options_parse(struct options *opts, const char *command, unsigned long allowed, char **args)
{
	char *values[NUM_OPTIONS] = {};
	bool only_operands = false;

	*opts = (struct options){ .operands = args };
	for (; *args; args++) {
		enum option_id id = find_option(*args);
		char *equals = strchr(*args, '=');

		if (only_operands || strncmp(*args, "--", 2) || !strncmp(*args, "--newmode", 9)) {
			opts->operands[opts->num_operands++] = *args;
		} else if (!strcmp(*args, "--")) {
			only_operands = true;
		} else if (!(allowed & BIT(id)) || (id <= OPT_CONSOLE && equals)) {
			return fail(EXIT_BAD_INPUT, "%s has no option %s; see ad723ctl --help",
				    command, *args);
		} else if (id <= OPT_CONSOLE) {
			opts->given |= BIT(id);
		} else {
			values[id] = equals ? equals + 1 : *++args;
			if (!values[id])
				return fail(EXIT_BAD_INPUT, "%s needs a value", option_names[id]);
			opts->given |= BIT(id);
		}
	}

	if (allowed & BIT(OPT_FRAME_MODES) && !values[OPT_FRAME_MODES])
		opts->board.frame_modes = sysfs_has_frame_modes();

	/* In this order, so that the chip is known before the standard. */
	for (enum option_id id = 0; id < NUM_OPTIONS; id++)
		if (values[id] && set_option(opts, id, values[id]))
			return EXIT_BAD_INPUT;

	return 0;
}
