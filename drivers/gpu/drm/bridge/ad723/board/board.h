/* SPDX-License-Identifier: GPL-2.0-only */
/* What the device tree says of the board. It is read once, at probe, and never changes. */
#ifndef AD723_BOARD_H
#define AD723_BOARD_H

#include <linux/of.h>
#include <linux/types.h>

#include "../tv/tv.h"

#define AD723_NUM_SUPPLIES	2

struct device;

/**
 * struct ad723_variant - one chip of the family
 * @name: as debugfs spells it
 * @supplies: the names of its regulators
 * @has_select: it has a SELECT pin, and so can run from FSC as well as 4FSC
 */
struct ad723_variant {
	const char *name;
	const char *supplies[AD723_NUM_SUPPLIES];
	bool has_select;
};

/**
 * struct ad723_tuning - how the board's clock makes a standard
 * @request_hz: the rate to ask the clock for
 * @factor: from the clock to 4FSC: 1, or 4 with SELECT low
 */
struct ad723_tuning {
	u32 request_hz;
	u32 factor;
};

/**
 * struct ad723_board_timing - a panel-timing, or one child of display-timings
 * @mode: the timing, named after its node
 * @flaw: why the node could not be read, or NULL
 */
struct ad723_board_timing {
	struct drm_display_mode mode;
	const char *flaw;
};

/**
 * struct ad723_board - the board, as plain data that holds no reference
 * @variant: the chip
 * @standards: those that the straps, the clock and the sockets allow
 * @default_std: the one to start in
 * @tunings: for each of @standards
 * @clock_hz: the rate of the clock at probe
 * @clock_is_fixed: the clock comes from oscillators that always run
 * @wiring: how the sync reaches the chip
 * @bus_format: of the parallel input
 * @connector_type: of the sockets, taken together
 * @ddc: the DDC bus of a monitor that TERM follows, or 0
 * @sensing_lacks: a property that a load check needs and the node lacks, or NULL
 * @may_interlace: the node does not have adi,no-interlace
 * @frame_modes: the node has adi,frame-modes
 * @widescreen: the node has adi,widescreen
 * @num_timings: the length of @timings
 * @timings: the board's own, with the native one first
 */
struct ad723_board {
	const struct ad723_variant *variant;
	unsigned long standards;
	const struct ad723_standard *default_std;
	struct ad723_tuning tunings[AD723_NUM_STANDARDS];
	unsigned long clock_hz;
	bool clock_is_fixed;
	enum ad723_sync_wiring wiring;
	u32 bus_format;
	int connector_type;
	phandle ddc;
	const char *sensing_lacks;
	bool may_interlace;
	bool frame_modes;
	bool widescreen;
	unsigned int num_timings;
	struct ad723_board_timing timings[];
};

const struct ad723_board *devm_ad723_board_read(struct device *dev,
						const struct ad723_variant *variant);
const struct ad723_board *ad723_board_dup(const struct ad723_board *board);
void ad723_board_log_standards(struct device *dev, const struct ad723_board *board);

#endif
