/* SPDX-License-Identifier: GPL-2.0-only */
/* Private to the parser: the reading of one timing, in each of its syntaxes. */
#ifndef READER_H
#define READER_H

#include <linux/limits.h>

#include "base/util.h"
#include "formats/parse.h"
#include "formats/words.h"

#define MODELINE_NUMBERS	9
#define PI_NUMBERS		17

/**
 * struct reader - the state of reading one timing
 * @at: the next word
 * @timing: what has been read
 * @problem: why it failed, once a function has returned false
 */
struct reader {
	const struct word *at;
	struct timing timing;
	struct problem problem;
};

__printf(2, 3) bool reader_fail(struct reader *r, const char *fmt, ...);
bool read_decimal(struct reader *r, const char *what, u64 *millionths);
bool read_whole(struct reader *r, const char *what, u32 max, u32 *value);
bool read_u16(struct reader *r, const char *what, u16 *value);
bool set_clock(struct reader *r, u64 hz);

bool read_modeline(struct reader *r);
bool read_mode_block(struct reader *r);
bool read_pi_timings(struct reader *r);

#endif
