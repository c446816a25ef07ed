// References and renaming, which look in every program that has the declaration. A method counts as
// one with all that it overrides and all that override those.
//
// A renaming is not judged by rules of its own. It is tried: the edited program is checked, and
// every name in it must mean what it meant before.
#include <algorithm>
#include <cctype>
#include <unordered_map>

#include "editors/features/columns.h"
#include "editors/features/session.h"
#include "support/limits.h"
#include "support/unicode.h"

namespace t2c::editors {
namespace {

const Symbol* original_of(const Symbol* symbol) {
  return symbol && symbol->kind == Symbol::kMethod ? symbol->lineage().back() : symbol;
}

std::vector<Mention> mentions_of(const Symbol* symbol, const Index& index) {
  std::vector<Mention> found;
  for (const Mention& each : index.mentions) {
    const bool has_its_name = each.symbol && each.symbol->name.name == symbol->name.name;
    if (has_its_name && original_of(each.symbol) == original_of(symbol)) found.push_back(each);
  }
  return found;
}

// For each mention, a number for its symbol, and one for what that overrides or extends.
std::vector<std::pair<size_t, size_t>> bindings_of(const Index& index) {
  std::unordered_map<const Symbol*, size_t> numbers = {{nullptr, 0}};
  auto number = [&](const Symbol* symbol) {
    return numbers.emplace(symbol, numbers.size()).first->second;
  };
  std::vector<std::pair<size_t, size_t>> bindings;
  for (const Mention& each : index.mentions) {
    const size_t own = number(each.symbol);
    bindings.emplace_back(own, number(each.symbol ? each.symbol->parent : nullptr));
  }
  return bindings;
}

bool is_one_word(std::string_view name) {
  auto is_part = [](unsigned char byte) {
    return std::isalnum(byte) || byte == '_' || byte >= 0x80;
  };
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  return !name.empty() && std::ranges::all_of(name, is_part) &&
         name.find(kNoBreakSpace) == name.npos;
}

// After an error, the checker may not know whose member a name is.
bool has_unknown_namesake(const Symbol& symbol, const Analysis& program) {
  if (symbol.kind != Symbol::kMethod && symbol.kind != Symbol::kField) return false;
  auto is_one = [&](const Mention& each) {
    return !each.symbol && program.compilation()->sources().text_of(each.span) == symbol.name.name;
  };
  return program.error_count() > 0 && std::ranges::any_of(program.index().mentions, is_one);
}

std::string new_error(const Analysis& before, const Analysis& after) {
  const std::deque<Diagnostic>& old = before.compilation()->diagnostics().all();
  for (const Diagnostic& each : after.compilation()->diagnostics().all()) {
    const bool is_old = std::ranges::count(old, each.message, &Diagnostic::message) > 0;
    if (each.severity == Severity::kError && !is_old) return each.message;
  }
  return "there would be more errors";
}

// `edits` are in order, and each is within a line.
void apply(const std::vector<Edit>& edits, const FileSystem& from, MemoryFiles& to,
           Encoding encoding) {
  std::map<std::string, std::string> texts;
  for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit) {
    const auto& [path, range] = edit->place;
    if (!texts.contains(path))
      texts[path] = decode_source(from.read(path, kMaxSourceBytes)).value_or("");
    std::string& text = texts[path];
    const size_t start = offset_of(range.start, text, encoding);
    const Point width = {0, range.end.column - range.start.column};
    text.replace(start, offset_of(width, std::string_view(text).substr(start), encoding),
                 edit->text);
  }
  for (auto& [path, text] : texts) to.put(path, std::move(text));
}

}  // namespace

// This file's own program is first.
std::vector<Session::Sighting> Session::sightings(const std::string& path, Point point) {
  const std::shared_ptr<const Analysis> own = understood(document(path));
  const Mention* mention = own->mention_at(point);
  if (!mention) return {};
  std::vector<Sighting> all = {{own, mention->symbol}};
  if (!mention->symbol->has_place()) return all;

  // Another program may have only the file of the method that this one overrides.
  std::vector<std::pair<Place, const Symbol*>> declarations;
  for (const Symbol* each : mention->symbol->lineage()) {
    if (each->has_place()) declarations.emplace_back(own->place_of(each->name.span), each);
    if (each->kind != Symbol::kMethod) break;
  }
  for (Document& other : possible_importers(declarations.back().first.path, language_of(path))) {
    if (other.path == path) continue;
    const std::shared_ptr<const Analysis> analysis = understood(other);
    for (const auto& [place, symbol] : declarations) {
      const SourceFile* file = analysis->file_at(files_, place.path);
      if (!file) continue;
      const Mention* same =
          file->index == 0 ? analysis->mention_at(place.range.start)
                           : analysis->index().mention_at(
                                 file->base + offset_of(place.range.start, file->text, encoding_));
      if (same && same->symbol) all.push_back({analysis, same->symbol, symbol != mention->symbol});
      break;
    }
  }
  return all;
}

std::vector<Place> Session::references(const std::string& path, Point point,
                                       bool with_declaration) {
  std::vector<Place> places;
  for (const Sighting& each : sightings(path, point)) {
    for (const Mention& mention : mentions_of(each.symbol, each.analysis->index())) {
      if (with_declaration || !mention.is_declaration)
        places.push_back(shown(*each.analysis, mention.span));
    }
  }
  sort_without_repeats(places);
  return places;
}

std::vector<Range> Session::highlights(const std::string& path, Point point) {
  const std::shared_ptr<const Analysis> analysis = understood(document(path));
  std::vector<Range> ranges;
  const Mention* mention = analysis->mention_at(point);
  if (!mention) return ranges;
  for (const Mention& each : mentions_of(mention->symbol, analysis->index())) {
    if (analysis->is_in_first_file(each.span))
      ranges.push_back(analysis->place_of(each.span).range);
  }
  return ranges;
}

Range Session::renamed_range(const std::string& path, Point point) {
  const std::shared_ptr<const Analysis> analysis = as_typed(document(path));
  if (!analysis->has_right_syntax())
    throw Refusal("mend the syntax errors first, so that no use is missed");
  const Mention* mention = analysis->mention_at(point);
  if (!mention) throw Refusal("there is no declared name here");
  const Symbol& original = *original_of(mention->symbol);
  if (original.is_foreign) throw Refusal(fmt::format("`{}` comes from a C header", original.name));
  if (!original.has_place() ||
      !analysis->compilation()->sources().file_at(original.name.span.begin).identity) {
    throw Refusal(fmt::format("`{}` is built in", original.name));
  }
  return analysis->place_of(mention->span).range;
}

std::vector<Edit> Session::rename(const std::string& path, Point point, const std::string& name) {
  renamed_range(path, point);
  if (!is_one_word(name)) throw Refusal(fmt::format("`{}` is not a name", name));
  std::vector<Edit> edits;
  for (const Place& place : references(path, point, true)) edits.push_back({place, name});
  MemoryFiles edited(&files_);
  apply(edits, files_, edited, encoding_);
  for (const Sighting& each : sightings(path, point)) {
    check_renaming(*each.analysis, edited, name);
    if (has_unknown_namesake(*each.symbol, *each.analysis))
      throw Refusal(fmt::format("an error in `{}` may hide a use", each.analysis->path()));
  }
  return edits;
}

// The program is compiled afresh on both sides, so that the two differ in nothing but the name.
void Session::check_renaming(const Analysis& program, const FileSystem& edited,
                             const std::string& name) {
  auto compile = [&](const FileSystem& files) {
    Document file = {program.path(), &program.compilation()->language(),
                     decode_source(files.read(program.path(), kMaxSourceBytes)).value_or("")};
    return Analysis(request_for(file, files), file.text, encoding_);
  };
  const Analysis before = compile(files_);
  const Analysis after = compile(edited);
  if (!before.has_right_syntax())
    throw Refusal(fmt::format("`{}` has syntax errors, so a use may be missed", before.path()));
  if (before.compilation()->diagnostics().stopped_early())
    throw Refusal("there are too many errors to find every use");
  if (!after.has_right_syntax())
    throw Refusal(fmt::format("`{}` cannot be the name of this", name));
  if (after.error_count() > before.error_count()) {
    throw Refusal(fmt::format("`{}` would clash: {}", name, new_error(before, after)));
  }
  if (bindings_of(before.index()) != bindings_of(after.index())) {
    throw Refusal(fmt::format("`{}` would change what some name means", name));
  }
}

}  // namespace t2c::editors
