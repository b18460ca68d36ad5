/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INPUT_H
#define INPUT_H

#include "formats/parse.h"

void input_read(struct parsed *parsed, char * const operands[], size_t count);
void input_describe_problem(char *buf, size_t size, const struct problem *problem);
void input_report_problems(const struct parsed *parsed);

#endif
