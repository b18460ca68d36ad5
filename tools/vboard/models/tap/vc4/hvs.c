// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scaler (HVS) of a Pi 0 to 3: reads its display list, and blends the linear
 * RGB planes. There is no gamma: that table is written through one register, and
 * so cannot be seen.
 */
#include <linux/bitops.h>
#include <linux/slab.h>

#include "vc4.h"

#define HVS_DISPLIST(channel)	(VC4_HVS + 0x20 + 4 * (channel))
#define HVS_DISPLACT(channel)	(VC4_HVS + 0x30 + 4 * (channel))
#define HVS_DISPBKGND(channel)	(VC4_HVS + 0x44 + 0x10 * (channel))
#define   DISPBKGND_INTERLACE	BIT(30)
#define HVS_DISPSTAT(channel)	(VC4_HVS + 0x48 + 0x10 * (channel))
#define   DISPSTAT_EMPTY	BIT(28)
#define HVS_CHANNELS		3
#define HVS_LIST		(VC4_HVS + 0x2000)
#define HVS_LIST_WORDS		0x1000

/* The words of a plane in the display list. */
#define CTL0_FORMAT		GENMASK(3, 0)
#define CTL0_UNITY		BIT(4)
#define CTL0_FILTERS		GENMASK(7, 5)
#define CTL0_ORDER		GENMASK(14, 13)
#define CTL0_VFLIP		BIT(15)
#define CTL0_HFLIP		BIT(16)
#define CTL0_TILING		GENMASK(21, 20)
#define CTL0_WORDS		GENMASK(29, 24)
#define CTL0_END		BIT(31)
#define POS0_X			GENMASK(11, 0)
#define POS0_Y			GENMASK(23, 12)
#define POS0_ALPHA		GENMASK(31, 24)
#define POS_WIDTH		GENMASK(11, 0)
#define POS_HEIGHT		GENMASK(27, 16)
#define POS2_ALPHA_MIX		BIT(28)
#define POS2_PREMULTIPLIED	BIT(29)
#define POS2_ALPHA_FIXED	BIT(30)
#define PITCH_BYTES		GENMASK(15, 0)
#define PPF_PHASE_SIGN_BIT	6	/* below it, 64ths of a pixel */
#define PPF_SCALE		GENMASK(24, 8)
#define TPZ_SCALE		GENMASK(28, 8)
#define KERNEL_INDEX		GENMASK(13, 0)
#define COEFFICIENT_BITS	9

struct plane {
	u32 ctl0, pos0, pos2, address, pitch;
	struct vc4_scaling across, down;
};

static const struct {
	u8 code, order;
	struct tap_format layout;
} formats[] = {
	{ 4, 2, TAP_RGB565 },
	{ 4, 3, { 2, { 5, 6, 5 }, { 0, 5, 11 } } },
	{ 5, 2, { 3, { 8, 8, 8 }, { 16, 8, 0 } } },
	{ 5, 3, { 3, { 8, 8, 8 }, { 0, 8, 16 } } },
	{ 7, 2, { 4, { 8, 8, 8 }, { 0, 8, 16 } } },
	{ 7, 3, TAP_XRGB8888 },
};

/* By CTL0_FILTERS. Linux calls them PPF and TPZ. */
static const struct {
	enum vc4_filter across, down;
} filters[] = {
	{ VC4_INTERPOLATE,	VC4_INTERPOLATE },
	{ VC4_AVERAGE,		VC4_INTERPOLATE },
	{ VC4_INTERPOLATE,	VC4_AVERAGE },
	{ VC4_AVERAGE,		VC4_AVERAGE },
	{ VC4_INTERPOLATE,	VC4_UNSCALED },
	{ VC4_UNSCALED,		VC4_INTERPOLATE },
	{ VC4_UNSCALED,		VC4_AVERAGE },
	{ VC4_AVERAGE,		VC4_UNSCALED },
};

void vc4_hvs_init(struct tap *tap)
{
	for (int channel = 0; channel < HVS_CHANNELS; channel++)
		tap_write(tap, HVS_DISPSTAT(channel), DISPSTAT_EMPTY);
}

void vc4_hvs_latch(struct tap *tap, unsigned int channel)
{
	tap_write(tap, HVS_DISPLACT(channel), tap_read(tap, HVS_DISPLIST(channel)));
}

bool vc4_hvs_interlaces(struct tap *tap, unsigned int channel)
{
	return tap_read(tap, HVS_DISPBKGND(channel)) & DISPBKGND_INTERLACE;
}

static u32 list_word(struct tap *tap, u32 index)
{
	return tap_read(tap, HVS_LIST + 4 * (index % HVS_LIST_WORDS));
}

/* Three coefficients to a word. After the first 17 comes a gap, and the words run backwards. */
static void read_kernel(struct tap *tap, u32 pointer, s16 *kernel)
{
	for (int i = 0; i < VC4_KERNEL_SIZE; i++) {
		bool falling = i > VC4_KERNEL_SIZE / 2;
		int place = i + falling, slot = falling ? 2 - place % 3 : place % 3;
		u32 word = list_word(tap, FIELD_GET(KERNEL_INDEX, pointer) + place / 3);

		kernel[i] = sign_extend32(word >> slot * COEFFICIENT_BITS, COEFFICIENT_BITS - 1);
	}
}

static void read_ppf(u32 word, struct vc4_scaling *scaling)
{
	scaling->start = sign_extend32(word, PPF_PHASE_SIGN_BIT) * (1 << (16 - PPF_PHASE_SIGN_BIT));
	scaling->step = FIELD_GET(PPF_SCALE, word);
}

/* What follows the pitch. The words that are skipped are scratch space and reciprocals. */
static void read_scaling(struct tap *tap, u32 index, struct plane *plane)
{
	struct vc4_scaling *across = &plane->across, *down = &plane->down;

	across->filter = filters[FIELD_GET(CTL0_FILTERS, plane->ctl0)].across;
	down->filter = filters[FIELD_GET(CTL0_FILTERS, plane->ctl0)].down;

	if (down->filter != VC4_UNSCALED)
		index++;
	if (across->filter == VC4_INTERPOLATE)
		read_ppf(list_word(tap, index++), across);
	if (down->filter == VC4_INTERPOLATE) {
		read_ppf(list_word(tap, index), down);
		index += 2;
	}
	if (across->filter == VC4_AVERAGE) {
		across->step = FIELD_GET(TPZ_SCALE, list_word(tap, index));
		index += 2;
	}
	if (down->filter == VC4_AVERAGE) {
		down->step = FIELD_GET(TPZ_SCALE, list_word(tap, index));
		index += 3;
	}
	if (across->filter == VC4_INTERPOLATE)
		read_kernel(tap, list_word(tap, index), across->kernel);
	if (down->filter == VC4_INTERPOLATE)
		read_kernel(tap, list_word(tap, index + 1), down->kernel);
}

/* A plane that is not scaled has one word for both of its sizes. */
static void read_plane(struct tap *tap, u32 index, struct plane *plane)
{
	u32 size = list_word(tap, index + 2);

	plane->ctl0 = list_word(tap, index);
	plane->pos0 = list_word(tap, index + 1);
	index += plane->ctl0 & CTL0_UNITY ? 2 : 3;
	plane->pos2 = list_word(tap, index);
	plane->address = list_word(tap, index + 2);
	plane->pitch = FIELD_GET(PITCH_BYTES, list_word(tap, index + 4));

	plane->across.from = FIELD_GET(POS_WIDTH, plane->pos2);
	plane->across.to = FIELD_GET(POS_WIDTH, size);
	plane->down.from = FIELD_GET(POS_HEIGHT, plane->pos2);
	plane->down.to = FIELD_GET(POS_HEIGHT, size);
	if (!(plane->ctl0 & CTL0_UNITY))
		read_scaling(tap, index + 5, plane);
}

static const struct tap_format *plane_format(const struct plane *plane)
{
	for (int i = 0; i < ARRAY_SIZE(formats) && !(plane->ctl0 & CTL0_TILING); i++)
		if (formats[i].code == FIELD_GET(CTL0_FORMAT, plane->ctl0) &&
		    formats[i].order == FIELD_GET(CTL0_ORDER, plane->ctl0))
			return &formats[i].layout;
	return NULL;
}

/* The plane's pixels, unpacked and flipped, or an error pointer. */
static u8 *fetch_plane(const struct plane *plane)
{
	const struct tap_format *format = plane_format(plane);
	u32 columns = plane->across.from, rows = plane->down.from;
	u32 last_row = (rows - 1) * plane->pitch;
	u8 *buffer, *pixels, *to;

	if (!format)
		return ERR_PTR(-EOPNOTSUPP);

	/* Flipped, the address is that of the last row. */
	buffer = tap_fetch(plane->address - (plane->ctl0 & CTL0_VFLIP ? last_row : 0),
			   last_row + columns * format->bytes);
	if (IS_ERR(buffer))
		return buffer;

	pixels = kvmalloc_array(rows * columns, VC4_PIXEL_BYTES, GFP_KERNEL);
	to = pixels;
	for (u32 y = 0; pixels && y < rows; y++) {
		u32 row = plane->ctl0 & CTL0_VFLIP ? rows - 1 - y : y;

		for (u32 x = 0; x < columns; x++, to += VC4_PIXEL_BYTES) {
			u32 column = plane->ctl0 & CTL0_HFLIP ? columns - 1 - x : x;
			const u8 *from = buffer + row * plane->pitch + column * format->bytes;

			tap_unpack(to, from, format);
			to[3] = format->bytes == 4 ? from[3] : 255;
		}
	}

	kvfree(buffer);
	return pixels ?: ERR_PTR(-ENOMEM);
}

static void blend(u8 *rgb, const u8 *pixel, const struct plane *plane)
{
	u32 fixed = FIELD_GET(POS0_ALPHA, plane->pos0), alpha = fixed, gain = fixed;

	if (!(plane->pos2 & POS2_ALPHA_FIXED)) {
		if (!(plane->pos2 & POS2_ALPHA_MIX))
			fixed = 255;
		alpha = pixel[3] * fixed / 255;
		gain = plane->pos2 & POS2_PREMULTIPLIED ? fixed : alpha;
	}

	for (int i = 0; i < 3; i++)
		rgb[i] = min((pixel[i] * gain + rgb[i] * (255 - alpha)) / 255, 255);
}

static int draw_plane(const struct vboard_sync *sync, u8 *rgb, const struct plane *plane)
{
	u32 left = FIELD_GET(POS0_X, plane->pos0), top = FIELD_GET(POS0_Y, plane->pos0);
	u32 width = plane->across.to, height = plane->down.to;
	u8 *pixels;

	if (!plane->across.from || !plane->down.from || !width || !height)
		return 0;

	pixels = fetch_plane(plane);
	if (!IS_ERR(pixels))
		pixels = vc4_scale(pixels, &plane->across, &plane->down);
	if (IS_ERR(pixels))
		return PTR_ERR(pixels);

	for (u32 y = 0; y < height && top + y < sync->vactive; y++)
		for (u32 x = 0; x < width && left + x < sync->hactive; x++)
			blend(rgb + 3 * ((top + y) * sync->hactive + left + x),
			      pixels + VC4_PIXEL_BYTES * (y * width + x), plane);

	kvfree(pixels);
	return 0;
}

int vc4_hvs_compose(struct tap *tap, unsigned int channel, const struct vboard_sync *sync, u8 *rgb)
{
	u32 index = tap_read(tap, HVS_DISPLIST(channel));

	while (index < HVS_LIST_WORDS) {
		struct plane plane = { };
		int ret;

		read_plane(tap, index, &plane);
		if (plane.ctl0 & CTL0_END)
			return 0;
		if (!(plane.ctl0 & CTL0_WORDS))
			break;

		ret = draw_plane(sync, rgb, &plane);
		if (ret)
			return ret;
		index += FIELD_GET(CTL0_WORDS, plane.ctl0);
	}
	return -EINVAL;
}
