/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of the chip model's two GPIO controllers. */
#ifndef VBOARD_LINES_H
#define VBOARD_LINES_H

#define LINE_STND	0
#define LINE_SA		1
#define LINE_CE		2
#define LINE_TERM	3
#define LINE_TVDET	4
#define LINE_HSYNC	5
#define LINE_VSYNC	6
#define LINE_SELECT	7
#define LINE_OSCILLATOR	8	/* chooses one of two, and is no pin of the chip */

#endif
