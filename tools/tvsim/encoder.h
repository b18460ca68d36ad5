/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_ENCODER_H
#define TVSIM_ENCODER_H

#include <stdbool.h>

#include "capture.h"
#include "samples.h"
#include "sync.h"

struct encoder_options {
	enum sync_shape sync;
	bool trap;
	bool typical;
};

const char *encoder_silence(const struct capture *capture);
void encoder_run(struct samples *out, const struct capture *capture,
		 const struct encoder_options *options);

#endif
