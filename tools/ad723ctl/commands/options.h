/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "kms/connector.h"
#include "timing/verdict.h"

enum option_id {
	/* These take no value. */
	OPT_JSON,
	OPT_SAVE,
	OPT_FORGET,
	OPT_PRINT_RULE,
	OPT_CONSOLE,

	OPT_CHIP,
	OPT_SYNC,
	OPT_FRAME_MODES,
	OPT_STANDARD,
	OPT_FORMAT,
	OPT_CLOCK,
	OPT_DEVICE,
	OPT_CONNECTOR,
	OPT_MODE,
	OPT_MARGINS,
	OPT_FLICKER,
	OPT_ASPECT,
	OPT_SECONDS,
	OPT_COUNT,
	NUM_OPTIONS
};

/* @given is a mask of BIT(enum option_id); the value of an option not given is zero. */
struct options {
	unsigned long given;
	struct board board;
	enum format format;
	u32 clock_hz;
	bool divisible;
	const char *device;
	const char *connector;
	char *mode;
	u32 margins[NUM_MARGINS];
	u32 flicker;
	const char *aspect;
	u32 duration_ms;
	u32 count;
	char **operands;
	size_t num_operands;
};

int options_parse(struct options *opts, const char *command, unsigned long allowed, char **args);
int options_take_standard(struct options *opts);
int options_take_size(const struct options *opts, struct timing *size);
bool option_given(const struct options *opts, enum option_id id);

#endif
