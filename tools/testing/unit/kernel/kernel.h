/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Every file of the unit tests starts with this. It stands in for the kernel
 * headers that ad723ctl's shim/ lacks, and for the driver's ad723_compat.h.
 */
#ifndef UNIT_KERNEL_H
#define UNIT_KERNEL_H

#define AD723_COMPAT_H

#include "helpers.h"
#include "core.h"
#include "hardware.h"

#endif
