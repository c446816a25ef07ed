"""Headers as people write them: what is offered, under which names, and why the rest is not."""
import re

from foreign.common import ForeignTest, compiler_of

AS_WRITTEN = r"""
#pragma once
#include <sys/types.h>
#include "inner/more.h"
#include <not/installed.h>
#define API extern __attribute__((visibility("default")))
#define PROTO(arguments) arguments
#define JOIN(a, b) a##b
#define BIT(n) (1u << (n))
#define MASK (BIT(3) | \
              BIT(0))  // a comment \
                          that goes on
#define LETTER ((small)'\n')
#define AFTER (SECOND + (int)sizeof(char))
#define SELF SELF
#define alias renamed
#if defined(NEVER) || !defined MASK || MASK != 9 || -1 > 0u == 0
it's not C at all
#elif 0x10 / 0b100 == 04 ? __has_include("inner/more.h") : 0
API int JOIN(pas, ted) PROTO((int, unsigned /* no name */));
#else
#error no
#endif
typedef enum { FIRST = sizeof(int[2]) > 1 ? 5 : 6, SECOND, SELF, } order;
struct point { int x : 3, y[2]; enum { NESTED = 4 } in; } __attribute__((packed));
static const int table[] = {1, 2};
static inline order next(order o) { if (o == FIRST) { return SECOND; } return FIRST; }
int one(void), (renamed)(void);
typedef off_t counter(void);
counter count;
"""

OBSTACLES = {
    "double f(void);": "it returns `double`, and the program has no fractions",
    "void f(int, unsigned long long);": "parameter 2 is `unsigned long long`, which has more than",
    "#include <stdint.h>\nint64_t f(void);": "which has more than 32 bits",
    "int f(const char *, ...);": "a varying number of arguments",
    "void f(void (*done)(int));": "C cannot call the program back",
    "char *f(void);": "only `const char *` is a string",
    "void f(uint8_t *out, int count);": "with no `size_t` after it",
    "struct s; void f(struct s *); struct s { int x; };": "no visible fields",
    "typedef struct { int x; } S; void f(S);": "a struct cannot be passed whole",
    "void f(void **out);": "`void **`, a pointer that no type",
    "widget f(void);": "`widget`, which no header that was found declares",
    "extern int f;": "it is a variable",
    "#define f(x) x": "its parameters have no types",
    "#define f 1.5": "not an integer constant",
    "#define f ((char *)0)": "not an integer constant",
    "#define f (1ull << 40)": "more than 32 bits",
    "#define f ((unsigned long long)1u << 32)": "more than 32 bits",
    "enum { e = 4294967295u, d = e + 1ll, f };": "more than 32 bits",
    "enum { e = 39, d };\n#define f (1ll << d)": "more than 32 bits",
    "template <class T> int f(T);": "could not be understood",
}

# A header of Debian's, what to link, a call, and what it gives.
REAL = [
    ("zlib.h", "-lz", "compressBound(0) + Z_BEST_COMPRESSION()", 22),
    ("sqlite3.h", "-lsqlite3", 'sqlite3_complete("select 1;") + SQLITE_ROW()', 101),
    ("utf8proc.h", "-lutf8proc", "utf8proc_toupper(228) + UTF8PROC_CATEGORY_LU()", 197),
    ("stdlib.h", "", 'atoi("41") + EXIT_FAILURE()', 42),
    ("string.h", "", 'strlen("four")', 4),
    ("ctype.h", "", "toupper(97)", 65),
    ("unistd.h", "", 'access("/", F_OK()) + STDERR_FILENO()', 2),
]


class Headers(ForeignTest):
    def value_of(self, expression, arguments):
        self.write("p.hob", f"exit({expression})")
        return int(self.output(f"hobbes2c --run --gc=none p.hob {arguments} || echo $?"))

    def test_as_written(self):
        self.write("a.h", AS_WRITTEN)
        self.write("inner/more.h", '#ifndef MORE\n#define MORE 7\n#include "../a.h"\n'
                                   "typedef signed char small;\n#endif")
        self.write("a.c", '#include "a.h"\nint pasted(int a, unsigned b) { return a + b; }\n'
                          "int one(void) { return 1; } int renamed(void) { return 2; }\n"
                          "off_t count(void) { return 3; }")
        self.write("p.hob", "pasted(1, 2)")
        self.shell("hobbes2c --check p.hob a.h")
        self.write("not/installed.h", "")
        total = ("MASK() + LETTER() + AFTER() + SELF() + MORE() + pasted(1, 2) + next(FIRST()) "
                 "+ one() + alias() + count() + NESTED()")
        self.assertEqual(self.value_of(total, "a.h a.c"),
                         9 + 10 + 7 + 7 + 7 + 3 + 6 + 1 + 2 + 3 + 4)

    def test_macros_of_headers_that_were_not_found(self):
        self.write("a.h", "BEGIN_DECLS EXPORT(1) int f(int) NOTHROW NONNULL((1));\nEND_DECLS\n")
        self.write("p.hob", "f(1)")
        self.shell("hobbes2c --check p.hob a.h")

    def test_definitions(self):
        self.write("a.h", "#if LEVEL > 1\n#define DEPTH LEVEL\n#endif\n")
        self.assertEqual(self.value_of("DEPTH()", "a.h -DLEVEL=5"), 5)

    def test_a_definition_does_not_run_into_the_next(self):
        self.write("a.h", "#ifdef B\n#define f 1\n#endif\n")
        self.write("p.hob", "f()")
        self.shell("hobbes2c --check p.hob a.h '-DA=C:\\' -DB")
        self.assertIn("`-DA=/*` opens a comment", self.errors("hobbes2c p.hob a.h '-DA=/*'", 2))

    def test_constants_are_as_wide_as_in_c(self):
        for text, value in [("~0u >> 1", 127), ("~(1u << 31)", 127), ("~(1 << 31)", 127),
                            ("0xFFFFFFFF << 28", 240), ("~((uint32_t)1 << 31)", 127),
                            ("(unsigned)-1 / 2", 127), ("(int)(0x1234ull << 24)", 52),
                            ("-(0u - 0x5000000)", 5), ("(1ll << 40) >> 14", 4),
                            ("(uint64_t)(uint8_t)~0 << 22", 63), ("(uint16_t)~0 * 1024ll", 3),
                            ("(~0u + 'a' + (1 < 2)) << 24", 97), ("~AFTER_TOP", 127),
                            ("BY_SIZE << 24", 15)]:
            with self.subTest(text):
                self.write("a.h", f"""#include <stdint.h>
                    enum {{ TOP = 0x80000000, AFTER_TOP }};
                    enum {{ BY_SIZE = ~0ull >> (8 * sizeof(uint64_t) - 4) }};
                    #define f ({text})""")
                self.assertEqual(self.value_of("f() / 16777216", "a.h"), value)

    def test_the_reader_takes_the_c_compiler_s_branch(self):
        """It would otherwise offer a constant that the C compiler does not have."""
        tests = ["__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__", "UINTPTR_MAX == UINT64_MAX",
                 "SIZE_MAX == 65535", "INT_MAX == 32767", "UINT_MAX == UINT32_MAX", "SCHAR_MIN < 0",
                 "__SIZEOF_INT__ == 4", "LONG_MIN < INT32_MIN", "ULONG_MAX > 0xFFFFFFFF",
                 "LLONG_MAX > INT32_MAX", "PTRDIFF_MAX == INT32_MAX", "__SIZEOF_LONG__ == 8",
                 "CHAR_MIN == 0"]
        header = "#include <limits.h>\n#include <stdint.h>\n" + "".join(
            f"#if {test}\n#define YES{i} 1\n#else\n#define NO{i} 1\n#endif\n"
            for i, test in enumerate(tests))
        self.write("a.h", header)
        for target, cc in [("host", "gcc"), ("uno", "avr-gcc"), ("microbit", "arm-none-eabi-gcc"),
                           ("freestanding -D__SIZEOF_POINTER__=2", "avr-gcc")]:
            macros = self.output(f"{cc} -ffreestanding -E -dM a.h")
            names = re.findall(r"#define ((?:YES|NO)\d+)", macros)
            self.assertEqual(len(names), len(tests))
            self.write("p.hob", " + ".join(f"{name}()" for name in names))
            self.shell(f"hobbes2c --check --target={target} p.hob a.h")

    def test_a_constant_array_by_its_typedef(self):
        self.write("a.h", "typedef char name[8];\nstatic int f(const name n) { return n[1]; }")
        self.assertEqual(self.value_of('f("ab")', "a.h"), ord("b"))

    def test_as_saved(self):
        text = "/* caf\xe9 */\n#define A \\\n  3\n"
        for encoding, line_end in ("utf-8-sig", "\r\n"), ("latin-1", "\r"), ("utf-16", "\n"):
            (self.folder / "a.h").write_bytes(text.replace("\n", line_end).encode(encoding))
            self.write("p.hob", "A()")
            self.shell("hobbes2c --check p.hob a.h")

    def test_what_cannot_be_used_is_an_error_only_when_called(self):
        for declaration, why in OBSTACLES.items():
            with self.subTest(declaration):
                self.write("a.h", f"{declaration}\nint g(void);\n")
                self.write("p.hob", "g()")
                self.assertEqual(self.errors("hobbes2c --check p.hob a.h", 0), "")
                self.write("p.hob", "f(1) + 1")
                said = self.errors("hobbes2c --check p.hob a.h")
                self.assertIn(why, said)
                self.assertEqual(said.count("error:"), 1)
                self.assertRegex(said, r"a.h:\d:\d+: note: `f` is declared here")

    def test_names(self):
        self.write("my-led.h", """
            #define MY_LED_MAX 1
            #define MY_LED_TOP_SPEED 2
            int my_led_max(void), my_led_new(void), my_led_2d(void), my_led_copy(void);
            int SetUp(void), _hidden(void), size(void);
            struct my_led *my_led_get(void);""")
        programs = {
            "p.tool": ("program P {{ do(new MyLed().{}()); }} class A {{ var x: CMyLed; }}",
                       "MAX max TOP_SPEED my_led_new my_led_2d copy SetUp c_hidden"),
            "p.cl": ("class Main {{ x : CMyLed; main() : Int {{ (new MyLed).{}() }}; }};",
                     "my_led_max max top_speed my_led_new my_led_2d my_led_copy setUp c_hidden"),
            "p.wool": ("class P {{ CMyLed x; int main() {{ return new MyLed().{}(); }} }}",
                       "MAX max TOPSPEED myLedNew myLed2d SetUp Hidden"),
            "p.hob": ("let var x: MyLed := nil in {}() end",
                      "MY_LED_MAX my_led_new c_hidden c_size"),
        }
        for file, (text, names) in programs.items():
            for name in names.split():
                self.write(file, text.format(name))
                self.shell(f"{compiler_of(file)} --check {file} my-led.h")

    def test_broken_headers(self):
        self.write("p.hob", "0")
        doubling = "".join(f"#define M{n + 1} M{n} M{n}\n" for n in range(40)) + "M40;"
        for text, message in [("int f; /* ...", "a.h:1:8: error: this comment is never closed"),
                              ("#ifdef A\n", "a.h:1:2: error: this conditional has no `#endif`"),
                              ("#else\n", "this `#else` has no `#if`"),
                              ('#include "a.h"\n', "nest more than 200 deep"),
                              ("#define F(x) x\n" + "F(" * 300 + ")" * 300, "more than 200 deep"),
                              (doubling, "more than 5 million words")]:
            self.write("a.h", text)
            self.assertIn(message, self.errors("hobbes2c --check p.hob a.h"))

    def test_real_headers(self):
        for header, library, expression, value in REAL:
            with self.subTest(header):
                self.assertEqual(self.value_of(expression, f"{header} {library}"), value)

    def test_avr_libc(self):
        self.write("p.hob", 'print(char(toupper(atoi("97"))))')
        self.assertEqual(self.output("hobbes2c --run --target=uno -I/usr/lib/avr/include p.hob "
                                     "stdlib.h ctype.h -lc"), "A")
