#include "path/scanner.h"

#include <stdio.h>
#include <stdlib.h>

/* More than twice what a double holds. */
#define MAX_DIGITS 40

/* Far beyond a double's range, whatever the digits before it. */
#define MAX_EXPONENT 1000000000000LL

/* The value is `digits` times ten to the `exponent`. */
typedef struct decimal {
    char digits[MAX_DIGITS + 24];
    int count;
    long long exponent;
} decimal;

static bool scan_byte(scanner *s, char byte)
{
    bool found = scanner_peek(s) == byte;
    s->offset += found;
    return found;
}

static bool at_digit(const scanner *s)
{
    return scanner_peek(s) >= '0' && scanner_peek(s) <= '9';
}

void burin_scan_space(scanner *s)
{
    while (scan_byte(s, ' ') || scan_byte(s, '\t') || scan_byte(s, '\n') || scan_byte(s, '\r') ||
           scan_byte(s, '\f'))
        ;
}

bool burin_scan_separator(scanner *s)
{
    burin_scan_space(s);
    bool comma = scan_byte(s, ',');
    burin_scan_space(s);
    return comma;
}

static int scan_sign(scanner *s)
{
    return scan_byte(s, '+') || !scan_byte(s, '-') ? 1 : -1;
}

static bool scan_digits(scanner *s, decimal *d, bool fraction)
{
    size_t start = s->offset;
    for (; at_digit(s); s->offset++) {
        d->exponent -= fraction;
        if (d->count == MAX_DIGITS)
            d->exponent++;
        else if (d->count > 0 || scanner_peek(s) != '0')
            d->digits[d->count++] = scanner_peek(s);
    }
    return s->offset > start;
}

static long long scan_exponent(scanner *s)
{
    scanner ahead = *s;
    if (!scan_byte(&ahead, 'e') && !scan_byte(&ahead, 'E'))
        return 0;
    int sign = scan_sign(&ahead);
    long long exponent = 0;
    while (at_digit(&ahead)) {
        if (exponent < MAX_EXPONENT)
            exponent = exponent * 10 + (scanner_peek(&ahead) - '0');
        s->offset = ++ahead.offset;
    }
    return sign * exponent;
}

/* A double holds 15 digits and the powers of ten up to 22 exactly, so for the usual number one
 * division rounds correctly. strtod takes the rest. It would read the locale's decimal point, so
 * it is given none. */
static double decimal_value(decimal *d)
{
    if (d->count <= 15 && d->exponent <= 0 && d->exponent >= -22) {
        double whole = 0, divisor = 1;
        for (int i = 0; i < d->count; i++)
            whole = whole * 10 + (d->digits[i] - '0');
        for (long long i = d->exponent; i < 0; i++)
            divisor *= 10;
        return whole / divisor;
    }
    snprintf(d->digits + d->count, sizeof d->digits - MAX_DIGITS, "e%lld", d->exponent);
    return strtod(d->digits, NULL);
}

bool burin_scan_number(scanner *s, double *number)
{
    scanner ahead = *s;
    decimal d = {.count = 0};
    int sign = scan_sign(&ahead);
    bool whole = scan_digits(&ahead, &d, false);
    bool fraction = scan_byte(&ahead, '.') && scan_digits(&ahead, &d, true);
    if (!whole && !fraction)
        return false;
    d.exponent += scan_exponent(&ahead);
    *number = d.count > 0 ? sign * decimal_value(&d) : 0;
    *s = ahead;
    return true;
}

bool burin_scan_flag(scanner *s, double *flag)
{
    *flag = scanner_peek(s) == '1';
    return scan_byte(s, '0') || scan_byte(s, '1');
}
