/* cmocka, after the headers that it needs, and the assertions that it lacks. */
#ifndef BURIN_TESTS_TEST_H
#define BURIN_TESTS_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "support/macros.h"

#include <burin/base.h>

#include <math.h>
#include <stdlib.h>

/* cmocka leaves a failed test by longjmp; the abort, never reached, tells the analyser so. */
#define require(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            print_error(__VA_ARGS__);                                                              \
            print_error("\n");                                                                     \
            fail();                                                                                \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

#define assert_status(call, expected)                                                              \
    do {                                                                                           \
        burin_status status_ = (call);                                                             \
        require(status_ == (expected), "%s: %s", #call, burin_status_message(status_));            \
    } while (0)

#define assert_ok(call) assert_status(call, BURIN_OK)

#define assert_near(value, expected, margin)                                                       \
    do {                                                                                           \
        double value_ = (value), expected_ = (expected);                                           \
        require(fabs(value_ - expected_) <= (margin), "%s is %.12g, not %.12g", #value, value_,    \
                expected_);                                                                        \
    } while (0)

#endif
