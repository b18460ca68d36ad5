// SPDX-License-Identifier: GPL-2.0-only
/* The two output stages, and whether the TV gets a picture. */

#include "chip.h"

/* A bit for each output that has a load which passes DC. */
u32 output_loads(const struct chip *chip)
{
	enum load load = chip->tvdet.load;

	if (load == LOAD_BOTH)
		return BIT(LOAD_COMPOSITE) | BIT(LOAD_SVIDEO);

	return load == LOAD_COMPOSITE || load == LOAD_SVIDEO ? BIT(load) : 0;
}

/* Of the output that the TV is on. Only an AD723 ever switches one off. */
bool output_on(const struct chip *chip)
{
	if (!chip->part.ad723)
		return chip_awake(chip);

	return chip->output.stages & BIT(output_plugged(chip));
}

bool output_picture(const struct chip *chip)
{
	return chip->tvdet.load != LOAD_NONE && chip_encodes(chip) && output_on(chip) &&
	       !raster_breaches(chip) && chip->drive.mux_input == chip->own_mux_input;
}

/* Call this after every change, and before reading the times. */
void output_judge(struct chip *chip)
{
	struct output *output = &chip->output;

	if (output->dark)
		output->dark_ns += chip->now_ns - output->judged_ns;
	if (output->no_sync)
		output->no_sync_ns += chip->now_ns - output->judged_ns;

	output->judged_ns = chip->now_ns;
	output->no_sync = !chip->sync_runs;
	output->dark = chip->tvdet.load != LOAD_NONE && !output_picture(chip);
}
