// SPDX-License-Identifier: GPL-2.0-only
/* A board, described as the driver's rules want it. */

#include <linux/bits.h>

#include "timing/board.h"

/* Only the AD723 has an SA pin. */
unsigned long board_standards(const struct board *board)
{
	unsigned long offered = 0;

	for (size_t i = 0; i < AD723_NUM_STANDARDS; i++)
		if (!board->other_chip || !ad723_standards[i].sa)
			offered |= BIT(i);

	return board->offered ?: offered;
}

/* The earliest start of an untinted picture. The other chips clamp during sync. */
u32 board_picture_start_ns(const struct board *board)
{
	return board->other_chip ? AD723_BLANK_MIN_NS : AD723_CLAMP_END_NS;
}

struct ad723_caps board_caps(const struct board *board)
{
	const struct controller *controller = &board->controller;
	bool field_rate = controller->field_rate || !controller->known;

	return (struct ad723_caps){
		.wiring = board->wiring,
		.standards = board_standards(board),
		.interlace = !controller->progressive,
		.garbles_interlace = controller->garbles_interlace,
		.odd_lines = controller->odd_lines,
		.frames = !board->frame_modes ? AD723_FRAMES_NONE :
			  field_rate ? AD723_FRAMES_FIELD_RATE : AD723_FRAMES_FRAME_RATE,
		.lists_interlaced = controller->interlaces,
		.scales = board->frame_modes && (controller->scales || !controller->known),
		.margins = controller->margins,
		.width_align = controller->width_align,
		.max_porch = controller->max_porch,
		.min_khz = controller->min_khz,
		.clock_permille = controller->clock_permille,
		.counts_porches = controller->counts_porches,
		.custom = controller->own,
		.num_custom = controller->num_own,
		.round_hz = controller->round_hz,
	};
}

/* What the controller makes of a valid timing's clock; the same rate if that is not known. */
u32 board_pixel_hz(const struct board *board, u32 khz)
{
	struct ad723_caps caps = board_caps(board);

	return ad723_caps_pixel_hz(&caps, khz * 1000);
}

/* The mode under which the driver lists @raster for every program. */
struct drm_display_mode board_listed_mode(const struct board *board,
					  const struct drm_display_mode *raster)
{
	enum ad723_frames frames = board->controller.field_rate ? AD723_FRAMES_FIELD_RATE :
								  AD723_FRAMES_FRAME_RATE;
	struct drm_display_mode mode = *raster;

	if (board->frame_modes && is_interlaced(raster))
		ad723_convert_make_frame(frames, &mode);

	return mode;
}
