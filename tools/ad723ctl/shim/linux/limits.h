/* SPDX-License-Identifier: GPL-2.0-only */
/* No guard: the C library includes the real header more than once, on purpose. */
#include_next <linux/limits.h>

#define U16_MAX	0xffff
#define U32_MAX	0xffffffffU
