/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SHIM_ARRAY_SIZE_H
#define SHIM_ARRAY_SIZE_H

#include "base/util.h"

#endif
