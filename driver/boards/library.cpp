// A port has a function if one of its files defines it, so there is no list to keep in step. The
// files are only searched: printing C or checking a program must not need a cross compiler.
#include "driver/boards/library.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace t2c {
namespace {

constexpr std::string_view kPrefix = "board_";
constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyz0123456789_";

// Gives what follows the first `mark`.
std::string_view after(std::string_view text, std::string_view mark) {
  const size_t at = text.find(mark);
  return at == std::string_view::npos ? "" : text.substr(at + mark.size());
}

char next_mark(std::string_view text) {
  const size_t at = text.find_first_not_of(" \t\r\n");
  return at == std::string_view::npos ? '\0' : text[at];
}

// The library's names, outside comments, that have parameters and then `mark`, or are labels.
std::set<std::string> functions_in(std::string_view text, char mark) {
  std::set<std::string> names;
  while (!text.empty()) {
    if (text.starts_with("/*") || text.starts_with("//")) {
      text = after(text.substr(2), text[1] == '*' ? "*/" : "\n");
      continue;
    }
    const std::string_view word = text.substr(0, text.find_first_not_of(kLetters));
    text.remove_prefix(std::max<size_t>(word.size(), 1));
    if (!word.starts_with(kPrefix)) continue;
    if (next_mark(text) == ':' || (next_mark(text) == '(' && next_mark(after(text, ")")) == mark)) {
      names.emplace(word);
    }
  }
  return names;
}

std::set<std::string> defined_by(const Board& board) {
  std::set<std::string> names;
  for (const auto& [name, text] : board.files) {
    names.merge(functions_in(text, '{'));
    if (text.find("#include \"ring.h\"") != std::string::npos) {
      names.merge(functions_in(runtime_file("board/ring.h"), '{'));
    }
  }
  return names;
}

}  // namespace

BuiltInHeader board_library(const std::optional<Board>& board) {
  BuiltInHeader header = {"board.h", std::string(runtime_file("board/board.h"))};
  if (!board) return header;
  const std::set<std::string> defined = defined_by(*board);
  for (const std::string& name : functions_in(header.text, ';')) {
    if (defined.contains(name)) continue;
    header.obstacles[name] = fmt::format("the port `{}` does not define `{}`", board->name, name);
  }
  return header;
}

}  // namespace t2c
