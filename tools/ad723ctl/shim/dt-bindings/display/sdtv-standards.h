/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_SDTV_STANDARDS_H
#define SHIM_SDTV_STANDARDS_H

/* The kernel keeps the device tree's bits equal to these. */
#include <linux/videodev2.h>

#define SDTV_STD_NTSC_M		V4L2_STD_NTSC_M
#define SDTV_STD_NTSC_M_JP	V4L2_STD_NTSC_M_JP
#define SDTV_STD_NTSC_M_KR	V4L2_STD_NTSC_M_KR
#define SDTV_STD_PAL		V4L2_STD_PAL
#define SDTV_STD_PAL_60		V4L2_STD_PAL_60
#define SDTV_STD_PAL_M		V4L2_STD_PAL_M
#define SDTV_STD_PAL_N		V4L2_STD_PAL_N
#define SDTV_STD_PAL_Nc		V4L2_STD_PAL_Nc

#endif
