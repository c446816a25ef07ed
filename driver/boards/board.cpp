// A description is lines of `key = value`, and comments that start with `#`. docs/boards.md lists
// the keys. Users keep such files, so a key keeps its meaning for as long as its version is read.
#include "driver/boards/board.h"

#include <fmt/format.h>

#include <filesystem>
#include <set>
#include <sstream>

#include "driver/sizes.h"
#include "support/embedded.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/spelling.h"

namespace t2c {

EmbeddedFiles runtime_files();

namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDescription = "board.conf";
constexpr std::string_view kVersion = "1";
constexpr std::string_view kKeys[] = {"version", "title", "flash", "ram",      "pointer",
                                      "tools",   "flags", "image", "emulator", "packages"};

std::string trim(std::string_view text) {
  size_t first = text.find_first_not_of(" \t\r");
  if (first == std::string_view::npos) return "";
  return std::string(text.substr(first, text.find_last_not_of(" \t\r") + 1 - first));
}

std::string suggest(std::string_view word, const auto& candidates) {
  NearestName nearest(word);
  for (std::string_view candidate : candidates) nearest.offer(candidate);
  return nearest.best().empty() ? "" : fmt::format("; did you mean `{}`?", nearest.best());
}

void set(Board& board, const std::string& key, const std::string& value) {
  if (key == "version") {
    if (value == kVersion) return;
    throw Failure(fmt::format("this compiler reads version {}, not `{}`", kVersion, value));
  }
  if (key == "title") {
    board.title = value;
  } else if (key == "flash") {
    board.flash = parse_size("`flash`", value);
  } else if (key == "ram") {
    board.ram = parse_size("`ram`", value);
  } else if (key == "pointer") {
    board.pointer = parse_size("`pointer`", value);
  } else if (key == "tools") {
    board.tools = value;
  } else if (key == "flags") {
    board.flags = split_words(value);
  } else if (key == "image") {
    if (value != "hex" && value != "bin") {
      throw Failure(fmt::format("`image` takes `hex` or `bin`, not `{}`", value));
    }
    board.image = value;
  } else if (key == "emulator") {
    board.emulator = split_words(value);
  } else if (key == "packages") {
    board.packages = value;
  } else {
    throw Failure(fmt::format("there is no key `{}`{}", key, suggest(key, kKeys)));
  }
}

void read_line(Board& board, std::string_view line, std::set<std::string>& seen) {
  size_t equals = line.find('=');
  if (equals == std::string_view::npos) throw Failure("expected `key = value`");
  std::string key = trim(line.substr(0, equals));
  if (seen.empty() && key != "version") {
    throw Failure(fmt::format("a description starts with `version = {}`", kVersion));
  }
  if (!seen.insert(key).second) throw Failure(fmt::format("`{}` is given twice", key));
  set(board, key, trim(line.substr(equals + 1)));
}

void read_description(Board& board) {
  for (std::string_view name : {kDescription, kLinkerScript}) {
    if (board.files.contains(std::string(name))) continue;
    throw Failure(fmt::format("the port folder `{}` has no `{}`", board.name, name));
  }
  std::string path = fs::path(board.name) / kDescription;
  std::string text = board.files.at(std::string(kDescription));
  if (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  std::istringstream lines(text);
  std::set<std::string> seen;
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    line = trim(line);
    try {
      if (!line.empty() && line[0] != '#') read_line(board, line, seen);
    } catch (const Failure& failure) {
      throw Failure(fmt::format("{}:{}: {}", path, number, failure.what()));
    }
  }
  for (const char* key : {"version", "flash", "ram", "tools"}) {
    if (!seen.contains(key)) throw Failure(fmt::format("{}: `{}` is missing", path, key));
  }
}

std::set<std::string> built_in_names() {
  std::set<std::string> names;
  for (const EmbeddedFile& file : runtime_files().files) {
    fs::path path = file.path;
    if (path.filename() == kDescription) names.insert(path.parent_path().filename());
  }
  return names;
}

void load_built_in(Board& board) {
  for (const EmbeddedFile& file : runtime_files().files) {
    fs::path path = file.path;
    if (path.parent_path() == "ports/" + board.name) board.files[path.filename()] = file.text;
  }
}

void load_folder(Board& board) {
  const std::set<fs::path> wanted = {".conf", ".ld", ".c", ".h", ".S", ".s"};
  std::error_code problem;
  for (const fs::directory_entry& entry : fs::directory_iterator(board.name, problem)) {
    const fs::path& path = entry.path();
    if (wanted.contains(path.extension()) && !path.filename().string().starts_with('.')) {
      board.files[path.filename()] = read_file(path);
    }
  }
  if (problem) throw Failure(fmt::format("cannot read `{}`: {}", board.name, problem.message()));
}

}  // namespace

Board find_board(const std::string& target) {
  Board board;
  board.name = target;
  std::set<std::string> names = built_in_names();
  std::error_code ignored;
  if (names.contains(target)) {
    load_built_in(board);
  } else if (fs::is_directory(target, ignored)) {
    load_folder(board);
  } else {
    names.insert("freestanding");
    std::string hint = suggest(target, names);
    throw Failure(fmt::format("`{}` is neither a board nor a port folder{}", target,
                              hint.empty() ? " (see `--target=list`)" : hint));
  }
  read_description(board);
  return board;
}

std::string list_boards() {
  std::string list;
  for (const std::string& name : built_in_names()) {
    Board board = find_board(name);
    list += fmt::format("{:<14}{}: {} of flash, {} of RAM\n", name, board.title,
                        spell_size(board.flash), spell_size(board.ram));
  }
  return list +
         "freestanding  C for your own firmware, with no calls of libc\n"
         "PATH          a port folder of your own\n";
}

void require_tool(const Board& board, const std::string& program) {
  if (is_installed(program)) return;
  std::string remedy = board.packages.empty() ? "" : ": install the packages " + board.packages;
  throw Failure(fmt::format("cannot find `{}`, which `{}` needs{}", program, board.name, remedy));
}

}  // namespace t2c
