// SPDX-License-Identifier: GPL-2.0-only
/* A device tree's timing node, and the parameters of the Raspberry Pi overlay that fills one in. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "formats/reader.h"

#define H_POLARITY	(DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC)
#define V_POLARITY	(DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC)

/* @given is a mask of BIT(enum figure). */
struct node {
	u32 figures[NUM_FIGURES];
	unsigned long given;
};

/* NUM_FIGURES if @key is none. */
static enum figure find_figure(const struct word *key, bool as_parameter)
{
	enum figure i = 0;

	while (i < NUM_FIGURES &&
	       !word_is(key, as_parameter ? figure_names[i].parameter : figure_names[i].property))
		i++;

	return i;
}

/* KEY = VALUE, with C's notation for the number. Of minimum, typical and maximum, the second. */
static bool read_value(struct reader *r, u32 *value)
{
	const char *key = r->at->text, *text = word_is(r->at + 1, "=") ? r->at[2].text : NULL;
	unsigned long long cells[3];
	char *end = (char *)(text ?: "");
	const struct word *last = r->at + 2;
	size_t count = 0;

	for (; text && count < ARRAY_SIZE(cells); count++) {
		end += strspn(end, "\n ");
		/* <1>, <2>, <3> is the same as <1 2 3>. */
		if (!*end && last->cells && word_is(last + 1, ",") && last[2].cells) {
			last += 2;
			text = last->text;
			end = (char *)text + strspn(text, "\n ");
		}
		if (!isdigit((unsigned char)*end))
			break;
		cells[count] = strtoull(end, &end, 0);
	}
	if (end[strspn(end, "\n ")] || !(count & 1) || cells[count / 2] > U32_MAX)
		return reader_fail(r, "%s must be a plain whole number, not \"%.40s\"", key,
				   text ?: "");
	*value = cells[count / 2];
	r->at = last + 1;

	return true;
}

static bool read_figure(struct reader *r, struct node *node, enum figure figure)
{
	node->given |= BIT(figure);

	return read_value(r, &node->figures[figure]);
}

static void set_flags(struct reader *r, u32 mask, u32 flags)
{
	r->timing.mode.flags = (r->timing.mode.flags & ~mask) | flags;
}

/* The kernel rounds this clock down. */
static bool finish(struct reader *r, const struct node *node)
{
	return set_clock(r, node->figures[CLOCK_HZ] / 1000 * 1000) && set_porches(r, node->figures);
}

/* An overlay's __overrides__ has the same keys, with a phandle for a value. */
static bool has_cells(const struct word *key)
{
	return key->text && word_is(key + 1, "=") && key[2].cells && !strchr(key[2].text, '&');
}

/* At the first property that matters: a pasted timing may lack its node. */
bool starts_node(const struct reader *r)
{
	static const char * const polarities[] = { "hsync-active", "vsync-active", NULL };
	static const char * const switches[] = { "interlaced", "doublescan", "interlace", NULL };

	if (word_is_any(r->at, switches))
		return !r->at[1].text && (r->at == r->statement || reader_follows(r, "{"));

	return has_cells(r->at) &&
	       (find_figure(r->at, false) < NUM_FIGURES || word_is_any(r->at, polarities));
}

static bool read_property(struct reader *r, struct node *node)
{
	enum figure figure = find_figure(r->at, false);
	bool h = word_is(r->at, "hsync-active"), v = word_is(r->at, "vsync-active");
	u32 high = 0;

	if (figure < NUM_FIGURES)
		return read_figure(r, node, figure);

	if ((h || v) && !read_value(r, &high))
		return false;
	if (h)
		set_flags(r, H_POLARITY, high ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC);
	else if (v)
		set_flags(r, V_POLARITY, high ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC);
	else if (word_is(r->at, "interlaced"))
		set_flags(r, 0, DRM_MODE_FLAG_INTERLACE);
	else if (word_is(r->at, "doublescan"))
		set_flags(r, 0, DRM_MODE_FLAG_DBLSCAN);
	else if (word_is(r->at, "doubleclk"))
		set_flags(r, 0, DRM_MODE_FLAG_DBLCLK);
	else if (word_is(r->at, "interlace"))
		return reader_fail(r, "the kernel ignores \"interlace\": write \"interlaced\"");

	return true;
}

static bool is_property(const struct word *word)
{
	if (word->text && word_is(word + 1, "="))
		return word[2].quoted;

	return word->text && !word[1].text && !word_is(word, "}") && !word_is(word, "{") &&
	       !is_size(word->text);
}

bool read_node(struct reader *r)
{
	struct node node = {};
	struct problem first = {};

	r->timing.format = FORMAT_DTS;
	if (r->node)
		set_name(r, r->node, r->node + 1);

	/* To the end even after a fault, or the rest would count as another timing. */
	for (;; r->at++) {
		if (!read_property(r, &node) && !first.line)
			first = r->problem;
		r->at = statement_end(r->at);
		if (!is_property(r->at + 1))
			break;
	}

	/* Oscillators and buses have a clock-frequency too. */
	r->problem = node.given & ~BIT(CLOCK_HZ) ? first : (struct problem){};
	if (r->problem.line || !(node.given & ~BIT(CLOCK_HZ)))
		return false;
	for (enum figure i = 0; i < NUM_FIGURES; i++)
		if (!(node.given & BIT(i)))
			return reader_fail(r, "the timing of line %u has no %s", r->timing.line,
					   figure_names[i].property);

	return finish(r, &node);
}

static bool is_key(const struct word *word, const char *key)
{
	return word_is(word, key) && word_is(word + 1, "=");
}

bool starts_overlay(const struct reader *r)
{
	if (is_key(r->at, "dtparam"))
		return r->at < r->overlay_end;

	return is_key(r->at, "dtoverlay") && word_is(r->at + 2, OVERLAY_NAME);
}

/* Others may be the overlay's, or the base tree's. A polarity is set whatever its value. */
static bool read_parameter(struct reader *r, struct node *node)
{
	static const char * const misspelt[] = {
		"clock_frequency", "hsync_invert", "vsync_invert", "interlace", NULL
	};
	static const char * const no[] = { "0", "n", "no", "off", "false", NULL };
	enum figure figure = find_figure(r->at, true);

	if (figure < NUM_FIGURES) {
		if (node->given & BIT(figure))
			reader_warn(r, "%s is set more than once; the last was read, %s",
				    r->at->text, "whatever its [filter]");
		return read_figure(r, node, figure);
	}

	if (word_is_any(r->at, misspelt))
		return reader_fail(r, OVERLAY_NAME " has no parameter %s; it has %s", r->at->text,
				   "clock-frequency, hsync-invert, vsync-invert and interlaced");
	if (word_is(r->at, "hsync-invert"))
		set_flags(r, H_POLARITY, DRM_MODE_FLAG_NHSYNC);
	else if (word_is(r->at, "vsync-invert"))
		set_flags(r, V_POLARITY, DRM_MODE_FLAG_NVSYNC);
	else if (word_is(r->at, "interlaced"))
		set_flags(r, DRM_MODE_FLAG_INTERLACE,
			  is_key(r->at, "interlaced") && word_is_any(r->at + 2, no) ?
			  0 : DRM_MODE_FLAG_INTERLACE);
	r->at++;

	return true;
}

/* Up to the next dtoverlay, each dtparam line belongs to this one. */
static bool read_parameters(struct reader *r, struct node *node)
{
	const struct word *end = r->at + 1;
	bool in_list = true;

	while ((end->text || end[1].text) && !is_key(end, "dtoverlay"))
		end++;
	r->overlay_end = end;

	while (r->at < end) {
		in_list = r->at->text && (in_list || is_key(r->at, "dtparam"));
		if (!in_list)
			r->at++;
		else if (!read_parameter(r, node))
			return false;
	}

	return true;
}

bool read_overlay(struct reader *r)
{
	const struct word *start = r->at;
	struct node node = {};
	bool ok;

	r->timing.format = FORMAT_OVERLAY;
	r->timing.mode.flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC;
	ok = is_key(start, "dtoverlay") && read_parameters(r, &node);

	/* The lines between may hold other timings. */
	for (r->at = start + 1; r->at->text && !is_key(r->at, "dtoverlay");)
		r->at++;

	for (enum figure i = 0; i < NUM_FIGURES; i++) {
		if (node.given & BIT(i))
			continue;
		node.figures[i] = figure_names[i].preset;
		reader_warn(r, "%s is not set, so it is the overlay's %u",
			    figure_names[i].parameter, node.figures[i]);
	}

	return ok && finish(r, &node);
}
