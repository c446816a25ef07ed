// The entry point for libFuzzer, linked once with each language. It takes any bytes as far through
// the compiler as they go. Refusing them is fine; a crash, a sanitizer's report, an unexpected
// exception or a broken promise below is a fault.
#include <cstdio>
#include <cstdlib>

#include "cgen/pipeline/run.h"
#include "cgen/print/print.h"
#include "driver/analyse.h"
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

// As in --format, the tree is one that the checker has not touched.
void reformat(const std::string& bytes, const Options& options) {
  ParseLog log;
  log.skips_imports = true;
  Workspace workspace;
  workspace.log = &log;
  const SourceFile& file = workspace.sources.add("input", bytes);
  std::unique_ptr<FrontEnd> front_end = language().make_front_end();
  analyse(*front_end, workspace, options, false);
  SourceWriter writer(file, log);
  front_end->format(writer);
}

void compile(const std::string& bytes) {
  ParseLog log;
  log.shows_recovery = bytes.size() % 3 == 0;
  Workspace workspace;
  workspace.log = &log;
  workspace.sources.add("input", bytes);
  Options options;
  if (bytes.size() % 5 == 0 && !language().standards.empty()) {
    options.standard = language().standards.back();
  }

  std::unique_ptr<FrontEnd> front_end = language().make_front_end();
  Outcome outcome = analyse(*front_end, workspace, options);
  std::string messages = report(workspace.diagnostics, workspace.sources, false);
  require(std::ranges::none_of(messages, is_control), "messages hold no control characters");
  if (outcome == Outcome::kWrongSyntax) return;

  outline_as_text(front_end->outline(workspace.sources), workspace.sources);
  reformat(bytes, options);
  if (outcome != Outcome::kAccepted) return;

  core::Program program;
  front_end->lower(program);
  front_end.reset();
  Settings settings = settings_for(bytes.size());
  core::Context context{program, settings};
  core::run_passes(context, {.verifies = true});
  core::print_c(context, workspace.sources);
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
