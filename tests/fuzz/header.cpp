// The entry point for libFuzzer on the reader of C headers. The bytes are a header, which may
// include itself, beside a small program in each language.
#include "compiler/compilation.h"
#include "support/failure.h"
#include "support/report.h"

namespace t2c {
namespace {

// In the order of the table of languages.
constexpr const char* kPrograms[] = {
    "program P { do(new A().f(1)); }",
    "class Main inherits A { main() : Object { f(\"s\") }; };",
    "f(f())",
    "class P extends A { int main() { f(null); return 0; } }",
};

void compile(const std::string& header) {
  const size_t choice = header.size() % std::size(kPrograms);
  MemoryFiles files;
  files.put("input", kPrograms[choice]);
  files.put("a.h", header);
  Request request{languages()[choice], files, {"input"}};
  request.headers.names = {"a.h"};
  const Compilation compilation(request);
  report(compilation.diagnostics(), compilation.sources(), false);
  if (!compilation.is_accepted()) return;
  Translation translation(compilation, Settings());
  translation.run_passes({.verifies = true});
  translation.print_c();
}

}  // namespace
}  // namespace t2c

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    t2c::compile(std::string(bytes, bytes + size));
  } catch (const t2c::Failure&) {  // NOLINT(bugprone-empty-catch): a binary file
  }
  return 0;
}
