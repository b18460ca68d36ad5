/* SPDX-License-Identifier: GPL-2.0-only */
/* Linux's helpers that keep no state: arithmetic, strings, errors and modes. */
#ifndef UNIT_HELPERS_H
#define UNIT_HELPERS_H

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/types.h>

#include <drm/drm_modes.h>

typedef __s64 s64;

#define GFP_KERNEL	0
#define EPROBE_DEFER	517

#define IS_ENABLED(option)	(option)
#define READ_ONCE(x)		(x)
#define WRITE_ONCE(x, value)	((x) = (value))

#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))

#define ERR_PTR(error)		((void *)(long)(error))
#define PTR_ERR(pointer)	((long)(pointer))
#define IS_ERR(pointer)		((unsigned long)(pointer) >= -4095UL)

/* Each argument is evaluated once, as in Linux. */
#define WITH(a, b, result)	({ __auto_type a_ = (a) + 0; __auto_type b_ = (b) + 0; result; })

#define min(a, b)		WITH(a, b, a_ < b_ ? a_ : b_)
#define max(a, b)		WITH(a, b, a_ > b_ ? a_ : b_)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)
#define abs_diff(a, b)		WITH(a, b, a_ > b_ ? a_ - b_ : b_ - a_)

#define div_u64(n, d)		((u64)(n) / (u32)(d))
#define DIV_ROUND_UP(n, d)	WITH(n, d, (a_ + b_ - 1) / b_)
#define DIV_ROUND_UP_ULL(n, d)	DIV_ROUND_UP((u64)(n), d)
#define DIV_ROUND_CLOSEST(n, d)	WITH(n, d, (a_ + b_ / 2) / b_)

#define MODULE_DESCRIPTION(text)
#define MODULE_LICENSE(text)
#define MODULE_PARM_DESC(name, text)
#define module_param(name, type, mode)

#define strscpy(to, from)	snprintf(to, sizeof(to), "%s", from)

static inline const char *skip_spaces(const char *text)
{
	return text + strspn(text, " \t\n");
}

static inline int kstrtouint(const char *text, unsigned int base, unsigned int *number)
{
	char *end;

	*number = strtoul(text, &end, base);

	return *end || end == text ? -EINVAL : 0;
}

struct seq_buf {
	char *buffer;
	size_t size;
};

#define DECLARE_SEQ_BUF(name, size)	struct seq_buf name = { (char [size]){}, size }
#define seq_buf_str(buf)		((buf)->buffer)
#define seq_buf_printf(buf, ...) \
	snprintf(strchr((buf)->buffer, 0), (buf)->size - strlen((buf)->buffer), __VA_ARGS__)

/* Not Linux's sequence of numbers, but as repeatable */
struct rnd_state {
	unsigned short words[3];
};

static inline void prandom_seed_state(struct rnd_state *state, u64 seed)
{
	*state = (struct rnd_state){ { seed >> 32, seed >> 16, seed } };
}

static inline u32 prandom_u32_state(struct rnd_state *state)
{
	return jrand48(state->words);
}

#define DRM_MODE_FMT	"%d %d %d %d %d %d %d %d %d %#x"
#define DRM_MODE_ARG(m)	(m)->clock, (m)->hdisplay, (m)->hsync_start, (m)->hsync_end, (m)->htotal, \
			(m)->vdisplay, (m)->vsync_start, (m)->vsync_end, (m)->vtotal, (m)->flags

static inline bool drm_mode_equal(const struct drm_display_mode *a,
				  const struct drm_display_mode *b)
{
	return !memcmp(a, b, offsetof(struct drm_display_mode, type));
}

#endif
