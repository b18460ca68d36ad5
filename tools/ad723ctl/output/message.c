// SPDX-License-Identifier: GPL-2.0-only
/* Remarks and failures, on standard error. */

#include <stdarg.h>
#include <stdio.h>

#include "output/json.h"
#include "output/message.h"

bool json_output;

void note(const char *fmt, ...)
{
	va_list args;

	fflush(stdout);
	fputs("ad723ctl: ", stderr);
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
}

/* Says why the command cannot go on, and returns @status. */
int fail(int status, const char *fmt, ...)
{
	char message[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);

	note("%s", message);
	if (json_output) {
		json_open(NULL, '{');
		json_string("error", message);
		json_close('}');
	}

	return status;
}
