// A header is read line by line, with a stack of the conditionals that are open. An include that is
// not found is passed over: the C compiler may know where it is, and we may not need it.
#include "grammar/c/preprocessor.h"

#include <algorithm>
#include <filesystem>

#include "grammar/c/prelude.h"
#include "support/failure.h"

namespace t2c::c {
namespace {

namespace fs = std::filesystem;

// The C compiler's own headers. The prelude and the reader's types stand in for them.
constexpr std::string_view kStandardHeaders[] = {"inttypes.h", "limits.h", "stdarg.h",
                                                 "stdbool.h",  "stddef.h", "stdint.h"};

// What stands between the quotes or the angle brackets.
std::string name_in(WordRange words) {
  if (words.empty()) return "";
  if (words[0].kind == Word::kString) {
    return std::string(words[0].text.substr(1, words[0].text.size() - 2));
  }
  std::string name;
  for (size_t i = 1; words[0] == "<" && i < words.size() && words[i] != ">"; ++i) {
    name += words[i].text;
  }
  return name;
}

// True of <avr/sfr_defs.h> in avr/io.h, and of <gc/gc.h> in gc.h.
bool is_of_one_library(const fs::path& includer, const fs::path& included) {
  const fs::path folder = included.parent_path();
  return !folder.empty() &&
         (folder == includer.parent_path().filename() || folder == includer.stem());
}

}  // namespace

Preprocessor::Preprocessor(Workspace& workspace, Reader& reader, const Search& search)
    : workspace_(workspace), reader_(reader), search_(search), macros_(reader.arena, kMaxWords) {
  read({nullptr}, prelude(search, reader.arena));
}

Words Preprocessor::run(const SourceFile& file) {
  read(file, file.whole().start());
  flush();
  return std::exchange(output_, {});
}

std::set<const SourceFile*> Preprocessor::parts_of(const SourceFile& file) {
  std::set<const SourceFile*> parts;
  for (std::vector<const SourceFile*> waiting = {&file}; !waiting.empty();) {
    const SourceFile* part = waiting.back();
    waiting.pop_back();
    if (!parts.insert(part).second) continue;
    waiting.insert(waiting.end(), parts_[part].begin(), parts_[part].end());
  }
  return parts;
}

void Preprocessor::read(const SourceFile& file, Span from) {
  if (only_once_.contains(&file)) return;
  if (++depth_ > kMaxIncludeDepth) throw TooMuch{from, true};
  auto [entry, is_new] = words_of_.try_emplace(&file);
  if (is_new) entry->second = split_into_words(file.text, file.base);
  macros_.spend(entry->second.size() / 8 + 1, from);
  read({&file}, entry->second);
  --depth_;
}

void Preprocessor::read(Visit visit, WordRange words) {
  Diagnostics& diagnostics = workspace_.diagnostics;
  if (!words.empty() && words.back().kind == Word::kUnclosedComment) {
    diagnostics.error(words.back().span, "this comment is never closed");
    throw GiveUp();
  }
  while (!words.empty()) {
    const WordRange line(words.begin(),
                         std::ranges::find(words.subspan(1), true, &Word::starts_line));
    words = words.subspan(line.size());
    if (line[0] != "#") {
      if (visit.is_live()) unexpanded_.insert(unexpanded_.end(), line.begin(), line.end());
    } else if (line.size() > 1) {
      obey(visit, line[1], line.subspan(2));
    }
  }
  if (visit.open.empty()) return;
  diagnostics.error(visit.open.back().span, "this conditional has no `#endif`");
  throw GiveUp();
}

void Preprocessor::obey(Visit& visit, const Word& directive, WordRange rest) {
  if (directive.text.starts_with("if") || directive.text.starts_with("el") ||
      directive == "endif") {
    return branch(visit, directive, rest);
  }
  if (!visit.is_live() || rest.empty()) return;
  flush();
  if (directive == "define") {
    macros_.define(rest);
  } else if (directive == "undef") {
    macros_.undefine(rest[0].text);
  } else if (directive == "pragma" && rest[0] == "once") {
    only_once_.insert(visit.file);
  } else if (directive.text.starts_with("include") && visit.file) {
    include(*visit.file, directive, rest);
  }
}

void Preprocessor::branch(Visit& visit, const Word& directive, WordRange rest) {
  std::string_view test = directive.text;
  if (test.starts_with("if")) {
    visit.open.push_back({directive.span, false, !visit.is_live()});
  } else if (visit.open.empty()) {
    workspace_.diagnostics.error(directive.span, "this `#{}` has no `#if`", test);
    throw GiveUp();
  } else if (test == "endif") {
    return visit.open.pop_back();
  } else {
    test.remove_prefix(2);  // `elifdef` is then `ifdef`
  }
  Conditional& conditional = visit.open.back();
  conditional.is_live =
      !conditional.is_settled && (directive == "else" || holds(visit, test, rest));
  conditional.is_settled |= conditional.is_live;
}

bool Preprocessor::holds(const Visit& visit, std::string_view directive, WordRange rest) {
  if (rest.empty()) return false;
  if (directive != "if") return macros_.all().contains(rest[0].text) == (directive == "ifdef");

  // These two ask about their operand, which must not be expanded.
  Words words;
  while (!rest.empty()) {
    Word& word = words.emplace_back(rest[0]);
    rest = rest.subspan(1);
    if (rest.empty() || (word != "defined" && word != "__has_include")) continue;
    const size_t size = group_size(rest);
    const WordRange operand = rest.subspan(size > 1 ? 1 : 0);
    const bool is_true = word == "defined" ? macros_.all().contains(operand[0].text)
                                           : !find_include(visit.file, operand).empty();
    word = {Word::kNumber, is_true ? "1" : "0", word.span};
    rest = rest.subspan(size);
  }
  return reader_.condition_holds(macros_.expand(words));
}

void Preprocessor::include(const SourceFile& from, const Word& directive, WordRange rest) {
  const Words words =
      rest[0].kind == Word::kName ? macros_.expand(rest) : Words(rest.begin(), rest.end());
  if (std::ranges::count(kStandardHeaders, name_in(words)) > 0) return;
  const std::string path = find_include(&from, words, directive == "include_next");
  if (path.empty()) return;
  const SourceFile* file = nullptr;
  try {
    file = &workspace_.sources.load_header(search_.files, path);
  } catch (const Failure& failure) {
    workspace_.diagnostics.error(rest[0].span.through(rest.back().span), "{}", failure.what());
    throw GiveUp();
  }
  if (words[0].kind == Word::kString || is_of_one_library(from.name, name_in(words))) {
    parts_[&from].insert(file);
  }
  read(*file, directive.span);
}

// Empty if there is none. `#include_next` wants another file than the one it stands in.
std::string Preprocessor::find_include(const SourceFile* from, WordRange words,
                                       bool is_next) const {
  const std::string name = name_in(words);
  if (!from || name.empty()) return "";
  std::vector<std::string> folders = search_.folders;
  if (words[0].kind == Word::kString) {
    folders.insert(folders.begin(), fs::path(from->name).parent_path());
  }
  for (const std::string& folder : folders) {
    std::string path = fs::path(folder) / name;
    const std::optional<std::string> identity = search_.files.identify(path);
    if (identity && !(is_next && identity == from->identity)) return path;
  }
  return "";
}

// Words wait here until the macros change, since a call's arguments may go on for many lines.
void Preprocessor::flush() {
  const Words words = macros_.expand(std::exchange(unexpanded_, {}));
  output_.insert(output_.end(), words.begin(), words.end());
}

}  // namespace t2c::c
