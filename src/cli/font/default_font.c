/* The bytes of the file DEFAULT_FONT, which the assembler includes far faster than a compiler
 * reads an array. */
#ifdef __APPLE__
#define BEGIN ".const_data\n"
#define LABEL(name) ".globl _" name "\n_" name ":\n"
#define END ".text\n"
#else
#define BEGIN ".pushsection .rodata\n"
#define LABEL(name) ".globl " name "\n.hidden " name "\n" name ":\n"
#define END ".popsection\n"
#endif

/* clang-format off */
__asm__(BEGIN
        ".balign 16\n"
        LABEL("cli_default_font")
        "1: .incbin \"" DEFAULT_FONT "\"\n"
        "2: .balign 4\n"
        LABEL("cli_default_font_size")
        ".long 2b - 1b\n"
        END);
/* clang-format on */
