/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_SAMPLES_H
#define TVSIM_SAMPLES_H

#include <stdbool.h>
#include <stdint.h>

#define SAMPLES_MIN_HZ	2000000
#define SAMPLES_MAX_HZ	200000000

/* The scale of the encoder's output. The television does not rely on it. */
#define SAMPLES_PER_MV	20

/**
 * struct samples - what is on the cable: all that the encoder and the television share
 * @rate_hz: samples a second on each wire
 * @count: samples on each wire
 * @video: composite video, or the luma of S-Video
 * @chroma: the chroma of S-Video, or NULL
 */
struct samples {
	double rate_hz;
	long count;
	int16_t *video;
	int16_t *chroma;
};

void samples_alloc(struct samples *samples, double rate_hz, long count, bool svideo);
void samples_free(struct samples *samples);
void samples_load(struct samples *samples, const char *path, double rate_hz, double seconds,
		  bool svideo);
void samples_save(const struct samples *samples, const char *path);

#endif
