/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels. Kbuild sets the HAVE_ macros from their headers. */
#ifndef CRTC_COMPAT_H
#define CRTC_COMPAT_H

#include <linux/hrtimer.h>

#include <drm/drm_fbdev_shmem.h>

#ifdef HAVE_DRM_ATOMIC_COMMIT
#define vboard_commit drm_atomic_commit
#else
#define vboard_commit drm_atomic_state
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#include <drm/clients/drm_client_setup.h>
#define vboard_fbdev_setup(drm) drm_client_setup(drm, NULL)
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS
#define vboard_fbdev_setup(drm) drm_fbdev_shmem_setup(drm, 32)
#endif

#endif
