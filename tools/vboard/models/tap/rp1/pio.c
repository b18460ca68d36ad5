// SPDX-License-Identifier: GPL-2.0-only
/*
 * RP1's PIO block, which has the RP2040's instruction set. It runs what sync
 * programs need: at full speed, shifting right, with side-set as the only
 * output. Anything else gives a warning.
 */
#include <linux/bitops.h>

#include "rp1.h"

#define OPCODE			GENMASK(15, 13)
#define SIDE_AND_DELAY		GENMASK(12, 8)
#define   SIDE_AND_DELAY_BITS	5
#define OPERAND			GENMASK(7, 5)
#define INDEX			GENMASK(4, 0)

enum { JMP, WAIT, IN, OUT, PULL, MOV, IRQ };
enum { ALWAYS, X_ZERO, X_DECREMENT, Y_ZERO, Y_DECREMENT, X_NOT_Y, PIN_HIGH, OSR_NOT_EMPTY };
enum { REG_X = 1, REG_Y = 2, REG_ISR = 6, REG_OSR = 7 };
enum { WAIT_PIN_LOW = 0, WAIT_PIN_HIGH = 4, WAIT_IRQ = 6 };
enum { PULL_OR_X = 4, PULL_OR_STALL = 5 };
enum { IRQ_SET = 0, IRQ_CLEAR = 2 };

#define IRQ_NUMBER		GENMASK(2, 0)
#define IRQ_RELATIVE		BIT(4)

#define DIVIDER_ONE		BIT(16)
#define EXEC_WRAP_TO		GENMASK(11, 7)
#define EXEC_WRAP_FROM		GENMASK(16, 12)
#define EXEC_JMP_PIN		GENMASK(28, 24)
#define EXEC_KNOWN		(EXEC_WRAP_TO | EXEC_WRAP_FROM | EXEC_JMP_PIN)
#define SHIFT_BOTH_RIGHT	GENMASK(19, 18)
#define PINS_SIDE_BASE		GENMASK(14, 10)
#define PINS_SIDE_COUNT		GENMASK(31, 29)

/* Ten times what a measurement takes. A program that never waits would take minutes. */
#define MAX_STEPS		500000

static bool unknown(u16 instruction)
{
	WARN_ONCE(1, "the stand-in for PIO lacks the instruction %#06x\n", instruction);
	return false;
}

void pio_reset_machine(struct pio *pio, unsigned int index, const struct pio_config *config, u8 pc)
{
	WARN_ONCE(config->divider != DIVIDER_ONE || config->exec & ~EXEC_KNOWN ||
		  config->shift != SHIFT_BOTH_RIGHT, "the stand-in for PIO lacks this set-up\n");

	pio->machines[index] = (struct pio_machine) {
		.config = *config,
		.osr_used = 32,
		.pc = pc % PIO_WORDS,
	};
	__clear_bit(index, &pio->enabled);
}

/* The level of each pin. One that PIO has taken but does not drive is pulled up. */
u32 pio_pins(const struct pio *pio, u32 dpi_pins)
{
	return (dpi_pins & ~pio->taken) | ((pio->levels | ~pio->outputs) & pio->taken);
}

static u32 *machine_register(struct pio_machine *machine, unsigned int number)
{
	switch (number) {
	case REG_X:
		return &machine->x;
	case REG_Y:
		return &machine->y;
	case REG_ISR:
		return &machine->isr;
	case REG_OSR:
		return &machine->osr;
	default:
		return NULL;
	}
}

static u32 irq_flag(unsigned int index, u16 instruction)
{
	unsigned int number = FIELD_GET(IRQ_NUMBER, instruction);

	if (instruction & IRQ_RELATIVE)
		number = round_down(number, PIO_MACHINES) + (number + index) % PIO_MACHINES;
	return BIT(number);
}

/* Lets the stalled machines try again. */
static void wake(struct pio *pio, u64 cycle)
{
	unsigned int index;

	for_each_set_bit(index, &pio->stalled, PIO_MACHINES)
		pio->machines[index].next_cycle = cycle;
	pio->stalled = 0;
}

static bool jumps(struct pio *pio, struct pio_machine *machine, unsigned int condition)
{
	switch (condition) {
	case X_ZERO:
		return !machine->x;
	case X_DECREMENT:
		return machine->x--;
	case Y_ZERO:
		return !machine->y;
	case Y_DECREMENT:
		return machine->y--;
	case X_NOT_Y:
		return machine->x != machine->y;
	case PIN_HIGH:
		return pio->inputs & BIT(FIELD_GET(EXEC_JMP_PIN, machine->config.exec));
	case OSR_NOT_EMPTY:
		return machine->osr_used < 32;
	default:
		return true;
	}
}

static bool pull(struct pio_machine *machine, bool may_stall)
{
	if (!machine->fifo_level && may_stall)
		return false;

	machine->osr = machine->fifo_level ? machine->fifo[0] : machine->x;
	machine->osr_used = 0;
	if (machine->fifo_level)
		memmove(machine->fifo, machine->fifo + 1, --machine->fifo_level * sizeof(u32));
	return true;
}

/* Does any instruction but a jump. Returns false if it stalls. */
static bool perform(struct pio *pio, unsigned int index, u16 instruction)
{
	struct pio_machine *machine = &pio->machines[index];
	unsigned int operand = FIELD_GET(OPERAND, instruction);
	unsigned int low = FIELD_GET(INDEX, instruction), bits = low ?: 32;
	u32 *reg = machine_register(machine, operand), *source;
	u32 flag = irq_flag(index, instruction);

	switch (FIELD_GET(OPCODE, instruction)) {
	case WAIT:
		if (operand == WAIT_PIN_LOW || operand == WAIT_PIN_HIGH)
			return !!(pio->inputs & BIT(low)) == (operand == WAIT_PIN_HIGH);
		if (operand != WAIT_IRQ)
			break;
		flag &= pio->irqs;
		pio->irqs &= ~flag;
		return flag;
	case IN:
		if (!reg)
			break;
		machine->isr = ((u64)*reg << 32 | machine->isr) >> bits;
		return true;
	case OUT:
		if (!reg || operand == REG_OSR)
			break;
		*reg = machine->osr & GENMASK(bits - 1, 0);
		machine->osr = (u64)machine->osr >> bits;
		machine->osr_used = min(machine->osr_used + bits, 32U);
		return true;
	case PULL:
		if (operand != PULL_OR_X && operand != PULL_OR_STALL)
			break;
		return pull(machine, operand == PULL_OR_STALL);
	case MOV:
		source = machine_register(machine, low);
		if (!reg || !source)
			break;
		*reg = *source;
		if (operand == REG_OSR)
			machine->osr_used = 0;
		return true;
	case IRQ:
		if (operand != IRQ_SET && operand != IRQ_CLEAR)
			break;
		pio->irqs = operand == IRQ_SET ? pio->irqs | flag : pio->irqs & ~flag;
		wake(pio, machine->next_cycle + 1);
		return true;
	}
	return unknown(instruction);
}

/* Side-set acts even if the instruction stalls. Returns the cycles that it takes otherwise. */
static unsigned int side_set(struct pio *pio, const struct pio_config *config, u16 instruction)
{
	unsigned int count = min_t(u32, FIELD_GET(PINS_SIDE_COUNT, config->pins),
				   SIDE_AND_DELAY_BITS);
	unsigned int base = FIELD_GET(PINS_SIDE_BASE, config->pins);
	unsigned int delay_bits = SIDE_AND_DELAY_BITS - count;
	u32 field = FIELD_GET(SIDE_AND_DELAY, instruction);

	pio->levels &= ~((BIT(count) - 1) << base);
	pio->levels |= field >> delay_bits << base;
	return 1 + (field & (BIT(delay_bits) - 1));
}

/* An instruction from Linux, which leaves the program counter alone. */
void pio_execute(struct pio *pio, unsigned int index, u16 instruction)
{
	side_set(pio, &pio->machines[index].config, instruction);
	if (!perform(pio, index, instruction))
		unknown(instruction);
}

static void step(struct pio *pio, unsigned int index)
{
	struct pio_machine *machine = &pio->machines[index];
	u16 instruction = pio->program[machine->pc];
	unsigned int cycles = side_set(pio, &machine->config, instruction);

	if (FIELD_GET(OPCODE, instruction) == JMP) {
		unsigned int condition = FIELD_GET(OPERAND, instruction);
		unsigned int target = FIELD_GET(INDEX, instruction);

		/* A delay loop, all at once */
		if (condition == X_DECREMENT && target == machine->pc) {
			machine->next_cycle += (u64)machine->x * cycles;
			machine->x = 0;
		}
		if (jumps(pio, machine, condition)) {
			machine->next_cycle += cycles;
			machine->pc = target;
			return;
		}
	} else if (!perform(pio, index, instruction)) {
		__set_bit(index, &pio->stalled);
		return;
	}

	machine->next_cycle += cycles;
	if (machine->pc == FIELD_GET(EXEC_WRAP_FROM, machine->config.exec))
		machine->pc = FIELD_GET(EXEC_WRAP_TO, machine->config.exec);
	else
		machine->pc = (machine->pc + 1) % PIO_WORDS;
}

/* Runs from the cycle @now until a pin changes, or else until @end. Returns that cycle. */
u64 pio_run(struct pio *pio, u32 dpi_pins, u64 now, u64 end)
{
	u32 pins = pio_pins(pio, dpi_pins);

	if (pins != pio->inputs)
		wake(pio, now);
	pio->inputs = pins;

	for (;;) {
		unsigned long runnable = pio->enabled & ~pio->stalled;
		unsigned int index, first = PIO_MACHINES;

		now = end;
		for_each_set_bit(index, &runnable, PIO_MACHINES) {
			if (pio->machines[index].next_cycle < now) {
				now = pio->machines[index].next_cycle;
				first = index;
			}
		}
		if (first == PIO_MACHINES ||
		    WARN_ONCE(++pio->steps > MAX_STEPS, "a PIO program never waits\n"))
			return end;

		step(pio, first);
		if (pio_pins(pio, dpi_pins) != pins)
			return now;
	}
}
