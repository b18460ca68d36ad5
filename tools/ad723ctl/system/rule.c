// SPDX-License-Identifier: GPL-2.0-only
/* The settings as udev rules, written and read back. */

#include <string.h>

#include "system/file.h"
#include "system/rule.h"

#define MAX_RULE_BYTES	16384
#define CONTINUE	", \\\n\t"
#define BLANKS		" \t"

static void print_attributes(FILE *file, const struct rule *rule)
{
	const char (*values)[SETTING_SIZE] = rule->settings->values;
	char attributes[NUM_SETTINGS * 2 * SETTING_SIZE] = "";

	for (size_t id = 0; id < SETTING_MODE; id++)
		if (values[id][0])
			append(attributes, sizeof(attributes), CONTINUE "ATTR{%s}=\"%s\"",
			       setting_files[id], values[id]);
	if (!attributes[0])
		return;

	fputs("ACTION==\"add|bind\", SUBSYSTEM==\"platform\", DRIVER==\"ad723\"", file);
	if (rule->device)
		fprintf(file, ", KERNEL==\"%s\"", rule->device);
	fprintf(file, "%s\n", attributes);
}

/*
 * The mode waits for the framebuffer. Were it set earlier, the size of that
 * would depend on a race with the display controller's probe.
 */
static void print_mode(FILE *file, const struct rule *rule)
{
	fputs("ACTION==\"add\", SUBSYSTEM==\"graphics\", ", file);
	if (rule->controller)
		fprintf(file, "KERNELS==\"%s\"", rule->controller);
	else
		fputs("KERNEL==\"fb[0-9]*\"", file);

	fprintf(file, CONTINUE "RUN+=\"'%s' set", rule->program);
	if (rule->connector)
		fprintf(file, " --connector %s", rule->connector);
	fprintf(file, " --console --mode %s\"\n", rule->settings->values[SETTING_MODE]);
}

void rule_print(FILE *file, const struct rule *rule)
{
	fputs(rule->device ?
	      "# Written by \"ad723ctl set --save\". \"ad723ctl set --forget\" removes it.\n" :
	      "# Printed by \"ad723ctl set --print-rule\", for every ad723 encoder.\n", file);
	print_attributes(file, rule);
	if (rule->settings->values[SETTING_MODE][0])
		print_mode(file, rule);
}

/* Takes the values that one whole rule sets. */
static void read_values(struct settings *settings, const char *rule)
{
	const char *mode = strstr(rule, " --mode ");

	for (size_t id = 0; id < NUM_SETTINGS; id++) {
		char key[SETTING_SIZE] = "";
		const char *value;

		append(key, sizeof(key), "ATTR{%s}", setting_files[id]);
		value = strstr(rule, key);
		if (value)
			sscanf(value + strlen(key), " = \"%47[^\"]", settings->values[id]);
	}
	if (mode)
		sscanf(mode, " --mode %47[^\" ]", settings->values[SETTING_MODE]);
}

/*
 * Reads a rules file as udev does. A setting that the file lacks stays empty.
 * udev drops a rule that has a blank after a backslash, or that a backslash continues
 * past the end of the file. @broken_line is the first such line, or 0.
 * Returns 0 or an errno.
 */
int rule_read(struct settings *settings, unsigned int *broken_line, const char *path)
{
	char text[MAX_RULE_BYTES], rule[MAX_RULE_BYTES] = "", *rest = text;
	int len = file_read(text, sizeof(text), "%s", path);
	unsigned int continued = 0;

	*settings = (struct settings){};
	*broken_line = 0;
	if (len < 0)
		return -len;

	for (unsigned int number = 1; rest && *rest; number++) {
		char *line = strsep(&rest, "\n"), *last;

		line += strspn(line, BLANKS);
		line[strcspn(line, "\r")] = '\0';
		if (line[0] == '#')
			continue;

		last = strrchr(line, '\\');
		continued = last && !last[1] ? number : 0;
		append(rule, sizeof(rule), "%.*s", (int)strlen(line) - !!continued, line);
		if (continued)
			continue;

		if (last && !last[1 + strspn(last + 1, BLANKS)])
			*broken_line = *broken_line ?: number;
		else
			read_values(settings, rule);
		rule[0] = '\0';
	}
	*broken_line = *broken_line ?: continued;

	return 0;
}
