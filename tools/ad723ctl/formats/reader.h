/* SPDX-License-Identifier: GPL-2.0-only */
/* Private to the parser: the reading of one timing, in each of its syntaxes. */
#ifndef READER_H
#define READER_H

#include <linux/limits.h>

#include "base/util.h"
#include "formats/parse.h"
#include "formats/porches.h"
#include "formats/words.h"

#define MODELINE_NUMBERS	9
#define PI_NUMBERS		17

/**
 * struct reader - the state of reading a text
 * @at: the next word
 * @statement: the first word of the statement in which the timing began
 * @alone: the text has no other statement, so that this one is meant as a timing
 * @script: the text starts with #!
 * @compositor: whose setting for an output this is; FORMAT_XORG if nobody's
 * @output: the name of that output, or NULL
 * @node: the word before the last opening brace, or NULL
 * @overlay_end: the dtparam lines before this word have been read with their overlay
 * @timing: what has been read
 * @problem: why it failed, once a function has returned false
 *
 * A form has two functions. starts_*() says whether it begins at @at. read_*()
 * moves @at past it; if that fails without a cause, there was no timing after all.
 */
struct reader {
	const struct word *at;
	const struct word *statement;
	bool alone;
	bool script;
	enum format compositor;
	const char *output;
	const struct word *node;
	const struct word *overlay_end;
	struct timing timing;
	struct problem problem;
};

__printf(2, 3) bool reader_fail(struct reader *r, const char *fmt, ...);
__printf(2, 3) void reader_warn(struct reader *r, const char *fmt, ...);
bool reader_skip(struct reader *r, const char *keyword);
bool reader_follows(const struct reader *r, const char *keyword);
bool read_decimal(struct reader *r, const char *what, u64 *millionths);
bool read_whole(struct reader *r, const char *what, u32 max, u32 *value);
bool read_u16(struct reader *r, const char *what, u16 *value);
bool read_positions(struct reader *r, bool vertical, const char * const labels[]);
bool set_clock(struct reader *r, u64 hz);
bool set_porches(struct reader *r, const u32 figures[NUM_FIGURES]);
void set_name(struct reader *r, const struct word *first, const struct word *end);

/* read_xorg.c */
bool starts_modeline(const struct reader *r);
bool read_keyword_modeline(struct reader *r);
bool read_modeline(struct reader *r);
bool starts_mode_block(const struct reader *r);
bool read_mode_block(struct reader *r);
bool starts_xrandr_mode(const struct reader *r);
bool read_xrandr_mode(struct reader *r);

/* read_drm.c */
bool starts_kernel_mode(const struct reader *r);
bool read_kernel_mode(struct reader *r);
bool starts_modetest_mode(const struct reader *r);
bool read_modetest_mode(struct reader *r);
bool starts_kmsprint_mode(const struct reader *r);
bool read_kmsprint_mode(struct reader *r);

/* read_pi.c */
bool starts_pi_timings(const struct reader *r);
bool read_keyword_pi_timings(struct reader *r);
bool read_pi_timings(struct reader *r);

/* read_tree.c */
bool starts_node(const struct reader *r);
bool read_node(struct reader *r);
bool starts_overlay(const struct reader *r);
bool read_overlay(struct reader *r);

/* read_fb.c */
bool starts_fb_mode(const struct reader *r);
bool read_fb_mode(struct reader *r);

/* read_size.c */
bool starts_size(const struct reader *r);
bool read_size(struct reader *r);
bool starts_cvt(const struct reader *r);
bool read_cvt(struct reader *r);

/* read_video.c */
bool starts_video(const struct reader *r);
bool read_video(struct reader *r);
bool starts_tv_norm(const struct reader *r);
bool read_tv_norm(struct reader *r);
bool starts_pal_60(const struct reader *r);
bool read_pal_60(struct reader *r);

/* suspect.c */
bool looks_like_timing(const struct reader *r, const struct word *first, const struct word *end);

#endif
