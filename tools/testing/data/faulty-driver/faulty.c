// SPDX-License-Identifier: GPL-2.0-only
/* Stands in for the driver, and commits a fault of the kind that a run must catch. */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#define BLOCK_BYTES	32
#define LEAKED_BLOCKS	16

static char *fault = "none";
module_param(fault, charp, 0444);
MODULE_PARM_DESC(fault, "none, warn, overflow or leak");

static char *block;

static int __init faulty_init(void)
{
	int i;

	WARN(!strcmp(fault, "warn"), "warned on purpose\n");

	if (!strcmp(fault, "overflow")) {
		WRITE_ONCE(block, kmalloc(BLOCK_BYTES - 1, GFP_KERNEL));
		if (!block)
			return -ENOMEM;
		WRITE_ONCE(READ_ONCE(block)[BLOCK_BYTES - 1], 0);
		kfree(block);
	}

	/* Several, since a stale pointer on some stack can hide one. */
	if (!strcmp(fault, "leak"))
		for (i = 0; i < LEAKED_BLOCKS; i++)
			WRITE_ONCE(block, kmalloc(BLOCK_BYTES, GFP_KERNEL));

	return 0;
}
module_init(faulty_init);

MODULE_DESCRIPTION("Faults for the virtual board's own tests");
MODULE_LICENSE("GPL");
