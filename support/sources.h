// The source files of one program, decoded and laid end to end. It turns the byte offsets that
// trees carry back into files, lines and columns.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "support/file_system.h"
#include "support/span.h"

namespace t2c {

struct SourceFile {
  std::string name;    // as the user wrote it, or "<stdin>"
  std::string text;    // UTF-8, with `\n` line ends
  uint32_t index = 0;  // among the program's files
  uint32_t base = 0;   // the offset of its first byte
  std::vector<uint32_t> line_starts;
  std::vector<uint32_t> continuation_bytes;  // those that add no column
  std::optional<std::string> identity = {};  // if it is a plain file; see FileSystem

  Span whole() const { return {base, base + static_cast<uint32_t>(text.size())}; }
  std::string_view text_of(Span span) const;
  Span line_span(uint32_t line) const;  // without the line end
};

// Lines and columns count from 1, and a column is one character.
struct Position {
  const SourceFile* file;
  uint32_t line;
  uint32_t column;
};

class Sources {
 public:
  // Reads a file, unless it is here already. Both throw Failure unless it holds some text.
  const SourceFile& load(const FileSystem& from, const std::string& path);
  const SourceFile& add(std::string name, std::string bytes);

  // C headers are kept apart from the program's own files, and come after them. They may be empty.
  const SourceFile& load_header(const FileSystem& from, const std::string& path);
  const SourceFile& add_header(std::string name, std::string bytes);

  // The loaded file that `path` leads to, by whatever way, or null.
  const SourceFile* find(const FileSystem& from, const std::string& path) const;

  const std::deque<SourceFile>& files() const { return files_; }
  const std::deque<SourceFile>& headers() const { return headers_; }
  const SourceFile& file_at(uint32_t offset) const;
  Position position(uint32_t offset) const;
  std::string_view text_of(Span span) const { return file_at(span.begin).text_of(span); }

 private:
  SourceFile decode(std::string name, std::string bytes);

  std::deque<SourceFile> files_;
  std::deque<SourceFile> headers_;
  size_t bytes_read_ = 0;
};

}  // namespace t2c
