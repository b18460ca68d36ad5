/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INPUT_H
#define INPUT_H

#include "formats/parse.h"

void input_read(struct parsed *parsed, char * const operands[], size_t count);
bool input_is_size(const char *operand);
bool input_is_word(const char *operand);
void input_describe_problem(char *buf, size_t size, const struct problem *problem);
void input_open_report(void);
int input_close_report(struct parsed *parsed);

#endif
