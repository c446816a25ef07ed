"""What makes firmware small and quick. Cycles are a simulator's counts, so load cannot move them.

    TOOL2C_BIN=build/bin python3 tests/boards/test_sizes.py
"""
import re
import unittest

from scratch import OBJECTS, ROOT, Scratch

BENCH = ROOT / "bench/boards"


class Sizes(Scratch):
    def c_of(self, text):
        return self.compile(self.write("p.hob", text), "--target=uno", "--verify").stdout.decode()

    def meter(self, source):
        """The memory report, the longest pause in cycles, and the deepest stack."""
        if not (self.folder / "meter").exists():
            self.build_with_simavr(BENCH / "meter.c")
        sizes = self.sizes(source, "--target=uno")
        symbols = self.call("avr-nm", "x.elf").stdout.decode()
        collector = re.findall(r"(\w+) t rt_find_room", symbols)
        _, pause, stack = self.call("./meter", "x.elf", *collector).stdout.split()[-3:]
        return sizes, int(pause), int(stack)

    def test_what_is_made_once_needs_no_heap(self):
        sizes = self.sizes(BENCH / "programs/median.tool", "--target=uno")
        self.assertEqual(sizes["heap"], 0)
        self.assertNotIn("  the heap's upkeep", sizes)
        self.assertGreater(self.sizes(OBJECTS, "--target=uno")["  the heap's upkeep"], 0)

    def test_objects_with_no_fields_need_no_heap(self):
        source = self.write("p.tool", """program P { println(new A().keep(9)); }
            class A { var b: B;
              def keep(n: Int): Int = { while (0 < n) { b = new B(); n = n - b.one(); }
                                        return n; } }
            class B { def one(): Int = { return 1; } }""")
        self.assertEqual(self.sizes(source, "--target=uno")["heap"], 0)

    def test_integers_are_as_narrow_as_their_values(self):
        c = self.c_of("""let function f(small: int, signed_: int, large: int, any: int): int =
              small + signed_ + large + any in exit(f(255, -129, 65535, 65536)) end""")
        self.assertRegex(c,
                         r"F\(rt_uint8 small, rt_int16 signed_\w*, rt_uint16 large, int32_t any\)")

    def test_a_message_that_cannot_happen_is_left_out(self):
        text = """let type a = array of int var x := new a[8] of 0
                  function get(i: int): int = x[i] in for i := 0 to %d do x[0] := get(i) done end"""
        self.assertNotIn("is outside an array", self.c_of(text % 7))
        self.assertIn("is outside an array", self.c_of(text % 8))

    def test_the_deepest_stack_is_as_reported(self):
        for name in ("events", "median", "states"):
            sizes, _, stack = self.meter(BENCH / f"programs/{name}.tool")
            self.assertIn(sizes["  at its deepest"] - stack, range(64), name)

    def test_no_pause_is_longer_than_5_ms(self):
        for source in (BENCH / "shapes").iterdir():
            self.assertIn(self.meter(source)[1], range(10_000, 80_000), source.name)


if __name__ == "__main__":
    unittest.main()
