// SPDX-License-Identifier: GPL-2.0-only
/* A list of what was looked at and how it stood, in text or JSON. */

#include <stdarg.h>
#include <stdio.h>

#include "output/json.h"
#include "output/message.h"
#include "system/findings.h"

static const char * const result_names[] = {
	[RESULT_FACT] = "fact", [RESULT_OK] = "ok", [RESULT_UNKNOWN] = "unknown",
	[RESULT_WRONG] = "wrong",
};

struct finding *findings_last(const struct findings *findings)
{
	return &findings->list[findings->count - 1];
}

bool found(struct findings *findings, enum result result, const char *step, const char *fmt, ...)
{
	struct finding *finding;
	va_list args;

	findings->list = grow(findings->list, findings->count, sizeof(*findings->list));
	finding = &findings->list[findings->count++];
	*finding = (struct finding){ .result = result };
	append(finding->step, sizeof(finding->step), "%s", step);

	va_start(args, fmt);
	vsnprintf(finding->text, sizeof(finding->text), fmt, args);
	va_end(args);

	return result != RESULT_WRONG;
}

/* What to do about the last finding. */
bool found_fix(struct findings *findings, const char *fmt, ...)
{
	struct finding *finding = findings_last(findings);
	va_list args;

	va_start(args, fmt);
	vsnprintf(finding->fix, sizeof(finding->fix), fmt, args);
	va_end(args);

	return finding->result != RESULT_WRONG;
}

void found_figure(struct findings *findings, const char *key, long long value)
{
	struct finding *finding = findings_last(findings);
	size_t at = finding->num_figures;

	if (at == MAX_FIGURES)
		return;
	append(finding->figures[at].key, sizeof(finding->figures[at].key), "%s", key);
	finding->figures[at].value = value;
	finding->num_figures++;
}

/* The first of the worst. There must be one. */
const struct finding *findings_worst(const struct findings *findings)
{
	const struct finding *worst = findings->list;

	for (size_t i = 1; i < findings->count; i++)
		if (findings->list[i].result > worst->result)
			worst = &findings->list[i];

	return worst;
}

static void print_json(const struct findings *findings, const char *verdict)
{
	const struct finding *worst = findings_worst(findings);

	json_open(NULL, '{');
	json_string("result", result_names[worst->result]);
	json_string("problem", worst->result == RESULT_WRONG ? worst->step : NULL);
	json_string("verdict", verdict);
	json_open("steps", '[');
	for (size_t i = 0; i < findings->count; i++) {
		const struct finding *finding = &findings->list[i];

		json_open(NULL, '{');
		json_string("step", finding->step);
		json_string("result", result_names[finding->result]);
		json_string("text", finding->text);
		json_string("fix", finding->fix[0] ? finding->fix : NULL);
		for (size_t n = 0; n < finding->num_figures; n++)
			json_int(finding->figures[n].key, finding->figures[n].value);
		json_close('}');
	}
	json_close(']');
	json_close('}');
}

void findings_print(const struct findings *findings, const char *verdict)
{
	if (json_output) {
		print_json(findings, verdict);
		return;
	}

	for (size_t i = 0; i < findings->count; i++) {
		const struct finding *finding = &findings->list[i];

		printf("%-7s %-11s %s\n", result_names[finding->result], finding->step,
		       finding->text);
		if (finding->fix[0])
			printf("%-7s %-11s %s\n", "fix", finding->step, finding->fix);
	}
	puts(verdict);
}
