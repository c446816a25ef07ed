// test-typing STEP FILE...
//
// Types each program, and asks for a completion at every STEP-th character. Then it types each line
// again with the rest of the program in place. Wherever a name is used, it must have been offered.
#include <algorithm>
#include <cstdio>
#include <fstream>
#include <sstream>

#include "editors/features/columns.h"
#include "editors/features/session.h"

namespace t2c::editors {
namespace {

Point point_at(std::string_view text, size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return {static_cast<uint32_t>(std::ranges::count(before, '\n')),
          columns_in(before.substr(before.rfind('\n') + 1), Encoding::kUtf16)};
}

class Typist {
 public:
  Typist(std::string path, std::string text) : path_(std::move(path)), text_(std::move(text)) {}

  void type_from_the_start(size_t step) {
    for (size_t length = 0; length <= text_.size(); length += step) {
      session_.open(path_, text_.substr(0, length));
      const Point cursor = point_at(text_, length);
      session_.complete(path_, cursor);
      if (length % 7 != 0) continue;
      session_.signature(path_, cursor);
      session_.hover(path_, cursor);
      session_.outline(path_);
      session_.colours(path_);
    }
  }

  // With the rest of the name's line missing. Returns how many names were not offered.
  int retype_uses(size_t step) {
    session_.open(path_, text_);
    int uses = 0, missed = 0, seen = 0;
    for (const Colour& each : session_.colours(path_)) {
      if (each.is_declaration || seen++ % (step / 4 + 1) != 0) continue;
      const size_t start = offset_of(each.range.start, text_, Encoding::kUtf16);
      const std::string name = text_.substr(start, each.range.end.column - each.range.start.column);
      session_.open(path_, text_.substr(0, start) + text_.substr(text_.find('\n', start)));
      ++uses;
      if (std::ranges::count(session_.complete(path_, each.range.start), name, &Completion::name) >
          0)
        continue;
      ++missed;
      std::printf("%s:%u:%u: `%s` was not offered\n", path_.c_str(), each.range.start.line + 1,
                  each.range.start.column + 1, name.c_str());
    }
    std::printf("%s: %d of %d names were offered\n", path_.c_str(), uses - missed, uses);
    return missed;
  }

 private:
  std::string path_, text_;
  Session session_;
};

}  // namespace
}  // namespace t2c::editors

int main(int count, char** words) {
  int missed = 0;
  for (int i = 2; i < count; ++i) {
    if (!t2c::language_of_file(words[i])) continue;
    std::ostringstream text;
    text << std::ifstream(words[i]).rdbuf();
    t2c::editors::Typist typist(words[i], text.str());
    typist.type_from_the_start(std::stoul(words[1]));
    missed += typist.retype_uses(std::stoul(words[1]));
  }
  return missed == 0 ? 0 : 1;
}
