// SPDX-License-Identifier: GPL-2.0-only
/* A requested mode, as video= and sysfs spell it. */

#include <linux/string.h>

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

/* Reads a size as in video=, without options. Empty @text is no request. */
int ad723_request_parse(const char *text, struct ad723_mode_request *request)
{
	/* The core's parser looks only at the connector's type, and only for "D". */
	static const struct drm_connector any_connector;
	char copy[AD723_REQUEST_NAME_LEN];
	struct drm_cmdline_mode cmdline;
	const char *name;

	*request = (struct ad723_mode_request){};
	if (strscpy(copy, text, sizeof(copy)) < 0)
		return -EINVAL;

	name = strim(copy);
	if (!*name)
		return 0;

	if (name[strspn(name, "0123456789x@i")] ||
	    !drm_mode_parse_command_line_for_connector(name, &any_connector, &cmdline))
		return -EINVAL;

	*request = ad723_request_of(&cmdline);

	return request->width ? 0 : -EINVAL;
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
