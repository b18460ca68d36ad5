// SPDX-License-Identifier: GPL-2.0-only
/* Sample files: signed 16-bit, little-endian, no header. S-Video alternates Y and C. */

#include <endian.h>

#include "file.h"
#include "samples.h"
#include "util.h"

void samples_alloc(struct samples *samples, double rate_hz, long count, bool svideo)
{
	samples->rate_hz = rate_hz;
	samples->count = count;
	samples->video = zalloc(count, sizeof(int16_t));
	samples->chroma = svideo ? zalloc(count, sizeof(int16_t)) : NULL;
}

void samples_free(struct samples *samples)
{
	free(samples->video);
	free(samples->chroma);
}

/* Reads no more than @seconds, so that the input may be an endless stream. */
void samples_load(struct samples *samples, const char *path, double rate_hz, double seconds,
		  bool svideo)
{
	FILE *file = file_open(path);
	int wires = svideo ? 2 : 1;
	long count = rate_hz * seconds;
	uint16_t *raw = zalloc(count, wires * sizeof(*raw));

	count = fread(raw, wires * sizeof(*raw), count, file);
	if (ferror(file))
		die_errno("%s", path);
	if (!count)
		die("%s: holds no samples", path);
	fclose(file);

	samples_alloc(samples, rate_hz, count, svideo);
	for (long i = 0; i < count; i++) {
		samples->video[i] = le16toh(raw[i * wires]);
		if (svideo)
			samples->chroma[i] = le16toh(raw[i * wires + 1]);
	}
	free(raw);
}

void samples_save(const struct samples *samples, const char *path)
{
	int wires = samples->chroma ? 2 : 1;
	uint16_t *raw = zalloc(samples->count, wires * sizeof(*raw));

	for (long i = 0; i < samples->count; i++) {
		raw[i * wires] = htole16(samples->video[i]);
		if (samples->chroma)
			raw[i * wires + 1] = htole16(samples->chroma[i]);
	}
	file_save(path, raw, samples->count * wires * sizeof(*raw));
	free(raw);
}
