"""-g, as gdb sees it. In each program, the line that prints has `total` at 3 and `count` at 3."""
import re

from harness.languages import BY_SUFFIX
from harness.user import UserTest

PROGRAMS = {
    ".tool": """\
        program P {
          println(new Sum().upTo(3));
        }
        class Sum {
          def upTo(count: Int): Int = {
            var cells: Int[];
            var i: Int;
            var total: Int;
            cells = new Int[count];
            i = 0;
            total = 0;
            while (i < count) {
              cells[i] = i;
              total = total + cells[i];
              i = i + 1;
            }
            println("total " + total);
            return total;
          }
        }
        """,
    ".cl": """\
        class Shape { size() : Int { 1 }; };
        class Square inherits Shape {
          size() : Int {
            2
          };
        };
        class Main inherits IO {
          shape : Shape <- new Square;
          show(count : Int) : Object {
            let total : Int <- 1 in {
              total <- total + shape.size();
              out_string("total ").out_int(total);
            }
          };
          main() : Object { show(3) };
        };
        """,
    ".hob": """\
        let
          function show(count: int) =
            let var total := 0 in
              for i := 1 to count do
                total := total + 1
              done;
              if total = 3 then print("total ") endif
            end
        in
          show(3)
        end
        """,
    ".wool": """\
        class Sum {
            void show(int count) {
                int total;
                total = count * 2;
                total = total - count;
                outstr("total ");
            }
            int main() {
                show(3);
                return 0;
            }
        }
        """,
}


class Debugger(UserTest):
    def gdb(self, *commands):
        self.write("commands", "\n".join(commands))
        return self.output("gdb -nx -batch -x commands ./prog || true")

    def walk(self, *setup):
        """Each place where `step` stops, from the start until the program's own code ends."""
        log = self.gdb(*setup, "break rt_program", "run", "set $depth = $sp",
                       "while $sp <= $depth", "frame", "step", "end")
        places = re.findall(r"^#0 .* at \S*?([^/]+):(\d+)$", log, re.M)
        return [(file, int(line)) for file, line in places]

    def test_each_language(self):
        for suffix, text in PROGRAMS.items():
            with self.subTest(suffix):
                name = f"prog{suffix}"
                self.write(name, text)
                self.shell(f"{BY_SUFFIX[suffix].compiler} -g --build {name}")
                line = text[:text.index('"total ')].count("\n") + 1
                log = self.gdb(f"break {name}:{line}", "run", "print total", "print count")
                self.assertIn("$1 = 3\n$2 = 3\n", log)

                places = self.walk()
                self.assertEqual({file for file, _ in places}, {name})
                self.assertIn((name, line), places)
                self.assertLessEqual(max(line for _, line in places), text.count("\n"))

    def test_steps_follow_the_source(self):
        self.write("prog.tool", PROGRAMS[".tool"])
        expected = [9, 10, 11, *[12, 13, 14, 15] * 3, 12, 17, 18]
        builds = {"tool2c -g --build --gc=builtin prog.tool": [],
                  "tool2c -g prog.tool | cc -g -x c - -o prog": ["skip file <runtime>"]}
        for build, setup in builds.items():
            self.shell(build)
            self.assertEqual([line for _, line in self.walk(*setup) if line >= 9], expected)

    def test_g_implies_no_optimisation_unless_a_level_is_given(self):
        self.write("prog.tool", PROGRAMS[".tool"])
        plain = self.output("tool2c -g prog.tool")
        self.assertEqual(plain, self.output("tool2c -g -O0 prog.tool"))
        self.assertNotEqual(plain, self.output("tool2c -g -O2 prog.tool"))
