// SPDX-License-Identifier: GPL-2.0-only
/* Lines of a Raspberry Pi's config.txt and cmdline.txt that look as if they set up the TV. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/utf8.h"
#include "base/util.h"
#include "formats/stray.h"
#include "formats/video.h"

#define FIRST_LINE		"the first line of cmdline.txt"
#define FOR_FIRMWARE		"is for the Pi's own outputs, and does not reach this one"
#define SDTV_MODE_PROGRESSIVE	16

/*
 * Cuts the next line that says something out of decoded text, without its comment and its
 * outer spaces. @number starts at 0, and becomes the line's. Returns NULL at the end.
 */
char *boot_next_line(char **rest, unsigned int *number)
{
	char *line;

	while ((line = strsep(rest, "\n"))) {
		size_t len;

		++*number;
		line += strspn(line, " ");
		for (len = strcspn(line, "#"); len && line[len - 1] == ' ';)
			len--;
		line[len] = '\0';
		if (len && *line != ';')
			return line;
	}

	return NULL;
}

/* The value, if @line sets @key. */
const char *boot_value(const char *line, const char *key)
{
	if (strncasecmp(line, key, strlen(key)))
		return NULL;
	line += strlen(key);
	line += strspn(line, " ");

	return *line == '=' ? line + 1 + strspn(line + 1, " \"'") : NULL;
}

static void set_setting(struct stray *stray, const char *key, const char *value)
{
	append(stray->setting, sizeof(stray->setting), "%s=%.*s", key,
	       (int)strcspn(value, " \"'"), value);
	utf8_mend(stray->setting);
}

static bool is_for_tv(const char *value)
{
	if (value[strcspn(value, ": ")] == ':')
		return is_tv_connector(value) || is_misspelt_tv_connector(value);

	return video_is_global(value);
}

/* Takes the last video= of @line that may be meant for a TV. */
static bool find_video(struct stray *stray, const char *line, const char *why)
{
	const char *found = NULL;

	for (const char *at = line; *at; at++) {
		const char *value = at == line || strchr(" \"'", at[-1]) ?
				    boot_value(at, "video") : NULL;

		if (value && is_for_tv(value))
			found = value;
	}
	if (!found)
		return false;

	*stray = (struct stray){
		.kind = STRAY_VIDEO, .why = why,
		.cure = "Move it to the end of " FIRST_LINE ", after a space, and reboot.",
	};
	set_setting(stray, "video", found);

	return true;
}

static void cure_standard(struct stray *stray, const char *connector)
{
	static const enum ad723_standard_id standards[] = {
		AD723_NTSC, AD723_NTSC_J, AD723_PAL, AD723_PAL_M,
	};
	unsigned long index = stray->number & ~SDTV_MODE_PROGRESSIVE;
	const char *size = "";

	if (index >= ARRAY_SIZE(standards)) {
		append(stray->cure, sizeof(stray->cure),
		       "Name the standard on " FIRST_LINE " instead, as in video=%s:PAL.",
		       connector);
		return;
	}

	stray->standard = &ad723_standards[standards[index]];
	if (stray->number & SDTV_MODE_PROGRESSIVE)
		size = stray->standard->family == AD723_625_50 ? "720x288,tv_mode=" :
								 "720x240,tv_mode=";
	append(stray->cure, sizeof(stray->cure),
	       "Put video=%s:%s%s on " FIRST_LINE " instead, and reboot.", connector, size,
	       stray->standard->name);
}

static void cure_aspect(struct stray *stray, const char *connector)
{
	(void)connector;
	append(stray->cure, sizeof(stray->cure), "Run ad723ctl set --aspect %s --save instead.",
	       stray->number == SDTV_ASPECT_WIDE ? "16:9" : "4:3");
}

static void cure_margin(struct stray *stray, const char *connector)
{
	append(stray->cure, sizeof(stray->cure),
	       "Run ad723ctl set --margins L,R,T,B --save instead. Or put the margins on "
	       FIRST_LINE ", as in video=%s:margin_left=32,margin_right=32.", connector);
}

/* @line is from boot_next_line(). The cure speaks of @connector. */
bool stray_in_config(struct stray *stray, const char *line, const char *connector)
{
	static const struct {
		const char *key;
		enum stray_kind kind;
		void (*cure)(struct stray *stray, const char *connector);
	} settings[] = {
		{ "sdtv_mode", STRAY_STANDARD, cure_standard },
		{ "sdtv_aspect", STRAY_ASPECT, cure_aspect },
		{ "overscan_left", STRAY_MARGIN, cure_margin },
		{ "overscan_right", STRAY_MARGIN, cure_margin },
		{ "overscan_top", STRAY_MARGIN, cure_margin },
		{ "overscan_bottom", STRAY_MARGIN, cure_margin },
		{ "overscan_scale", STRAY_MARGIN, cure_margin },
	};

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		const char *value = boot_value(line, settings[i].key);

		if (!value)
			continue;
		*stray = (struct stray){ .kind = settings[i].kind, .why = FOR_FIRMWARE };
		stray->number = !isdigit((unsigned char)*value) ? -1 :
				strtol(value, NULL, strncasecmp(value, "0x", 2) ? 10 : 16);
		set_setting(stray, settings[i].key, value);
		settings[i].cure(stray, connector);

		return true;
	}

	return find_video(stray, line, "has no effect in config.txt");
}

/* @line is any but the first. */
bool stray_in_cmdline(struct stray *stray, const char *line)
{
	return find_video(stray, line, "has no effect after " FIRST_LINE);
}

static bool is_named(const char *file, const char *stem)
{
	const char *name = file ? strcasestr(path_name(file), stem) : NULL;

	return name && strcasestr(name, ".txt");
}

/* A copy under another name, or on standard input, shows what it is by these lines. */
static bool starts_cmdline(const char *line)
{
	return boot_value(line, "root") || (boot_value(line, "console") && strstr(line, " root="));
}

static bool has_overlay(const char *text)
{
	char *copy = xstrdup(text), *rest = copy, *line;
	unsigned int number = 0;
	bool has = false;

	while (!has && (line = boot_next_line(&rest, &number)))
		has = boot_value(line, "dtoverlay") || boot_value(line, "dtparam");
	free(copy);

	return has;
}

/* Warns of each such line in decoded @text. In other files, video= may stand anywhere. */
void strays_warn(struct parsed *parsed, const char *file, const char *text)
{
	char *copy = xstrdup(text), *rest = copy, message[sizeof(parsed->warnings->cause)];
	bool is_config = is_named(file, "config") || has_overlay(text);
	unsigned int number = 0;
	char *first = boot_next_line(&rest, &number);
	bool is_cmdline = first && !is_config &&
			  (is_named(file, "cmdline") || starts_cmdline(first));
	struct stray stray;

	for (char *line = first; line; line = boot_next_line(&rest, &number)) {
		bool is_stray = stray_in_config(&stray, line, "Composite-1");

		if (is_stray && stray.kind == STRAY_VIDEO && !is_config)
			is_stray = is_cmdline && line != first && stray_in_cmdline(&stray, line);
		if (!is_stray)
			continue;

		message[0] = '\0';
		append(message, sizeof(message), "%s %s. %s", stray.setting, stray.why, stray.cure);
		parsed_add_warning(parsed, file, number, message);
	}
	free(copy);
}
