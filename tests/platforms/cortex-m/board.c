/* Just enough of a system for qemu's MPS2 AN386, a Cortex-M4 board. It runs main, and reports the
 * stack and heap that took. Output goes by semihosting. */
#include <stddef.h>
#include <stdint.h>

enum {
    SEMIHOST_WRITE0 = 0x04,
    SEMIHOST_EXIT = 0x18,
    EXIT_NORMALLY = 0x20026,
    EXIT_IN_ERROR = 0x20023,
    STACK_WORDS = 32768
};
#define UNTOUCHED 0x5AC3A55AU

extern char bss_start[], bss_end[], heap_start[];
extern uint32_t stack[];
int main(void);

static void semihost(int operation, uintptr_t argument)
{
    register int r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void print(const char *text)
{
    semihost(SEMIHOST_WRITE0, (uintptr_t)text);
}

static void print_figure(const char *name, size_t value)
{
    char digits[12] = {[10] = '\n'}, *first = digits + 10;
    do {
        *--first = (char)('0' + value % 10);
    } while (value /= 10);
    print(name);
    print(first);
}

void *_sbrk(ptrdiff_t more)
{
    static char *end = heap_start;
    return (end += more) - more;
}

static void fault(void)
{
    semihost(SEMIHOST_EXIT, EXIT_IN_ERROR);
}

void reset(void)
{
    *(volatile uint32_t *)0xE000ED88 |= 0xFU << 20; /* turns on the floating-point unit */
    for (volatile char *byte = bss_start; byte < bss_end; byte++)
        *byte = 0;
    volatile uint32_t *deepest = stack;
    for (int i = 0; i < STACK_WORDS - 16; i++) /* all but this function's own */
        deepest[i] = UNTOUCHED;
    int status = main();
    while (*deepest == UNTOUCHED)
        deepest++;
    print_figure("stack ", (size_t)(stack + STACK_WORDS - deepest) * sizeof *deepest);
    print_figure("heap ", (size_t)((char *)_sbrk(0) - heap_start));
    semihost(SEMIHOST_EXIT, status == 0 ? EXIT_NORMALLY : EXIT_IN_ERROR);
}

static const struct {
    uint32_t *stack_top;
    void (*handlers[3])(void);
} vectors __attribute__((section(".vectors"), used)) = {stack + STACK_WORDS, {reset, fault, fault}};
