// A suffix alone proves nothing, since a program may be saved under any name. So the other parsers
// are tried: the one whose suffix the file has must get further than ours did, and any other must
// accept it whole.
#include "compiler/other_language.h"

namespace t2c {
namespace {

constexpr uint32_t kNoError = UINT32_MAX;

Span first_error(const Diagnostics& diagnostics) {
  Span first = {kNoError, kNoError};
  for (const Diagnostic& each : diagnostics.all()) {
    if (each.severity == Severity::kError && each.span.begin < first.begin) first = each.span;
  }
  return first;
}

// The offset of its first syntax error.
uint32_t reach_of(const Language& language, const SourceFile& file) {
  ParseLog log;
  log.skips_imports = true;
  Workspace workspace;
  workspace.log = &log;
  workspace.sources.add(file.name, file.text);
  try {
    language.make_front_end()->parse(workspace, {language, MemoryFiles(), {}});
  } catch (const GiveUp&) {
    // It has errors enough.
  }
  return first_error(workspace.diagnostics).begin;
}

}  // namespace

void blame_other_language(const Language& own, Workspace& workspace) {
  const SourceFile& file = workspace.sources.files().front();
  const Language* by_suffix = language_of_file(file.name);
  const Span error = first_error(workspace.diagnostics);
  if (by_suffix == &own || error.begin > file.whole().end) return;
  for (const Language& other : languages()) {
    if (&other == &own) continue;
    if (reach_of(other, file) <= (&other == by_suffix ? error.begin : kNoError - 1)) continue;
    workspace.diagnostics = Diagnostics();
    workspace.diagnostics.error(error, "this looks like {}, not {}", other.name, own.name)
        .hint("compile it with `{}`", other.command());
    return;
  }
}

}  // namespace t2c
