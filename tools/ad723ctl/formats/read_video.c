// SPDX-License-Identifier: GPL-2.0-only
/* Finds video= in a kernel command line, or in a script that writes one. */

#include <stdio.h>
#include <string.h>

#include "formats/reader.h"
#include "formats/video.h"
#include "timing/verdict.h"

#define QUOTES		"\"'" CLOSING_QUOTE
#define ARGUMENT_ENDS	"\n ;&|#>\\" QUOTES

/* What starts a variable, a placeholder or a pattern. */
#define NOT_LITERAL	"$`%{<[(*"

/* More than a kernel's command line has. */
#define MAX_WORDS	1024

static bool has_value(const struct word *word)
{
	return word_is(word + 1, "=") && word[1].joined;
}

static bool in_command_line(const struct reader *r, const struct word *word)
{
	return word->text && word - r->statement < MAX_WORDS;
}

bool starts_video(const struct reader *r)
{
	const char *after_slash = r->at->in_quotes ? strrchr(r->at->text, '/') : NULL;

	return (word_is(r->at, "video") || (after_slash && !strcmp(after_slash, "/video"))) &&
	       has_value(r->at);
}

/* Moves past the value, and copies it. False if only running the script would tell it. */
static bool read_value(struct reader *r, char value[2 * VIDEO_TEXT_SIZE])
{
	const char *start = r->at[1].source + 1, *end;

	start += *start == '"';
	/* In quotes, a slash ends sed's replacement. */
	end = start + strcspn(start, r->at->in_quotes ? ARGUMENT_ENDS "/" : ARGUMENT_ENDS);
	snprintf(value, 2 * VIDEO_TEXT_SIZE, "%.*s", (int)(end - start), start);
	for (r->at += 2; r->at->text && r->at->source < end;)
		r->at++;

	end += strspn(end, QUOTES);

	return *value && !strpbrk(value, NOT_LITERAL) && !(*end && strchr("$`", *end));
}

/* The value of the statement's last vc4.tv_norm, or NULL. */
static const char *find_norm(const struct reader *r)
{
	const char *norm = NULL;

	for (const struct word *word = r->statement; in_command_line(r, word); word++)
		if (word_is(word, TV_NORM_PARAMETER) && has_value(word))
			norm = word[2].text;

	return norm;
}

bool read_video(struct reader *r)
{
	bool alone = r->alone && r->at == r->statement;
	char text[2 * VIDEO_TEXT_SIZE], *colon;
	struct video video;
	const char *norm;

	if (!read_value(r, text))
		return false;

	colon = strchr(text, ':');
	if (colon && !is_tv_connector(text))
		return (alone || is_misspelt_tv_connector(text)) &&
		       reader_fail(r, "\"%.40s\" names no TV connector, such as Composite-1", text);
	if (colon ? !colon[1] : !video_is_global(text))
		return false;
	if (!video_parse(&video, colon ? colon + 1 : text))
		return reader_fail(r, "%s", video.error);
	if (!video.timing.mode.hdisplay)
		return video.margins_ignored[0] && reader_fail(r, "%s", video.margins_ignored);

	video.timing.file = r->timing.file;
	video.timing.line = r->timing.line;
	r->timing = video.timing;
	norm = find_norm(r);
	reader_warn(r, "%s", video.margins_ignored);
	if (norm && video_ignores_norm(&r->timing, norm))
		append(r->timing.warning, sizeof(r->timing.warning), "%s" TV_NORM_WARNING,
		       r->timing.warning[0] ? "; " : "");

	return true;
}

/* Beside a video= for a TV, it is a warning on that timing instead. */
bool starts_tv_norm(const struct reader *r)
{
	if (!word_is(r->at, TV_NORM_PARAMETER) || !has_value(r->at))
		return false;
	for (const struct word *word = r->statement; in_command_line(r, word); word++)
		if (word_is(word, "video") && has_value(word) && word[2].text &&
		    is_tv_connector(word[2].text))
			return false;

	return true;
}

bool read_tv_norm(struct reader *r)
{
	return reader_fail(r, TV_NORM_WARNING);
}

/* tv_mode=PAL-60, or xrandr's --set "TV mode" PAL-60. */
bool starts_pal_60(const struct reader *r)
{
	const struct word *word = r->at;

	return (word_starts(word, "tv_mode") || word_starts(word, "TV mode")) &&
	       word_starts(word + 1 + word_is(word + 1, "="), "PAL-60");
}

bool read_pal_60(struct reader *r)
{
	return reader_fail(r, PAL_60_ADVICE);
}
