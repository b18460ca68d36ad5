// SPDX-License-Identifier: GPL-2.0-only
/* The DDC bus of a monitor socket on the same RGB lines. */

#include <linux/delay.h>

#include "board.h"

#define EDID_ADDRESS	0x50
#define EDID_BYTES	128
#define BYTE_US		90	/* nine bits at 100 kHz */

/* An analog monitor that names no timing but 640x480. The checksum is added on reading. */
static const u8 edid[EDID_BYTES - 1] = {
	0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00,
	[8] = 0x31, 0xd8,	/* made by "LNX" */
	[18] = 1, 3,		/* version */
	[20] = 0x08,		/* separate sync */
	[35] = 0x20,		/* 640x480 at 60 Hz */
	[38 ... 53] = 0x01,	/* no standard timings */
};

static u8 edid_byte(u8 offset)
{
	u8 sum = 0;

	offset %= EDID_BYTES;
	if (offset < sizeof(edid))
		return edid[offset];

	for (int i = 0; i < sizeof(edid); i++)
		sum += edid[i];
	return -sum;
}

static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct board *board = container_of(adapter, struct board, ddc);

	board_lock(board);
	board->ddc_transfers++;
	board_unlock(board);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		bool answers = message->addr == EDID_ADDRESS &&
			       READ_ONCE(board->chip.drive.monitor);

		fsleep(BYTE_US * (answers ? 1 + message->len : 1));
		if (!answers)
			return -ENXIO;

		if (message->flags & I2C_M_RD) {
			for (int i = 0; i < message->len; i++)
				message->buf[i] = edid_byte(board->edid_offset++);
		} else if (message->len) {
			board->edid_offset = message->buf[0];
		}
	}
	return count;
}

static u32 ddc_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm ddc_algorithm = {
	.master_xfer = ddc_transfer,
	.functionality = ddc_functionality,
};

int board_add_ddc(struct board *board)
{
	struct device_node *node = board_child(board, "ddc");
	struct i2c_adapter *adapter = &board->ddc;

	if (IS_ERR(node))
		return PTR_ERR(node);

	adapter->owner = THIS_MODULE;
	adapter->algo = &ddc_algorithm;
	adapter->dev.parent = board->dev;
	adapter->dev.of_node = node;
	snprintf(adapter->name, sizeof(adapter->name), "%s-ddc", board->label);
	return devm_i2c_add_adapter(board->dev, adapter);
}
