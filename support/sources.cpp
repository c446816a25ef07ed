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

Failure refusal(std::string_view file, std::string_view why) {
  return Failure(fmt::format("`{}` {}", file, why), kRefused);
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
  SourceFile file = decode(std::move(name), std::move(bytes));
  if (file.text.find_first_not_of(" \t\n") == std::string::npos)
    throw refusal(file.name, "is empty");
  return files_.emplace_back(std::move(file));
}

const SourceFile& Sources::load_header(const FileSystem& from, const std::string& path) {
  if (const SourceFile* known = find(from, path)) return *known;
  add_header(path, from.read(path, kMaxSourceBytes + 1));
  headers_.back().identity = from.identify(path);
  return headers_.back();
}

const SourceFile& Sources::add_header(std::string name, std::string bytes) {
  return headers_.emplace_back(decode(std::move(name), std::move(bytes)));
}

SourceFile Sources::decode(std::string name, std::string bytes) {
  bytes_read_ += bytes.size();
  if (bytes_read_ > kMaxSourceBytes) {
    throw refusal(name,
                  fmt::format("is too large: the limit is {} MB of source", kMaxSourceBytes >> 20));
  }
  std::optional<std::string> text = decode_source(std::move(bytes));
  if (!text) throw refusal(name, "is a binary file, not source text");

  // The gap of one keeps the end of a file apart from the start of the next.
  const std::deque<SourceFile>& latest = headers_.empty() ? files_ : headers_;
  uint32_t base = latest.empty() ? 0 : latest.back().whole().end + 1;
  auto index = static_cast<uint32_t>(files_.size() + headers_.size());
  SourceFile file = {std::move(name), std::move(*text), index, base, {}, {}};
  index_lines(file);
  return file;
}

const SourceFile* Sources::find(const FileSystem& from, const std::string& path) const {
  const std::optional<std::string> identity = from.identify(path);
  for (const std::deque<SourceFile>* list : {&files_, &headers_}) {
    for (const SourceFile& file : *list) {
      if (identity && file.identity == identity) return &file;
    }
  }
  return nullptr;
}

const SourceFile& Sources::file_at(uint32_t offset) const {
  const bool is_header = !headers_.empty() && offset >= headers_.front().base;
  return *--std::ranges::upper_bound(is_header ? headers_ : files_, offset, {}, &SourceFile::base);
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
