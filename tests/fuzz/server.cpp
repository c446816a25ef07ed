// The entry point for libFuzzer on the language server. The bytes are first a stream of messages,
// and then a program about whose middle everything is asked.
#include "editors/protocol/server.h"

#include <algorithm>

#include "editors/protocol/framing.h"

namespace t2c::editors {
namespace {

void take_as_messages(const std::string& bytes) {
  Server server({}, "1");
  server.answer({R"({"id": 1, "method": "initialize"})", bytes});
  server.answer(Framing().take(bytes));
  server.catch_up();
}

void take_as_program(const std::string& bytes) {
  static Session session;  // reading the parsers' tables takes long
  const std::string path =
      "/a" + std::string(languages()[bytes.size() % languages().size()].extension);
  const Point point = {static_cast<uint32_t>(std::ranges::count(bytes, '\n') / 2),
                       static_cast<uint32_t>(bytes.size() % 37)};
  session.open(path, bytes);
  session.problems(path);
  session.format(path);
  session.outline(path);
  session.colours(path);
  session.hover(path, point);
  session.implementations(path, point);
  session.complete(path, point);
  session.signature(path, point);
  session.rename(path, point, "x");
}

}  // namespace
}  // namespace t2c::editors

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    t2c::editors::take_as_messages({bytes, bytes + size});
    t2c::editors::take_as_program({bytes, bytes + size});
  } catch (const t2c::editors::Refusal&) {  // NOLINT(bugprone-empty-catch): no name is there
  }
  return 0;
}
