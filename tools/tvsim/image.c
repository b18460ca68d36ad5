// SPDX-License-Identifier: GPL-2.0-only
/* Pictures as PNG files. */

#include <png.h>

#include "file.h"
#include "image.h"
#include "util.h"

void image_save(const struct image *image, const char *path)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_RGB,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
	void *data = zalloc(size, 1);

	if (!png_image_write_to_memory(&png, data, &size, 0, image->rgb, 0, NULL))
		die("%s: %s", path, png.message);

	file_save(path, data, size);
	free(data);
}
