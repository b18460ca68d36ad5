// SPDX-License-Identifier: GPL-2.0-only
/* From a command's operands, which are files or the words of a timing, to timings. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/util.h"
#include "formats/input.h"
#include "output/json.h"
#include "output/message.h"

#define MAX_INPUT_BYTES (1024 * 1024)

#define NO_FILE_OR_MODE \
	"No such file or directory, nor a mode like 720x480i@60 or video=Composite-1:PAL"

static void parse_limited(struct parsed *parsed, const char *file, const char *data, size_t len)
{
	if (len > MAX_INPUT_BYTES)
		parsed_add_problem(parsed, file, 0, "is larger than 1 MiB");
	else
		parse(parsed, file, data, len);
}

static void read_file(struct parsed *parsed, const char *path)
{
	bool is_stdin = !strcmp(path, "-");
	const char *name = is_stdin ? "standard input" : path;
	FILE *file = is_stdin ? stdin : fopen(path, "re");
	char *data;
	size_t len;

	if (!file) {
		bool like_mode = errno == ENOENT && !strchr(path, '/') &&
				 (strspn(path, "0123456789") || !strchr(path, '.'));

		parsed_add_problem(parsed, name, 0, like_mode ? NO_FILE_OR_MODE : strerror(errno));
		return;
	}

	data = xcalloc(MAX_INPUT_BYTES + 1, 1);
	len = fread(data, 1, MAX_INPUT_BYTES + 1, file);
	if (ferror(file))
		parsed_add_problem(parsed, name, 0, strerror(errno));
	else
		parse_limited(parsed, name, data, len);

	free(data);
	if (!is_stdin)
		fclose(file);
}

static size_t count_spaces(const char *text)
{
	size_t spaces = 0;

	for (; *text; text++)
		spaces += *text == ' ' || *text == '\t' || *text == '\n';

	return spaces;
}

/* An operand with several spaces is a timing, unless there is such a file. */
static bool is_whole_timing(const char *operand)
{
	return count_spaces(operand) >= 4 && access(operand, F_OK);
}

static bool starts_timing(const char *operand)
{
	return is_whole_timing(operand) && operand[0] != '-' && operand[0] != '+';
}

static bool is_keyword(const char *operand)
{
	return !strcasecmp(operand, "Modeline") || strcasestr(operand, "-newmode");
}

static void read_words(struct parsed *parsed, char * const words[], size_t count)
{
	size_t size = 1;
	char *text, *end;

	for (size_t i = 0; i < count; i++)
		size += strlen(words[i]) + strlen(" \"\"");
	text = xcalloc(size, 1);

	end = text;
	for (size_t i = 0; i < count; i++) {
		/* Put back the quotes that the shell took from a name. */
		const char *odd = i && is_keyword(words[i - 1]) ? " #;&|>=" : " #;&|>";
		bool is_name = i + 8 < count && strpbrk(words[i], odd) && !strchr(words[i], '"') &&
			       !strcasestr(words[i], "_timings");

		if (i)
			*end++ = !is_name && starts_timing(words[i]) ? '\n' : ' ';
		end += sprintf(end, is_name ? "\"%s\"" : "%s", words[i]);
	}

	parse_limited(parsed, NULL, text, end - text);
	free(text);
}

static bool is_file(const char *operand)
{
	return !strcmp(operand, "-") || !access(operand, F_OK);
}

/* The words of a timing have among them a number that stands alone, a space or a setting. */
static bool are_words(char * const operands[], size_t count)
{
	bool has_file = false, has_setting = false;

	for (size_t i = 0; i < count; i++) {
		const char *operand = operands[i];

		has_file |= is_file(operand);
		if (is_file(operand))
			continue;
		if (!operand[strspn(operand, "0123456789.")] ||
		    (count_spaces(operand) && !strchr(operand, '/')) || is_whole_timing(operand))
			return true;
		has_setting |= operand[strcspn(operand, "=/")] == '=';
	}

	return has_setting && !has_file;
}

void input_read(struct parsed *parsed, char * const operands[], size_t count)
{
	if (are_words(operands, count)) {
		read_words(parsed, operands, count);
		return;
	}

	for (size_t i = 0; i < count; i++) {
		if (input_is_size(operands[i]) ||
		    (!strncmp(operands[i], "video=", 6) && !is_file(operands[i])))
			read_words(parsed, operands + i, 1);
		else
			read_file(parsed, operands[i]);
	}
}

/* Unless there is such a file. */
bool input_is_size(const char *operand)
{
	return is_size(operand) && !count_spaces(operand) && !is_file(operand);
}

/* Neither a file, nor a path, nor a mode. */
bool input_is_word(const char *operand)
{
	return !is_file(operand) && !is_size(operand) && !strpbrk(operand, " ./=");
}

void input_describe_problem(char *buf, size_t size, const struct problem *problem)
{
	snprintf(buf, size, "%s: ", problem->file ?: "argument");
	if (problem->line)
		append(buf, size, "line %u: ", problem->line);
	append(buf, size, "%s", problem->cause);
}

/* With --json, the answers go into the array "timings". */
void input_open_report(void)
{
	if (json_output) {
		json_open(NULL, '{');
		json_open("timings", '[');
	}
}

/* On standard error after @prefix, and with --json also in the array @key. */
static void report_problems(const struct problem *list, size_t count, const char *key,
			    const char *prefix)
{
	size_t kept = count < MAX_PROBLEMS ? count : MAX_PROBLEMS;

	for (size_t i = 0; i < kept; i++) {
		char message[1024];

		input_describe_problem(message, sizeof(message), &list[i]);
		note("%s%s", prefix, message);
	}
	if (!json_output)
		return;

	json_open(key, '[');
	for (size_t i = 0; i < kept; i++) {
		json_open(NULL, '{');
		json_string("file", list[i].file);
		if (list[i].line)
			json_int("line", list[i].line);
		else
			json_null("line");
		json_string("cause", list[i].cause);
		json_close('}');
	}
	json_close(']');
}

/* Names the warnings and the problems, and frees @parsed. Returns an exit status. */
int input_close_report(struct parsed *parsed)
{
	if (json_output)
		json_close(']');

	if (parsed->num_warnings)
		report_problems(parsed->warnings, parsed->num_warnings, "warnings", "warning: ");
	if (parsed->num_warnings > MAX_PROBLEMS)
		note("and %zu more warnings", parsed->num_warnings - MAX_PROBLEMS);
	report_problems(parsed->problems, parsed->num_problems, "errors", "");
	if (parsed->num_problems > MAX_PROBLEMS)
		note("and %zu more lines that cannot be read", parsed->num_problems - MAX_PROBLEMS);

	if (json_output)
		json_close('}');
	parsed_free(parsed);

	return parsed->num_problems ? EXIT_BAD_INPUT : 0;
}
