// SPDX-License-Identifier: GPL-2.0-only
/*
 * In place of the display-connector bridge, which a user's kernel may lack and
 * which cannot go without a drm_bridge_connector.
 */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "compat.h"

/* Only the node and the type of the result mean anything. */
struct drm_bridge *ad723_socket_get(const struct device_node *np, int port, int endpoint)
{
	struct drm_bridge *socket = kzalloc_obj(*socket);

	if (!socket)
		return ERR_PTR(-ENOMEM);

	socket->of_node = of_graph_get_remote_node(np, port, endpoint);
	if (!socket->of_node)
		return socket;

	if (of_device_is_compatible(socket->of_node, "composite-video-connector"))
		socket->type = DRM_MODE_CONNECTOR_Composite;
	else if (of_device_is_compatible(socket->of_node, "svideo-connector"))
		socket->type = DRM_MODE_CONNECTOR_SVIDEO;

	return socket;
}

void ad723_socket_put(struct drm_bridge *socket)
{
	of_node_put(socket->of_node);
	kfree(socket);
}

int ad723_socket_attach(struct drm_encoder *encoder, struct drm_bridge *socket,
			struct drm_bridge *previous, enum drm_bridge_attach_flags flags)
{
	return 0;
}
