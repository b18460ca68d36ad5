/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of KUnit's interface as the driver's suites use. */
#ifndef UNIT_KUNIT_TEST_H
#define UNIT_KUNIT_TEST_H

#define KUNIT_PARAM_DESC_SIZE	128

struct kunit {
	const void *param_value;
};

struct kunit_case {
	void (*run_case)(struct kunit *test);
	const char *name;
	/* Returns the row after @prev, or NULL, and writes its name to @desc. */
	const void *(*generate_params)(const void *prev, char *desc);
};

struct kunit_suite {
	const char *name;
	int (*init)(struct kunit *test);
	void (*exit)(struct kunit *test);
	struct kunit_case *test_cases;
};

void kunit_add_suite(const struct kunit_suite *suite);
void *kunit_kcalloc(struct kunit *test, size_t count, size_t size, int flags);
__printf(2, 3) void kunit_info(struct kunit *test, const char *fmt, ...);
__printf(3, 4) void kunit_fail(const char *file, int line, const char *fmt, ...);
__printf(3, 4) void kunit_explain(struct kunit *test, bool fatal, const char *fmt, ...);

#define kunit_kzalloc(test, size, flags) kunit_kcalloc(test, 1, size, flags)

#define kunit_test_suite(suite) \
	static __attribute((constructor)) void add_##suite(void) { kunit_add_suite(&(suite)); }

#define KUNIT_CASE(function)			{ function, #function }
#define KUNIT_CASE_PARAM(function, generator)	{ function, #function, generator }

#define KUNIT_ARRAY_PARAM_DESC(name, array, member)				\
	static const void *name##_gen_params(const void *prev, char *desc)	\
	{									\
		typeof((array)[0]) *row = prev;					\
										\
		row = row ? row + 1 : (array);					\
		if (row == (array) + ARRAY_SIZE(array))				\
			return NULL;						\
		snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s", row->member);	\
		return row;							\
	}

#define KUNIT_NUMBERS(fatal, op, test, left, right, ...) do {			\
	__auto_type left_ = (left) + 0;						\
	__auto_type right_ = (right) + 0;					\
										\
	if (left_ op right_)							\
		break;								\
	kunit_fail(__FILE__, __LINE__, "wanted %s " #op " %s, got %lld and %lld", \
		   #left, #right, (long long)left_, (long long)right_);		\
	kunit_explain(test, fatal, " " __VA_ARGS__);				\
} while (0)

#define KUNIT_STRINGS(fatal, test, left, right, ...) do {			\
	const char *left_ = (left), *right_ = (right);				\
										\
	if (!strcmp(left_, right_))						\
		break;								\
	kunit_fail(__FILE__, __LINE__, "\"%s\" is not \"%s\"", left_, right_);	\
	kunit_explain(test, fatal, " " __VA_ARGS__);				\
} while (0)

#define KUNIT_EXPECT_EQ(...)			KUNIT_NUMBERS(false, ==, __VA_ARGS__)
#define KUNIT_EXPECT_NE(...)			KUNIT_NUMBERS(false, !=, __VA_ARGS__)
#define KUNIT_EXPECT_LT(...)			KUNIT_NUMBERS(false, <, __VA_ARGS__)
#define KUNIT_EXPECT_LE(...)			KUNIT_NUMBERS(false, <=, __VA_ARGS__)
#define KUNIT_EXPECT_GT(...)			KUNIT_NUMBERS(false, >, __VA_ARGS__)
#define KUNIT_EXPECT_GE(...)			KUNIT_NUMBERS(false, >=, __VA_ARGS__)
#define KUNIT_EXPECT_STREQ(...)			KUNIT_STRINGS(false, __VA_ARGS__)
#define KUNIT_EXPECT_TRUE(test, x, ...)		KUNIT_EXPECT_EQ(test, !!(x), 1, __VA_ARGS__)
#define KUNIT_EXPECT_FALSE(test, x, ...)	KUNIT_EXPECT_EQ(test, !!(x), 0, __VA_ARGS__)
#define KUNIT_EXPECT_NULL			KUNIT_EXPECT_FALSE
#define KUNIT_EXPECT_NOT_NULL			KUNIT_EXPECT_TRUE

#define KUNIT_ASSERT_EQ(...)			KUNIT_NUMBERS(true, ==, __VA_ARGS__)
#define KUNIT_ASSERT_NE(...)			KUNIT_NUMBERS(true, !=, __VA_ARGS__)
#define KUNIT_ASSERT_LT(...)			KUNIT_NUMBERS(true, <, __VA_ARGS__)
#define KUNIT_ASSERT_LE(...)			KUNIT_NUMBERS(true, <=, __VA_ARGS__)
#define KUNIT_ASSERT_GT(...)			KUNIT_NUMBERS(true, >, __VA_ARGS__)
#define KUNIT_ASSERT_GE(...)			KUNIT_NUMBERS(true, >=, __VA_ARGS__)
#define KUNIT_ASSERT_STREQ(...)			KUNIT_STRINGS(true, __VA_ARGS__)
#define KUNIT_ASSERT_TRUE(test, x, ...)		KUNIT_ASSERT_EQ(test, !!(x), 1, __VA_ARGS__)
#define KUNIT_ASSERT_FALSE(test, x, ...)	KUNIT_ASSERT_EQ(test, !!(x), 0, __VA_ARGS__)
#define KUNIT_ASSERT_NULL			KUNIT_ASSERT_FALSE
#define KUNIT_ASSERT_NOT_NULL			KUNIT_ASSERT_TRUE

/* Each of those takes a message too. */
#define KUNIT_EXPECT_EQ_MSG			KUNIT_EXPECT_EQ
#define KUNIT_EXPECT_NE_MSG			KUNIT_EXPECT_NE
#define KUNIT_EXPECT_LT_MSG			KUNIT_EXPECT_LT
#define KUNIT_EXPECT_LE_MSG			KUNIT_EXPECT_LE
#define KUNIT_EXPECT_GT_MSG			KUNIT_EXPECT_GT
#define KUNIT_EXPECT_GE_MSG			KUNIT_EXPECT_GE
#define KUNIT_EXPECT_STREQ_MSG			KUNIT_EXPECT_STREQ
#define KUNIT_EXPECT_TRUE_MSG			KUNIT_EXPECT_TRUE
#define KUNIT_EXPECT_FALSE_MSG			KUNIT_EXPECT_FALSE
#define KUNIT_ASSERT_EQ_MSG			KUNIT_ASSERT_EQ
#define KUNIT_ASSERT_NE_MSG			KUNIT_ASSERT_NE
#define KUNIT_ASSERT_LT_MSG			KUNIT_ASSERT_LT
#define KUNIT_ASSERT_LE_MSG			KUNIT_ASSERT_LE
#define KUNIT_ASSERT_GT_MSG			KUNIT_ASSERT_GT
#define KUNIT_ASSERT_GE_MSG			KUNIT_ASSERT_GE
#define KUNIT_ASSERT_STREQ_MSG			KUNIT_ASSERT_STREQ
#define KUNIT_ASSERT_TRUE_MSG			KUNIT_ASSERT_TRUE
#define KUNIT_ASSERT_FALSE_MSG			KUNIT_ASSERT_FALSE

#endif
