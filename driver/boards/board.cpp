// Gathers a board's files: its own, and then those of the built-in folders that it shares.
#include "driver/boards/board.h"

#include <fmt/format.h>

#include <filesystem>
#include <set>

#include "driver/boards/description.h"
#include "driver/boards/lines.h"
#include "driver/sizes.h"
#include "support/embedded.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {

EmbeddedFiles runtime_files();

namespace {

namespace fs = std::filesystem;

constexpr std::string_view kDescription = "board.conf";
constexpr std::string_view kSharedFolder = "cortex-m";  // the only one so far

std::set<std::string> built_in_names() {
  std::set<std::string> names;
  for (const EmbeddedFile& file : runtime_files().files) {
    fs::path path = file.path;
    if (path.filename() == kDescription) names.insert(path.parent_path().filename());
  }
  return names;
}

// A file that the board has already stays.
void load_built_in(Board& board, const std::string& folder) {
  for (const EmbeddedFile& file : runtime_files().files) {
    fs::path path = file.path;
    if (path.parent_path() == "ports/" + folder) board.files.emplace(path.filename(), file.text);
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

const std::string& required_file(const Board& board, std::string_view name) {
  auto found = board.files.find(std::string(name));
  if (found != board.files.end()) return found->second;
  throw Failure(fmt::format("the port folder `{}` has no {}", board.name, shown(name)));
}

void describe(Board& board) {
  std::string path = fs::path(board.name) / kDescription;
  for (const std::string& folder :
       read_description(required_file(board, kDescription), path, board)) {
    if (folder != kSharedFolder) {
      throw Failure(
          fmt::format("{}: `shared` takes `{}`, not {}", path, kSharedFolder, shown(folder)));
    }
    load_built_in(board, folder);
  }
  required_file(board, board.is_virtual() ? "port.c" : kLinkerScript);
  for (const std::string& name : board.optional) required_file(board, name);
}

}  // namespace

Board find_board(const std::string& target) {
  Board board;
  board.name = target;
  std::set<std::string> names = built_in_names();
  std::error_code ignored;
  if (names.contains(target)) {
    load_built_in(board, target);
  } else if (fs::is_directory(target, ignored)) {
    load_folder(board);
  } else {
    names.insert("freestanding");
    std::string hint = suggest(target, std::vector<std::string_view>(names.begin(), names.end()));
    throw Failure(fmt::format("`{}` is neither a board nor a port folder{}", target,
                              hint.empty() ? " (see `--target=list`)" : hint));
  }
  describe(board);
  return board;
}

std::string list_boards() {
  std::string list;
  for (const std::string& name : built_in_names()) {
    Board board = find_board(name);
    list += fmt::format("{:<14}{}", name, board.title);
    list += board.is_virtual() ? "\n"
                               : fmt::format(": {} of flash, {} of RAM\n", spell_size(board.flash),
                                             spell_size(board.hardware.ram));
  }
  return list +
         "freestanding  C for your own firmware, with no calls of libc\n"
         "PATH          a port folder of your own\n";
}

void require_tool(const Board& board, const std::string& program, const std::string& packages) {
  if (is_installed(program)) return;
  const std::string& wanted = packages.empty() ? board.packages : packages;
  std::string remedy = wanted.empty() ? "" : ": install the packages " + wanted;
  throw Failure(fmt::format("cannot find `{}`, which `{}` needs{}", program, board.name, remedy));
}

std::string_view runtime_file(std::string_view path) { return runtime_files().text_of(path); }

}  // namespace t2c
