// SPDX-License-Identifier: GPL-2.0-only
/* A requested mode, as video= and sysfs spell it. */

#include "kms_priv.h"

struct ad723_mode_request ad723_request_of(const struct drm_cmdline_mode *cmdline)
{
	if (!cmdline->specified)
		return (struct ad723_mode_request){};

	/* A rate of 0 is wrong, and not the same as none. */
	return (struct ad723_mode_request){
		.width = cmdline->xres,
		.height = cmdline->yres,
		.refresh = cmdline->refresh_specified ? cmdline->refresh ?: -1 : 0,
		.interlace = cmdline->interlace,
	};
}

/* Writes @request to @name, and returns @name. */
const char *ad723_request_name(const struct ad723_mode_request *request,
			       char name[AD723_REQUEST_NAME_LEN])
{
	char rate[16] = "";

	if (request->refresh)
		snprintf(rate, sizeof(rate), "@%d", max(request->refresh, 0));
	snprintf(name, AD723_REQUEST_NAME_LEN, "%dx%d%s%s", request->width, request->height, rate,
		 request->interlace ? "i" : "");

	return name;
}

/* What has become of @request in the @list that was made for it. */
enum ad723_cmdline_use ad723_cmdline_use(const struct ad723_mode_request *request,
					 const struct ad723_list *list)
{
	if (!request->width)
		return AD723_CMDLINE_NONE;

	return list->named ? AD723_CMDLINE_USED : AD723_CMDLINE_IGNORED;
}
