// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PAL switch and its ident. The line timebase turns the switch over, through
 * vertical sync too, and only the swing of the burst can put it right.
 */

#include <math.h>
#include <stdlib.h>

#include "tv_stages.h"

/* The TV has been on for long: the first few swings say how its switch stands. */
#define FIRST_SWINGS	3

/* +1 if the bursts say that V is inverted on the odd lines, -1 if on the even, else 0. */
static int swing(const float complex burst[], int line, float size)
{
	float turn = cimagf(burst[line] * conjf(burst[line - 1])) * (line % 2 ? 1 : -1);

	return fabsf(turn) < size * size / 4 ? 0 : turn > 0 ? 1 : -1;
}

static int first_sense(const float complex burst[], int end, float size)
{
	int sum = 0;

	for (int i = 1, seen = 0; i < end && seen < FIRST_SWINGS; i++) {
		sum += swing(burst, i, size);
		seen += abs(swing(burst, i, size));
	}

	return sum > 0 ? 1 : -1;
}

/* Given each line's @burst and their usual @size, sets v_inverted and counts the slips. */
void tv_identify(struct tv *tv, const float complex burst[], float size)
{
	int end = tv->fields[tv->num_fields - 1].end;
	int sense = first_sense(burst, end, size), doubt = 0;

	for (int i = 1; i < end; i++) {
		doubt -= sense * swing(burst, i, size);
		if (doubt < 0)
			doubt = 0;
		if (doubt == tv->ident_lines) {
			sense = -sense;
			doubt = 0;
			tv->slips++;
		}
		tv->lines[i].v_inverted = i % 2 == (sense > 0);
	}
}
