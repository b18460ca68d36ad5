// SPDX-License-Identifier: GPL-2.0-only
/*
 * In place of the display-connector bridge, which a user's kernel may lack and
 * which cannot go without a drm_bridge_connector.
 */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "compat.h"

static void ad723_socket_put(void *node)
{
	of_node_put(node);
}

/* Only the node and the type of the result mean anything. */
struct drm_bridge *ad723_socket_get(struct device *dev, struct device_node *np, u32 port,
				    u32 endpoint)
{
	struct drm_bridge *socket = devm_kzalloc(dev, sizeof(*socket), GFP_KERNEL);

	if (!socket)
		return ERR_PTR(-ENOMEM);

	socket->of_node = of_graph_get_remote_node(np, port, endpoint);
	if (!socket->of_node)
		return socket;

	if (of_device_is_compatible(socket->of_node, "composite-video-connector"))
		socket->type = DRM_MODE_CONNECTOR_Composite;
	else if (of_device_is_compatible(socket->of_node, "svideo-connector"))
		socket->type = DRM_MODE_CONNECTOR_SVIDEO;

	if (devm_add_action_or_reset(dev, ad723_socket_put, socket->of_node))
		return ERR_PTR(-ENOMEM);

	return socket;
}

int ad723_socket_attach(struct drm_encoder *encoder, struct drm_bridge *socket,
			struct drm_bridge *previous, enum drm_bridge_attach_flags flags)
{
	return 0;
}
