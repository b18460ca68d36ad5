// SPDX-License-Identifier: GPL-2.0-only
/*
 * RP1's firmware, as far as Linux needs it to set PIO up. The tap's node is its
 * mailbox. A request and then its reply lie in shared memory, each after a word
 * that gives its length.
 */
#include <linux/bitops.h>
#include <linux/devm-helpers.h>

#include "rp1.h"

#define HEADER_LENGTH		GENMASK(15, 0)
#define HEADER_REQUEST		GENMASK(31, 16)

#define VERSION_WORDS		5
#define FEATURE_PIO		0x50494f20	/* "PIO " */
#define ANY_ADDRESS		0xffff
#define JMP_LIMIT		0x2000		/* each instruction below this is a jump */
#define FUNCTION_DPI		1
#define FUNCTION_PIO		7

enum {
	GET_VERSION = 1,
	GET_FEATURE = 2,
	/* The firmware chooses where PIO's requests begin. */
	PIO_FIRST = 0x100,
	ADD_PROGRAM = PIO_FIRST + 1,
	REMOVE_PROGRAM = PIO_FIRST + 2,
	CLAIM = PIO_FIRST + 4,
	UNCLAIM = PIO_FIRST + 5,
	INIT_MACHINE = PIO_FIRST + 7,
	EXECUTE = PIO_FIRST + 9,
	SET_DIRECTIONS = PIO_FIRST + 13,
	SET_ENABLED = PIO_FIRST + 14,
	PUT = PIO_FIRST + 18,
	INIT_PIN = PIO_FIRST + 21,
	SET_FUNCTION = PIO_FIRST + 22,
	PIO_END = PIO_FIRST + 33,
};

/* Nearly every request begins with two short numbers. */
union message {
	struct {
		u16 first, second;
		union {
			u16 program[PIO_WORDS];
			struct pio_config config;
			u32 value[2];
		};
	};
	u32 words[VERSION_WORDS];
};

static u32 words_at(unsigned int address, unsigned int length)
{
	return (BIT_ULL(length) - 1) << address;
}

/* As on an RP2040, a program goes as high as it fits, and its jumps move with it. */
static int add_program(struct rp1_firmware *firmware, const u16 *program, int length, int wanted)
{
	for (int address = PIO_WORDS - length; address >= 0; address--) {
		if (firmware->used_words & words_at(address, length) ||
		    (wanted != ANY_ADDRESS && wanted != address))
			continue;

		for (int i = 0; i < length; i++)
			firmware->pio.program[address + i] =
				program[i] + (program[i] < JMP_LIMIT ? address : 0);
		firmware->used_words |= words_at(address, length);
		return address;
	}
	return -ENOSPC;
}

/* An empty @mask asks for any one machine, and gets its number. */
static int claim(struct rp1_firmware *firmware, u32 mask)
{
	int index = mask ? 0 : ffz(firmware->claimed_machines);

	mask = mask ?: BIT(index);
	if (mask >= BIT(PIO_MACHINES) || mask & firmware->claimed_machines)
		return -EBUSY;

	firmware->claimed_machines |= mask;
	return index;
}

static u32 with_bits(u32 word, u32 mask, u32 bits)
{
	return (word & ~mask) | (bits & mask);
}

static int serve_pio(struct rp1_firmware *firmware, unsigned int request, const union message *m)
{
	unsigned int index = m->first % PIO_MACHINES;
	struct pio *pio = &firmware->pio;
	struct pio_machine *machine = &pio->machines[index];

	switch (request) {
	case ADD_PROGRAM:
		return add_program(firmware, m->program, m->first, m->second);
	case REMOVE_PROGRAM:
		firmware->used_words &= ~words_at(m->second, m->first);
		return 0;
	case CLAIM:
		return claim(firmware, m->first);
	case UNCLAIM:
		firmware->claimed_machines &= ~m->first;
		return 0;
	case INIT_MACHINE:
		pio_reset_machine(pio, index, &m->config, m->second);
		return 0;
	case EXECUTE:
		pio_execute(pio, index, m->second);
		return 0;
	case SET_DIRECTIONS:
		pio->outputs = with_bits(pio->outputs, m->value[1], m->value[0]);
		return 0;
	case SET_ENABLED:
		pio->enabled = with_bits(pio->enabled, m->first, (u8)m->second ? ~0 : 0);
		return 0;
	case PUT:
		if (machine->fifo_level < PIO_FIFO_WORDS)
			machine->fifo[machine->fifo_level++] = m->value[0];
		return 0;
	case INIT_PIN:
		return 0;
	case SET_FUNCTION:
		if (m->second != FUNCTION_DPI && m->second != FUNCTION_PIO)
			break;
		pio->taken = with_bits(pio->taken, BIT(m->first),
				       m->second == FUNCTION_PIO ? ~0 : 0);
		return 0;
	}

	WARN_ONCE(1, "the stand-in for RP1's firmware lacks the request %#x\n", request);
	return -EOPNOTSUPP;
}

/* Replaces the request in @m by its reply, and returns the number of words in that. */
static unsigned int serve(struct rp1_firmware *firmware, unsigned int request, union message *m)
{
	switch (request) {
	case GET_VERSION:
		memset(m->words, 0, sizeof(m->words));
		return VERSION_WORDS;
	case GET_FEATURE:
		m->words[0] = m->words[0] == FEATURE_PIO ? PIO_FIRST : 0;
		m->words[1] = PIO_END - PIO_FIRST;
		return 2;
	default:
		m->words[0] = serve_pio(firmware, request, m);
		return 1;
	}
}

static void firmware_answer(struct work_struct *work)
{
	struct rp1_firmware *firmware = container_of(work, struct rp1_firmware, answer);
	void __iomem *body = firmware->tap->regs + RP1_MESSAGE + sizeof(u32);
	u32 header = tap_read(firmware->tap, RP1_MESSAGE);
	union message message = { };
	size_t size;

	size = min_t(size_t, FIELD_GET(HEADER_LENGTH, header), sizeof(message));
	memcpy_fromio(&message, body, size);

	scoped_guard(spinlock_irqsave, &firmware->lock) {
		size = sizeof(u32) * serve(firmware, FIELD_GET(HEADER_REQUEST, header), &message);
		firmware->messages++;
	}

	memcpy_toio(body, &message, size);
	tap_write(firmware->tap, RP1_MESSAGE, size);
	mbox_chan_txdone(&firmware->channel, 0);
	mbox_chan_received_data(&firmware->channel, NULL);
}

static int firmware_ring(struct mbox_chan *channel, void *unused)
{
	schedule_work(&container_of(channel, struct rp1_firmware, channel)->answer);
	return 0;
}

static const struct mbox_chan_ops firmware_mailbox_ops = {
	.send_data = firmware_ring,
};

int rp1_firmware_init(struct rp1_firmware *firmware, struct tap *tap)
{
	spin_lock_init(&firmware->lock);
	firmware->tap = tap;
	firmware->mailbox.dev = tap->dev;
	firmware->mailbox.ops = &firmware_mailbox_ops;
	firmware->mailbox.chans = &firmware->channel;
	firmware->mailbox.num_chans = 1;
	firmware->mailbox.txdone_irq = true;
	return devm_work_autocancel(tap->dev, &firmware->answer, firmware_answer) ?:
	       devm_mbox_controller_register(tap->dev, &firmware->mailbox);
}
