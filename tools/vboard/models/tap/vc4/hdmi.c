// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HDMI port of a Pi 0 to 3, with a DVI monitor: so there is no sound, and no
 * infoframe. The node is also the GPIO for hot plug detection, and the DDC bus.
 * The debugfs file "plugged" says whether the monitor is there; at first it is.
 */
#include <linux/debugfs.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>

#include "vc4.h"

#define HDMI_FIFO_CTL		(VC4_HDMI + 0x5c)
#define   FIFO_RECENTER_DONE	BIT(14)

#define EDID_ADDRESS		0x50
#define EDID_BYTES		128

/* Linux allows the FIFO a millisecond, as it starts a raster. */
#define START_POLL_US		200
#define START_FIELDS		3

struct hdmi {
	struct gpio_chip hotplug;
	struct i2c_adapter ddc;
	bool plugged;
	u8 edid[EDID_BYTES];
	u8 edid_offset;
};

static const struct vc4_pipe hdmi_pipe = { .valve = VC4_PV2, .channel = 1 };

static const u8 monitor_edid[EDID_BYTES - 1] = {
	0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00,
	[8] = 0x31, 0xd8,			/* made by "LNX" */
	[18] = 1, 3,				/* version */
	[20] = 0x80, 48, 27,			/* digital, and its size in cm */
	[24] = 0x0a,				/* RGB, and the first timing is preferred */
	[35] = 0x21, 0x08,			/* 640x480, 800x600 and 1024x768 at 60 Hz */
	[38 ... 53] = 0x01,			/* no standard timings */
	/* 1280x720 at 60 Hz */
	[54] = 0x01, 0x1d, 0x00, 0x72, 0x51, 0xd0, 0x1e, 0x20, 0x6e, 0x28, 0x55, 0x00,
	0xe0, 0x0e, 0x11, 0x00, 0x00, 0x1e,
	[75] = 0x10, [93] = 0x10, [111] = 0x10,	/* three unused descriptors */
};

static int hotplug_get(struct gpio_chip *gpio, unsigned int line)
{
	return READ_ONCE(container_of(gpio, struct hdmi, hotplug)->plugged);
}

static int hotplug_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int hotplug_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return 0;
}

static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct hdmi *hdmi = container_of(adapter, struct hdmi, ddc);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->addr != EDID_ADDRESS || !READ_ONCE(hdmi->plugged))
			return -ENXIO;

		if (message->flags & I2C_M_RD) {
			for (int i = 0; i < message->len; i++)
				message->buf[i] = hdmi->edid[hdmi->edid_offset++ % EDID_BYTES];
		} else if (message->len) {
			hdmi->edid_offset = message->buf[0];
		}
	}
	return count;
}

static u32 ddc_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm ddc_algorithm = {
	.master_xfer = ddc_transfer,
	.functionality = ddc_functionality,
};

static int hdmi_init(struct tap *tap)
{
	struct hdmi *hdmi = tap->priv;
	int ret;

	for (int i = 0; i < sizeof(monitor_edid); i++) {
		hdmi->edid[i] = monitor_edid[i];
		hdmi->edid[EDID_BYTES - 1] -= monitor_edid[i];
	}
	hdmi->plugged = true;
	debugfs_create_bool("plugged", 0644, tap->debugfs, &hdmi->plugged);

	hdmi->hotplug.label = "hdmi-hotplug";
	hdmi->hotplug.parent = tap->dev;
	hdmi->hotplug.owner = THIS_MODULE;
	hdmi->hotplug.base = -1;
	hdmi->hotplug.ngpio = 1;
	hdmi->hotplug.get = hotplug_get;
	hdmi->hotplug.get_direction = hotplug_get_direction;
	hdmi->hotplug.direction_input = hotplug_direction_input;
	ret = devm_gpiochip_add_data(tap->dev, &hdmi->hotplug, NULL);
	if (ret)
		return ret;

	hdmi->ddc.owner = THIS_MODULE;
	hdmi->ddc.algo = &ddc_algorithm;
	hdmi->ddc.dev.parent = tap->dev;
	hdmi->ddc.dev.of_node = tap->dev->of_node;
	strscpy(hdmi->ddc.name, "hdmi-ddc", sizeof(hdmi->ddc.name));
	return devm_i2c_add_adapter(tap->dev, &hdmi->ddc);
}

static unsigned int hdmi_poll(struct tap *tap)
{
	u32 fifo = tap_read(tap, HDMI_FIFO_CTL);

	if (!(fifo & FIFO_RECENTER_DONE))
		tap_write(tap, HDMI_FIFO_CTL, fifo | FIFO_RECENTER_DONE);

	return tap->clock_on && tap->fields < START_FIELDS ? START_POLL_US : 0;
}

static bool hdmi_read_sync(struct tap *tap, struct vboard_sync *sync)
{
	return vc4_valve_read_sync(tap, &hdmi_pipe, sync);
}

static void hdmi_field(struct tap *tap)
{
	vc4_valve_field(tap, &hdmi_pipe);
}

static int hdmi_draw(struct tap *tap, const struct vboard_sync *sync, u8 *rgb)
{
	return vc4_valve_draw(tap, &hdmi_pipe, sync, rgb);
}

const struct tap_decoder vc4_hdmi_decoder = {
	.priv_size = sizeof(struct hdmi),
	.init = hdmi_init,
	.poll = hdmi_poll,
	.read_sync = hdmi_read_sync,
	.field = hdmi_field,
	.draw = hdmi_draw,
};
