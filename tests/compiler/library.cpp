// Calls the compiler as a library, and shows that the verifier catches what it promises to.
#include <malloc.h>

#include <cstdio>
#include <stdexcept>

#include "cgen/core/builder.h"
#include "compiler/compilation.h"
#include "support/failure.h"

namespace t2c {
namespace {

int failures = 0;

void expect(bool holds, std::string_view what) {
  if (!holds) std::fprintf(stderr, "failed: %s\n", std::string(what).c_str());
  failures += holds ? 0 : 1;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

MemoryFiles programs() {
  MemoryFiles files;
  files.put("a.tool", "program A { println(6 * 7); }");
  files.put("src/a.cl", "import Answer; class Main { main() : Int { new Answer.get() }; };");
  files.put("src/Answer.cl", "class Answer { get() : Int { 42 }; };");
  files.put("a.hob", "exit(6 * 7)");
  files.put("a.wool", "class A { int main() { return 6 * 7; } }");
  files.put("syntax.tool", "program A { println(1) println(2; }");
  files.put("meaning.hob", "print(1)");
  files.put("deep.hob", std::string(200'000, '-') + "1");
  files.put("empty.wool", "");
  return files;
}

// The C, or the first error.
std::string compile(const FileSystem& files, const std::string& path) {
  try {
    Compilation compilation({*language_of_file(path), files, {path}});
    if (!compilation.is_accepted()) return compilation.diagnostics().all()[0].message;
    return Translation(compilation, Settings()).print_c();
  } catch (const Failure& failure) {
    return failure.what();
  }
}

void compile_everything() {
  const MemoryFiles files = programs();
  for (const char* path : {"a.tool", "src/a.cl", "a.hob", "a.wool"}) {
    expect(contains(compile(files, path), "42"), path);
    expect(compile(files, path) == compile(files, path), "the same C each time");
  }
  expect(contains(compile(files, "syntax.tool"), "expected `;`"), "a syntax error");
  expect(contains(compile(files, "meaning.hob"), "`string`"), "a type error");
  expect(contains(compile(files, "deep.hob"), "too deeply"), "giving up");
  expect(contains(compile(files, "empty.wool"), "is empty"), "an empty file");
  expect(contains(compile(files, "none.tool"), "no such file"), "a missing file");
}

// Freed blocks wait in the allocator's caches, so the first rounds are not measured.
void test_no_leak() {
  for (int round = 0; round < 4; ++round) compile_everything();
  const size_t before = mallinfo2().uordblks;
  for (int round = 0; round < 8; ++round) compile_everything();
  expect(mallinfo2().uordblks <= before + 4096, "memory stays flat");
}

}  // namespace

namespace core {
namespace {

// What is said when `damage` runs as the last pass, on a function whose body it replaces.
template <Expr* (*damage)(Builder, Function&)>
std::string complaint() {
  FunctionPass run = [](Context& context, Function& function) {
    Builder build(context.program);
    function.body = build.block({damage(build, function)});
  };
  std::vector<Pass> table(passes().begin(), passes().end());
  table.push_back({"vandal", run, Pass::kRequired});
  Program program;
  Builder build(program);
  program.entry = build.add_function("start", &kVoid);
  program.entry->body = build.nothing();
  const Settings settings;
  Context context{program, settings};
  try {
    run_passes(context, {.verifies = true}, table);
  } catch (const std::logic_error& fault) {
    return fault.what();
  }
  return "";
}

Expr* print(Builder build, Expr* value) { return build.operation(Op::kPrint, {value}); }

Expr* sound(Builder build, Function&) { return print(build, build.integer(1)); }
Expr* throws(Builder, Function&) { throw std::logic_error("oops"); }
Expr* stray_jump(Builder build, Function&) { return build.break_out(build.loop()); }
Expr* nested_block(Builder build, Function&) { return build.nothing(); }
Expr* wrong_result(Builder build, Function&) { return build.return_value(build.integer(1)); }

Expr* wrong_operand(Builder build, Function&) {
  return print(build, build.operation(Op::kAdd, {build.integer(1), build.text("a")}));
}

Expr* wrong_value(Builder build, Function& function) {
  return build.declare(build.add_local(&function, "x", &kInt), build.boolean(true));
}

Expr* undeclared(Builder build, Function& function) {
  return print(build, build.read(build.add_local(&function, "x", &kInt)));
}

Expr* shared_node(Builder build, Function&) {
  Expr* one = build.integer(1);
  return print(build, build.operation(Op::kAdd, {one, one}));
}

Expr* still_virtual(Builder build, Function& function) { return build.virtual_call(&function, {}); }

Expr* statement_as_operand(Builder build, Function&) {
  return print(build, build.block({build.return_value(nullptr), build.integer(1)}, &kInt));
}

void test_verifier() {
  auto says = [](const std::string& said, std::string_view fault) {
    expect(said.starts_with("the pass `vandal`") && contains(said, fault), fault);
  };
  expect(complaint<sound>().empty(), "a sound pass");
  says(complaint<throws>(), "failed: oops");
  says(complaint<stray_jump>(), "broke `start`: a jump is outside");
  says(complaint<nested_block>(), "a block stands among statements");
  says(complaint<wrong_result>(), "does not suit its function");
  says(complaint<wrong_operand>(), "`+` has the wrong operands");
  says(complaint<wrong_value>(), "has the type Bool, not Int");
  says(complaint<undeclared>(), "`x` is used outside its scope");
  says(complaint<shared_node>(), "stands in two places");
  says(complaint<still_virtual>(), "still virtual");
  says(complaint<statement_as_operand>(), "a statement stands in an expression");
}

}  // namespace
}  // namespace core
}  // namespace t2c

// NOLINTNEXTLINE(bugprone-exception-escape): an exception fails the test, as it should
int main() {
  t2c::test_no_leak();
  t2c::core::test_verifier();
  return t2c::failures == 0 ? 0 : 1;
}
