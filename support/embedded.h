// Text files that the build compiles into a program, so that it needs nothing beside itself.
// cmake/Embed.cmake writes the functions that return them.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace t2c {

struct EmbeddedFile {
  std::string_view path;
  std::string_view text;
};

struct EmbeddedFiles {
  std::span<const EmbeddedFile> files;

  std::string_view text_of(std::string_view path) const {
    for (const EmbeddedFile& file : files) {
      if (file.path == path) return file.text;
    }
    throw std::logic_error("no embedded file " + std::string(path));
  }
};

}  // namespace t2c
