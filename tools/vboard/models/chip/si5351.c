// SPDX-License-Identifier: GPL-2.0-only
/* An Si5351A with a 25 MHz crystal, on a bus of its own. Its output 0 is the chip's clock. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/of.h>

#include "board.h"

#define ADDRESS		0x60
#define BYTE_US		90	/* nine bits at 100 kHz */
#define CRYSTAL_HZ	25000000
#define VCO_MIN_HZ	600000000
#define VCO_MAX_HZ	900000000

#define OUTPUTS_OFF	3
#define CONTROL		16
#define  POWER_DOWN	BIT(7)
#define  FROM_PLL_B	BIT(5)
#define  SOURCE		GENMASK(3, 2)
#define  SOURCE_CRYSTAL	0
#define  SOURCE_DIVIDER	3
#define PLL_A		26
#define PLL_B		34
#define DIVIDER		42
#define FINAL_DIVIDER	44
#define  FINAL_SHIFT	GENMASK(6, 4)
#define PLL_RESET	177

struct si5351 {
	struct board *board;
	struct i2c_adapter adapter;
	/* Guarded by the I2C bus lock. */
	u8 registers[256];
	u8 pointer;
};

struct ratio {
	u64 above, below;
};

/* Eight registers hold (P1 + 512 + P2 / P3) / 128. */
static struct ratio read_ratio(const u8 *bytes)
{
	u64 p1 = (bytes[2] & 3) << 16 | bytes[3] << 8 | bytes[4];
	u64 p2 = (bytes[5] & 15) << 16 | bytes[6] << 8 | bytes[7];
	u64 p3 = (bytes[5] >> 4) << 16 | bytes[0] << 8 | bytes[1];

	return (struct ratio){ (p1 + 512) * p3 + p2, 128 * p3 };
}

/* 0 if the PLL cannot lock. */
static u32 divider_hz(const u8 *registers)
{
	struct ratio pll = read_ratio(&registers[registers[CONTROL] & FROM_PLL_B ? PLL_B : PLL_A]);
	struct ratio divider = read_ratio(&registers[DIVIDER]);
	u64 vco_hz;

	if (!pll.below || !divider.below)
		return 0;

	vco_hz = div64_u64(CRYSTAL_HZ * pll.above, pll.below);
	if (vco_hz < VCO_MIN_HZ || vco_hz > VCO_MAX_HZ)
		return 0;

	return div64_u64(vco_hz * divider.below, divider.above);
}

static void drive_output(struct si5351 *si)
{
	const u8 *registers = si->registers;
	u32 source = FIELD_GET(SOURCE, registers[CONTROL]);
	u32 hz = source == SOURCE_CRYSTAL ? CRYSTAL_HZ :
		 source == SOURCE_DIVIDER ? divider_hz(registers) : 0;

	clock_tune(si->board, hz >> FIELD_GET(FINAL_SHIFT, registers[FINAL_DIVIDER]));
	clock_gate(si->board,
		   hz && !(registers[OUTPUTS_OFF] & BIT(0)) && !(registers[CONTROL] & POWER_DOWN));
}

static void write_register(struct si5351 *si, u8 number, u8 value)
{
	/* A reset interrupts the output, and its bits clear themselves. */
	if (number == PLL_RESET)
		clock_gate(si->board, false);
	else
		si->registers[number] = value;

	drive_output(si);
}

static int si5351_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct si5351 *si = container_of(adapter, struct si5351, adapter);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->addr != ADDRESS)
			return -ENXIO;

		fsleep(BYTE_US * (1 + message->len));
		for (int i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD)
				message->buf[i] = si->registers[si->pointer++];
			else if (i)
				write_register(si, si->pointer++, message->buf[i]);
			else
				si->pointer = message->buf[0];
		}
	}
	return count;
}

static u32 si5351_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm si5351_algorithm = {
	.master_xfer = si5351_transfer,
	.functionality = si5351_functionality,
};

/* Only a board with the node "i2c" has one. It starts with the crystal on its output. */
int board_add_si5351(struct board *board)
{
	struct device_node *node = of_get_child_by_name(board->dev->of_node, "i2c");
	struct si5351 *si;

	if (!node)
		return 0;

	of_node_put(node);
	node = board_child(board, "i2c");
	si = devm_kzalloc(board->dev, sizeof(*si), GFP_KERNEL);
	if (IS_ERR(node) || !si)
		return -ENOMEM;

	si->board = board;
	drive_output(si);

	si->adapter.owner = THIS_MODULE;
	si->adapter.algo = &si5351_algorithm;
	si->adapter.dev.parent = board->dev;
	si->adapter.dev.of_node = node;
	snprintf(si->adapter.name, sizeof(si->adapter.name), "%s-i2c", board->label);
	return devm_i2c_add_adapter(board->dev, &si->adapter);
}
