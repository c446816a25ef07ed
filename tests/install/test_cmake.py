"""tool2c_add_executable, from the installed package."""
from harness.user import ANSWERS, ROOT, UserTest, blocks_of
from install.test_make import MAIN, part

HEADING = "cmake_minimum_required(VERSION 3.22)\nproject(example C)\n"

TOOLCHAIN = """
    set(CMAKE_SYSTEM_NAME Generic)
    set(CMAKE_C_COMPILER arm-none-eabi-gcc)
    set(CMAKE_C_FLAGS_INIT "-mcpu=cortex-m3 -mthumb -ffreestanding")
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    set(CMAKE_FIND_ROOT_PATH /nowhere)
    foreach(kind LIBRARY INCLUDE PACKAGE)
      set(CMAKE_FIND_ROOT_PATH_MODE_${kind} ONLY)
    endforeach()
"""

# The least firmware that QEMU's LM3S6965 runs: a vector table, a UART and a semihosted exit.
FIRMWARE = r"""
    #include <tool2c_port.h>
    extern char __bss_start__[], __bss_end__[];
    void tool2c_write_byte(unsigned char byte) { *(volatile unsigned *)0x4000C000 = byte; }
    void tool2c_halt(int status) {
      __asm__ volatile("mov r0, #0x18; ldr r1, =0x20026; bkpt 0xAB");
    }
    void *tool2c_heap(size_t *size) { return *size = 8192, (void *)0x20004000; }
    void _start(void) { tool2c_main(), tool2c_halt(0); }
    __attribute__((section(".vectors"))) void *const vectors[] = {(void *)0x20010000, _start};
"""

LINK_FIRMWARE = """
target_link_options(firmware PRIVATE -nostdlib
  LINKER:--section-start=.vectors=0,-Ttext=0x100,-Tdata=0x20000000)
target_link_libraries(firmware PRIVATE gcc)
"""


class CMakeTest(UserTest):
    def assert_builds_firmware(self, find_tool2c, options):
        self.write("arm.cmake", TOOLCHAIN)
        self.write("board.c", FIRMWARE)
        self.write("answer.tool", ANSWERS["answer.tool"])
        self.write("CMakeLists.txt", HEADING + find_tool2c +
                   "tool2c_add_executable(firmware answer.tool board.c)" + LINK_FIRMWARE)
        self.shell(f"cmake -B arm --toolchain $PWD/arm.cmake {options} && cmake --build arm")
        printed = self.output("timeout 60 qemu-system-arm -M lm3s6965evb -display none "
                              "-serial stdio -semihosting -kernel arm/firmware")
        self.assertEqual(printed, "42\n")


class Package(CMakeTest):
    def setUp(self):
        super().setUp()
        self.install()
        self.configure = f"cmake -B out -DCMAKE_PREFIX_PATH='{self.prefix}'"

    def write_project(self, calls):
        self.write("CMakeLists.txt", f"{HEADING}find_package(tool2c 1.0 REQUIRED)\n{calls}\n")

    def test_the_project_in_the_manual(self):
        self.write("CMakeLists.txt", blocks_of("docs/installing.md", "cmake")[0])
        self.shell(f"cp '{ROOT}/examples/tool/maze.tool' . && {self.configure}; cmake --build out")
        self.assertEqual(self.output("out/maze"), (ROOT / "examples/tool/maze.out").read_text())

    def test_four_languages(self):
        for name, text in ANSWERS.items():
            self.write(name, text)
        self.write_project("tool2c_add_executable(a answer.tool GC boehm)\n"
                           "tool2c_add_executable(b answer.cl OPTIONS --std=stanford)\n"
                           "tool2c_add_executable(c answer.hob GC none)\n"
                           "tool2c_add_executable(d answer.wool)")
        self.shell(f"{self.configure} -G Ninja -DCMAKE_BUILD_TYPE=Debug && cmake --build out")
        self.assertEqual(self.output("out/a; out/b; out/c; out/d"), "42\n" * 4)
        self.assertIn("answer.wool", self.output("gdb -nx -batch -ex 'info sources' out/d"))

    def test_a_changed_import_rebuilds(self):
        self.write("main.cl", MAIN)
        self.write_project("tool2c_add_executable(main main.cl IMPORT_FOLDERS \"my lib\")")
        for generator in "Ninja", "Unix Makefiles":
            self.shell(f"rm -rf out && {self.configure} -G '{generator}'")
            for number in 1, 2:
                self.write("my lib/Part.cl", part(number))
                self.assertIn("Compiling main to C", self.output("cmake --build out"))
                self.assertEqual(self.output("out/main"), str(number))
                self.assertNotIn("Compiling", self.output("cmake --build out"))

    def test_cross_compiling(self):
        self.assert_builds_firmware("find_package(tool2c REQUIRED)\n",
                                    f"-Dtool2c_DIR='{self.prefix}/lib/cmake/tool2c'")

    def test_two_languages_in_one_program(self):
        self.write_project("tool2c_add_executable(a a.tool b.cl)")
        self.assertIn("exactly one language", self.shell(self.configure, status=1).stderr)
