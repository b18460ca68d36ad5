// SPDX-License-Identifier: GPL-2.0-only
/* seeded SEED ROUNDS SAMPLE...: each round tries one random timing and one damaged sample. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"
#include "formats/write.h"
#include "properties.h"

#define MAX_SAMPLE_BYTES 4096

static u32 between(u32 lowest, u32 highest)
{
	return lowest + lrand48() % (highest - lowest + 1ULL);
}

static bool one_in(u32 odds)
{
	return between(1, odds) == 1;
}

/* Mostly near a television's timing, where the fitter has to choose. */
static struct drm_display_mode random_mode(void)
{
	static const u32 odd_flags[] = {
		DRM_MODE_FLAG_PHSYNC, DRM_MODE_FLAG_PVSYNC, DRM_MODE_FLAG_CSYNC,
		DRM_MODE_FLAG_DBLSCAN, DRM_MODE_FLAG_INTERLACE,
	};
	u32 line_hz = one_in(4) ? between(1, 100000) : between(15250, 16150);
	u32 htotal = one_in(8) ? between(1, one_in(2) ? 200 : 65535) : between(300, 3500);
	bool interlaced = one_in(2);
	u32 vtotal = one_in(4) ? between(1, 1300) : between(238, 345) * (1 + interlaced);
	struct drm_display_mode mode = {
		.clock = (u64)line_hz * htotal / 1000,
		.htotal = htotal,
		.hdisplay = htotal * between(700, 900) / 1000 ?: 1,
		.vtotal = vtotal + one_in(2),
		.vdisplay = vtotal * between(700, 1000) / 1000 ?: 1,
		.flags = (interlaced ? DRM_MODE_FLAG_INTERLACE : 0) |
			 (one_in(4) ? 0 : DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC),
	};

	mode.hsync_start = mode.hdisplay + htotal * between(0, 60) / 1000;
	mode.hsync_end = mode.hsync_start + htotal * between(40, 95) / 1000;
	mode.vsync_start = mode.vdisplay + between(0, 10);
	mode.vsync_end = mode.vsync_start + between(0, 8);
	if (one_in(8))
		mode.flags ^= odd_flags[between(0, ARRAY_SIZE(odd_flags) - 1)];
	/* Often a frame mode. */
	if (one_in(4))
		mode.flags &= ~DRM_MODE_FLAG_INTERLACE;

	return mode;
}

static void try_random_timing(void)
{
	struct board board = {
		.other_chip = one_in(4) ? "AD725" : NULL, .wiring = one_in(4) ? between(1, 2) : 0,
	};
	struct wish wish = { .mode = random_mode() };

	board.frame_modes = one_in(3);
	if (one_in(2))
		board.standard = &ad723_standards[between(0, board.other_chip ? AD723_PAL_60 :
										AD723_PAL_N)];
	if (one_in(4)) {
		wish.progressive = !is_interlaced(&wish.mode) && one_in(2);
		wish.mode = (struct drm_display_mode){
			.hdisplay = wish.mode.hdisplay,
			.vdisplay = wish.mode.vdisplay,
			.flags = wish.mode.flags & DRM_MODE_FLAG_INTERLACE,
		};
		if (!board.standard && one_in(2))
			wish.millihz = between(47000, 64000);
	}

	if (one_in(3)) {
		wish.clock_hz = between(2000000, one_in(16) ? 1000000000 : 60000000);
		wish.divisible = one_in(2);
	}

	for (wish.format = 0; wish.format < NUM_FORMATS; wish.format++)
		test_fit(&wish, &board, &(struct timing){});

	wish.format = between(0, NUM_FORMATS - 1);
	if (!wish.clock_hz)
		test_fit_on_board(&wish, board);
}

static size_t damage(char *data, size_t len)
{
	static const char * const pieces[] = {
		" ", "\n", "\r", "\"", "'", "#", "=", "\\\n", "-", ".", ",", "0", "65535", "65536",
		"99999999999999999999", "MHz", " Modeline ", "\nMode \"m\"\n", "\nEndMode\n",
		" --newmode ", " dpi_timings=", " vscan ", ":", ">", "\xff\xfe", "\xe2\x80",
		"<", "{", "}", ";", "/*", "*/", "\\\"", "@", "x", " 0x", " video=", "\ndtparam=",
		"\ndtoverlay=", " endmode ", " flags: ", "\nmode ", "\noutput ", "\xc3\xa9",
		"\x1b[1;32m",
	};
	const char *piece = pieces[between(0, ARRAY_SIZE(pieces) - 1)];
	size_t at = between(0, len), cut = one_in(2) ? 0 : between(0, one_in(8) ? len : 6);
	size_t add = one_in(3) ? 0 : strlen(piece);

	if (cut > len - at)
		cut = len - at;
	if (len - cut + add > MAX_SAMPLE_BYTES)
		return len;

	memmove(data + at + add, data + at + cut, len - at - cut);
	memcpy(data + at, piece, add);
	len = len - cut + add;
	if (len && one_in(4))
		data[between(0, len - 1)] = between(0, 255);

	return len;
}

static void try_damaged_sample(const char *path)
{
	FILE *file = fopen(path, "r");
	char data[MAX_SAMPLE_BYTES];
	size_t len, unit = one_in(8) ? 2 : 1;
	uint8_t *exact;

	if (!file)
		err(2, "%s", path);
	len = fread(data, 1, sizeof(data), file);
	fclose(file);

	for (u32 left = between(1, 8); left; left--)
		len = damage(data, len);

	/* No byte to spare, so that reading one too many is caught. Sometimes as UTF-16. */
	exact = xcalloc(len * unit ?: 1, 1);
	for (size_t i = 0; i < len; i++)
		exact[i * unit] = data[i];
	LLVMFuzzerTestOneInput(exact, len * unit - (len && one_in(2) ? unit - 1 : 0));
	free(exact);
}

int main(int argc, char **argv)
{
	if (argc < 4)
		errx(2, "usage: seeded SEED ROUNDS SAMPLE...");

	srand48(atol(argv[1]));
	for (long rounds = atol(argv[2]); rounds > 0; rounds--) {
		try_random_timing();
		try_damaged_sample(argv[between(3, argc - 1)]);
	}

	printf("timings=%lu\nproblems=%lu\nfits=%lu\nuntouched=%lu\nresized=%lu\nframes=%lu\n",
	       tally.timings, tally.problems, tally.fits, tally.untouched, tally.resized,
	       tally.frames);
	printf("clocked=%lu\nmoved=%lu\n", tally.clocked, tally.moved);
	for (enum format format = 0; format < NUM_FORMATS; format++)
		printf("read %s %lu\n", format_names[format], tally.formats[format]);

	return 0;
}
