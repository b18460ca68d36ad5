// SPDX-License-Identifier: GPL-2.0-only
/* The counts in /proc/interrupts. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system/interrupts.h"

/* How often the interrupt of that @handler has come, on all CPUs. */
unsigned long interrupts_count(const char *handler)
{
	FILE *file = fopen("/proc/interrupts", "re");
	unsigned long total = 0, count;
	char *line = NULL;
	size_t size;

	/* NUMBER: COUNT... CONTROLLER LINE TRIGGER HANDLER */
	while (file && getline(&line, &size, file) > 0) {
		const char *at = strchr(line, ':'), *last;
		int used;

		line[strcspn(line, "\n")] = '\0';
		last = strrchr(line, ' ');
		if (!at || !last || strcmp(last + 1, handler))
			continue;
		for (at++; sscanf(at, "%lu%n", &count, &used) == 1 && at[used] == ' '; at += used)
			total += count;
	}
	free(line);
	if (file)
		fclose(file);

	return total;
}
