// SPDX-License-Identifier: GPL-2.0-only
/* Reads the encoder's node and its graph. Touches no hardware. */

#include <linux/cleanup.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include "board_priv.h"

static int ad723_read_input(struct device *dev, struct ad723_board *board)
{
	static const char * const dacs[] = {
		"dumb-vga-dac", "adi,adv7123", "ti,ths8134", "ti,ths8135", NULL
	};
	struct device_node *ep __free(device_node) =
		of_graph_get_endpoint_by_regs(dev->of_node, 0, -1);
	struct device_node *upstream __free(device_node) = of_graph_get_remote_port_parent(ep);
	u32 width = 24;

	if (!ep)
		return dev_err_probe(dev, -EINVAL, "port 0 has no endpoint\n");

	/* A DAC's driver makes a VGA connector, unless the controller makes the connector. */
	if (of_device_compatible_match(upstream, dacs))
		dev_warn(dev, "the DAC %pOF may hide the TV's modes and hotplug: remove that node, and link port 0 to the controller\n",
			 upstream);

	of_property_read_u32(ep, "bus-width", &width);
	if (width == 16)
		board->bus_format = MEDIA_BUS_FMT_RGB565_1X16;
	else if (width == 18)
		board->bus_format = MEDIA_BUS_FMT_RGB666_1X18;
	else if (width == 24)
		board->bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	else
		return dev_err_probe(dev, -EINVAL, "bus-width %u is not 16, 18 or 24\n", width);

	if (ad723_has(dev, "adi,padded-bus")) {
		if (width != 18)
			return dev_err_probe(dev, -EINVAL,
					     "adi,padded-bus needs bus-width 18\n");
		board->bus_format = MEDIA_BUS_FMT_RGB666_1X24_CPADHI;
	}

	if (!ad723_has(dev, "adi,composite-sync"))
		board->wiring = AD723_SYNC_SEPARATE;
	else if (ad723_strap(dev, "adi,vsync-level", 1))
		board->wiring = AD723_SYNC_COMPOSITE_NEGATIVE;
	else
		board->wiring = AD723_SYNC_COMPOSITE_POSITIVE;

	return 0;
}

/* Notes the DDC bus that @np names, if there is one and TERM can follow it. */
static int ad723_read_ddc(struct device *dev, struct ad723_board *board, struct device_node *np)
{
	struct device_node *bus __free(device_node) = of_parse_phandle(np, "ddc-i2c-bus", 0);

	if (!bus || !ad723_has(dev, "term-gpios"))
		return 0;

	if (!of_device_is_available(bus))
		return dev_err_probe(dev, -EINVAL, "ddc-i2c-bus is not enabled\n");

	board->ddc = bus->phandle;

	return 0;
}

/* The monitor on port 2 names its DDC bus, or else the encoder does. */
static int ad723_read_monitor(struct device *dev, struct ad723_board *board)
{
	struct device_node *monitor __free(device_node) =
		of_graph_get_remote_node(dev->of_node, 2, -1);
	int ret;

	ret = ad723_read_ddc(dev, board, monitor);
	if (ret)
		return ret;

	return ad723_read_ddc(dev, board, dev->of_node);
}

/*
 * Narrows @sdtv to what every socket allows. The chip feeds both kinds at once
 * and cannot tell them apart, so together they are one connector of type TV.
 */
static int ad723_read_sockets(struct device *dev, struct ad723_board *board, u32 *sdtv)
{
	struct device_node *np = dev->of_node, *ep __free(device_node) = NULL;
	struct of_endpoint link;

	for_each_endpoint_of_node(np, ep) {
		struct device_node *remote __free(device_node) =
			of_graph_get_remote_port_parent(ep);
		u32 allowed = U32_MAX;
		int type;

		if (of_graph_parse_endpoint(ep, &link) || link.port != 1 ||
		    !of_device_is_available(remote))
			continue;

		if (of_device_is_compatible(remote, "composite-video-connector"))
			type = DRM_MODE_CONNECTOR_Composite;
		else if (of_device_is_compatible(remote, "svideo-connector"))
			type = DRM_MODE_CONNECTOR_SVIDEO;
		else
			return -EINVAL;

		if (board->connector_type && board->connector_type != type)
			type = DRM_MODE_CONNECTOR_TV;
		board->connector_type = type;

		of_property_read_u32(remote, "sdtv-standards", &allowed);
		*sdtv &= allowed;
	}

	return board->connector_type ? 0 : -EINVAL;
}

/* Sensing needs the load check: without it, an output that is off could never see a TV. */
static const char *ad723_sensing_lacks(struct device *dev, enum ad723_sync_wiring wiring)
{
	if (!ad723_has(dev, "hsync-gpios"))
		return "hsync-gpios";
	if (!ad723_has(dev, "vsync-gpios") && wiring == AD723_SYNC_SEPARATE)
		return "vsync-gpios";
	if (of_property_match_string(dev->of_node, "pinctrl-names", "default") < 0 ||
	    of_property_match_string(dev->of_node, "pinctrl-names", "gpio") < 0)
		return "pinctrl states \"default\" and \"gpio\"";

	return NULL;
}

static int ad723_board_parse(struct device *dev, struct ad723_board *board)
{
	u32 sdtv = U32_MAX;
	int ret;

	ret = ad723_binding_validate(dev, board->variant);
	if (ret)
		return ret;

	ret = ad723_read_input(dev, board);
	if (ret)
		return ret;

	ret = ad723_read_sockets(dev, board, &sdtv);
	if (ret)
		return dev_err_probe(dev, ret,
				     "port 1 leads to no composite or S-Video connector\n");

	ret = ad723_board_read_standards(dev, board, sdtv);
	if (ret)
		return ret;

	board->sensing_lacks = ad723_sensing_lacks(dev, board->wiring);
	board->may_interlace = !ad723_has(dev, "adi,no-interlace");
	board->frame_modes = ad723_has(dev, "adi,frame-modes");
	board->widescreen = ad723_has(dev, "adi,widescreen");
	ad723_board_read_timings(dev, board);

	return ad723_read_monitor(dev, board);
}

/* Returns the board, which is freed at unbind, or an error whose cause has been logged. */
const struct ad723_board *devm_ad723_board_read(struct device *dev,
						const struct ad723_variant *variant)
{
	struct ad723_board *board;
	int ret;

	board = devm_kzalloc(dev, struct_size(board, timings, ad723_board_count_timings(dev)),
			     GFP_KERNEL);
	if (!board)
		return ERR_PTR(-ENOMEM);

	board->variant = variant;
	ret = ad723_board_parse(dev, board);

	return ret ? ERR_PTR(ret) : board;
}

/* Returns a copy for a user that outlives the unbind, or NULL. Free it with kfree(). */
const struct ad723_board *ad723_board_dup(const struct ad723_board *board)
{
	return kmemdup(board, struct_size(board, timings, board->num_timings), GFP_KERNEL);
}
