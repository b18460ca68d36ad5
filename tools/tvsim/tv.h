/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_TV_H
#define TVSIM_TV_H

#include <stdbool.h>

#include "image.h"
#include "samples.h"

/* Wherever a signal starts, this much of it holds two whole fields. */
#define TV_WATCH_SECONDS 0.07

/* Lines of contrary burst after which the ident acts. The most leaves it time within any field. */
#define TV_IDENT_LINES		10
#define TV_MAX_IDENT_LINES	200

/**
 * struct tv_report - what the TV made of a signal
 * @verdict: the standard, or MONO, NO-LOCK or NO-SIGNAL
 * @detail: the rates, and any slip of the V phase or the cause of any failure
 * @locked: the picture stands still
 * @screen: the picture, for the caller to free
 */
struct tv_report {
	const char *verdict;
	char detail[200];
	bool locked;
	struct image screen;
};

void tv_watch(struct tv_report *report, const struct samples *in, int ident_lines);
void tv_no_signal(struct tv_report *report, const char *cause);

#endif
