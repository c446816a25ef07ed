// A document keeps its analyses until it changes, or until a file that they read does.
#include "editors/features/session.h"

#include <algorithm>
#include <filesystem>

#include "editors/features/columns.h"
#include "support/failure.h"
#include "support/limits.h"
#include "support/unicode.h"

namespace t2c::editors {
namespace {

// An editor counts a byte-order mark that it has kept, so spaces take its columns.
std::string as_compiled(std::string text, Encoding encoding) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (text.starts_with(kMark)) text.replace(0, kMark.size(), columns_in(kMark, encoding), ' ');
  return decode_source(text).value_or(text);
}

bool lacks_main_class(const Analysis& analysis) {
  return analysis.compilation() &&
         std::ranges::any_of(
             analysis.compilation()->diagnostics().all(),
             [](const Diagnostic& each) { return each.message.ends_with("no class `Main`"); });
}

}  // namespace

Session::Session(Surroundings surroundings, Encoding encoding)
    : surroundings_(std::move(surroundings)), encoding_(encoding), files_(surroundings_.disk) {}

void Session::open(const std::string& path, std::string text, const Language* language) {
  text = as_compiled(std::move(text), encoding_);
  const bool is_edit = documents_.contains(path);
  if (language_of_file(path)) language = language_of_file(path);
  if (!language && is_edit) language = documents_.at(path).language;
  files_.put(path, text);
  documents_.insert_or_assign(path, Document{path, language, std::move(text)});
  note_change(path, is_edit && language);
}

void Session::close(const std::string& path) {
  files_.remove(path);
  documents_.erase(path);
  forget_disk();
}

void Session::forget_disk() { note_change("", false); }

// An edit of a program can matter only to the files of a language with imports.
void Session::note_change(const std::string& path, bool is_edit) {
  for (auto& [other, document] : documents_) {
    const Analysis* analysis = document.as_typed.get();
    if (is_edit && analysis && analysis->error_count() == 0 && !analysis->file_at(files_, path))
      continue;
    if (is_edit && !(document.language && document.language->has_imports)) continue;
    document.as_typed = document.mended = nullptr;
    document.is_stale = true;
  }
}

std::vector<std::string> Session::stale_paths() const {
  std::vector<std::string> paths;
  for (const auto& [path, document] : documents_) {
    if (document.language && document.is_stale) paths.push_back(path);
  }
  return paths;
}

Session::Document& Session::document(const std::string& path) {
  auto found = documents_.find(path);
  if (found == documents_.end()) throw Refusal(fmt::format("`{}` is not open", path));
  if (!found->second.language) throw Refusal(fmt::format("`{}` is in none of our languages", path));
  return found->second;
}

const Language& Session::language_of(const std::string& path) { return *document(path).language; }

// Wrong flags are left out, so that the program is still checked.
Request Session::request_for(Document& document, const FileSystem& files) const {
  Request request{*document.language, files, {document.path}};
  try {
    document.flags_failure.clear();
    surroundings_.configure(request);
    return request;
  } catch (const Failure& failure) {
    document.flags_failure = failure.what();
    return {*document.language, files, {document.path}};
  }
}

// A file that another imports needs no entry point of its own, so it is checked as a library.
std::shared_ptr<const Analysis> Session::as_typed(Document& document) {
  if (document.as_typed) return document.as_typed;
  Request request = request_for(document, files_);
  document.as_typed = std::make_shared<Analysis>(request, document.text, encoding_);
  if (lacks_main_class(*document.as_typed) && is_imported(document)) {
    request.exports = {document.path};
    document.as_typed = std::make_shared<Analysis>(request, document.text, encoding_);
  }
  return document.as_typed;
}

std::shared_ptr<const Analysis> Session::understood(Document& document) {
  if (as_typed(document)->has_right_syntax()) return document.as_typed;
  if (!document.mended)
    document.mended =
        std::make_shared<Analysis>(mend(document, lex(*document.language, document.text), {}));
  return document.mended;
}

Analysis Session::mend(Document& document, const Lexed& lexed, std::optional<uint32_t> cursor) {
  Automaton& automaton = automaton_of(*document.language);
  return {request_for(document, files_), document.text, encoding_,
          editors::mend(automaton, document.text, lexed, cursor)};
}

Automaton& Session::automaton_of(const Language& language) {
  return automata_.try_emplace(&language, language).first->second;
}

Place Session::shown(const Analysis& analysis, Span span) const {
  Place place = analysis.place_of(span);
  const SourceFile& file = analysis.compilation()->sources().file_at(span.begin);
  if (!file.identity) place.path = surroundings_.show_built_in(file);
  return place;
}

// Open files, and its neighbours on the disk, that have the word `import`.
std::vector<Session::Document> Session::possible_importers(const std::string& path,
                                                           const Language& language) const {
  std::vector<Document> found;
  if (!language.has_imports) return found;
  std::vector<std::string> paths = surroundings_.neighbours(path);
  std::erase_if(paths, [&](const std::string& each) { return documents_.contains(each); });
  for (const auto& [other, document] : documents_) paths.push_back(other);
  for (const std::string& other : paths) {
    if (other == path || language_of_file(other) != &language) continue;
    try {
      std::string text = decode_source(files_.read(other, kMaxSourceBytes)).value_or("");
      if (text.find("import") != std::string::npos)
        found.push_back({other, &language, std::move(text)});
    } catch (const Failure&) {  // NOLINT(bugprone-empty-catch): nobody asked about that file
    }
  }
  return found;
}

// The first letter of an import may have either case.
bool Session::is_imported(const Document& document) const {
  const std::string name = std::filesystem::path(document.path).stem();
  for (Document& other : possible_importers(document.path, *document.language)) {
    if (name.empty() || other.text.find(name.substr(1)) == std::string::npos) continue;
    if (Analysis(request_for(other, files_), other.text, encoding_).file_at(files_, document.path))
      return true;
  }
  return false;
}

}  // namespace t2c::editors
