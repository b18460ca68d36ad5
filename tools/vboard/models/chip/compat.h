/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels. Kbuild looks for each feature in the headers. */
#ifndef VBOARD_COMPAT_H
#define VBOARD_COMPAT_H

#include <linux/hrtimer.h>

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifdef HAVE_VOID_GPIO_SET
#define GPIO_SET_CAN_FAIL	false
#define GPIO_SET_RESULT		void
#define GPIO_SET_DONE
#define GPIO_SET_FAILED
#else
#define GPIO_SET_CAN_FAIL	true
#define GPIO_SET_RESULT		int
#define GPIO_SET_DONE		0
#define GPIO_SET_FAILED		(-EIO)
#endif

#endif
