// The JSON form is one object on a line for each message. Every object has every key, with null
// for what it lacks; docs/installing.md describes them.
#include "driver/messages.h"

#include <nlohmann/json.hpp>

#include "support/files.h"
#include "support/limits.h"
#include "support/report.h"

namespace t2c {
namespace {

using Json = nlohmann::ordered_json;

// A file's name need not be UTF-8.
void tell_json(const Json& message) {
  write_errors(message.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
}

Json point(Position position) { return {{"line", position.line}, {"column", position.column}}; }

// Gives `object` a file and a range.
Json placed(Json object, Span span, const Sources& sources) {
  Position start = sources.position(span.begin);
  Position end = sources.position(std::min(span.end, start.file->whole().end));
  object["file"] = start.file->name;
  object["range"] = {{"start", point(start)}, {"end", point(end)}};
  return object;
}

Json unplaced(std::string_view severity, std::string_view message) {
  return {{"severity", severity}, {"message", message},     {"file", nullptr}, {"range", nullptr},
          {"hint", nullptr},      {"notes", Json::array()}, {"fix", nullptr}};
}

Json describe(const Diagnostic& diagnostic, const Sources& sources) {
  std::string_view severity = diagnostic.severity == Severity::kError ? "error" : "warning";
  Json object = placed(unplaced(severity, diagnostic.message), diagnostic.span, sources);
  if (!diagnostic.advice.empty()) object["hint"] = diagnostic.advice;
  for (const Diagnostic::Note& note : diagnostic.notes) {
    object["notes"].push_back(placed({{"message", note.message}}, note.span, sources));
  }
  if (const auto& fix = diagnostic.edit) {
    object["fix"] = placed({{"replacement", fix->replacement}}, fix->span, sources);
  }
  return object;
}

}  // namespace

void tell_diagnostics(const Compilation& compilation, MessageForm form) {
  const Diagnostics& diagnostics = compilation.diagnostics();
  if (form == MessageForm::kText) {
    return write_errors(report(diagnostics, compilation.sources(), errors_want_colour()));
  }
  for (const Diagnostic& each : diagnostics.all()) tell_json(describe(each, compilation.sources()));
  if (diagnostics.stopped_early()) {
    tell_json(unplaced("error", fmt::format("stopping after {} errors", kMaxErrors)));
  }
}

void tell_failure(std::string_view message, const Options& options) {
  if (options.messages == MessageForm::kJson) return tell_json(unplaced("error", message));
  write_errors(report_failure(options.language.command(), message, errors_want_colour()));
}

}  // namespace t2c
