// All the headers share one preprocessor and one reader, since a later one may use what an earlier
// declared. Afterwards each takes the declarations and macros that stand in its own files.
#include "grammar/c/read.h"

#include <algorithm>
#include <filesystem>
#include <unordered_set>

#include "grammar/c/preprocessor.h"
#include "support/failure.h"

namespace t2c::c {
namespace {

class HeaderReading {
 public:
  HeaderReading(Workspace& workspace, Arena& arena, const Search& search)
      : sources_(workspace.sources),
        reader_(arena, search.pointer_size == 8 ? 64 : 32),
        preprocessor_(workspace, reader_, search) {}

  Headers run(const std::vector<const SourceFile*>& files) {
    Headers headers;
    for (const SourceFile* file : files) {
      const Words words = preprocessor_.run(*file);
      for (const Word& word : words) {
        if (word.kind == Word::kName) headers.names.insert(word.text);
      }
      reader_.read_declarations(words);
    }
    for (const Declaration& each : reader_.declarations) {
      if (each.kind == Declaration::kFunction) functions_.emplace(each.name.text, each.type);
    }
    for (const SourceFile* file : files) {
      headers.all.push_back(
          {file->whole().start(), declarations_in(preprocessor_.parts_of(*file))});
    }
    return headers;
  }

 private:
  // In the order of the text, and each name once. A macro counts only if nothing else has its name.
  std::vector<Declaration> declarations_in(const std::set<const SourceFile*>& files) {
    std::vector<Declaration> found;
    std::unordered_set<std::string_view> names;
    auto is_new = [&](std::string_view name, Span span) {
      return span.end > 0 && files.contains(&sources_.file_at(span.begin)) &&
             names.insert(name).second;
    };
    for (const Declaration& each : reader_.declarations) {
      if (is_new(each.name.text, each.name.span)) found.push_back(each);
    }
    for (const auto& [name, macro] : preprocessor_.macros().all()) {
      if (!macro.body.empty() && is_new(name, macro.name.span)) found.push_back(meaning_of(macro));
    }
    std::ranges::sort(found, {}, [](const Declaration& each) {
      return std::pair(each.name.span.begin, each.name.text);
    });
    return found;
  }

  Declaration meaning_of(const Macro& macro) {
    const Name name = {macro.name.text, macro.name.span};
    if (macro.has_parameters) return {Declaration::kMacroWithParameters, name};
    const Words words = preprocessor_.macros().try_to_expand(macro.name).value_or(Words());
    if (words.size() == 1 && functions_.contains(words[0].text)) {
      return {Declaration::kFunction, name, functions_[words[0].text]};
    }
    const std::optional<Number> number = reader_.integer_constant(words);
    return number ? constant_named(name, *number) : Declaration{Declaration::kOtherMacro, name};
  }

  const Sources& sources_;
  Reader reader_;
  Preprocessor preprocessor_;
  std::unordered_map<std::string_view, const Type*> functions_;
};

}  // namespace

std::vector<std::string> places_of_header(const std::string& name,
                                          const std::vector<std::string>& folders) {
  std::vector<std::string> paths = {name};
  for (const std::string& folder : folders) paths.push_back(std::filesystem::path(folder) / name);
  return paths;
}

const SourceFile& load_header(Sources& sources, const Search& search, const std::string& name) {
  if (name.find_first_of("\"\n\r") != std::string::npos) {
    throw Failure(fmt::format("`{}` cannot stand in an #include: rename the header", name));
  }
  for (const std::string& path : places_of_header(name, search.folders)) {
    if (search.files.identify(path)) return sources.load_header(search.files, path);
  }
  return sources.load_header(search.files, name);
}

Headers read_headers(Workspace& workspace, Arena& arena, const Search& search,
                     const std::vector<const SourceFile*>& files) {
  try {
    return HeaderReading(workspace, arena, search).run(files);
  } catch (const TooMuch& excess) {
    if (excess.is_depth) {
      workspace.diagnostics.error(excess.span, "includes or macro calls nest more than {} deep",
                                  kMaxIncludeDepth);
    } else {
      workspace.diagnostics.error(excess.span, "the headers expand to more than {} million words",
                                  kMaxWords / 1'000'000);
    }
    throw GiveUp();
  }
}

}  // namespace t2c::c
