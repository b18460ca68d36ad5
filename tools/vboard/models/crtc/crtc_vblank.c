// SPDX-License-Identifier: GPL-2.0-only
/*
 * Vertical blanking, once a field. The raster's phase follows from the time at
 * which it started, so it holds while the timer, the "interrupt", is masked.
 */
#include <linux/math64.h>

#include <drm/drm_vblank.h>

#include "crtc.h"

static ktime_t vboard_field_start(const struct vboard_raster *raster)
{
	ktime_t now = ktime_get();
	u32 phase_ns;

	div_u64_rem(ktime_to_ns(ktime_sub(now, raster->start)), raster->field_ns, &phase_ns);
	return ktime_sub_ns(now, phase_ns);
}

static void vboard_raster_arm(struct vboard_raster *raster)
{
	hrtimer_start(&raster->timer, ktime_add_ns(vboard_field_start(raster), raster->field_ns),
		      HRTIMER_MODE_ABS);
}

static enum hrtimer_restart vboard_raster_tick(struct hrtimer *timer)
{
	struct vboard_output *out = container_of(timer, struct vboard_output, raster.timer);

	drm_crtc_handle_vblank(&out->crtc);

	/* Not hrtimer_forward(): another CPU may just have started the timer anew. */
	if (READ_ONCE(out->raster.wanted))
		vboard_raster_arm(&out->raster);

	return HRTIMER_NORESTART;
}

int vboard_enable_vblank(struct drm_crtc *crtc)
{
	struct vboard_raster *raster = &crtc_to_output(crtc)->raster;

	if (!raster->field_ns)
		return -EINVAL;

	WRITE_ONCE(raster->wanted, true);
	vboard_raster_arm(raster);
	return 0;
}

void vboard_disable_vblank(struct drm_crtc *crtc)
{
	struct vboard_raster *raster = &crtc_to_output(crtc)->raster;

	/* A running tick needs locks that our caller holds, so do not wait for it. */
	WRITE_ONCE(raster->wanted, false);
	hrtimer_try_to_cancel(&raster->timer);
}

bool vboard_get_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				 bool in_vblank_irq)
{
	const struct vboard_raster *raster = &crtc_to_output(crtc)->raster;

	if (!raster->field_ns)
		return false;

	*max_error = 0;
	*time = vboard_field_start(raster);
	return true;
}

void vboard_raster_start(struct vboard_output *out)
{
	out->raster.start = ktime_get();
	out->raster.field_ns = drm_crtc_vblank_crtc(&out->crtc)->framedur_ns;
	drm_crtc_vblank_on(&out->crtc);
}

void vboard_raster_stop(struct vboard_output *out)
{
	drm_crtc_vblank_off(&out->crtc);
	hrtimer_cancel(&out->raster.timer);
}

void vboard_raster_init(struct vboard_output *out)
{
	hrtimer_setup(&out->raster.timer, vboard_raster_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}
