/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_BOARD_PRIV_H
#define AD723_BOARD_PRIV_H

#include <linux/device.h>

#include "../ad723_compat.h"
#include "board.h"

static inline bool ad723_has(struct device *dev, const char *property)
{
	return of_property_present(dev->of_node, property);
}

/* The level at which @property straps a pin, or @level if the node does not say. */
static inline bool ad723_strap(struct device *dev, const char *property, u32 level)
{
	of_property_read_u32(dev->of_node, property, &level);

	return level;
}

int ad723_binding_validate(struct device *dev, const struct ad723_variant *variant);
int ad723_board_read_standards(struct device *dev, struct ad723_board *board, u32 sdtv);
unsigned int ad723_board_count_timings(struct device *dev);
void ad723_board_read_timings(struct device *dev, struct ad723_board *board);

#endif
