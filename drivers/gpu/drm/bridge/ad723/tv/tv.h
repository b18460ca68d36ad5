/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The rules of television. Nothing here keeps state, locks or logs, so ad723ctl
 * and the unit tests compile the same code.
 */
#ifndef AD723_TV_H
#define AD723_TV_H

#include "border.h"	/* margins, for a controller that does not scale */
#include "built_in.h"	/* the driver's own modes */
#include "caps.h"	/* what a board can send */
#include "cmdline.h"	/* the timing for a size in video= */
#include "convert.h"	/* from a mode to its raster */
#include "list.h"	/* all the modes of a connector */
#include "prefer.h"	/* the preferred ones among them */
#include "spelling.h"	/* the settings as text */
#include "standard.h"	/* NTSC, PAL and their relatives */
#include "timing.h"	/* what a TV and the chip accept */
#include "view.h"	/* margins and flicker, for a controller that scales */

#endif
