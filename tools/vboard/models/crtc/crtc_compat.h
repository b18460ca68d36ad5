/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels in DRM. ../Kbuild sets the HAVE_ macros from their headers. */
#ifndef CRTC_COMPAT_H
#define CRTC_COMPAT_H

#include <drm/drm_connector.h>
#include <drm/drm_vblank.h>

#ifdef HAVE_DRM_ATOMIC_COMMIT
#define vboard_commit drm_atomic_commit
#else
#define vboard_commit drm_atomic_state
#endif

#ifndef HAVE_DRM_CRTC_VBLANK_CRTC
#define drm_crtc_vblank_crtc(crtc) (&(crtc)->dev->vblank[drm_crtc_index(crtc)])
#endif

/* Before there was a list of standards, each driver named its own. */
#ifndef HAVE_TV_MODE
#define DRM_MODE_TV_MODE_NTSC 0
#define drm_mode_create_tv_properties(drm, ...) \
	drm_mode_create_tv_properties(drm, 3, (const char *[]){ "NTSC", "NTSC-443", "SECAM" })
#endif

#ifdef HAVE_FBDEV_SHMEM
#include <drm/drm_fbdev_shmem.h>
#elif defined(HAVE_FBDEV_GENERIC)
#include <drm/drm_fbdev_generic.h>
#define drm_fbdev_shmem_setup drm_fbdev_generic_setup
#else
#include <drm/drm_fb_helper.h>
#define drm_fbdev_shmem_setup drm_fbdev_generic_setup
#endif

#ifdef DRM_FBDEV_SHMEM_DRIVER_OPS
#include <drm/clients/drm_client_setup.h>
#define vboard_fbdev_setup(drm) drm_client_setup(drm, NULL)
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS
#define vboard_fbdev_setup(drm) drm_fbdev_shmem_setup(drm, 32)
#endif

#endif
