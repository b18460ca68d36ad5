/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STATE_H
#define STATE_H

#include "kms/connector.h"
#include "timing/board.h"

/* TVDET means nothing for this long after the chip wakes: 100 ms and 65 fields, and a margin. */
#define TVDET_SETTLE_MS 1500

#define STATE_WORD_SIZE 32

/* In each of these, zero also stands for a state that could not be read. */
enum tv { TV_UNKNOWN, TV_ABSENT, TV_PRESENT };
enum sensing { SENSING_UNKNOWN, SENSING_NONE, SENSING_POLLED, SENSING_IRQ };
enum phase { PHASE_OTHER, PHASE_SETTLING, PHASE_WATCHING };
enum video_use { VIDEO_ABSENT, VIDEO_USED, VIDEO_IGNORED };

extern const char * const tv_names[];
extern const char * const sensing_names[];

/*
 * The driver's debugfs file. A member has the name of its key, which
 * Documentation/ABI describes. Without the file, all are zero.
 */
struct driver_state {
	bool known;

	/* The board */
	char device[DEVICE_SIZE];
	char chip[STATE_WORD_SIZE];
	unsigned long offered;
	bool has_sync;
	enum ad723_sync_wiring sync;

	/* The display controller. Its name is empty if the driver does not know it. */
	char controller[STATE_WORD_SIZE];
	bool interlace, garbles_interlace, lists_interlaced, odd_lines, counts_porches;
	enum ad723_frames frame_modes;
	enum ad723_margins margins;
	u32 width_step, max_porch, min_khz, clock_permille;
	struct {
		bool margins, scaling, flicker;
	} effects;

	/* The chip. @standard is NULL if it sends nothing, and @fault is empty if there is none. */
	const struct ad723_standard *standard;
	enum phase phase;
	long clock_hz;
	char fault[STATE_WORD_SIZE];
	int error;

	/* The cable. @noisy: the last reading was discarded, as TVDET did not hold still. */
	enum tv tv;
	enum sensing sensing;
	long interval_ms, checked_ms;
	long checks, discards, failed_checks;
	bool noisy;

	/*
	 * The picture. The raster has the pixel clock that the controller makes. @bordered has
	 * the size and the scan of that mode, or is zero.
	 */
	bool has_raster;
	struct drm_display_mode raster, preferred, bordered;
	char clock_parent[STATE_WORD_SIZE];
	enum video_use cmdline_mode, cmdline_margins;
	long skipped_timings;

	/* The whole file, only to be printed */
	struct {
		char key[STATE_WORD_SIZE];
		char value[DEVICE_SIZE];
	} lines[64];
	size_t num_lines;
};

int driver_state_read(struct driver_state *state, const struct connector *connector);

#endif
