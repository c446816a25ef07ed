// Each file keeps two sorted lists of offsets, so a position is a binary search even on a line
// that is megabytes long.
#include "support/sources.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/failure.h"
#include "support/limits.h"
#include "support/unicode.h"

namespace t2c {
namespace {

void index_lines(SourceFile& file) {
  file.line_starts.push_back(file.base);
  uint32_t offset = file.base;
  for (char byte : file.text) {
    if ((byte & 0xC0) == 0x80) file.continuation_bytes.push_back(offset);
    ++offset;
    if (byte == '\n') file.line_starts.push_back(offset);
  }
}

uint32_t count_before(const std::vector<uint32_t>& offsets, uint32_t offset) {
  return std::ranges::lower_bound(offsets, offset) - offsets.begin();
}

}  // namespace

std::string_view SourceFile::text_of(Span span) const {
  return std::string_view(text).substr(span.begin - base, span.end - span.begin);
}

Span SourceFile::line_span(uint32_t line) const {
  return {line_starts[line - 1], line < line_starts.size() ? line_starts[line] - 1 : whole().end};
}

const SourceFile& Sources::load(const FileSystem& from, const std::string& path) {
  if (const SourceFile* known = find(from, path)) return *known;
  add(path == "-" ? "<stdin>" : path, from.read(path, kMaxSourceBytes + 1));
  files_.back().identity = from.identify(path);
  return files_.back();
}

const SourceFile& Sources::add(std::string name, std::string bytes) {
  auto refuse = [&](std::string_view why) {
    return Failure(fmt::format("`{}` {}", name, why), kRefused);
  };
  bytes_read_ += bytes.size();
  if (bytes_read_ > kMaxSourceBytes) {
    throw refuse(fmt::format("is too large: the limit is {} MB of source", kMaxSourceBytes >> 20));
  }
  std::optional<std::string> text = decode_source(std::move(bytes));
  if (!text) throw refuse("is a binary file, not source text");
  if (text->find_first_not_of(" \t\n") == std::string::npos) throw refuse("is empty");

  // The gap of one keeps the end of a file apart from the start of the next.
  uint32_t base = files_.empty() ? 0 : files_.back().whole().end + 1;
  auto index = static_cast<uint32_t>(files_.size());
  files_.push_back({std::move(name), std::move(*text), index, base, {}, {}});
  index_lines(files_.back());
  return files_.back();
}

const SourceFile* Sources::find(const FileSystem& from, const std::string& path) const {
  const std::optional<std::string> identity = from.identify(path);
  for (const SourceFile& file : files_) {
    if (identity && file.identity == identity) return &file;
  }
  return nullptr;
}

const SourceFile& Sources::file_at(uint32_t offset) const {
  return *--std::ranges::upper_bound(files_, offset, {}, &SourceFile::base);
}

Position Sources::position(uint32_t offset) const {
  const SourceFile& file = file_at(offset);
  uint32_t line = count_before(file.line_starts, offset + 1);
  uint32_t start = file.line_starts[line - 1];
  uint32_t hidden =
      count_before(file.continuation_bytes, offset) - count_before(file.continuation_bytes, start);
  return {&file, line, offset - start - hidden + 1};
}

}  // namespace t2c
