// A Flex scanner over text in memory.
#pragma once

#include <string_view>

namespace t2c {

// Flex's own functions. Each lexer has a set with its own prefix.
template <class Buffer>
struct Flex {
  int (*open)(void**);
  Buffer (*feed)(const char*, int, void*);
  int (*close)(void*);
};

template <class Buffer>
Flex(int (*)(void**), Buffer (*)(const char*, int, void*), int (*)(void*)) -> Flex<Buffer>;

// Owns a Flex scanner that reads `text`.
struct Scanner {
  Scanner(const auto& flex, std::string_view text) : close(flex.close) {
    flex.open(&state);
    flex.feed(text.data(), static_cast<int>(text.size()), state);
  }
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  ~Scanner() { close(state); }

  int (*close)(void*);
  void* state = nullptr;
};

}  // namespace t2c
