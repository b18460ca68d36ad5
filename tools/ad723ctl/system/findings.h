/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FINDINGS_H
#define FINDINGS_H

#include "base/util.h"

#define MAX_FIGURES 16

/* From the best to the worst. A fact is no verdict. */
enum result { RESULT_FACT, RESULT_OK, RESULT_UNKNOWN, RESULT_WRONG };

/* @step is a name that scripts may rely on. @figures repeat the numbers in @text, for JSON. */
struct finding {
	enum result result;
	char step[32];
	char text[640];
	char fix[512];
	struct {
		char key[32];
		long long value;
	} figures[MAX_FIGURES];
	size_t num_figures;
};

struct findings {
	struct finding *list;
	size_t count;
};

/* Each says whether to go on: false after RESULT_WRONG. */
__printf(4, 5) bool found(struct findings *findings, enum result result, const char *step,
			  const char *fmt, ...);
__printf(2, 3) bool found_fix(struct findings *findings, const char *fmt, ...);

void found_figure(struct findings *findings, const char *key, long long value);
struct finding *findings_last(const struct findings *findings);
const struct finding *findings_worst(const struct findings *findings);
void findings_print(const struct findings *findings, const char *verdict);

#endif
