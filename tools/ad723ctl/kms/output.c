// SPDX-License-Identifier: GPL-2.0-only
/* Takes a connector over, and shows a picture on it. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <xf86drm.h>

#include "kms/output.h"
#include "kms/server.h"
#include "output/message.h"

/* Returns 0 or an exit status. Needs output_release() either way. */
int output_take(struct output *output, const struct connector *connector)
{
	struct server server;

	*output = (struct output){ .connector = connector };
	output->fd = open(connector->node, O_RDWR | O_CLOEXEC);
	if (output->fd < 0)
		return connector_cannot_open(connector);

	if (!drmIsMaster(output->fd) && drmSetMaster(output->fd)) {
		server_find(&server, connector);
		return fail(EXIT_REFUSED, "another program%s holds %s: %s", server.text,
			    connector->node, "stop it, or switch to a text console");
	}
	if (drmSetClientCap(output->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		return fail(EXIT_REFUSED, "%s has no atomic mode setting", connector->node);

	output->info = drmModeGetConnector(output->fd, connector->id);
	if (!output->info)
		return fail(EXIT_REFUSED, "cannot read %s: %s", connector->name, strerror(errno));

	return 0;
}

void output_release(struct output *output)
{
	drmModeFreeConnector(output->info);
	if (output->fd >= 0)
		close(output->fd);
}

int output_set_active(const struct output *output, bool active)
{
	return connector_set_active(output->fd, output->connector->id, active);
}

void picture_add_setting(struct picture *picture, const char *name, u64 value)
{
	picture->settings[picture->num_settings].name = name;
	picture->settings[picture->num_settings++].value = value;
}

/*
 * After success, the caller restores and releases @scene. After a failure the
 * display is as it was.
 */
bool output_light(const struct output *output, struct scene *scene, const struct picture *picture,
		  char cause[OUTPUT_CAUSE_SIZE])
{
	int err = scene_init(scene, output->fd, output->info, &picture->mode);
	struct driver_state state;

	for (size_t i = 0; i < picture->num_settings && !err; i++)
		err = scene_add_setting(scene, output->connector->id, picture->settings[i].name,
					picture->settings[i].value);
	err = err ?: scene_show(scene, picture->pattern);

	if (err) {
		snprintf(cause, OUTPUT_CAUSE_SIZE, "%s", strerror(-err));
	} else {
		if (!driver_stays_off(&state, output->connector))
			return true;
		driver_explain_fault(cause, &state);
		scene_restore(scene);
	}
	scene_release(scene);

	return false;
}
