// The format is GCC's with -MP: each file but the first also gets an empty rule, so that Make goes
// on when an import has been dropped and its file deleted.
#include "driver/dependencies.h"

#include <filesystem>

#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

std::string for_make(std::string_view path) {
  std::string word;
  for (char each : path) {
    if (each == '\n') throw Failure("-MD cannot name a file that has a line break in its name");
    if (each == '$') word += '$';
    if (each == ' ' || each == '\t' || each == '#' || each == ':') word += '\\';
    word += each;
  }
  return word;
}

// Standard input, the bundled library and the built-in boards are not files.
std::vector<std::string> files_read(const Options& options, const Sources& sources) {
  std::vector<std::string> paths;
  for (const SourceFile& file : sources.files()) paths.push_back(file.name);
  for (const SourceFile& file : sources.headers()) paths.push_back(file.name);
  paths.insert(paths.end(), options.c.linked.begin(), options.c.linked.end());
  if (options.board && options.action == Action::kBuild) {
    for (const auto& [name, text] : options.board->files) {
      paths.push_back(fs::path(options.board->name) / name);
    }
  }
  std::erase_if(paths, [](const std::string& path) { return !disk().identify(path); });
  return paths;
}

}  // namespace

Result dependencies_of(const std::string& output, const Options& options, const Sources& sources) {
  if (output == "-") throw Failure("-MD needs a file to write a rule for: name one with -o");
  std::string file = options.dependency_file;
  if (file.empty()) file = fs::path(output).replace_extension(".d");

  std::vector<std::string> paths = files_read(options, sources);
  std::string rules = for_make(output) + ":";
  for (const std::string& path : paths) rules += " " + for_make(path);
  for (size_t i = 1; i < paths.size(); ++i) rules += "\n" + for_make(paths[i]) + ":";
  return {"its dependencies", file, rules + "\n"};
}

}  // namespace t2c
