// The entry point for libFuzzer, compiled once for each language. It takes any bytes as far through
// the compiler as they go. Refusing them is fine; a crash, a sanitizer's report, an unexpected
// exception or a broken promise below is a fault.
#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "compiler/compilation.h"
#include "support/failure.h"
#include "support/report.h"

namespace t2c {
namespace {

void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

bool is_control(unsigned char byte) {
  return (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F;
}

// The input's length chooses, so that the corpus stays a folder of plain programs.
Settings settings_for(size_t size) {
  Settings settings;
  settings.optimise = size % 8 != 0;
  settings.favours_size = settings.freestanding = size % 8 == 1;
  settings.line_directives = size % 8 == 2;
  if (size % 8 == 3) settings.collector = Collector::kBoehm;
  return settings;
}

void compile(const std::string& bytes) {
  const Language& language = *find_language(TOOL2C_LANGUAGE);
  MemoryFiles files;
  files.put("input", bytes);
  Request request{language, files, {"input"}};
  if (bytes.size() % 3 == 0) request.goal = Request::kEverything;
  if (bytes.size() % 5 == 0 && !language.standards.empty()) {
    request.standard = language.standards.back();
  }

  Compilation compilation(request);
  std::string messages = report(compilation.diagnostics(), compilation.sources(), false);
  require(std::ranges::none_of(messages, is_control), "messages hold no control characters");
  if (compilation.outcome() == Outcome::kWrongSyntax) return;

  outline_as_text(compilation.outline(), compilation.sources());
  request.goal = Request::kLayout;
  Compilation(request).formatted();
  if (!compilation.is_accepted()) return;

  Translation translation(compilation, settings_for(bytes.size()));
  compilation.free_tree();
  const core::Pass& shown = core::passes()[bytes.size() % core::passes().size()];
  translation.run_passes({.verifies = true, .shown_after = std::string(shown.name)});
  translation.print_c();
}

}  // namespace
}  // namespace t2c

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    t2c::compile(std::string(bytes, bytes + size));
  } catch (const t2c::Failure&) {
    // An empty or binary file, or an import that cannot be read.
  }
  return 0;
}
