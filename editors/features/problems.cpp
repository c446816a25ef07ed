// Diagnostics and formatting: the two features that need the compiler, but not the index.
#include "editors/features/session.h"
#include "support/limits.h"

namespace t2c::editors {

// A problem in an import or a header is shown at the top of this file, with a note of its place.
std::vector<Problem> Session::problems(const std::string& path) {
  Document& file = document(path);
  file.is_stale = false;
  const std::shared_ptr<const Analysis> analysis = as_typed(file);
  std::vector<Problem> all;
  auto add_at_top = [&](const std::string& message) { all.push_back({{}, true, message}); };
  if (!file.flags_failure.empty()) add_at_top(file.flags_failure);
  if (!analysis->compilation()) {
    if (file.text.find_first_not_of(" \t\n") != std::string::npos) add_at_top(analysis->failure());
    return all;
  }

  const Diagnostics& diagnostics = analysis->compilation()->diagnostics();
  for (const Diagnostic& each : diagnostics.all()) {
    const Place place = shown(*analysis, each.span);
    Problem problem = {place.range, each.severity == Severity::kError, each.message, each.advice};
    if (!analysis->is_in_first_file(each.span)) {
      if (!problem.is_error) continue;
      problem.range = {};
      problem.message = fmt::format("in `{}`: {}", place.path, each.message);
      problem.notes.push_back({place, "the error is here"});
    }
    for (const Diagnostic::Note& note : each.notes) {
      problem.notes.push_back({shown(*analysis, note.span), note.message});
    }
    if (each.edit && analysis->is_in_first_file(each.edit->span)) {
      problem.fix = {analysis->place_of(each.edit->span), each.edit->replacement};
    }
    all.push_back(std::move(problem));
  }
  if (diagnostics.stopped_early()) add_at_top(fmt::format("stopping after {} errors", kMaxErrors));
  return all;
}

// Nothing if the syntax is wrong, or if the file is laid out already.
std::optional<Edit> Session::format(const std::string& path) {
  Document& file = document(path);
  Request request = request_for(file, files_);
  request.inputs = {path};
  request.goal = Request::kLayout;
  const Analysis analysis(request, file.text, encoding_);
  if (!analysis.has_right_syntax()) return std::nullopt;
  std::string text = analysis.compilation()->formatted();
  if (text == file.text) return std::nullopt;
  return Edit{analysis.place_of(analysis.compilation()->sources().files()[0].whole()), text};
}

}  // namespace t2c::editors
