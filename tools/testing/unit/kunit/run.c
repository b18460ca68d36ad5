// SPDX-License-Identifier: GPL-2.0-only
/* Runs every suite, and prints TAP. Each case has a process of its own, so no state is shared. */

#include <err.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

#include <kunit/test.h>

#define MAX_SUITES	32
#define MAX_SECONDS	60	/* of one case, which has hung by then */

static const struct kunit_suite *suites[MAX_SUITES];
static unsigned int num_suites, num_cases, num_failed;
static bool failed;

void kunit_add_suite(const struct kunit_suite *suite)
{
	if (num_suites == MAX_SUITES)
		errx(2, "too many suites");

	suites[num_suites++] = suite;
}

/* The memory goes with the case's process. */
void *kunit_kcalloc(struct kunit *test, size_t count, size_t size, int flags)
{
	return calloc(count, size);
}

void kunit_info(struct kunit *test, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# ");
	vprintf(fmt, args);
	va_end(args);
}

void kunit_fail(const char *file, int line, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# %s:%d: ", file, line);
	vprintf(fmt, args);
	printf("\n");
	va_end(args);
	failed = true;
}

/* Follows kunit_fail(). A message of one space is none. */
void kunit_explain(struct kunit *test, bool fatal, const char *fmt, ...)
{
	va_list args;

	if (fmt[1]) {
		va_start(args, fmt);
		printf("#  ");
		vprintf(fmt, args);
		printf("\n");
		va_end(args);
	}

	if (fatal)
		_exit(1);
}

static bool passes(const struct kunit_suite *suite, const struct kunit_case *test_case,
		   const void *row)
{
	struct kunit test = { .param_value = row };
	pid_t child = fork();
	int status;

	if (!child) {
		alarm(MAX_SECONDS);
		if (suite->init && suite->init(&test))
			_exit(1);
		test_case->run_case(&test);
		if (suite->exit)
			suite->exit(&test);
		_exit(failed);
	}

	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(2, "cannot run %s", test_case->name);

	return !status;
}

static void run_row(const struct kunit_suite *suite, const struct kunit_case *test_case,
		    const void *row, const char *row_name)
{
	bool ok = passes(suite, test_case, row);

	num_failed += !ok;
	printf("%sok %u - %s: %s%s%s\n", ok ? "" : "not ", ++num_cases, suite->name,
	       test_case->name, row ? ": " : "", row_name);
}

static void run_case(const struct kunit_suite *suite, const struct kunit_case *test_case)
{
	char name[KUNIT_PARAM_DESC_SIZE];
	const void *row = NULL;

	if (!test_case->generate_params) {
		run_row(suite, test_case, NULL, "");
		return;
	}

	while ((row = test_case->generate_params(row, name)))
		run_row(suite, test_case, row, name);
}

int main(void)
{
	/* Nothing may wait in the buffer at a fork. */
	setlinebuf(stdout);

	for (unsigned int i = 0; i < num_suites; i++)
		for (const struct kunit_case *each = suites[i]->test_cases; each->run_case; each++)
			run_case(suites[i], each);

	printf("1..%u\n", num_cases);

	return num_failed || !num_cases;
}
