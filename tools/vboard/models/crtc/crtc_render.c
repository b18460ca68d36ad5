// SPDX-License-Identifier: GPL-2.0-only
/* The pixel pipeline: scaler, flicker filter and bus. It runs only when someone looks. */
#include <linux/dma-direction.h>
#include <linux/iosys-map.h>
#include <linux/media-bus-format.h>
#include <linux/sched.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "crtc.h"
#include "frame_file.h"

#define WEIGHT_ONE 256

/* XRGB8888 pixels. */
struct image {
	u32 *pixels;
	u32 width, height;
	u32 stride;
};

/* A place between two neighbouring pixels of a row or column. */
struct tap {
	u32 first, second;
	u32 weight;		/* of the second */
};

static u32 *image_row(const struct image *image, u32 y)
{
	return image->pixels + y * image->stride;
}

/* Red and blue lie far enough apart to share one multiplication. */
static u32 mix(u32 a, u32 b, u32 weight_b)
{
	u32 weight_a = WEIGHT_ONE - weight_b;
	u32 red_blue, green;

	if (!weight_b)
		return a;

	red_blue = (a & 0xff00ff) * weight_a + (b & 0xff00ff) * weight_b + 0x800080;
	green = (a & 0x00ff00) * weight_a + (b & 0x00ff00) * weight_b + 0x008000;
	return (red_blue / WEIGHT_ONE & 0xff00ff) | (green / WEIGHT_ONE & 0x00ff00);
}

/* Where the centre of pixel @i lies in the source, for a @step of at least 1.0 in 16.16. */
static struct tap tap_at(u32 i, u32 step, u32 src_size)
{
	u32 pos = i * step + (step - BIT(16)) / 2;

	return (struct tap) {
		.first = pos >> 16,
		.second = min((pos >> 16) + 1, src_size - 1),
		.weight = (pos & 0xffff) * WEIGHT_ONE >> 16,
	};
}

static void shrink(const struct image *dst, const struct image *src)
{
	u32 step_x = (src->width << 16) / dst->width;
	u32 step_y = (src->height << 16) / dst->height;

	for (u32 y = 0; y < dst->height; y++) {
		struct tap v = tap_at(y, step_y, src->height);
		const u32 *upper = image_row(src, v.first);
		const u32 *lower = image_row(src, v.second);
		u32 *row = image_row(dst, y);

		for (u32 x = 0; x < dst->width; x++) {
			struct tap h = tap_at(x, step_x, src->width);

			row[x] = mix(mix(upper[h.first], upper[h.second], h.weight),
				     mix(lower[h.first], lower[h.second], h.weight), v.weight);
		}
		cond_resched();
	}
}

/* The ladder behind a narrow bus still reaches full scale: the top bits repeat below. */
static u8 cut(u8 level, u32 bits)
{
	level &= 0xff00 >> bits;
	return level | level >> bits;
}

static void drive_bus(struct vboard_frame *frame, const struct image *picture,
		      const struct vboard_scanout *scanout)
{
	const struct vboard_settings *settings = &scanout->settings;
	/* At 100 %, the two neighbours together weigh as much as the line itself. */
	u32 weight = min(settings->flicker_percent, 100U) * (WEIGHT_ONE / 2) / 100;
	u32 red_blue_bits = 8, green_bits = 8;

	if (settings->bus_format == MEDIA_BUS_FMT_RGB565_1X16) {
		red_blue_bits = 5;
		green_bits = 6;
	} else if (settings->bus_format == MEDIA_BUS_FMT_RGB666_1X18) {
		red_blue_bits = 6;
		green_bits = 6;
	}

	for (u32 y = 0; y < picture->height; y++) {
		const u32 *above = image_row(picture, y ? y - 1 : 0);
		const u32 *below = image_row(picture, min(y + 1, picture->height - 1));
		const u32 *row = image_row(picture, y);
		u32 first = (settings->margins.top + y) * scanout->width + settings->margins.left;
		u8 *rgb = &frame->rgb[3 * first];

		for (u32 x = 0; x < picture->width; x++) {
			u32 pixel = mix(row[x], mix(above[x], below[x], WEIGHT_ONE / 2), weight);

			*rgb++ = cut(pixel >> 16, red_blue_bits);
			*rgb++ = cut(pixel >> 8, green_bits);
			*rgb++ = cut(pixel, red_blue_bits);
		}
		cond_resched();
	}
}

static int draw_image(struct vboard_frame *frame, const struct image *src,
		      const struct vboard_scanout *scanout)
{
	const struct drm_connector_tv_margins *margins = &scanout->settings.margins;
	struct image picture;

	/* To refuse such margins is the business of whoever offers them. */
	if (margins->left + margins->right >= src->width ||
	    margins->top + margins->bottom >= src->height)
		return 0;

	picture.width = src->width - margins->left - margins->right;
	picture.height = src->height - margins->top - margins->bottom;
	if (picture.width == src->width && picture.height == src->height) {
		drive_bus(frame, src, scanout);
		return 0;
	}

	picture.stride = picture.width;
	picture.pixels = kvmalloc_array(picture.width * picture.height, sizeof(u32), GFP_KERNEL);
	if (!picture.pixels)
		return -ENOMEM;

	shrink(&picture, src);
	drive_bus(frame, &picture, scanout);
	kvfree(picture.pixels);
	return 0;
}

static int draw_plane(struct vboard_frame *frame, const struct vboard_scanout *scanout)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	struct drm_framebuffer *fb = scanout->fb;
	struct image src = {
		.width = drm_rect_width(&scanout->src) >> 16,
		.height = drm_rect_height(&scanout->src) >> 16,
		.stride = fb->pitches[0] / sizeof(u32),
	};
	int ret;

	/* In the middle of a modeset the plane is still that of the old mode. */
	if (src.width != scanout->width || src.height != scanout->height)
		return 0;

	ret = drm_gem_fb_vmap(fb, map, data);
	if (ret)
		return ret;

	ret = data[0].is_iomem ? -EOPNOTSUPP : drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);
	if (!ret) {
		src.pixels = data[0].vaddr;
		src.pixels = image_row(&src, scanout->src.y1 >> 16) + (scanout->src.x1 >> 16);
		ret = draw_image(frame, &src, scanout);
		drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
	}

	drm_gem_fb_vunmap(fb, map);
	return ret;
}

/* Call with the output's lock held. */
struct vboard_frame *vboard_render(const struct vboard_scanout *scanout)
{
	struct vboard_frame *frame;
	int ret;

	if (!scanout->active)
		return ERR_PTR(-ENODATA);

	frame = vboard_frame_alloc(scanout->width, scanout->height);
	if (!frame)
		return ERR_PTR(-ENOMEM);

	ret = scanout->fb ? draw_plane(frame, scanout) : 0;
	if (ret) {
		kvfree(frame);
		return ERR_PTR(ret);
	}

	return frame;
}
