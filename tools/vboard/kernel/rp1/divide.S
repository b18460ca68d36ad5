/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The compiler calls these for "/" between 64-bit numbers, and 32-bit Linux lacks
 * them. They divide r0:r1 by r2:r3, and leave the remainder in r2:r3. rp1-dpi
 * divides only unsigned numbers, so the signed call never gets a negative one.
 */
#include <linux/linkage.h>

ENTRY(__aeabi_ldivmod)
ENTRY(__aeabi_uldivmod)
	push	{r4, lr}
	sub	sp, sp, #16
	add	r4, sp, #8
	str	r4, [sp]
	bl	div64_u64_rem
	ldrd	r2, r3, [r4]
	add	sp, sp, #16
	pop	{r4, pc}
ENDPROC(__aeabi_uldivmod)
ENDPROC(__aeabi_ldivmod)
