// SPDX-License-Identifier: GPL-2.0-only
/* A pixel valve: it makes the raster and the vblank interrupt, and deals the lines to fields. */
#include <linux/slab.h>

#include "vc4.h"

#define PV_CONTROL		0x00
#define   CONTROL_EN		BIT(0)
#define PV_V_CONTROL		0x04
#define   V_CONTROL_VIDEN	BIT(0)
#define   V_CONTROL_INTERLACE	BIT(4)
#define   V_CONTROL_ODD_DELAY	GENMASK(22, 6)
#define PV_VSYNCD_EVEN		0x08
/* An A register has the back porch and the sync; the B after it, the front porch and picture. */
#define PV_HORZA		0x0c
#define PV_VERTA		0x14
#define PV_VERTA_EVEN		0x1c
#define PV_INTEN		0x24
#define PV_INTSTAT		0x28
#define   INT_VFP_START		BIT(7)
#define PV_IRQ			0

struct span {
	u32 sync, back, active, front;
};

static struct span read_span(struct tap *tap, u32 offset)
{
	u32 a = tap_read(tap, offset), b = tap_read(tap, offset + 4);

	return (struct span) { a & 0xffff, a >> 16, b & 0xffff, b >> 16 };
}

/* Fills in all but the polarities. */
bool vc4_valve_read_sync(struct tap *tap, const struct vc4_pipe *pipe, struct vboard_sync *sync)
{
	struct span line = read_span(tap, pipe->valve + PV_HORZA);
	struct span odd = read_span(tap, pipe->valve + PV_VERTA), even = { };
	u32 v_control = tap_read(tap, pipe->valve + PV_V_CONTROL);

	sync->interlaced = v_control & V_CONTROL_INTERLACE;
	if (sync->interlaced)
		even = read_span(tap, pipe->valve + PV_VERTA_EVEN);

	sync->pixel_hz = tap->clock_hz;
	sync->hactive = line.active;
	sync->hfront = line.front;
	sync->hsync = line.sync;
	sync->hback = line.back;
	sync->vactive = odd.active + even.active;
	sync->vfront = odd.front + even.front;
	sync->vsync = odd.sync + even.sync;
	sync->vback = odd.back + even.back;

	return tap->clock_on && v_control & V_CONTROL_VIDEN &&
	       tap_read(tap, pipe->valve + PV_CONTROL) & CONTROL_EN;
}

void vc4_valve_field(struct tap *tap, const struct vc4_pipe *pipe)
{
	vc4_hvs_latch(tap, pipe->channel);
	if (!(tap_read(tap, pipe->valve + PV_INTEN) & INT_VFP_START))
		return;

	tap_write(tap, pipe->valve + PV_INTSTAT, INT_VFP_START);
	tap_interrupt(tap, PV_IRQ);
	/* Under PREEMPT_RT the handler is a thread, which has yet to read the status. */
	if (!IS_ENABLED(CONFIG_PREEMPT_RT))
		tap_write(tap, pipe->valve + PV_INTSTAT, 0);
}

/*
 * A television puts a line where its time since vertical sync says, a row for
 * each half line. This is the row of the frame file that a field's first line
 * lands on, if its VSYNC comes @delay pixels late. Row 0 is where the upper
 * field of a true raster begins.
 */
static int first_row(const struct vboard_sync *sync, struct span field, u32 delay)
{
	return 2 * (field.sync + field.back) - DIV_ROUND_CLOSEST(2 * delay, tap_htotal(sync)) -
	       (sync->vsync + sync->vback - 1);
}

/*
 * The even field gets the scaler's rows 0, 2, 4 and so on. No document says so,
 * but only then are both of Linux's settings right: HDMI's, and with ODD_FIRST
 * the composite output's. That bit picks the field to start with, and moves no line.
 */
static int interlace(struct tap *tap, const struct vc4_pipe *pipe, const struct vboard_sync *sync,
		     u8 *rgb)
{
	u32 odd_delay = FIELD_GET(V_CONTROL_ODD_DELAY, tap_read(tap, pipe->valve + PV_V_CONTROL));
	u32 even_delay = tap_read(tap, pipe->valve + PV_VSYNCD_EVEN);
	bool alternate = vc4_hvs_interlaces(tap, pipe->channel);
	int first[] = {
		first_row(sync, read_span(tap, pipe->valve + PV_VERTA_EVEN), even_delay),
		first_row(sync, read_span(tap, pipe->valve + PV_VERTA), odd_delay),
	};
	size_t pitch = 3 * sync->hactive;
	u8 *composed;

	composed = kvmemdup(rgb, pitch * sync->vactive, GFP_KERNEL);
	if (!composed)
		return -ENOMEM;

	memset(rgb, 0, pitch * sync->vactive);
	for (int y = 0; y < sync->vactive; y++) {
		int row = first[y % 2] + y / 2 * 2, from = alternate ? y : y / 2;

		if (row >= 0 && row < sync->vactive)
			memcpy(rgb + row * pitch, composed + from * pitch, pitch);
	}

	kvfree(composed);
	return 0;
}

int vc4_valve_draw(struct tap *tap, const struct vc4_pipe *pipe, const struct vboard_sync *sync,
		   u8 *rgb)
{
	int ret = vc4_hvs_compose(tap, pipe->channel, sync, rgb);

	return ret || !sync->interlaced ? ret : interlace(tap, pipe, sync, rgb);
}
