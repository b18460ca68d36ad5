// SPDX-License-Identifier: GPL-2.0-only
/* What sysfs tells anyone, with no card opened and no TV plugged in. */

#include <glob.h>
#include <stddef.h>
#include <unistd.h>

#include "kms/sysfs.h"

#define FRAME_MODES_FLAG	"/sys/bus/platform/drivers/ad723/*/of_node/adi,frame-modes"

/* A driver built without its compat/ folder ignores the flag, and lacks this parameter. */
#define COMPAT_PARAMETER	"/sys/module/ad723/parameters/check_interval_ms"

/* Whether an encoder of this machine's has frame modes. */
bool sysfs_has_frame_modes(void)
{
	glob_t found = {};
	bool flagged = !glob(FRAME_MODES_FLAG, 0, NULL, &found);

	globfree(&found);

	return flagged && !access(COMPAT_PARAMETER, F_OK);
}
