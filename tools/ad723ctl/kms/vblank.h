/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VBLANK_H
#define VBLANK_H

#include <linux/types.h>

int vblank_measure(int fd, u32 crtc_id, u32 *millihz);

#endif
